package org.vaadin.addons.pagewise.internal.query;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.events.ListenerList;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.BackEnds;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.vaadin.ProviderEvents;

/** The query that a component shows now. Each setter swaps in another value, advances the version and tells listeners. */
public final class CurrentQuery<T> implements Serializable {
    private final Component owner;
    private final ListenerList<QueryChange> changeListeners = new ListenerList<>();
    private final SerializableConsumer<QueryChange> invalidateRows;
    private final SerializableConsumer<T> onItemRefreshed;
    private final Watched identifier = new Watched(this::identifierNow);
    private DataProvider<T, ?> provider = new DataCommunicator.EmptyDataProvider<>();
    /** Without the identity, as Java cannot restore the identifier's lambda if it is referenced twice within a cycle. */
    private RowQuery<T> query = new RowQuery<>(BackEnds.of(provider));

    private volatile WatchedProvider watch = new WatchedProvider(provider, query.backEnd());
    private @Nullable UserFilter userFilter;
    private int estimate;
    private volatile @Nullable UI ui;
    private @Nullable Registration providerRegistration;

    /** {@code invalidateRows} hears of each change at once, while listeners may have to wait for their turn. */
    public CurrentQuery(
            Component owner,
            SerializableConsumer<QueryChange> invalidateRows,
            SerializableConsumer<T> onItemRefreshed) {
        this.owner = owner;
        this.invalidateRows = invalidateRows;
        this.onItemRefreshed = onItemRefreshed;
    }

    public RowQuery<T> get() {
        return with(userFilter);
    }

    /** Returns the query as it would be under another filter of the user's. */
    public RowQuery<T> with(@Nullable UserFilter other) {
        if (!query.order().tieBreaker.isEmpty()) {
            query.backEnd().tiesAreBroken();
        }
        RowQuery<T> own = query.with(identity());
        return other == null ? own : own.narrowedBy(other.on(provider, query.backEnd()));
    }

    public DataProvider<T, ?> getProvider() {
        return provider;
    }

    public WatchedProvider watch() {
        return watch;
    }

    public Identity<T> identity() {
        return Identity.of(owner, provider);
    }

    /** Returns the version of the rows that should be on show. */
    public int version() {
        return watch.version(Aspect.ROWS);
    }

    public int version(Aspect aspect) {
        if ((aspect == Aspect.MATCH || aspect == Aspect.SCOPE) && identifier.takeChange()) {
            watch.advance(Aspect.MATCH);
        }
        return watch.version(aspect);
    }

    public boolean can(Capability capability) {
        return capability == Capability.COUNT
                ? query.isCountable()
                : query.backEnd().can(capability);
    }

    /** Sets the data provider, with no filter and counted. */
    public void setProvider(DataProvider<T, ?> provider) {
        setProvider(provider, BackEnds.of(requireNonNull(provider, "dataProvider is null")));
    }

    public void setProvider(DataProvider<T, ?> provider, BackEnd<T> backEnd) {
        this.provider = provider;
        query = query.on(backEnd).withFilter(null);
        watch = watch.replacedBy(provider, backEnd);
        estimate = 0;
        listenToProvider(true);
        changed(QueryChange.PROVIDER);
    }

    /** Returns a way to filter a provider for as long as it is the current one. */
    public <F> FilterSetter<F> filterSetter(DataProvider<T, F> filtered) {
        if (provider == filtered) {
            watch.filterTravelsInQuery();
        }
        return newFilter -> {
            if (provider != filtered) {
                throw new IllegalStateException("This filter setter belongs to a data provider that was replaced");
            }
            // The same instance of a mutable filter may have been changed in place.
            if (newFilter == query.filter() && !Watched.isImmutable(newFilter)) {
                filterChanged();
            } else {
                setFilter(newFilter);
            }
        };
    }

    public void setFilter(@Nullable Object filter) {
        if (!Objects.equals(query.filter(), filter)) {
            change(query.withFilter(filter), QueryChange.FILTER);
        }
    }

    /** Sets the user's filter. It stays when the provider is replaced, as what shows it to the user does. */
    public void setUserFilter(@Nullable UserFilter filter, QueryChange change) {
        userFilter = filter;
        changed(change);
    }

    /** Tells that the provider now answers for another filter. */
    public void filterChanged() {
        watch.filterChanged();
        changed(QueryChange.FILTER);
    }

