package org.vaadin.addons.pagewise.internal.walk;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Gathers rows that come after their descendants into batches of one depth each. No batch holds a row with its parent,
 * which some databases could not delete in one statement.
 */
public final class DepthBatches<T> implements Serializable {
    private final NavigableMap<Integer, List<TreeNode<T>>> waiting = new TreeMap<>();
    private final int batchSize;
    private final BiConsumer<List<T>, Function<Object, List<Object>>> action;

    public DepthBatches(int batchSize, BiConsumer<List<T>, Function<Object, List<Object>>> action) {
        this.batchSize = batchSize;
        this.action = action;
    }

    /** Hands over rows that are in any order, deepest first. */
    public void addAll(List<TreeNode<T>> nodes) {
        nodes.stream().sorted(Comparator.comparingInt(node -> -node.depth())).forEach(this::add);
        flush(0);
    }

    public void add(TreeNode<T> node) {
        List<TreeNode<T>> batch = waiting.computeIfAbsent(node.depth(), depth -> new ArrayList<>());
        batch.add(node);
        if (batch.size() == batchSize) {
            flush(node.depth());
        }
    }

    public void flush(int depth) {
        while (!waiting.isEmpty() && waiting.lastKey() >= depth) {
            List<TreeNode<T>> batch = waiting.pollLastEntry().getValue();
            Map<Object, TreeNode<T>> byId = new HashMap<>();
            batch.forEach(node -> byId.put(node.id(), node));
            action.accept(
                    batch.stream().map(TreeNode::item).toList(),
                    id -> requireNonNull(byId.get(id)).idsAbove());
        }
    }
}
