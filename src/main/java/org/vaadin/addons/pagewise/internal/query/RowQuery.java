package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Reader;

/** Which rows are wanted in which order, and from where. Immutable, so that any thread can read through it. */
public final class RowQuery<T> implements Serializable {
    private final BackEnd<T> backEnd;
    private final @Nullable Object filter;
    private final List<QuerySortOrder> sort;
    private final @Nullable Comparator<T> inMemorySort;
    private final Counting counting;

    /** Creates criteria. */
    public RowQuery(
            BackEnd<T> backEnd,
            @Nullable Object filter,
            List<QuerySortOrder> sort,
            @Nullable Comparator<T> inMemorySort,
            Counting counting) {
        this.backEnd = backEnd;
        this.filter = filter;
        this.sort = List.copyOf(sort);
        this.inMemorySort = inMemorySort;
        this.counting = counting;
    }

    /** Takes the filter and sort of a query. */
    public static <T> RowQuery<T> of(BackEnd<T> backEnd, Query<T, ?> query, Counting counting) {
        List<QuerySortOrder> sort = query.getSortOrders() == null ? List.of() : query.getSortOrders();
        return new RowQuery<>(backEnd, query.getFilter().orElse(null), sort, query.getInMemorySorting(), counting);
    }

    /** Returns a sort followed by those further orders whose properties it lacks. */
    public static List<QuerySortOrder> appendMissing(List<QuerySortOrder> sort, List<QuerySortOrder> further) {
        Set<String> sorted = sort.stream().map(QuerySortOrder::getSorted).collect(Collectors.toSet());
        return Stream.concat(sort.stream(), further.stream().filter(order -> !sorted.contains(order.getSorted())))
                .toList();
    }

    /** Returns the back end. */
    public BackEnd<T> backEnd() {
        return backEnd;
    }

    /** Returns the filter. */
    public @Nullable Object filter() {
        return filter;
    }

    /** Returns the sort as the back end gets it. */
    public List<QuerySortOrder> sort() {
        return backEnd.completeSort(sort);
    }

    /** Returns the sort for rows in memory. */
    public @Nullable Comparator<T> inMemorySort() {
        return inMemorySort;
    }

    /** Returns the same rows in another order. */
    public RowQuery<T> sortedBy(List<QuerySortOrder> otherSort) {
        return new RowQuery<>(backEnd, filter, otherSort, null, counting);
    }

    /** Returns whether {@link #count()} may be called. */
    public boolean isCountable() {
        return counting.isPossible(backEnd);
    }

    /** Asks for the total by a count, or by one answer that carries it. It is empty if the back end has neither. */
    public OptionalLong askTotal() {
        if (isCountable()) {
            return OptionalLong.of(count());
        }
        Reader<T> reader = new Reader<>(this, Reader.Purpose.SCREEN, DataFacts.NONE);
        if (backEnd.tellsTotal()) {
            reader.hasRowAt(0);
        }
        return reader.total().exact();
    }

    /** Asks how many rows match. */
    public long count() {
        long count = counting.count(backEnd, filter);
        if (count < 0) {
            throw new IllegalStateException("The back end counted " + count + " items; a count cannot be negative");
        }
        return count;
    }
}
