package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Total;

/**
 * Which rows are wanted, in which order, from where, and how they are told apart. Pages, counts, snapshots and exports all
 * read through this one value. It is immutable, so any thread can.
 */
public final class RowQuery<T> implements Serializable {
    private final BackEnd<T> backEnd;
    private final @Nullable Object filter;
    private final UserFilter.@Nullable Narrowing userFilter;
    private final RowOrder<T> order;
    private final Counting counting;
    private final @Nullable Identity<T> identity;

    /** Asks for all rows of a back end, in its own order. */
    public RowQuery(BackEnd<T> backEnd) {
        this(backEnd, null, null, RowOrder.none(), Counting.BY_SOURCE, null);
    }

    private RowQuery(
            BackEnd<T> backEnd,
            @Nullable Object filter,
            UserFilter.@Nullable Narrowing userFilter,
            RowOrder<T> order,
            Counting counting,
            @Nullable Identity<T> identity) {
        this.backEnd = backEnd;
        this.filter = filter;
        this.userFilter = userFilter;
        this.order = order;
        this.counting = counting;
        this.identity = identity;
    }

    /** Takes the filter and sort of a Vaadin query. */
    public static <T> RowQuery<T> of(BackEnd<T> backEnd, Query<T, ?> query, Counting counting) {
        List<QuerySortOrder> sort = query.getSortOrders() == null ? List.of() : query.getSortOrders();
        return new RowQuery<>(
                backEnd,
                query.getFilter().orElse(null),
                null,
                new RowOrder<>(sort, List.of(), query.getInMemorySorting()),
                counting,
                null);
    }

    public BackEnd<T> backEnd() {
        return backEnd;
    }

    /** Returns the filter as the back end gets it: the application's, with the user's added. */
    public @Nullable Object filter() {
        return userFilter == null ? filter : userFilter.narrow(filter);
    }

    public @Nullable Object applicationFilter() {
        return filter;
    }

    /** Returns a value that is equal for two queries to one back end if their filters are. */
    public List<@Nullable Object> filterKey() {
        return Arrays.asList(filter, userFilter == null ? null : userFilter.condition());
    }

    RowQuery<T> narrowedBy(UserFilter.Narrowing other) {
        return new RowQuery<>(backEnd, filter, other, order, counting, identity);
    }

    public RowOrder<T> order() {
        return order;
    }

    /** Returns the sort as the back end gets it. */
    public List<QuerySortOrder> sort() {
        return backEnd.completeSort(order.withTieBreaker());
    }

    public Object idOf(T item) {
        return identity == null ? item : identity.apply(item);
    }

    /** Returns the same query to another back end, such as a level of a tree. */
    public RowQuery<T> on(BackEnd<T> other) {
        return new RowQuery<>(other, filter, userFilter, order, Counting.BY_SOURCE, identity);
    }

    public RowQuery<T> with(RowOrder<T> other) {
        return new RowQuery<>(backEnd, filter, userFilter, other, counting, identity);
    }

    public RowQuery<T> with(Counting other) {
        return new RowQuery<>(backEnd, filter, userFilter, order, other, identity);
    }

    public RowQuery<T> with(Identity<T> other) {
        return new RowQuery<>(backEnd, filter, userFilter, order, counting, other);
    }

    public RowQuery<T> withFilter(@Nullable Object other) {
        return new RowQuery<>(backEnd, other, userFilter, order, counting, identity);
    }

    /** Returns the same rows in an order in which updating one does not move it. */
    public RowQuery<T> inStableOrder() {
        return with(new RowOrder<T>(backEnd.stableSort(order.tieBreaker), List.of(), null));
    }

    public boolean isCountable() {
        return counting.isPossible(backEnd);
    }

    boolean countsLike(Counting other) {
        return counting.isLike(other);
    }

    /** Asks for the total by a count, or by one answer that carries it. It is empty if the back end has neither. */
    public OptionalLong askTotal() {
        if (isCountable()) {
            return OptionalLong.of(count());
        }
        Reader<T> reader = new Reader<>(this, Reader.Purpose.SCREEN, DataFacts.NONE);
        if (backEnd.can(Capability.TOTAL_IN_ANSWER)) {
            reader.hasRowAt(0);
        }
        return reader.total().exact();
    }

    public long count() {
        return count(Integer.MAX_VALUE);
    }

    /** Counts up to a limit, or with 0 all the way. A source that counts on past the limit has given the exact total. */
    public Total countUpTo(int limit) {
        boolean bounded = limit > 0 && !backEnd.can(Capability.IN_MEMORY);
        long count = bounded ? count(limit + 1) : count();
        return bounded && count == limit + 1L ? new Total.Bounded(count) : new Total.Exact(count);
    }

    private long count(int most) {
        long count = counting.count(backEnd, filter(), most);
        if (count < 0) {
            throw new IllegalStateException("The back end counted " + count + " items; a count cannot be negative");
        }
        return count;
    }

    /** Returns whether updating a row may give it another place. */
    public boolean canRowsMove() {
        List<String> fixed = backEnd.stableSort(order.tieBreaker).stream()
                .map(QuerySortOrder::getSorted)
                .toList();
        return order.inMemory != null || sort().stream().anyMatch(sorted -> !fixed.contains(sorted.getSorted()));
    }
}
