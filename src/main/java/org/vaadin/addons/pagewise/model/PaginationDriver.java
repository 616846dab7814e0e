package org.vaadin.addons.pagewise.model;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.paging.PagePreview;
import org.vaadin.addons.pagewise.internal.paging.PageState;
import org.vaadin.addons.pagewise.internal.source.Total;

/**
 * Internal, not API: how a loader tells its {@link Pagination} about the data.
 *
 * @deprecated Pagewise no longer works through it.
 * @hidden
 */
@Deprecated(since = "1.2")
public final class PaginationDriver implements Serializable {
    private final Pagination pagination;

    PaginationDriver(Pagination pagination) {
        this.pagination = pagination;
    }

    /** Marks the pagination as fed by a loader. */
    public void connect(SerializableRunnable wakeLoader) {
        state().connect(wakeLoader, state().load());
    }

    /** Sets the page size unless the application has set one. */
    public void setDefaultItemsPerPage(int itemsPerPage) {
        state().setDefaultSize(itemsPerPage);
    }

    /** Runs a task once, before the next load. */
    public void beforeNextLoad(SerializableRunnable task) {
        state().beforeNextLoad(task);
    }

    /** Runs the tasks that wait for a load. */
    public void prepareLoad() {
        state().prepareLoad();
    }

    /** Ends the request. */
    public void endRequest() {
        state().endRequest();
    }

    /** Marks the total as out of date. */
    public void invalidateTotal() {
        state().invalidateTotal();
    }

    /** Returns to page 1, unless a page was asked for in this request. */
    public void resetPage() {
        state().resetPage();
    }

    /** Makes a change, and keeps back the events until it is complete. */
    public void holdEvents(Runnable change) {
        state().events.hold(change);
    }

    /** Returns the total if it is known and up to date. */
    public OptionalLong getUpToDateTotal() {
        return state().total().exact();
    }

    /** Returns that total, or -1. */
    public long upToDateTotal() {
        return getUpToDateTotal().orElse(-1);
    }

    /** Returns how many items are known to exist now. */
    public long upToDateKnownItems() {
        return state().total().known();
    }

    /** Returns whether the last page is wanted. */
    public boolean isLastPageRequested() {
        return state().isLastPageRequested();
    }

    /** Takes the outcome of a load, with -1 for no total. */
    public void loaded(int page, long total, long knownItems) {
        loaded(page, total < 0 ? OptionalLong.empty() : OptionalLong.of(total), knownItems);
    }

    /** Takes the outcome of a load. */
    public void loaded(int page, OptionalLong total, long knownItems) {
        state().load().set(false, null);
        state().loaded(page, Total.of(total, knownItems));
    }

    /** Goes to a page and size, whatever the total says. */
    public void restore(int page, int itemsPerPage, boolean allItems) {
        state().restore(page, itemsPerPage, allItems);
    }

    /** Sets whether rows are on their way. */
    public void setLoading(boolean loading) {
        if (pagination.isLoading() != loading) {
            state().load().set(loading, null);
            state().changed();
        }
    }

    /** Marks the latest load as failed, or clears the failure. */
    public void setRetry(@Nullable SerializableRunnable retry) {
        if (pagination.isFailed() || retry != null) {
            state().load().set(false, retry);
            state().changed();
        }
    }

    /** Names the grid that turns instantly, and tells the total on the next page. */
    public void foresee(@Nullable String gridName, OptionalLong total, long knownItems) {
        state().foresee(gridName, Total.of(total, knownItems));
    }

    /** Returns the browser's name for the grid, if that turns instantly. */
    public Optional<String> getInstantGridName() {
        return state().holderName();
    }

    /** Lets some work see the pagination as it will be a page on or back. */
    public <R> R asAfterTurn(int step, Supplier<R> work) {
        return new PagePreview(state(), step, null).render(work);
    }

    private PageState state() {
        return PageState.of(pagination);
    }
}
