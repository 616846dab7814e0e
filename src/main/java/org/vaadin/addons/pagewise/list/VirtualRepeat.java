package org.vaadin.addons.pagewise.list;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.internal.AllowInert;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.BlockLoader;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.list.Checks;
import org.vaadin.addons.pagewise.internal.list.GroupHeaders;
import org.vaadin.addons.pagewise.internal.list.ListSemantics;
import org.vaadin.addons.pagewise.internal.scrolling.FailureNotice;
import org.vaadin.addons.pagewise.internal.scrolling.ItemSizes;
import org.vaadin.addons.pagewise.internal.scrolling.ScrollEvents;
import org.vaadin.addons.pagewise.internal.scrolling.ScrollParent;
import org.vaadin.addons.pagewise.internal.scrolling.ScrollPosition;
import org.vaadin.addons.pagewise.internal.scrolling.ScrollingLoader;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * Scrolls through any number of items and renders only those in view, as any components. It scrolls by itself, in an
 * ancestor or with the window, vertically or horizontally. To scroll by itself it needs a size; it is 400 px high by
 * default.
 *
 * <pre>{@code
 * var gallery = new VirtualRepeat<Order>((order, index, absoluteIndex) -> new Div(order.getCustomer()));
 * gallery.setItems(orders::fetch, orders::count);
 * gallery.setIdentifierProvider(Order::getId);
 * gallery.setMinColumnWidth(150);
 * gallery.setHeight("30rem");
 * add(gallery);
 * }</pre>
 */
@Tag("pagewise-virtual-repeat")
@JavaScript("context://pagewise/virtual-geometry.js")
@JavaScript("context://pagewise/virtual-viewport.js")
@JavaScript("context://pagewise/virtual-items.js")
@JavaScript("context://pagewise/virtual-columns.js")
@JavaScript("context://pagewise/virtual-goal.js")
@JavaScript("context://pagewise/virtual-position.js")
@JavaScript("context://pagewise/virtual-focus.js")
@JavaScript("context://pagewise/virtual-requests.js")
@JavaScript("context://pagewise/virtual-repeat.js")
public class VirtualRepeat<T> extends AbstractItemList<T> {
    /** The most items that are rendered at once for the view and its margin. */
    public static final int MAX_RENDERED_ITEMS = ScrollPosition.MAX_RENDERED_ITEMS;

    /** The most items that latch mode keeps. */
    public static final int MAX_LATCHED_ITEMS = ScrollPosition.MAX_LATCHED_ITEMS;

    private final ScrollingLoader<T> loader = new ScrollingLoader<>(this, this::requestRedraw);
    private final ScrollEvents events =
            new ScrollEvents((start, end) -> fireEvent(new VisibleRangeEvent(this, start, end)));
    private final FailureNotice failure = new FailureNotice(loader::retry);
    private final ScrollPosition position = new ScrollPosition(container, loader, events);
    private final ItemSizes<T> sizes = new ItemSizes<>(getElement(), loader);
    private final ScrollParent scrollParent = new ScrollParent(this);

    /** Creates an empty repeat. */
    public VirtualRepeat() {
        super(true);

        loader.addItemRefreshListener(this::onItemRefreshed);
        loader.query().addChangeListener(this::dropComponentsOn);
        getElement().insertChild(0, failure.element()).appendChild(position.loadMore.element());
        getElement().setAttribute("role", "group");
        setScrollMargin(400);
        setSelfScrolling();
    }

    /** Creates an empty repeat with a renderer. */
    public VirtualRepeat(ItemRenderer<T> renderer) {
        this();
        setRenderer(renderer);
    }

    /** Returns whether items run along the line; off by default. */
    public boolean isHorizontal() {
        return getElement().hasAttribute("horizontal");
    }

    /**
     * Lays the items out along the line, in the text's direction. Sizes are then widths.
     *
     * @throws IllegalStateException if the items are in columns
     */
    public void setHorizontal(boolean horizontal) {
        Checks.apart(horizontal && container.isGallery(), "Columns", "horizontal scrolling");
        getElement().setAttribute("horizontal", horizontal);
        renderAgain();
    }

