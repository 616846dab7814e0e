package org.vaadin.addons.pagewise.internal.source.keyset;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A sort that leaves no ties.
 *
 * @param orders the sort, which holds every key property and ends with one
 * @param keys the properties that together identify a row
 * @param chosen whether anyone asked for a sort; if not, an order that the filter brings comes first
 */
public record SeekOrder(List<QuerySortOrder> orders, List<String> keys, boolean chosen) implements Serializable {
    /** Ends a sort with the key properties that it lacks, and drops what follows the last of them. */
    public static SeekOrder complete(List<QuerySortOrder> sort, List<String> keys) {
        List<QuerySortOrder> orders = new ArrayList<>();
        Set<String> sorted = new HashSet<>();
        for (QuerySortOrder order : sort) {
            if (!sorted.containsAll(keys) && sorted.add(order.getSorted())) {
                orders.add(order);
            }
        }
        // Following the last direction lets one index on (column, key) serve both ways.
        SortDirection direction = orders.isEmpty()
                ? SortDirection.ASCENDING
                : orders.get(orders.size() - 1).getDirection();
        keys.stream().filter(sorted::add).forEach(key -> orders.add(new QuerySortOrder(key, direction)));
        return new SeekOrder(List.copyOf(orders), List.copyOf(keys), !sort.isEmpty());
    }

    /** Returns the same order from the other end. */
    public SeekOrder mirrored() {
        return new SeekOrder(
                orders.stream()
                        .map(order -> new QuerySortOrder(
                                order.getSorted(), order.getDirection().getOpposite()))
                        .toList(),
                keys,
                chosen);
    }

    public List<String> properties() {
        return orders.stream().map(QuerySortOrder::getSorted).toList();
    }

    /** Returns whether nothing but the key is sorted by. */
    public boolean isByKey() {
        return orders.size() == keys.size();
    }

    /** Picks the key out of a row's sort values. */
    public List<@Nullable Object> keyOf(List<@Nullable Object> values) {
        // This runs for every row that is read.
        if (orders.size() == 1) {
            return values;
        }
        List<@Nullable Object> key = new ArrayList<>(keys.size());
        for (String name : keys) {
            int index = 0;
            while (!orders.get(index).getSorted().equals(name)) {
                index++;
            }
            key.add(values.get(index));
        }
        return key;
    }
}
