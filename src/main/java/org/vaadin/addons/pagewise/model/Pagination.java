package org.vaadin.addons.pagewise.model;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.ListenerList;
import org.vaadin.addons.pagewise.internal.paging.PageLinks;
import org.vaadin.addons.pagewise.internal.paging.PagePreview;
import org.vaadin.addons.pagewise.internal.paging.PageState;
import org.vaadin.addons.pagewise.internal.source.Total;

/**
 * The state of one pager: current page, page size and total. Pages count from 1.
 *
 * <p>A paginated grid or list owns one and keeps its total up to date. It also works alone: set the total, listen for
 * page changes and fetch the rows yourself. Like a component, it may only be used under the session lock.
 *
 * <pre>{@code
 * var pagination = new Pagination();
 * pagination.setTotalItems(530);
 * pagination.addPageChangeListener(event -> System.out.println("Show page " + event.getNewPage()));
 * add(new PaginationControls(pagination));
 * }</pre>
 */
public class Pagination implements Serializable {
    /** The page size until another is set. */
    public static final int DEFAULT_ITEMS_PER_PAGE = 20;

    /** The largest page size, which also limits {@link #setAllItemsOnOnePage}. */
    public static final int MAX_ITEMS_PER_PAGE = 10_000;

    /** The most links that {@link #getPageLinks} returns. */
    public static final int MAX_PAGE_LINKS = 1_000;

    static {
        PageState.register(Pagination::state);
    }

    private final PageState live = new PageState(new Events());

    private final ListenerList<PageChangeEvent> pageListeners = new ListenerList<>(live.events);
    private final ListenerList<PageBoundsCorrectionEvent> correctionListeners = new ListenerList<>(live.events);
    private final ListenerList<Pagination> stateListeners = new ListenerList<>(live.events);

    @SuppressWarnings("deprecation")
    private @Nullable PaginationDriver driver;

    /** Creates a pagination on page 1, with 20 items per page and an unknown total. */
    public Pagination() {}

    /** Returns the number of pages that {@code items} fill: at least 1, at most {@link Integer#MAX_VALUE}. */
    public static int countPages(long items, int itemsPerPage) {
        checkItemsPerPage(itemsPerPage);
        return items <= 0 ? 1 : (int) Math.min(Integer.MAX_VALUE, (items - 1) / itemsPerPage + 1);
    }

    /**
     * Returns its argument if that is a valid page size.
     *
     * @throws IllegalArgumentException if it is under 1 or over {@link #MAX_ITEMS_PER_PAGE}
     */
    public static int checkItemsPerPage(int itemsPerPage) {
        if (itemsPerPage < 1 || itemsPerPage > MAX_ITEMS_PER_PAGE) {
            throw new IllegalArgumentException(
                    "Items per page must be from 1 to " + MAX_ITEMS_PER_PAGE + ", but was " + itemsPerPage);
        }
        return itemsPerPage;
    }

    /** Returns the current page. */
    public int getCurrentPage() {
        return state().page();
    }

    /**
     * Moves to a page. One that does not exist becomes the nearest that does, with a bounds-correction event in place
     * of the page-change event. While the total is not loaded or out of date, the correction waits for it.
     */
    public void setCurrentPage(int page) {
        setCurrentPage(page, false);
    }

    /** Moves like {@link #setCurrentPage(int)}. Your own controls pass {@code true} to mark a move by the user. */
    public void setCurrentPage(int page, boolean fromClient) {
        state().request(page, fromClient);
    }

    /** Returns the page size, which is {@link #MAX_ITEMS_PER_PAGE} while all items are on one page. */
    public int getItemsPerPage() {
        return state().size();
    }

    /**
     * Sets the page size and moves to the page that holds the former first row.
     *
     * @throws IllegalArgumentException if it is under 1 or over {@link #MAX_ITEMS_PER_PAGE}
     */
    public void setItemsPerPage(int itemsPerPage) {
        setItemsPerPage(itemsPerPage, false);
    }

