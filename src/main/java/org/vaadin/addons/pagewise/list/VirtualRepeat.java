package org.vaadin.addons.pagewise.list;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.internal.AllowInert;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.BlockLoader;
import org.vaadin.addons.pagewise.data.Feed;
import org.vaadin.addons.pagewise.data.PagedSource;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * Scrolls through any number of items and renders only those in view, as any components. It scrolls by itself, in an
 * ancestor or with the window, vertically or horizontally. To scroll by itself it needs a size; it is 400 px high by
 * default.
 */
@Tag("pagewise-virtual-repeat")
@JavaScript("context://pagewise/virtual-geometry.js")
@JavaScript("context://pagewise/virtual-viewport.js")
@JavaScript("context://pagewise/virtual-repeat.js")
public class VirtualRepeat<T> extends AbstractItemList<T> {
    /** The most items that are rendered at once for the view and its margin. */
    public static final int MAX_RENDERED_ITEMS = 500;

    /** The most items that latch mode keeps. */
    public static final int MAX_LATCHED_ITEMS = 1_000;

    private static final int FIRST_WINDOW = 20;
    private static final int END = Integer.MAX_VALUE;

    private final BlockLoader<T> loader = new BlockLoader<>(this, this::requestRedraw);
    private final ScrollEvents events = new ScrollEvents(this);
    private final Span failureText = new Span();
    private final NativeButton retry = new NativeButton();
    private final Div failure = new Div(new Div(failureText, retry));
    private @Nullable SerializableFunction<T, Integer> itemSize;
    private @Nullable Component scrollParent;
    private @Nullable String scrollTarget;
    private int scrollTargetNumber;
    private int visibleCount = FIRST_WINDOW;
    private int drawnVersion = -1;
    private boolean latch;

    /** Creates an empty repeat. */
    public VirtualRepeat() {
        super(true);
        loader.setWindow(0, FIRST_WINDOW);
        loader.addItemRefreshListener(this::onItemRefreshed);
        loader.getFeed().addChangeListener(this::onDataChange);
        failure.addClassName("pagewise-failure");
        failureText.addClassName("pagewise-error");
        failureText.getElement().setAttribute("role", "alert");
        retry.addClassName("pagewise-button");
        retry.getElement().setAttribute("data-retry", true);
        retry.addClickListener(event -> loader.retry());
        failure.setVisible(false);
        getElement().insertChild(0, failure.getElement());
        getElement().setAttribute("role", "group");
        setScrollMargin(400);
        setSelfScrolling();
        addAttachListener(event -> onAttached());
    }

    /** Creates an empty repeat with a renderer. */
    public VirtualRepeat(ItemRenderer<T> renderer) {
        this();
        setRenderer(renderer);
    }

    @Override
    public final BlockLoader<T> getLoader() {
        return loader;
    }

    /** Returns whether items run along the line; off by default. */
    public boolean isHorizontal() {
        return getElement().hasAttribute("horizontal");
    }

    /** Lays the items out along the line, in the text's direction. Sizes are then widths. */
    public void setHorizontal(boolean horizontal) {
        getElement().setAttribute("horizontal", horizontal);
        renderAgain();
    }

    /** Scrolls in its own box, which is the default. */
    public final void setSelfScrolling() {
        setScroller("self", null, "");
    }

    /** Grows to the size of its items and scrolls with the window. */
    public void setWindowScrolling() {
        setScroller("window", null, "");
    }

    /** Grows to the size of its items and scrolls in an ancestor, such as a {@code Scroller} or an {@code AppLayout}. */
    public void setScrollParent(Component ancestor) {
        setScroller("ancestor", requireNonNull(ancestor, "ancestor is null"), "");
    }

    /** Grows to the size of its items and scrolls in the closest ancestor that matches a CSS selector. */
    public void setScrollParent(String selector) {
        if (requireNonNull(selector, "selector is null").isBlank()) {
            throw new IllegalArgumentException("The selector must not be blank");
        }
        setScroller("ancestor", null, selector);
    }

    /** Sets how many pixels at the start of the view are covered, by a sticky header, say; 0 by default. */
    public void setOffsetBefore(int pixels) {
        getElement().setProperty("offsetBefore", checkAtLeast(0, "The offset", pixels));
    }

