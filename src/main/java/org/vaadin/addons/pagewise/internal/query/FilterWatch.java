package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.data.provider.ConfigurableFilterDataProviderWrapper;
import com.vaadin.flow.data.provider.DataProvider;
import java.io.Serializable;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.vaadin.ProviderFilters;

/**
 * Watches one provider in one component for filters that do not travel in the query, and so cannot be frozen. Any thread
 * may use it.
 */
public final class FilterWatch implements Serializable {
    private static final ThreadLocal<Boolean> IN_ACTION = new ThreadLocal<>();

    private final DataProvider<?, ?> provider;
    private final BackEnd<?> backEnd;
    private final Revision hidden = new Revision(this::hiddenParts);
    private final AtomicLong refreshes = new AtomicLong();
    private volatile boolean filterInQuery;
    private volatile boolean filterHidden;

    /** Starts to watch. */
    public FilterWatch(DataProvider<?, ?> provider, BackEnd<?> backEnd) {
        this.provider = provider;
        this.backEnd = backEnd;
    }

    /** Takes note that the application sets its filter through the component. */
    public void filterTravelsInQuery() {
        filterInQuery = true;
    }

    /** Takes note that the provider answers for another filter now. */
    public void filterChanged() {
        filterHidden = !filterInQuery;
        hidden.advance();
    }

    /** Takes note of a full refresh, which may hide a new filter unless a batch action made it. */
    public void refreshed() {
        if (IN_ACTION.get() == null) {
            refreshes.incrementAndGet();
        }
    }

    /** Returns a number that changes with each known change of a hidden filter. */
    public long hiddenRevision() {
        return hidden.current();
    }

    public static boolean isImmutable(@Nullable Object filter) {
        return filter == null
                || filter instanceof String
                || filter instanceof Number
                || filter instanceof Enum
                || filter instanceof Boolean
                || filter instanceof Temporal
                || filter instanceof UUID;
    }

    public static void runAction(Runnable action) {
        boolean outermost = IN_ACTION.get() == null;
        IN_ACTION.set(true);
        try {
            action.run();
        } finally {
            if (outermost) {
                IN_ACTION.remove();
            }
        }
    }

    public DataProvider<?, ?> provider() {
        return provider;
    }

    public long refreshes() {
        return refreshes.get();
    }

    /** Returns whether a refresh can have changed what a query with this filter matches, other than through the data. */
    public boolean mayHideChange(@Nullable Object filter) {
        return !filterInQuery
                || !(isImmutable(filter)
                        || filter instanceof Record
                        || (filter != null && filter.getClass().isSynthetic()));
    }

    /** Returns all filters in force, or nothing if the application keeps one in its callbacks. */
    public Optional<List<Object>> filtersBeside(@Nullable Object queryFilter) {
        List<Object> filters = Stream.concat(Stream.ofNullable(queryFilter), ProviderFilters.of(provider).stream())
                .toList();
        return filterHidden && !(provider instanceof ConfigurableFilterDataProviderWrapper)
                ? Optional.empty()
                : Optional.of(filters);
    }

    private List<@Nullable Object> hiddenParts() {
        List<@Nullable Object> parts = new ArrayList<>(ProviderFilters.of(provider));
        parts.addAll(backEnd.settings());
        return parts;
    }
}
