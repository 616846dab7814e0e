package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.data.provider.ConfigurableFilterDataProviderWrapper;
import com.vaadin.flow.data.provider.DataProvider;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.vaadin.ProviderFilters;

/**
 * One provider in one component, with the version of its data. It watches for filters that do not travel in the query,
 * and so cannot be frozen. Any thread may use it.
 */
public final class WatchedProvider implements Serializable {
    private static final ThreadLocal<Boolean> IN_ACTION = new ThreadLocal<>();

    private final DataProvider<?, ?> provider;
    private final BackEnd<?> backEnd;
    private final DataVersion version;
    private final Watched hidden = new Watched(this::hiddenParts);
    private final Watched ownFilters = new Watched(this::ownFilters);
    private volatile boolean filterInQuery;
    private volatile boolean filterHidden;

    public WatchedProvider(DataProvider<?, ?> provider, BackEnd<?> backEnd) {
        this(provider, backEnd, new DataVersion());
    }

    private WatchedProvider(DataProvider<?, ?> provider, BackEnd<?> backEnd, DataVersion version) {
        this.provider = provider;
        this.backEnd = backEnd;
        this.version = version;
        ownFilters.takeChange();
    }

    public WatchedProvider replacedBy(DataProvider<?, ?> other, BackEnd<?> otherBackEnd) {
        return new WatchedProvider(other, otherBackEnd, version.successor());
    }

    /** Takes note that the application sets its filter through the component. */
    public void filterTravelsInQuery() {
        filterInQuery = true;
    }

    /** Takes note that the provider answers for another filter now. */
    public void filterChanged() {
        filterHidden = !filterInQuery;
        version.advance(Aspect.HIDDEN_FILTER, Aspect.MATCH);
    }

    /** Takes note of a full refresh, which may hide a new filter unless a batch action made it. */
    public void refreshed() {
        version.advance(Aspect.MATCH);
        if (IN_ACTION.get() == null) {
            version.advance(Aspect.DATA);
        }
    }

    void dataChanged() {
        version.advanceWithinScope();
    }

    /** Returns whether one of Vaadin's providers was given another filter since the last call. */
    boolean takeNewFilter() {
        return ownFilters.takeChange();
    }

    public synchronized int version(Aspect aspect) {
        if (aspect != Aspect.ROWS && hidden.takeChange()) {
            version.advance(Aspect.HIDDEN_FILTER, Aspect.MATCH);
        }
        return version.of(aspect);
    }

    public void advance(Aspect aspect) {
        version.advance(aspect);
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

    /** Returns whether a refresh can have changed what a query with this filter matches, other than through the data. */
    public boolean mayHideChange(@Nullable Object filter) {
        return !filterInQuery
                || !(Watched.isImmutable(filter)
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

    private List<@Nullable Object> ownFilters() {
        return new ArrayList<>(ProviderFilters.of(provider));
    }

    private List<@Nullable Object> hiddenParts() {
        List<@Nullable Object> parts = ownFilters();
        parts.addAll(backEnd.settings());
        return parts;
    }
}