    /** Sets the size like {@link #setItemsPerPage(int)}. Pass {@code true} to mark a choice by the user. */
    public void setItemsPerPage(int itemsPerPage, boolean fromClient) {
        state().chooseSize(checkItemsPerPage(itemsPerPage), fromClient);
    }

    /** Returns whether all items are on one page. */
    public boolean isAllItemsOnOnePage() {
        return state().isAllItems();
    }

    /**
     * Puts all items on one page, or returns to the former page size. If the data later turns out to have more than
     * {@link #MAX_ITEMS_PER_PAGE} items, the former size returns by itself, and a grid or list reports a load error.
     *
     * @throws IllegalStateException if more than {@link #MAX_ITEMS_PER_PAGE} items are known to exist
     */
    public void setAllItemsOnOnePage(boolean allItems) {
        setAllItemsOnOnePage(allItems, false);
    }

    /** Acts like {@link #setAllItemsOnOnePage(boolean)}. Pass {@code true} to mark a choice by the user. */
    public void setAllItemsOnOnePage(boolean allItems, boolean fromClient) {
        if (allItems && !canShowAllItems()) {
            throw new IllegalStateException("Cannot show "
                    + state().shownTotal().known() + " items on one page; the limit is " + MAX_ITEMS_PER_PAGE);
        }
        state().resize(state().chosenSize(), allItems, fromClient);
    }

    /** Returns whether all items fit on one page, as far as is known. */
    public boolean canShowAllItems() {
        return state().shownTotal().known() <= MAX_ITEMS_PER_PAGE || !state().isTotalUpToDate();
    }

    /** Returns the number of items on all pages, or nothing while it is unknown. */
    public OptionalLong getTotalItems() {
        return state().shownTotal().exact();
    }

    /**
     * Sets the total, and corrects the current page if it no longer exists.
     *
     * @throws IllegalArgumentException if the total is negative
     */
    public void setTotalItems(long totalItems) {
        state().setTotal(new Total.Exact(checkNotNegative("Total items", totalItems)));
    }

    /**
     * Makes the total unknown, and says how many items are known to exist. Their pages are on offer.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public void setTotalItemsAtLeast(long knownItems) {
        state().setTotal(new Total.AtLeast(checkNotNegative("Known items", knownItems)));
    }

    /**
     * Returns the number that the total is known to be above, if counting has stopped at its limit; see {@code
     * LoadOptions.setCountLimit}. {@link #getTotalItems()} is empty then.
     */
    public OptionalLong getTotalItemsAbove() {
        return state().shownTotal() instanceof Total.Bounded bounded
                ? OptionalLong.of(bounded.known() - 1)
                : OptionalLong.empty();
    }

    /** Has the exact total counted after this response, if counting stops at its limit or a page index gave it. */
    public void countAllItems() {
        live.requestExactTotal();
    }

    /** Returns the guess for an unknown total. It is empty once the total is known or the guess has been passed. */
    public OptionalLong getEstimatedItems() {
        return state().shownTotal() instanceof Total.Estimated estimated
                ? OptionalLong.of(estimated.guess())
                : OptionalLong.empty();
    }

    /**
     * Sets a guess that is shown while the total is unknown. It puts no page on offer; 0 removes it.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public void setEstimatedItems(long estimatedItems) {
        state().setEstimate(checkNotNegative("Estimated items", estimatedItems));
    }

    /** Returns the last page, at least 1. With an unknown total it is the furthest page known to exist. */
    public int getLastPage() {
        return state().lastPage();
    }

    /** Returns whether the current page is page 1. */
    public boolean isFirstPage() {
        return state().page() == 1;
    }

    /** Returns whether no page is known to follow the current one. */
    public boolean isLastPage() {
        return state().page() >= getLastPage();
    }

    /** Moves to page 1. */
    public void first() {
        setCurrentPage(1);
    }

    /** Moves one page back. Does nothing on page 1. */
    public void previous() {
        if (!isFirstPage()) {
            setCurrentPage(state().page() - 1);
        }
    }

