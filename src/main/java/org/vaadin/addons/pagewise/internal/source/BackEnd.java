package org.vaadin.addons.pagewise.internal.source;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;

/** A source of rows, seen through the technique that it pages by. */
public abstract class BackEnd<T> implements Serializable {
    private final ObservedLimits limits = new ObservedLimits();

    /** Returns what this back end has shown so far. */
    public final ObservedLimits limits() {
        return limits;
    }

    /** Returns the sort that queries carry for a component's sort. */
    public List<QuerySortOrder> completeSort(List<QuerySortOrder> sort) {
        return sort;
    }

    public abstract boolean can(Capability capability);

    /** Lists all rows, if they are {@link Capability#IN_MEMORY}. */
    public List<T> listAll(RowQuery<T> query) {
        throw new IllegalStateException("This source's rows are not in memory");
    }

    /** Counts the rows for a filter, if it can {@link Capability#COUNT}. */
    public long count(@Nullable Object filter) {
        throw new IllegalStateException("This source cannot count its items");
    }

    /** Returns one filter for the application's and the user's, if it can {@link Capability#FILTER}. */
    public Object narrow(@Nullable Object filter, UserCondition condition) {
        throw new IllegalStateException("This source cannot apply a user's filter");
    }

    /** Returns those rows that still match, as they are now, if it can {@link Capability#FIND_BY_KEY} with these keys. */
    public Optional<List<T>> readAgain(RowQuery<T> query, List<T> items) {
        return Optional.empty();
    }

    /** Counts like {@link #count}, but may stop once it has come to {@code most}. */
    public long countUpTo(@Nullable Object filter, int most) {
        return count(filter);
    }

    /** Returns one value for each measure over the rows of a filter, if it can {@link Capability#AGGREGATE}. */
    public List<@Nullable Object> measure(@Nullable Object filter, List<Measure> measures) {
        throw new IllegalStateException("This source cannot add up its rows");
    }

    /** Returns how many rows of a filter have each of some values, if it can {@link Capability#AGGREGATE}. */
    public List<Long> countEach(@Nullable Object filter, String property, List<Object> values) {
        throw new IllegalStateException("This source cannot group its rows");
    }

    /** Returns its part of the page index for a query, if it has a {@link Capability#PAGE_INDEX} and may share this filter. */
    public Optional<IndexedQuery> indexed(RowQuery<T> query) {
        return Optional.empty();
    }

    /** Returns a sort in which updating a row does not move it. */
    public List<QuerySortOrder> stableSort(List<QuerySortOrder> tieBreaker) {
        return tieBreaker;
    }

    /** Returns the application's settings on the source that can change at any time, and decide what a row is. */
    public List<@Nullable Object> settings() {
        return List.of();
    }

    /** Returns whether it is known that a property cannot be sorted by. */
    public boolean refusesToSortBy(String property) {
        return false;
    }

    /** Takes note that a component has a tie-breaker. */
    public void tiesAreBroken() {}

    /** Returns the quickest way to find an item, given one that reads all rows up to it. */
    public ItemFinder<T> finder(RowQuery<T> query, ItemFinder<T> scan) {
        return scan;
    }

    /** Reads all rows of a window, with as many calls as that takes. */
    protected abstract Slice<T> read(Reader<T> reader, Window window);

    /** Looks for one row, with one call and no regard to the total. */
    protected abstract boolean hasRowAt(Reader<T> reader, long index);

    /** Returns a copy of an answer, if it keeps to the limit and holds no null. */
    protected final List<T> checked(List<T> items, int limit) {
        if (requireNonNull(items, "The back end returned null in place of a list")
                        .size()
                > limit) {
            throw new IllegalStateException("The back end returned more than the " + limit
                    + " items it was asked for. It must apply the query's offset and limit.");
        }
        items.forEach(item -> requireNonNull(item, "The back end returned a null item"));
        limits.answered(items.size());
        return List.copyOf(items);
    }
}