    /** Scrolls in its own box, which is the default. */
    public final void setSelfScrolling() {
        scrollParent.set("self", null, "");
    }

    /** Grows to the size of its items and scrolls with the window. */
    public void setWindowScrolling() {
        scrollParent.set("window", null, "");
    }

    /** Grows to the size of its items and scrolls in an ancestor, such as a {@code Scroller} or an {@code AppLayout}. */
    public void setScrollParent(Component ancestor) {
        scrollParent.set("ancestor", requireNonNull(ancestor, "ancestor is null"), "");
    }

    /** Grows to the size of its items and scrolls in the closest ancestor that matches a CSS selector. */
    public void setScrollParent(String selector) {
        if (requireNonNull(selector, "selector is null").isBlank()) {
            throw new IllegalArgumentException("The selector must not be blank");
        }
        scrollParent.set("ancestor", null, selector);
    }

    /** Sets how many pixels at the start of the view are covered, by a sticky header, say; 0 by default. */
    public void setOffsetBefore(int pixels) {
        getElement().setProperty("offsetBefore", Checks.atLeast(0, "The offset", pixels));
        getStyle().set("--_offset-before", pixels + "px");
    }

    /** Sets how many pixels at the end of the view are covered; 0 by default. */
    public void setOffsetAfter(int pixels) {
        getElement().setProperty("offsetAfter", Checks.atLeast(0, "The offset", pixels));
    }

    /** Sets how many pixels of items are kept ready on each side of the view; 400 by default. */
    public final void setScrollMargin(int pixels) {
        getElement().setProperty("scrollMargin", Checks.atLeast(0, "The scroll margin", pixels));
    }

    /** Gives every item one size in pixels. For an item of several siblings it is their sum, and your CSS must keep it. */
    public void setItemSize(int pixels) {
        Checks.atLeast(1, "The item size", pixels);
        applyItemSize(item -> pixels, pixels);
    }