    /** Moves one page on. Does nothing on the last page, unless a grid or list has yet to find out which that is. */
    public void next() {
        if (!isLastPage() || (!state().isTotalUpToDate() && state().page() < Integer.MAX_VALUE)) {
            setCurrentPage(state().page() + 1);
        }
    }

    /** Moves to the last page. If a grid or list is about to count its items, it moves on to the new last page. */
    public void last() {
        if (live.isLastPageUncounted()) {
            live.requestUncountedLastPage(false);
            return;
        }
        live.events.hold(() -> {
            setCurrentPage(getLastPage());
            state().requestLastPage();
        });
    }

    /** Returns the positions of the first and last item on the current page. */
    public ItemRange getRange() {
        long offset = getAbsoluteIndex(0);
        long knownItems = state().shownTotal().known();
        if (knownItems == 0) {
            return new ItemRange(0, 0);
        }
        long fullPageEnd = offset + getItemsPerPage();
        return new ItemRange(
                offset + 1 + state().rowsPassed(),
                knownItems > offset ? Math.min(fullPageEnd, knownItems) : fullPageEnd);
    }

    /**
     * Turns an index on the current page into an index in the whole data set. Both count from 0.
     *
     * @throws IllegalArgumentException if the index is negative
     */
    public long getAbsoluteIndex(int indexOnPage) {
        return (state().page() - 1L) * getItemsPerPage() + checkNotNegative("Index on page", indexOnPage);
    }

    /**
     * Returns at most {@code maxSize} links, ellipses included. A size under 5 counts as 5.
     *
     * @throws IllegalArgumentException if that makes more than {@link #MAX_PAGE_LINKS} links
     */
    public List<PageLink> getPageLinks(int maxSize) {
        return PageLinks.around(state().page(), getLastPage(), maxSize);
    }

    /** Returns whether rows are being loaded in the background. */
    public boolean isLoading() {
        return live.load().isLoading();
    }

    /** Returns whether the latest load failed. The page is then the last one that loaded. */
    public boolean isFailed() {
        return live.load().isFailed();
    }

    /** Repeats the load that failed, for the page it was meant for. Does nothing if none has failed. */
    public void retry() {
        live.load().retry().ifPresent(Runnable::run);
    }

    /** Listens for moves to another page. */
    public Registration addPageChangeListener(SerializableConsumer<PageChangeEvent> listener) {
        return pageListeners.add(listener);
    }

    /** Listens for corrections of pages that do not exist. */
    public Registration addPageBoundsCorrectionListener(SerializableConsumer<PageBoundsCorrectionEvent> listener) {
        return correctionListeners.add(listener);
    }

    /** Listens for anything that controls may have to redraw: page, size, total, loading and failure. */
    public Registration addStateChangeListener(SerializableConsumer<Pagination> listener) {
        return stateListeners.add(listener);
    }

    /**
     * Internal, not API: the side of this pagination that a loader works.
     *
     * @deprecated Pagewise no longer works through it.
     * @hidden
     */
    @Deprecated(since = "1.2")
    public PaginationDriver getDriver() {
        if (driver == null) {
            driver = new PaginationDriver(this);
        }
        return driver;
    }

    private PageState state() {
        return PagePreview.seen(live);
    }

    private static long checkNotNegative(String name, long value) {
        if (value < 0) {
            throw new IllegalArgumentException(name + " must not be negative, but was " + value);
        }
        return value;
    }

    private final class Events implements PageState.Observer {
        @Override
        public void changed() {
            stateListeners.fire(Pagination.this);
        }

        @Override
        public void moved(int oldPage, int newPage, boolean fromClient) {
            pageListeners.fire(new PageChangeEvent(Pagination.this, oldPage, newPage, fromClient));
        }

        @Override
        public void corrected(int requestedPage, int correctedPage) {
            correctionListeners.fire(new PageBoundsCorrectionEvent(Pagination.this, requestedPage, correctedPage));
        }
    }
}
