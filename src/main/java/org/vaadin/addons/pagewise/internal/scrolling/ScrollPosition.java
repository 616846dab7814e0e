package org.vaadin.addons.pagewise.internal.scrolling;

import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.list.ItemContainer;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.list.ScrollAlignment;
import org.vaadin.addons.pagewise.scope.Texts;

/** Where a virtual repeat's view is, and where the server is taking it. It keeps the loader's window there. */
public final class ScrollPosition implements Serializable {
    public static final int MAX_RENDERED_ITEMS = 500;
    public static final int MAX_LATCHED_ITEMS = 1_000;
    private static final int FIRST_WINDOW = 20;
    private static final int END = Integer.MAX_VALUE;

    public final LoadMore loadMore = new LoadMore(this::showMore);
    private final Element host;
    private final ItemContainer<?> container;
    private final ScrollingLoader<?> loader;
    private final ScrollEvents events;
    private @Nullable String scrollTarget;
    private int scrollTargetNumber;
    private int visibleCount = FIRST_WINDOW;
    private boolean latch;
    private boolean stickToEnd;
    private boolean atEnd;

    public ScrollPosition(ItemContainer<?> container, ScrollingLoader<?> loader, ScrollEvents events) {
        this.container = container;
        this.loader = loader;
        this.events = events;
        host = loader.owner.getElement();
        loader.setWindow(0, FIRST_WINDOW);
        loader.query().addChangeListener(this::onDataChange);
        loader.owner.addAttachListener(event -> onAttached());
    }

    public boolean isLatch() {
        return latch;
    }

    public void setLatch(boolean latch) {
        this.latch = latch;
    }

    public boolean isStickToEnd() {
        return stickToEnd;
    }

    public void setStickToEnd(boolean stick) {
        if (stick != stickToEnd) {
            stickToEnd = stick;
            atEnd = stick;
            host.setProperty("stickToEnd", stick);
            loader.keepEndInWindow(0);
            if (stick) {
                scrollToEnd();
            }
        }
    }

    public boolean isAtEnd() {
        return atEnd;
    }

    /** Takes the browser's word on whether the view is at the end, and returns whether that is news. */
    public boolean takeAtEnd(boolean nowAtEnd) {
        if (!stickToEnd || scrollTarget != null) {
            return false;
        }
        followEnd(nowAtEnd);
        boolean news = nowAtEnd != atEnd;
        atEnd = nowAtEnd;
        return news;
    }

    public void setLoadMoreStep(int items) {
        if (items > 0 && items != loadMore.step()) {
            moveTo(0, "reset");
        }
        loadMore.setStep(items);
    }

    public void scrollTo(int index, ScrollAlignment alignment) {
        String target = index + ":" + alignment.name().toLowerCase(Locale.ROOT);
        loadMore.revealForJump(index, visibleCount);
        if (alignment == ScrollAlignment.NEAREST && scrollTarget == null && isLoaded(index)) {
            // The view may not have to move at all.
            loader.keepEndInWindow(0);
            scrollTarget = target;
        } else {
            moveTo(index, alignment != ScrollAlignment.START, target);
        }
    }

    public void scrollToEnd() {
        boolean endless = loader.getTotal().isEmpty()
                && !loader.query().can(Capability.COUNT)
                && !loader.query().can(Capability.TOTAL_IN_ANSWER);
        int last = loadMore.cut(endless ? loader.getExtent() : END);
        moveTo(last == END ? END : Math.max(0, last - visibleCount), "end");
    }

    /** Returns how far refreshes have moved the rows since they had moved them by {@code shift}. */
    public long movedSince(double shift) {
        return clamp(loader.getShift() - (long) shift, -END, END);
    }

    /** Returns those of the loaded items that lie before the "Load more" button. */
    public <T> List<T> revealed(List<T> loaded) {
        loadMore.follow(loader.getShift());
        return loaded.subList(0, clamp(loadMore.cut(END) - loader.getFirstShownIndex(), 0, loaded.size()));
    }

    public void draw(Texts texts) {
        host.setProperty("count", loadMore.cut(loader.getExtent()));
        host.setProperty("exact", loader.getTotal().isPresent());
        host.setProperty("shift", (double) loader.getShift());
        if (scrollTarget != null && loader.isUpToDate()) {
            host.setProperty("target", ++scrollTargetNumber + ":" + scrollTarget);
            scrollTarget = null;
        }
        loadMore.draw(loader.getExtent(), texts);
    }