    /**
     * Gives each item its own size in pixels. With up to 200,000 items in memory and no groups, it is asked for all of
     * them up front, which makes the scrollbar exact.
     */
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
        return position.isLatch();
    }

    /** Keeps rendered items when they leave the view, up to {@link #MAX_LATCHED_ITEMS}; then the furthest go. */
    public void setLatch(boolean latch) {
        position.setLatch(latch);
    }

    /**
     * Puts a header before each run of items whose keys are equal, so sort the items by that key. The current group's
     * header sticks to the start of the view. Headers are not items, and should hold no buttons or fields.
     *
     * @throws IllegalStateException if the items are in columns
     */
    public <K extends @Nullable Object> void setGroups(
            SerializableFunction<T, K> key, SerializableFunction<K, Component> headerRenderer) {
        Checks.apart(container.isGallery(), "Columns", "groups");
        container.setGroups(GroupHeaders.of(key, headerRenderer));
        requestRedraw();
    }

    /** Removes the group headers. */
    public void removeGroups() {
        container.setGroups(null);
        requestRedraw();
    }

    /** Returns whether the list follows its end; off by default. */
    public boolean isStickToEnd() {
        return position.isStickToEnd();
    }

    /**
     * Scrolls to the end, and stays there as items are added or change their size, for as long as the user does not
     * scroll away. New items, a filter or a sort then go to the end instead of the start. The items need a total.
     *
     * @throws IllegalStateException if there is a "Load more" button
     */
    public void setStickToEnd(boolean stick) {
        Checks.apart(stick && position.loadMore.step() > 0, "Sticking to the end", "a Load more button");
        position.setStickToEnd(stick);
    }

    /** Returns whether the list {@linkplain #setStickToEnd sticks to its end} and the user is there. */
    public boolean isAtEnd() {
        return position.isAtEnd();
    }

    /** Listens for the view to leave the end of a list that {@linkplain #setStickToEnd sticks to it}, and to return. */
    public Registration addAtEndChangeListener(ComponentEventListener<AtEndChangeEvent> listener) {
        return addListener(AtEndChangeEvent.class, requireNonNull(listener, "listener is null"));
    }

    /** Returns how many items the "Load more" button adds, or 0 if there is none. */
    public int getLoadMoreStep() {
        return position.loadMore.step();
    }

    /**
     * Shows this many items, from the start, and then a "Load more" button that adds as many and moves the focus to the
     * first of them. With 0, the default, items load as the user scrolls.
     *
     * @throws IllegalArgumentException if it is negative
     * @throws IllegalStateException if the list sticks to its end
     */
    public void setLoadMoreStep(int items) {
        Checks.atLeast(0, "The number of items to load", items);
        Checks.apart(items > 0 && position.isStickToEnd(), "Sticking to the end", "a Load more button");
        position.setLoadMoreStep(items);
        requestRedraw();
    }

    /** Scrolls an item to the start of the view. Past the end, it scrolls to the end. It works before attach, too. */
    public void scrollToIndex(int index) {
        scrollToIndex(index, ScrollAlignment.START);
    }

    /** Scrolls an item to a place in the view, and holds it there while sizes settle, until the user scrolls. */
    public void scrollToIndex(int index, ScrollAlignment alignment) {
        position.scrollTo(Checks.atLeast(0, "The index", index), requireNonNull(alignment, "alignment is null"));
        requestRedraw();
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

    /**
     * Scrolls to the last item, and stays there while sizes change. With an unknown total that is the last one known to
     * exist, and with a "Load more" button the last one before it.
     */
    public void scrollToEnd() {
        position.scrollToEnd();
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
        return events.watchEnd(offset, onArrival(listener));
    }

    /** Listens for the view to return to within {@code offset} items of the beginning, once per arrival. */
    public Registration addScrolledToBeginningListener(int offset, ComponentEventListener<ScrollEdgeEvent> listener) {
        return events.watchBeginning(offset, onArrival(listener));
    }

    /** Takes the browser's ranges, whose indexes are from when refreshes had moved the rows by {@code shift}. */
    @AllowInert
    @ClientCallable(DisabledUpdateMode.ALWAYS)
    void takeView(int start, int end, int visibleStart, int visibleEnd, double shift) {
        long moved = position.movedSince(shift);
        position.showRange(start + moved, end + moved, visibleStart + moved, visibleEnd + moved);
    }

    @AllowInert
    @ClientCallable(DisabledUpdateMode.ALWAYS)
    void takeAtEnd(boolean nowAtEnd) {
        if (position.takeAtEnd(nowAtEnd)) {
            fireEvent(new AtEndChangeEvent(this, nowAtEnd));
        }
    }

    @Override
    boolean hasNoItems() {
        return loader.getTotal().orElse(-1) == 0;
    }

    @Override
    List<T> itemsToShow() {
        return position.revealed(loader.getShownItems());
    }

    @Override
    void draw() {
        if (!hasDrawn(loader.getShownVersion())) {
            outdateItems(loader.getShownVersion());
        }
        super.draw();
        if (loader.isUpToDate()) {
            try {
                position.deliverEvents();
            } catch (RuntimeException error) {
                SessionTasks.report(this, error);
            }
        }
    }

    @Override
    void drawExtras(Texts texts) {
        ListSemantics.applyPositions(container, loader.getTotal().orElse(-1));
        sizes.draw(container);
        getElement().setAttribute("aria-label", texts.get(PagewiseI18n.Key.ITEMS));
        position.draw(texts);
        failure.draw(loader.isFailed(), texts);
    }

    private SerializableRunnable onArrival(ComponentEventListener<ScrollEdgeEvent> listener) {
        requireNonNull(listener, "listener is null");
        return () -> listener.onComponentEvent(new ScrollEdgeEvent(this));
    }

    private void applyItemSize(@Nullable SerializableFunction<T, Integer> size, int fixed) {
        sizes.set(size, fixed);
        renderAgain();
    }

    private void renderAgain() {
        container.clear();
        requestRedraw();
    }

    /**
     * Internal, not API: the loader, for code that was written against it.
     *
     * @deprecated Use this component's own methods.
     * @hidden
     */
    @Deprecated(since = "1.2")
    @Override
    @SuppressWarnings("unchecked")
    public final BlockLoader<T> getLoader() {
        BlockLoader<T> shell = ComponentUtil.getData(this, BlockLoader.class);
        return shell != null ? shell : new BlockLoader<>(this, () -> {});
    }
}
