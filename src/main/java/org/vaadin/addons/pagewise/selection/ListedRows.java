package org.vaadin.addons.pagewise.selection;

import com.vaadin.flow.function.SerializableFunction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.read.walk.AllRows;

/** Rows that were selected one by one. */
final class ListedRows<T> implements SelectableRows.Matching<T> {
    /** How far the data is read to find the rows' order. */
    private static final int FURTHEST_SEARCH = 100_000;

    private final List<T> items;
    private final int batchSize;
    private final SerializableFunction<T, Object> identity;
    private final SelectableRows.@Nullable Matching<T> orderedBy;

    /** With {@code orderedBy}, the rows stream in the order they have there, and else as they are listed. */
    ListedRows(
            List<T> items,
            int batchSize,
            SerializableFunction<T, Object> identity,
            SelectableRows.@Nullable Matching<T> orderedBy) {
        this.items = items;
        this.batchSize = batchSize;
        this.identity = identity;
        this.orderedBy = orderedBy;
    }

    @Override
    public Stream<T> stream() {
        return orderedBy == null || items.size() < 2 ? items.stream() : inOrderOf(orderedBy).stream();
    }

    @Override
    public void forEachBatch(Consumer<List<T>> action) {
        AllRows.inBatches(items, batchSize, action);
    }

    @Override
    public long count() {
        return items.size();
    }

    /** Only the back end knows its collation, so its order is taken wherever the rows can be found in it. */
    private List<T> inOrderOf(SelectableRows.Matching<T> all) {
        Map<Object, T> missing = new LinkedHashMap<>();
        items.forEach(item -> missing.put(identity.apply(item), item));
        List<T> ordered = new ArrayList<>();
        try (Stream<T> rows = all.stream()) {
            Iterator<T> iterator = rows.limit(FURTHEST_SEARCH).iterator();
            while (!missing.isEmpty() && iterator.hasNext()) {
                T found = missing.remove(identity.apply(iterator.next()));
                if (found != null) {
                    ordered.add(found);
                }
            }
        }
        ordered.addAll(missing.values());
        if (!missing.isEmpty() && all instanceof AllRows<T> known) {
            known.comparator().ifPresent(ordered::sort);
        }
        return ordered;
    }
}