    /** Sets how many pixels at the end of the view are covered; 0 by default. */
    public void setOffsetAfter(int pixels) {
        getElement().setProperty("offsetAfter", checkAtLeast(0, "The offset", pixels));
    }

    /** Sets how many pixels of items are kept ready on each side of the view; 400 by default. */
    public final void setScrollMargin(int pixels) {
        getElement().setProperty("scrollMargin", checkAtLeast(0, "The scroll margin", pixels));
    }

    /** Gives every item one size in pixels. For an item of several siblings it is their sum, and your CSS must keep it. */
    public void setItemSize(int pixels) {
        checkAtLeast(1, "The item size", pixels);
        applyItemSize(item -> pixels, pixels);
    }

    /** Gives each item its own size in pixels. */
    public void setItemSize(SerializableFunction<T, Integer> pixels) {
        applyItemSize(requireNonNull(pixels, "pixels is null"), 0);
    }

    /** Lets items take the size of their content, which is the default. Sizes may be uneven, and may change. */
    public void setItemSizeMeasured() {
        applyItemSize(null, 0);
    }

    /** Measures again now. Resizes of the view and of items are noticed without it. */
    public void remeasure() {
        getElement().callJsFunction("remeasure");
    }

    /** Returns whether rendered items are kept when they leave the view; off by default. */
    public boolean isLatch() {
        return latch;
    }

    /** Keeps rendered items when they leave the view, up to {@link #MAX_LATCHED_ITEMS}; then the furthest go. */
    public void setLatch(boolean latch) {
        this.latch = latch;
    }

    /** Scrolls an item to the start of the view. Past the end, it scrolls to the end. It works before attach, too. */
    public void scrollToIndex(int index) {
        moveTo(checkAtLeast(0, "The index", index), String.valueOf(index));
    }

    /**
     * Scrolls an item to the start of the view. If it no longer matches, it returns false and stays. See {@link
     * #findItemIndex} for the cost.
     */
    public boolean goToItem(T item) {
        OptionalLong index = findItemIndex(item);
        boolean reachable = index.isPresent() && index.getAsLong() < Integer.MAX_VALUE;
        if (reachable) {
            scrollToIndex((int) loader.placeOf(item, index.getAsLong()));
        }
        return reachable;
    }

    /** Scrolls to the first item. */
    public void scrollToStart() {
        scrollToIndex(0);
    }

    /** Scrolls to the last item, or with an unknown total to the last one known to exist. */
    public void scrollToEnd() {
        boolean endless = loader.getTotal().isEmpty()
                && !loader.getFeed().isCountable()
                && !(getDataProvider() instanceof PagedSource);
        moveTo(endless ? Math.max(0, loader.getExtent() - visibleCount) : END, "end");
    }

    /** Listens for changes of the items in view. */
    public Registration addVisibleRangeListener(ComponentEventListener<VisibleRangeEvent> listener) {
        return addListener(VisibleRangeEvent.class, requireNonNull(listener, "listener is null"));
    }

    /**
     * Listens for the view to come within {@code offset} items of the end. It fires again when the total has changed, or
     * after the user has been more than a screenful away.
     */
    public Registration addScrolledToEndListener(int offset, ComponentEventListener<ScrollEdgeEvent> listener) {
        return events.watchEnd(offset, listener);
    }

    /** Listens for the view to return to within {@code offset} items of the beginning, once per arrival. */
    public Registration addScrolledToBeginningListener(int offset, ComponentEventListener<ScrollEdgeEvent> listener) {
        return events.watchBeginning(offset, listener);
    }

    /** Takes the range that the browser wants rendered and the one it has in view. Neither is trusted. */
    @AllowInert
    @ClientCallable(DisabledUpdateMode.ALWAYS)
    void showRange(int start, int end, int visibleStart, int visibleEnd) {
        if (scrollTarget != null) {
            // The browser has yet to hear where the server is taking it.
            return;
        }
        int extent = loader.getExtent();
        int from = clamp(start, 0, Math.max(0, extent - 1));
        int to = clamp(end, from + 1, Math.max(from + 1L, Math.min(extent, (long) from + MAX_RENDERED_ITEMS)));
        requestWindow(from, to);
        int first = clamp(visibleStart, from, to);
        int last = clamp(visibleEnd, first, Math.min(to, extent));
        if (last > first) {
            visibleCount = last - first;
            loader.setReadingIndex(first);
            events.update(first, last, loader.getTotal().orElse(-1));
        }
    }