    public void setSort(List<QuerySortOrder> sort) {
        RowOrder<T> order = query.order();
        if (!describe(requireNonNull(sort, "sortOrders is null")).equals(describe(order.sort))) {
            change(query.with(new RowOrder<>(sort, order.tieBreaker, order.inMemory)), QueryChange.SORT);
        }
    }

    public @Nullable SerializableComparator<T> getInMemorySort() {
        return (SerializableComparator<T>) query.order().inMemory;
    }

    public void setInMemorySort(@Nullable SerializableComparator<T> comparator) {
        RowOrder<T> order = query.order();
        if (comparator != order.inMemory) {
            change(query.with(new RowOrder<>(order.sort, order.tieBreaker, comparator)), QueryChange.SORT);
        }
    }

    public void setTieBreaker(String property) {
        if (requireNonNull(property, "property is null").isBlank()) {
            throw new IllegalArgumentException("The tie-breaker must name a property, but was '" + property + "'");
        }
        List<QuerySortOrder> tieBreaker = List.of(new QuerySortOrder(property, SortDirection.ASCENDING));
        change(query.with(new RowOrder<>(query.order().sort, tieBreaker, query.order().inMemory)), QueryChange.SORT);
    }

    /** Sets whether the total is counted, and by which callback if not by the provider. */
    public void setCounting(boolean counted, CallbackDataProvider.@Nullable CountCallback<T, ?> countCallback) {
        Counting wanted = new Counting(counted, countCallback);
        if (!query.countsLike(wanted)) {
            change(query.with(wanted), QueryChange.REFRESH);
        }
    }

    /** Stops counting, and sets a guess for the total; 0 for none. */
    public void setEstimate(int estimate) {
        if (estimate < 0) {
            throw new IllegalArgumentException("The estimate must not be negative, but was " + estimate);
        }
        this.estimate = estimate;
        change(query.with(Counting.OFF), QueryChange.REFRESH);
    }

    public int getEstimate() {
        return estimate;
    }

    public Registration addChangeListener(SerializableConsumer<QueryChange> listener) {
        return changeListeners.add(listener);
    }

    public void changed(QueryChange change) {
        if (change == QueryChange.REFRESH) {
            watch.refreshed();
        }
        invalidate(change);
    }

    /** Like Vaadin's own components, it listens to a provider from when that is set until a detach. */
    public void setUi(@Nullable UI ui) {
        this.ui = ui;
        listenToProvider(ui != null);
    }

    /** Runs a task under the session lock: at once if this thread has it, and else later. */
    public void runLocked(Command task) {
        SessionTasks.runLocked(ui, task);
    }

    private void change(RowQuery<T> other, QueryChange change) {
        query = other;
        changed(change);
    }

    private void listenToProvider(boolean listen) {
        if (providerRegistration != null) {
            providerRegistration.remove();
        }
        providerRegistration = listen ? provider.addDataProviderListener(this::onProviderEvent) : null;
    }

    private void onProviderEvent(DataChangeEvent<T> event) {
        if (event instanceof DataChangeEvent.DataRefreshEvent<T> refresh && ProviderEvents.isOfOneItem(event)) {
            SessionTasks.runLocked(ui, () -> onItemRefreshed.accept(refresh.getItem()));
        } else {
            // On the caller's thread, since the session may be busy with a bulk action.
            watch.refreshed();
            SessionTasks.runLocked(ui, () -> invalidate(QueryChange.REFRESH));
        }
    }

    private void invalidate(QueryChange told) {
        // Vaadin's providers tell of a new filter as of any refresh.
        QueryChange change =
                told != QueryChange.SORT && watch.takeNewFilter() && told.isRefresh() ? QueryChange.FILTER : told;
        watch.advance(Aspect.ROWS);
        if (change == QueryChange.DATA) {
            watch.dataChanged();
        } else if (change != QueryChange.SORT) {
            watch.advance(Aspect.MATCH);
        }
        EventQueue.runAll(() -> invalidateRows.accept(change), () -> changeListeners.fire(change));
    }

    private List<@Nullable Object> identifierNow() {
        return Collections.singletonList(Identity.identifierOf(owner));
    }

    // QuerySortOrder has no equals.
    private static List<List<Object>> describe(List<QuerySortOrder> sort) {
        return sort.stream()
                .map(order -> List.<Object>of(order.getSorted(), order.getDirection()))
                .toList();
    }
}
