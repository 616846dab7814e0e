package org.vaadin.addons.pagewise.internal.selection;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.walk.AllRows;
import org.vaadin.addons.pagewise.internal.walk.DepthBatches;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** Rows that were selected one by one. */
final class ListedRows<T> implements RowSet<T> {
    /** How far the data is read to find the rows' order. */
    private static final int FURTHEST_SEARCH = 100_000;

    private final List<T> items;
    private final int batchSize;
    private final SerializableFunction<T, Object> identity;
    private @Nullable RowSet<T> orderedBy;
    private @Nullable List<TreeNode<T>> nodes;

    ListedRows(List<T> items, int batchSize, SerializableFunction<T, Object> identity) {
        this.items = items;
        this.batchSize = batchSize;
        this.identity = identity;
    }

    /** Has the rows stream in the order that they have among others, and not as they are listed. */
    void orderAs(RowSet<T> others) {
        orderedBy = others;
    }

    /** Has batches bring the rows of a tree before their ancestors. */
    void batchByDepth(List<TreeNode<T>> placed) {
        nodes = placed;
    }

    @Override
    public Stream<T> stream() {
        return orderedBy == null || items.size() < 2 ? items.stream() : inOrderOf(orderedBy).stream();
    }

    @Override
    public Optional<Stream<TreeNode<T>>> streamPlaced() {
        if (nodes == null) {
            return Optional.empty();
        }
        Map<Object, TreeNode<T>> places = new HashMap<>();
        nodes.forEach(node -> places.put(node.id(), node));
        return Optional.of(stream().map(item -> requireNonNull(places.get(identity.apply(item)))));
    }

    @Override
    public void forEachBatch(Consumer<List<T>> action) {
        forEachPlacedBatch((batch, above) -> action.accept(batch));
    }

    @Override
    public void forEachPlacedBatch(BiConsumer<List<T>, Function<Object, List<Object>>> action) {
        if (nodes != null) {
            new DepthBatches<>(batchSize, action).addAll(nodes);
        } else {
            AllRows.inBatches(items, batchSize, batch -> action.accept(batch, id -> List.of()));
        }
    }

    @Override
    public OptionalLong askTotal() {
        return OptionalLong.of(items.size());
    }

    /** Only the back end knows its collation, so its order is taken wherever the rows can be found in it. */
    private List<T> inOrderOf(RowSet<T> all) {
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
        if (!missing.isEmpty()) {
            all.comparator().ifPresent(ordered::sort);
        }
        return ordered;
    }
}
