package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.hierarchy.HasHierarchicalDataProvider;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.CurrentQuery;
import org.vaadin.addons.pagewise.internal.query.Identity;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.source.BackEnds;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.tree.Levels;

/**
 * Internal, not API: a component's data provider with its filter, sort and way of counting.
 *
 * @deprecated Use the methods of {@link HasRows} and of the component.
 * @hidden
 */
@Deprecated(since = "1.2")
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
    private final CurrentQuery<T> query;

    Feed(RowLoader<T> loader) {
        owner = loader.owner;
        query = loader.query();
    }

    /** Returns the data provider. */
    public DataProvider<T, ?> getProvider() {
        return query.getProvider();
    }

    /** Sets the data provider, with no filter and counted. */
    public void setProvider(DataProvider<T, ?> provider) {
        requireNonNull(provider, "dataProvider is null");
        query.setProvider(
                provider,
                owner instanceof HasHierarchicalDataProvider ? Levels.rootsOf(provider) : BackEnds.of(provider));
    }

    /** Returns a way to filter a provider for as long as it is the current one. */
    public <F> FilterSetter<F> filterSetter(DataProvider<T, F> filtered) {
        return query.filterSetter(filtered);
    }

    /** Returns the filter. */
    public @Nullable Object getFilter() {
        return query.get().filter();
    }

    /** Sets the filter, unless it equals the current one. */
    public void setFilter(@Nullable Object filter) {
        query.setFilter(filter);
    }

    /** Tells that the provider now answers for another filter. */
    public void filterChanged() {
        query.filterChanged();
    }

    /** Returns the sort, tie-breaker included. */
    public List<QuerySortOrder> getSort() {
        return query.get().order().withTieBreaker();
    }

    /** Sets the back-end sort. */
    public void setSort(List<QuerySortOrder> newSort) {
        query.setSort(newSort);
    }

    /** Returns the in-memory sort. */
    public @Nullable SerializableComparator<T> getInMemorySort() {
        return query.getInMemorySort();
    }

    /** Sets the in-memory sort. */
    public void setInMemorySort(@Nullable SerializableComparator<T> comparator) {
        query.setInMemorySort(comparator);
    }

    /** Sets the property that ends every sort. */
    public void setTieBreaker(String property) {
        query.setTieBreaker(property);
    }

    /** Returns whether the total comes from a count. */
    public boolean isCountable() {
        return query.can(Capability.COUNT);
    }

    /** Sets whether the total is counted, and by which callback. */
    public void setCounting(boolean counted, CallbackDataProvider.@Nullable CountCallback<T, ?> countCallback) {
        query.setCounting(counted, countCallback);
    }

    /** Stops counting, and sets a guess for the total. */
    public void setEstimate(int estimate) {
        query.setEstimate(estimate);
    }

    /** Returns the guess for the total, or 0. */
    public int getEstimate() {
        return query.getEstimate();
    }

    /** Asks the back end for the total. */
    public long count() {
        return query.get().count();
    }

    /** Returns an item's identity. */
    public Object getId(T item) {
        return query.identity().apply(item);
    }

    /** Returns an item's identity in any component. */
    public static <T> Object identify(Component component, DataProvider<T, ?> provider, T item) {
        return Identity.of(component, provider).apply(item);
    }

    /** Listens for changes that invalidate the rows. */
    public Registration addChangeListener(SerializableConsumer<Change> listener) {
        return query.addChangeListener(change -> listener.accept(Change.valueOf(change.name())));
    }

    /** Invalidates the rows. */
    public void changed(Change change) {
        query.changed(QueryChange.valueOf(change.name()));
    }
}
