package org.vaadin.addons.pagewise.model;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.jobs.LoadState;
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

    final EventQueue events = new EventQueue();

    private final Listeners<PageChangeEvent> pageListeners = new Listeners<>(events);
    private final Listeners<PageBoundsCorrectionEvent> correctionListeners = new Listeners<>(events);
    private final Listeners<Pagination> stateListeners = new Listeners<>(events);
    private final PaginationDriver driver = new PaginationDriver(this);

    int currentPage = 1;
    int itemsPerPage = DEFAULT_ITEMS_PER_PAGE;
    boolean itemsPerPageChosen;
    boolean allItems;
    Total total = Total.unknown();
    private long estimate;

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
        return currentPage;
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
        driver.pageRequested(page);
        int existing = Math.max(1, driver.getUpToDateTotal().isPresent() ? Math.min(page, getLastPage()) : page);
        if (existing == page) {
            moveTo(page, fromClient);
        } else {
            correct(page, existing);
        }
    }

    /** Returns the page size, which is {@link #MAX_ITEMS_PER_PAGE} while all items are on one page. */
    public int getItemsPerPage() {
        return allItems ? MAX_ITEMS_PER_PAGE : itemsPerPage;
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
        checkItemsPerPage(itemsPerPage);
        itemsPerPageChosen = true;
        resize(itemsPerPage, false, fromClient);
    }

    /** Returns whether all items are on one page. */
    public boolean isAllItemsOnOnePage() {
        return allItems;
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
            throw new IllegalStateException(
                    "Cannot show " + total.known() + " items on one page; the limit is " + MAX_ITEMS_PER_PAGE);
        }
        resize(itemsPerPage, allItems, fromClient);
    }

    /** Returns whether all items fit on one page, as far as is known. */
    public boolean canShowAllItems() {
        return total.known() <= MAX_ITEMS_PER_PAGE || !driver.isSizeUpToDate();
    }

    /** Returns the number of items on all pages, or nothing while it is unknown. */
    public OptionalLong getTotalItems() {
        return total.exact();
    }

    /**
     * Sets the total, and corrects the current page if it no longer exists.
     *
     * @throws IllegalArgumentException if the total is negative
     */
    public void setTotalItems(long totalItems) {
        storeSize(new Total.Exact(checkNotNegative("Total items", totalItems)));
        allItems &= totalItems <= MAX_ITEMS_PER_PAGE;
        if (currentPage > getLastPage()) {
            correct(currentPage, getLastPage());
        } else {
            stateChanged();
        }
    }

    /**
     * Makes the total unknown, and says how many items are known to exist. Their pages are on offer.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public void setTotalItemsAtLeast(long knownItems) {
        storeSize(new Total.AtLeast(checkNotNegative("Known items", knownItems)));
        stateChanged();
    }

    /** Returns the guess for an unknown total. It is empty once the total is known or the guess has been passed. */
    public OptionalLong getEstimatedItems() {
        return total.orEstimate(estimate) instanceof Total.Estimated estimated
                ? OptionalLong.of(estimated.guess())
                : OptionalLong.empty();
    }

    /**
     * Sets a guess that is shown while the total is unknown. It puts no page on offer; 0 removes it.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public void setEstimatedItems(long estimatedItems) {
        estimate = checkNotNegative("Estimated items", estimatedItems);
        stateChanged();
    }

    /** Returns the last page, at least 1. With an unknown total it is the furthest page known to exist. */
    public int getLastPage() {
        int lastKnown = countPages(total.known(), getItemsPerPage());
        return driver.getUpToDateTotal().isPresent() ? lastKnown : Math.max(lastKnown, currentPage);
    }

    /** Returns whether the current page is page 1. */
    public boolean isFirstPage() {
        return currentPage == 1;
    }

    /** Returns whether no page is known to follow the current one. */
    public boolean isLastPage() {
        return currentPage >= getLastPage();
    }

    /** Moves to page 1. */
    public void first() {
        setCurrentPage(1);
    }

    /** Moves one page back. Does nothing on page 1. */
    public void previous() {
        if (!isFirstPage()) {
            setCurrentPage(currentPage - 1);
        }
    }

    /** Moves one page on. Does nothing on the last page, unless a grid or list has yet to find out which that is. */
    public void next() {
        if (!isLastPage() || (!driver.isSizeUpToDate() && currentPage < Integer.MAX_VALUE)) {
            setCurrentPage(currentPage + 1);
        }
    }

    /** Moves to the last page. If a grid or list is about to count its items, it moves on to the new last page. */
    public void last() {
        events.hold(() -> {
            setCurrentPage(getLastPage());
            driver.lastPageRequested();
        });
    }

    /** Returns the positions of the first and last item on the current page. */
    public ItemRange getRange() {
        long offset = getAbsoluteIndex(0);
        long knownItems = total.known();
        if (knownItems == 0) {
            return new ItemRange(0, 0);
        }
        long fullPageEnd = offset + getItemsPerPage();
        return new ItemRange(offset + 1, knownItems > offset ? Math.min(fullPageEnd, knownItems) : fullPageEnd);
    }

    /**
     * Turns an index on the current page into an index in the whole data set. Both count from 0.
     *
     * @throws IllegalArgumentException if the index is negative
     */
    public long getAbsoluteIndex(int indexOnPage) {
        return (currentPage - 1L) * getItemsPerPage() + checkNotNegative("Index on page", indexOnPage);
    }

    /**
     * Returns at most {@code maxSize} links, ellipses included. A size under 5 counts as 5.
     *
     * @throws IllegalArgumentException if that makes more than {@link #MAX_PAGE_LINKS} links
     */
    public List<PageLink> getPageLinks(int maxSize) {
        return PageLinks.around(currentPage, getLastPage(), maxSize);
    }

    /** Returns whether rows are being loaded in the background. */
    public boolean isLoading() {
        return driver.load == LoadState.Plain.LOADING;
    }

    /** Returns whether the latest load failed. The page is then the last one that loaded. */
    public boolean isFailed() {
        return driver.load.isFailed();
    }

    /** Repeats the load that failed, for the page it was meant for. Does nothing if none has failed. */
    public void retry() {
        driver.load.retry();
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
     * Internal, not API: the side of this pagination that its grid or list works.
     *
     * @hidden
     */
    public PaginationDriver getDriver() {
        return driver;
    }

    void resize(int newSize, boolean newAllItems, boolean fromClient) {
        long firstRow = getAbsoluteIndex(0);
        int oldSize = getItemsPerPage();
        boolean changed = itemsPerPage != newSize || allItems != newAllItems;
        itemsPerPage = newSize;
        allItems = newAllItems;
        if (!changed) {
            return;
        }
        int requestedPage = driver.requestedPage();
        events.hold(() -> {
            if (requestedPage > 0 && !allItems && oldSize != getItemsPerPage()) {
                setCurrentPage(requestedPage, fromClient);
            } else {
                moveTo(allItems ? 1 : countPages(firstRow + 1, getItemsPerPage()), fromClient);
            }
            stateChanged();
        });
    }

    void storeSize(Total newTotal) {
        total = newTotal;
        driver.sizeStored();
    }

    void moveTo(int page, boolean fromClient) {
        int oldPage = currentPage;
        if (page != oldPage) {
            currentPage = page;
            events.hold(() -> {
                stateChanged();
                pageListeners.fire(new PageChangeEvent(this, oldPage, page, fromClient));
            });
        }
    }

    void correct(int requestedPage, int correctedPage) {
        currentPage = correctedPage;
        events.hold(() -> {
            stateChanged();
            correctionListeners.fire(new PageBoundsCorrectionEvent(this, requestedPage, correctedPage));
        });
    }

    void stateChanged() {
        stateListeners.fire(this);
    }

    private static long checkNotNegative(String name, long value) {
        if (value < 0) {
            throw new IllegalArgumentException(name + " must not be negative, but was " + value);
        }
        return value;
    }
}
