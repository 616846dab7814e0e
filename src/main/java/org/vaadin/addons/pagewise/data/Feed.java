package org.vaadin.addons.pagewise.data;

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
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.query.Counting;
import org.vaadin.addons.pagewise.internal.query.FilterWatch;
import org.vaadin.addons.pagewise.internal.query.Identities;
import org.vaadin.addons.pagewise.internal.query.Identity;
import org.vaadin.addons.pagewise.internal.query.Revision;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.rows.MatchingRows;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.BackEnds;
import org.vaadin.addons.pagewise.internal.source.ItemFinder;
import org.vaadin.addons.pagewise.internal.source.ScanningFinder;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.tree.Levels;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;
import org.vaadin.addons.pagewise.model.Listeners;

/**
 * Internal, not API: a component's data provider with its filter, sort and way of counting.
 *
 * @hidden
 */
public final class Feed<T> implements Serializable {
    /** Why the rows are no longer valid. */
    public enum Change {
        /** A new data provider. */
        PROVIDER,
        /** A new filter. */
        FILTER,
        /** A new sort. */
        SORT,
        /** The same query may have another answer. */
        REFRESH
    }

    private final Component owner;
    private final Listeners<Change> changeListeners = new Listeners<>();
    private final Listeners<T> itemListeners = new Listeners<>();
    private final SerializableConsumer<Change> invalidateRows;
    private final Revision matchRevision = new Revision(this::matchParts);
    private DataProvider<T, ?> provider = new DataCommunicator.EmptyDataProvider<>();
    private BackEnd<T> backEnd = BackEnds.of(provider);
    private volatile FilterWatch watch = new FilterWatch(provider, backEnd);
    private @Nullable Object filter;
    private List<QuerySortOrder> sort = List.of();
    private @Nullable SerializableComparator<T> inMemorySort;
    private List<QuerySortOrder> tieBreaker = List.of();
    private Counting counting = Counting.BY_SOURCE;
    private int estimate;
    private int version;
    private @Nullable UI ui;
    private @Nullable Registration providerRegistration;

    /** {@code invalidateRows} hears of each change at once, while listeners may have to wait for their turn. */
    Feed(Component owner, SerializableConsumer<Change> invalidateRows) {
        this.owner = owner;
        this.invalidateRows = invalidateRows;
    }

    /** Returns the data provider. */
    public DataProvider<T, ?> getProvider() {
        return provider;
    }

    /** Sets the data provider, with no filter and counted. */
    public void setProvider(DataProvider<T, ?> provider) {
        this.provider = requireNonNull(provider, "dataProvider is null");
        backEnd = Levels.topOf(owner, provider);
        watch = new FilterWatch(provider, backEnd);
        filter = null;
        counting = Counting.BY_SOURCE;
        estimate = 0;
        listenToProvider(true);
        changed(Change.PROVIDER);
    }

    /** Returns a typed way to filter a provider for as long as it is the current one. */
    public <F> FilterSetter<F> filterSetter(DataProvider<T, F> filtered) {
        if (provider == filtered) {
            watch.filterTravelsInQuery();
        }
        return newFilter -> {
            if (provider != filtered) {
                throw new IllegalStateException("This filter setter belongs to a data provider that was replaced");
            }
            // An equal string changes nothing; the same instance of anything else may have been mutated.
            boolean immutable = newFilter == null
                    || newFilter instanceof String
                    || newFilter instanceof Number
                    || newFilter instanceof Enum
                    || newFilter instanceof Boolean;
            if (!immutable && newFilter == filter) {
                filterChanged();
            } else {
                setFilter(newFilter);
            }
        };
    }

    /** Returns the filter. */
    public @Nullable Object getFilter() {
        return filter;
    }

    /** Sets the filter, unless it equals the current one. */
    public void setFilter(@Nullable Object filter) {
        if (!Objects.equals(this.filter, filter)) {
            this.filter = filter;
            changed(Change.FILTER);
        }
    }

    /** Tells that the provider now answers for another filter. */
    public void filterChanged() {
        watch.filterChanged();
        changed(Change.FILTER);
    }

    /** Returns the sort that queries carry, tie-breaker included. */
    public List<QuerySortOrder> getSort() {
        return RowQuery.appendMissing(sort, tieBreaker);
    }

    /** Sets the back-end sort. */
    public void setSort(List<QuerySortOrder> newSort) {
        if (!describe(requireNonNull(newSort, "sortOrders is null")).equals(describe(sort))) {
            sort = List.copyOf(newSort);
            changed(Change.SORT);
        }
    }

    /** Returns the in-memory sort. */
    public @Nullable SerializableComparator<T> getInMemorySort() {
        return inMemorySort;
    }

