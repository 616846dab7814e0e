package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The order of a query's rows: for a back end, and for rows in memory. */
public final class RowOrder<T> implements Serializable {
    final List<QuerySortOrder> sort;
    final List<QuerySortOrder> tieBreaker;
    final @Nullable Comparator<T> inMemory;

    RowOrder(List<QuerySortOrder> sort, List<QuerySortOrder> tieBreaker, @Nullable Comparator<T> inMemory) {
        this.sort = List.copyOf(sort);
        this.tieBreaker = tieBreaker;
        this.inMemory = inMemory;
    }

    static <T> RowOrder<T> none() {
        return new RowOrder<>(List.of(), List.of(), null);
    }

    /** Returns a sort followed by those further orders whose properties it lacks. */
    public static List<QuerySortOrder> appendMissing(List<QuerySortOrder> sort, List<QuerySortOrder> further) {
        Set<String> sorted = sort.stream().map(QuerySortOrder::getSorted).collect(Collectors.toSet());
        return Stream.concat(sort.stream(), further.stream().filter(order -> !sorted.contains(order.getSorted())))
                .toList();
    }

    public List<QuerySortOrder> withTieBreaker() {
        return appendMissing(sort, tieBreaker);
    }

    public @Nullable Comparator<T> inMemory() {
        return inMemory;
    }
}
