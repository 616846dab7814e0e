package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.context.ComponentContext;
import org.vaadin.addons.pagewise.internal.jobs.LoadSettings;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.Counting;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * How a grid or list loads its rows. By default it counts and fetches within the user's request.
 *
 * <pre>{@code
 * LoadOptions options = grid.getLoadOptions();
 * options.setExecutor(executor);
 * options.setDeferredCount(true);
 * }</pre>
 */
public final class LoadOptions implements Serializable {
    private final RowLoader<?> loader;
    private final LoadSettings settings;

    private LoadOptions(RowLoader<?> loader) {
        this.loader = loader;
        settings = loader.settings;
    }

    static LoadOptions of(RowLoader<?> loader) {
        LoadOptions options = ComponentUtil.getData(loader.owner, LoadOptions.class);
        if (options == null || options.loader != loader) {
            options = new LoadOptions(loader);
            ComponentUtil.setData(loader.owner, LoadOptions.class, options);
        }
        return options;
    }

    /**
     * Loads in the background on an executor, without the session lock; {@code null} loads in the request. An executor
     * is not serialized, so a restored session loads in the request. {@link #setExecutorSupplier} avoids that.
     */
    public void setExecutor(@Nullable Executor executor) {
        settings.executor = executor;
        settings.executorSupplier = null;
    }

    /** Loads in the background on an executor that is looked up for each load, and so survives serialization. */
    public void setExecutorSupplier(SerializableSupplier<? extends Executor> executorSupplier) {
        settings.executorSupplier = requireNonNull(executorSupplier, "executorSupplier is null");
        settings.executor = null;
    }

    /**
     * Sets what carries the request's thread-locals to this component's background loads, bulk actions, snapshots and
     * exports. It takes the place of the application's default, which {@code null} brings back.
     */
    public void setTaskDecorator(@Nullable PagewiseTaskDecorator decorator) {
        ComponentContext.of(loader.owner).setDecorator(decorator);
    }

    /** Returns whether rows are loaded in the background. */
    public boolean isBackground() {
        return settings.isBackground();
    }

    /** Returns how long background work may take; 30 seconds by default. */
    public Duration getTimeout() {
        return settings.timeout;
    }

    /**
     * Sets how long background work may take before it is abandoned and counts as failed. Pagewise's SQL sources then cancel their statement at the database, and do so for loads in the request too.
     *
     * @throws IllegalArgumentException if it is under a millisecond
     */
    public void setTimeout(Duration timeout) {
        if (requireNonNull(timeout, "timeout is null").toMillis() < 1) {
            throw new IllegalArgumentException("The timeout must be at least 1 ms, but was " + timeout);
        }
        settings.timeout = timeout;
        settings.timeoutChosen = true;
    }

    /** Returns whether abandoned background work is interrupted; off by default. */
    public boolean isInterruptOnCancel() {
        return settings.interruptOnCancel;
    }

    /**
     * Interrupts the thread of background work that times out or whose component is detached. Otherwise that work runs to
     * its end, and its result is dropped. Switch it on only if your driver takes interrupts well: one closes an H2 file
     * database for every connection.
     */
    public void setInterruptOnCancel(boolean interruptOnCancel) {
        settings.interruptOnCancel = interruptOnCancel;
    }

    /** Returns whether rows are shown before they are counted; off by default. */
    public boolean isDeferredCount() {
        return settings.deferredCount;
    }

    /** Shows rows first and counts afterwards: on the executor, or without one in a follow-up request. */
    public void setDeferredCount(boolean deferredCount) {
        settings.deferredCount = deferredCount;
    }

    /** Returns how far rows are counted; 0, the default, for all the way. */
    public int getCountLimit() {
        return settings.countLimit(loader.owner);
    }

    /**
     * Counts no further than a limit, so that the summary says "of more than 10,000". The exact number is counted when
     * the user asks for it, or goes to the last page or a far one. It applies from the next count on; 0 turns it off.
     *
     * @throws IllegalArgumentException if it is negative or over a million
     */
    public void setCountLimit(int countLimit) {
        settings.countLimit = Counting.checkLimit(countLimit);
    }

    /** Returns the time between two refreshes, if the rows refresh by themselves. */
    public Optional<Duration> getRefreshInterval() {
        return loader.live.interval();
    }

    /**
     * Does what {@link HasRows#dataChanged()} does, again and again; {@code null}, the default, stops that. It needs no
     * push. The time counts from the end of each load, and no load is made while the browser's tab is hidden.
     *
     * @throws IllegalArgumentException if it is under half a second or over a day
     */
    public void setRefreshInterval(@Nullable Duration interval) {
        if (interval != null
                && (interval.compareTo(Duration.ofMillis(500)) < 0 || interval.compareTo(Duration.ofDays(1)) > 0)) {
            throw new IllegalArgumentException(
                    "The refresh interval must be from 500 ms to a day, but was " + interval);
        }
        loader.live.setInterval(interval);
    }

    /** Returns whether the next page is fetched ahead; off by default. */
    public boolean isPrefetch() {
        return settings.prefetch;
    }

    /** Fetches the next page ahead: on the executor, or without one in a follow-up request. One page is kept. */
    public void setPrefetch(boolean prefetch) {
        settings.prefetch = prefetch;
    }

    /** Returns how long a prefetched page is good for; one minute by default. */
    public Duration getPrefetchMaxAge() {
        return settings.prefetchMaxAge;
    }

    /**
     * Sets how long a prefetched page is good for.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public void setPrefetchMaxAge(Duration maxAge) {
        if (requireNonNull(maxAge, "maxAge is null").isNegative()) {
            throw new IllegalArgumentException("The maximum age must not be negative, but was " + maxAge);
        }
        settings.prefetchMaxAge = maxAge;
        loader.discardHeldPages();
    }

    /** Returns whether the browser holds the pages beside the current one; off by default. */
    public boolean isInstantTurns() {
        return settings.instantTurns;
    }

    /**
     * Sends a {@code PaginatedGrid}'s next and previous page to the browser ahead of time, so that a click on the pager
     * paints them without waiting for the server. It needs neither an executor nor push. The pages are good for
     * {@link #getPrefetchMaxAge()}. On other components, and with over 500 rows a page, it acts as {@link #setPrefetch}.
     */
    public void setInstantTurns(boolean instantTurns) {
        if (settings.instantTurns != instantTurns) {
            loader.discardHeldPages();
            settings.instantTurns = instantTurns;
            loader.schedule();
        }
    }

    /** Returns the most rows per query when a selection reads beyond the page; 500 by default. */
    public int getBatchSize() {
        return settings.batchSize;
    }

    /**
     * Sets the most rows per query when a selection reads beyond the page, and per batch of {@code forEachBatch}.
     *
     * @throws IllegalArgumentException if it is not a valid page size
     */
    public void setBatchSize(int batchSize) {
        settings.batchSize = Pagination.checkItemsPerPage(batchSize);
    }
}
