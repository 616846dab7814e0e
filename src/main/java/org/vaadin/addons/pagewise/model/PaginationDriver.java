package org.vaadin.addons.pagewise.model;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.jobs.LoadState;
import org.vaadin.addons.pagewise.internal.source.Total;

/**
 * Internal, not API: how a loader tells its {@link Pagination} about the data. It also remembers what was asked for in
 * the current request, because an explicit page wins over the resets of that request.
 *
 * @hidden
 */
public final class PaginationDriver implements Serializable {
    private final Pagination pagination;
    private final List<SerializableRunnable> beforeNextLoad = new ArrayList<>();
    private @Nullable SerializableRunnable wakeLoader;
    private int requestedPage;
    private boolean lastPageRequested;
    private boolean sizeUpToDate = true;
    private @Nullable String gridName;
    /** Set only if it differs from the current total. */
    private @Nullable Total totalOnNextPage;

    LoadState load = LoadState.Plain.IDLE;

    PaginationDriver(Pagination pagination) {
        this.pagination = pagination;
    }

    /** Marks the pagination as fed by a loader, which {@code wakeLoader} schedules for the end of the request. */
    public void connect(SerializableRunnable wakeLoader) {
        this.wakeLoader = wakeLoader;
        sizeUpToDate = false;
    }

    /** Sets the page size unless the application has set one on this pagination. */
    public void setDefaultItemsPerPage(int itemsPerPage) {
        if (!pagination.itemsPerPageChosen) {
            pagination.resize(itemsPerPage, pagination.allItems, false);
        }
    }

    /** Runs a task once, before the loader next decides what to fetch. */
    public void beforeNextLoad(SerializableRunnable task) {
        beforeNextLoad.add(task);
        wake();
    }

    /** Runs the tasks that wait for a load. */
    public void prepareLoad() {
        while (!beforeNextLoad.isEmpty()) {
            beforeNextLoad.remove(0).run();
        }
    }

    /** Ends the request: from now on a reset moves away from the page that was asked for in it. */
    public void endRequest() {
        requestedPage = 0;
    }

    /** Marks the total as out of date, so that it corrects nothing. */
    public void invalidateTotal() {
        sizeUpToDate = false;
        if (requestedPage > 0) {
            pagination.moveTo(requestedPage, false);
        }
    }

    /** Returns to page 1, unless a page was asked for in this request. */
    public void resetPage() {
        if (requestedPage <= 0) {
            lastPageRequested = false;
            pagination.moveTo(1, false);
        }
    }

    /** Makes a change, and keeps back the pagination's events until it is complete. */
    public void holdEvents(Runnable change) {
        pagination.events.hold(change);
    }

    /** Returns the total if it is known and up to date. */
    public OptionalLong getUpToDateTotal() {
        return sizeUpToDate ? pagination.total.exact() : OptionalLong.empty();
    }

    /** Returns {@link #getUpToDateTotal()}, or -1. */
    public long upToDateTotal() {
        return getUpToDateTotal().orElse(-1);
    }

    /** Returns how many items are known to exist in the data as it is now. */
    public long upToDateKnownItems() {
        return sizeUpToDate ? pagination.total.known() : 0;
    }

    /** Returns whether the last page is wanted, whichever it turns out to be. */
    public boolean isLastPageRequested() {
        return lastPageRequested;
    }

    /** Takes the outcome of a load, with -1 for no total. */
    public void loaded(int page, long total, long knownItems) {
        loaded(page, total < 0 ? OptionalLong.empty() : OptionalLong.of(total), knownItems);
    }

    /** Takes the outcome of a load: the page that was found, the total, and the items known to exist. */
    public void loaded(int page, OptionalLong total, long knownItems) {
        boolean wantedLast = lastPageRequested;
        lastPageRequested = false;
        load = LoadState.Plain.IDLE;
        pagination.storeSize(Total.of(total, knownItems));
        int wantedPage = pagination.currentPage;
        if (page == wantedPage) {
            pagination.stateChanged();
        } else if (wantedLast) {
            pagination.moveTo(page, false);
        } else {
            requestedPage = 0;
            pagination.correct(wantedPage, page);
        }
    }

    /** Goes to a page and size that were valid or wanted before, whatever the total says. */
    public void restore(int page, int itemsPerPage, boolean allItems) {
        requestedPage = 0;
        lastPageRequested = false;
        pagination.allItems = allItems;
        if (!allItems) {
            pagination.itemsPerPage = itemsPerPage;
        }
        pagination.moveTo(page, false);
        pagination.stateChanged();
    }

    /** Sets whether rows are on their way. */
    public void setLoading(boolean loading) {
        if (pagination.isLoading() != loading) {
            load = loading ? LoadState.Plain.LOADING : LoadState.Plain.IDLE;
            pagination.stateChanged();
        }
    }

    /** Marks the latest load as failed and says how to repeat it, or clears the failure. */
    public void setRetry(@Nullable SerializableRunnable retry) {
        if (load.isFailed() || retry != null) {
            load = retry == null ? LoadState.Plain.IDLE : new LoadState.Failed(retry);
            pagination.stateChanged();
        }
    }

    /** Names the grid that turns instantly, or none, and tells what will be known of the total on the next page. */
    public void foresee(@Nullable String gridName, OptionalLong total, long knownItems) {
        Total next = Total.of(total, knownItems);
        Total other = gridName == null || !sizeUpToDate || next.equals(pagination.total) ? null : next;
        if (!Objects.equals(gridName, this.gridName) || !Objects.equals(other, totalOnNextPage)) {
            this.gridName = gridName;
            totalOnNextPage = other;
            pagination.stateChanged();
        }
    }

    /** Returns the browser's name for the grid, if that turns instantly. */
    public Optional<String> getInstantGridName() {
        return Optional.ofNullable(gridName);
    }

    /** Lets some work see the pagination as it will be a page on or back. No listener hears of it. */
    public <R> R asAfterTurn(int step, Supplier<R> work) {
        int page = pagination.currentPage;
        Total total = pagination.total;
        pagination.currentPage += step;
        if (step > 0 && totalOnNextPage != null) {
            pagination.total = totalOnNextPage;
        }
        try {
            return work.get();
        } finally {
            pagination.currentPage = page;
            pagination.total = total;
        }
    }

    void pageRequested(int page) {
        lastPageRequested = false;
        if (wakeLoader != null) {
            requestedPage = Math.max(1, page);
            wake();
        }
    }

    void lastPageRequested() {
        lastPageRequested = wakeLoader != null && !sizeUpToDate;
    }

    int requestedPage() {
        return requestedPage;
    }

    void sizeStored() {
        sizeUpToDate = true;
    }

    boolean isSizeUpToDate() {
        return sizeUpToDate;
    }

    private void wake() {
        if (wakeLoader != null) {
            wakeLoader.run();
        }
    }
}