    /** Sets the in-memory sort. */
    public void setInMemorySort(@Nullable SerializableComparator<T> comparator) {
        if (comparator != inMemorySort) {
            inMemorySort = comparator;
            changed(Change.SORT);
        }
    }

    /** Sets the property that ends every sort. */
    public void setTieBreaker(String property) {
        if (requireNonNull(property, "property is null").isBlank()) {
            throw new IllegalArgumentException("The tie-breaker must name a property, but was '" + property + "'");
        }
        tieBreaker = List.of(new QuerySortOrder(property, SortDirection.ASCENDING));
        changed(Change.SORT);
    }

    /** Returns whether the total comes from a count. */
    public boolean isCountable() {
        return criteria().isCountable();
    }

    /** Sets whether the total is counted, and by which callback if not by the provider. */
    public void setCounting(boolean counted, CallbackDataProvider.@Nullable CountCallback<T, ?> countCallback) {
        Counting wanted = new Counting(counted, countCallback);
        if (!counting.isLike(wanted)) {
            counting = wanted;
            changed(Change.REFRESH);
        }
    }

    /** Stops counting, and sets a guess for the total; 0 for none. */
    public void setEstimate(int estimate) {
        if (estimate < 0) {
            throw new IllegalArgumentException("The estimate must not be negative, but was " + estimate);
        }
        this.estimate = estimate;
        counting = Counting.OFF;
        changed(Change.REFRESH);
    }

    /** Returns the guess for the total, or 0. */
    public int getEstimate() {
        return estimate;
    }

    /** Asks the back end for the total. */
    public long count() {
        return criteria().count();
    }

    /** Returns an item's identity. */
    public Object getId(T item) {
        return identify(owner, provider, item);
    }

    /** Returns an item's identity in any component: by its data view's identifier provider, else by the provider. */
    public static <T> Object identify(Component component, DataProvider<T, ?> provider, T item) {
        return Identities.of(component, provider).apply(item);
    }

    /** Listens for changes that invalidate the rows. */
    public Registration addChangeListener(SerializableConsumer<Change> listener) {
        return changeListeners.add(listener);
    }

    /** Invalidates the rows. */
    public void changed(Change change) {
        if (change == Change.REFRESH) {
            watch.refreshed();
        }
        invalidate(change);
    }

    Registration addItemListener(SerializableConsumer<T> listener) {
        return itemListeners.add(listener);
    }

    int version() {
        return version;
    }

    ItemFinder<T> finder(int batchSize) {
        MatchingRows<T> rows = matching(batchSize, Total.unknown(), ShownRowIds.NONE);
        return backEnd.finder(criteria(), new ScanningFinder<>(rows::stream, identity()));
    }

    RowQuery<T> criteria() {
        if (!tieBreaker.isEmpty()) {
            backEnd.tiesAreBroken();
        }
        return new RowQuery<>(backEnd, filter, getSort(), inMemorySort, counting);
    }

    Identity<T> identity() {
        return Identities.of(owner, provider);
    }

    MatchingRows<T> matching(int batchSize, Total total, ShownRowIds shownIds) {
        return new MatchingRows<>(
                new ScreenState<>(criteria(), tieBreaker, batchSize, total, shownIds, identity()), watch);
    }

    /** Returns the revision of all that decides which rows match, and what their ids are. */
    Revision matchRevision() {
        return matchRevision;
    }

    /** Like Vaadin's own components, it listens to a provider from when that is set until a detach. */
    void setUi(@Nullable UI ui) {
        this.ui = ui;
        listenToProvider(ui != null);
    }

    private void listenToProvider(boolean listen) {
        if (providerRegistration != null) {
            providerRegistration.remove();
        }
        providerRegistration = listen ? provider.addDataProviderListener(this::onProviderEvent) : null;
    }

    private void onProviderEvent(DataChangeEvent<T> event) {
        if (event instanceof DataChangeEvent.DataRefreshEvent<T> refresh) {
            UiTasks.runLocked(ui, () -> itemListeners.fire(refresh.getItem()));
        } else {
            // On the caller's thread, since the session may be busy with a bulk action.
            watch.refreshed();
            matchRevision.advance();
            UiTasks.runLocked(ui, () -> invalidate(Change.REFRESH));
        }
    }

    private void invalidate(Change change) {
        version++;
        if (change != Change.SORT) {
            matchRevision.advance();
        }
        EventQueue.runAll(() -> invalidateRows.accept(change), () -> changeListeners.fire(change));
    }

    private List<@Nullable Object> matchParts() {
        return Arrays.asList(provider, filter, watch.hiddenRevision(), Identities.identifierOf(owner));
    }

    // QuerySortOrder has no equals.
    private static List<List<Object>> describe(List<QuerySortOrder> sort) {
        return sort.stream()
                .map(order -> List.<Object>of(order.getSorted(), order.getDirection()))
                .toList();
    }
}