    @Override
    boolean hasNoItems() {
        return loader.getTotal().orElse(-1) == 0;
    }

    @Override
    void draw() {
        if (drawnVersion != loader.getShownVersion()) {
            drawnVersion = loader.getShownVersion();
            container.clear();
        }
        super.draw();
    }

    @Override
    void drawExtras(Texts texts) {
        ListSemantics.applyPositions(container, loader.getTotal().orElse(-1));
        sizeItems();
        getElement().setAttribute("aria-label", texts.get(PagewiseI18n.Key.ITEMS));
        getElement().setProperty("count", loader.getExtent());
        getElement().setProperty("exact", loader.getTotal().isPresent());
        getElement().setProperty("shift", (double) loader.getShift());
        if (scrollTarget != null && loader.isUpToDate()) {
            getElement().setProperty("target", ++scrollTargetNumber + ":" + scrollTarget);
            scrollTarget = null;
        }
        failure.setVisible(loader.isFailed());
        if (loader.isFailed()) {
            failureText.setText(texts.get(PagewiseI18n.Key.LOAD_FAILED));
            retry.setText(texts.get(PagewiseI18n.Key.RETRY));
        }
    }

    private void sizeItems() {
        String dimension = isHorizontal() ? "width" : "height";
        for (RenderedItem<T> entry : container.rendered()) {
            if (itemSize != null && entry.roots.size() == 1) {
                entry.first()
                        .getStyle()
                        .set(dimension, checkAtLeast(1, "The item size", itemSize.apply(entry.item)) + "px");
            }
        }
    }

    private void requestWindow(int from, int to) {
        int shownFrom = (int) loader.getFirstShownIndex();
        int shownTo = shownFrom + loader.getShownItems().size();
        boolean touching = from <= shownTo && to >= shownFrom;
        if (latch && (touching || Math.max(to, shownTo) - Math.min(from, shownFrom) <= MAX_LATCHED_ITEMS)) {
            int latchedFrom = Math.max(Math.min(from, shownFrom), to - MAX_LATCHED_ITEMS);
            loader.setWindow(latchedFrom, Math.min(Math.max(to, shownTo) - latchedFrom, MAX_LATCHED_ITEMS));
        } else {
            loader.setWindow(from, to - from);
        }
    }

    private void moveTo(int index, String target) {
        loader.setWindow(index, Math.min(MAX_RENDERED_ITEMS, visibleCount + 1));
        loader.setReadingIndex(index == END ? 0 : index);
        scrollTarget = target;
    }

    private void onDataChange(Feed.Change change) {
        // A position asked for in the same request wins, as a page does.
        if (change != Feed.Change.REFRESH && scrollTarget == null) {
            moveTo(0, "reset");
        }
        if (change != Feed.Change.REFRESH) {
            events.restart();
        }
    }

    private void onAttached() {
        // A new element in the browser must neither replay an old target nor lose the position.
        getElement().removeProperty("target");
        if (scrollTarget == null) {
            int index = loader.getReadingIndex();
            moveTo(index, index == 0 ? "reset" : String.valueOf(index));
        }
        sendScrollParent();
    }

    private void setScroller(String mode, @Nullable Component ancestor, String selector) {
        scrollParent = ancestor;
        getElement().setAttribute("scroller", mode).setProperty("scrollSelector", selector);
        getElement().setAttribute("tabindex", mode.equals("self") ? "0" : "-1");
        sendScrollParent();
    }

    private void sendScrollParent() {
        if (scrollParent != null && isAttached()) {
            getElement().executeJs("this.scrollAncestor = $0", scrollParent.getElement());
        }
    }

    private void applyItemSize(@Nullable SerializableFunction<T, Integer> size, int fixed) {
        itemSize = size;
        getElement().setProperty("itemSize", fixed);
        renderAgain();
    }

    private void renderAgain() {
        container.clear();
        requestRedraw();
    }

    private static int clamp(int value, int lowest, long highest) {
        return (int) Math.max(lowest, Math.min(value, highest));
    }

    private static int checkAtLeast(int lowest, String name, int value) {
        if (value < lowest) {
            throw new IllegalArgumentException(name + " must be at least " + lowest + ", but was " + value);
        }
        return value;
    }
}