    /** Takes the range that the browser wants rendered and the one it has in view. Neither is trusted. */
    public void showRange(long start, long end, long visibleStart, long visibleEnd) {
        if (scrollTarget != null) {
            // The browser has yet to hear where the server is taking it.
            return;
        }
        int extent = loadMore.cut(loader.getExtent());
        int from = clamp(start, 0, Math.max(0, extent - 1));
        int to = clamp(end, from + 1, Math.max(from + 1L, Math.min(extent, (long) from + MAX_RENDERED_ITEMS)));
        if (latch) {
            extendWindow(from, to);
        } else {
            loader.setWindow(from, to - from);
        }
        int first = clamp(visibleStart, from, to);
        int last = clamp(visibleEnd, first, Math.min(to, extent));
        if (last > first) {
            visibleCount = last - first;
            loader.setReadingIndex(first);
            // A listener may put items in front. The row being read can only be followed once it is loaded.
            events.hold(first, last, loader.getShift());
            if (isLoaded(first)) {
                deliverEvents();
            }
        }
    }

    private boolean isLoaded(int index) {
        long offset = index - loader.getFirstShownIndex();
        return offset >= 0 && offset < loader.getShownItems().size();
    }

    public void deliverEvents() {
        events.deliver(loader.getTotal().orElse(-1), loader.getShift());
    }

    private void followEnd(boolean follow) {
        loader.keepEndInWindow(follow ? Math.min(MAX_RENDERED_ITEMS, 2 * visibleCount + FIRST_WINDOW) : 0);
    }

    private void showMore() {
        int first = loadMore.cut(END);
        if (scrollTarget == null && first < loader.getExtent()) {
            loadMore.reveal(first);
            moveTo(first, true, first + ":nearest:focus");
        }
    }

    private void moveTo(int index, String target) {
        moveTo(index, container.isGallery() || container.isGrouped(), target);
    }

    /** With {@code lookBack}, items before the index may come into view too. */
    private void moveTo(int index, boolean lookBack, String target) {
        int before = lookBack && index != END ? Math.min(index, Math.min(visibleCount, MAX_RENDERED_ITEMS / 2)) : 0;
        loader.setWindow(index - before, Math.min(MAX_RENDERED_ITEMS, before + visibleCount + 1));
        loader.setReadingIndex(index == END ? 0 : index);
        followEnd(stickToEnd && index == END);
        events.drop();
        scrollTarget = target;
    }

    private void onDataChange(QueryChange change) {

        if (loader.keepsPlace(change)) {
            return;
        }
        events.restart();
        loadMore.restart();
        // A position asked for in the same request wins, as a page does.
        if (scrollTarget != null) {
            loadMore.reveal(loader.getReadingIndex());
        } else if (stickToEnd) {
            scrollToEnd();
        } else {
            moveTo(0, "reset");
        }
    }

    private void onAttached() {
        // A new element in the browser must neither replay an old target nor lose the position.
        host.removeProperty("target");
        if (scrollTarget == null && atEnd) {
            scrollToEnd();
        } else if (scrollTarget == null) {
            int index = loader.getReadingIndex();
            moveTo(index, index == 0 ? "reset" : String.valueOf(index));
        }
    }

    private static int clamp(long value, int lowest, long highest) {
        return (int) Math.max(lowest, Math.min(value, highest));
    }

    /** In latch mode, adds a range to the loaded rows. If it is too far from them, it takes their place. */
    private void extendWindow(int from, int to) {
        int shownFrom = (int) loader.getFirstShownIndex();
        int shownTo = shownFrom + loader.getShownItems().size();
        boolean touching = from <= shownTo && to >= shownFrom;
        if (touching || Math.max(to, shownTo) - Math.min(from, shownFrom) <= MAX_LATCHED_ITEMS) {
            int latchedFrom = Math.max(Math.min(from, shownFrom), to - MAX_LATCHED_ITEMS);
            loader.setWindow(latchedFrom, Math.min(Math.max(to, shownTo) - latchedFrom, MAX_LATCHED_ITEMS));
        } else {
            loader.setWindow(from, to - from);
        }
    }
}
