package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Gathers rows that come after their descendants into batches of one depth each. No batch holds a row with its parent,
 * which some databases could not delete in one statement.
 */
public final class DepthBatches<T> implements Serializable {
    private final NavigableMap<Integer, List<T>> waiting = new TreeMap<>();
    private final int batchSize;
    private final Consumer<List<T>> action;

    public DepthBatches(int batchSize, Consumer<List<T>> action) {
        this.batchSize = batchSize;
        this.action = action;
    }

    /** Hands over rows that are in any order, deepest first. */
    public void addAll(List<TreeNode<T>> nodes) {
        nodes.stream().sorted(Comparator.comparingInt(node -> -node.depth())).forEach(this::add);
        flush(0);
    }

    public void add(TreeNode<T> node) {
        List<T> batch = waiting.computeIfAbsent(node.depth(), depth -> new ArrayList<>());
        batch.add(node.item());
        if (batch.size() == batchSize) {
            flush(node.depth());
        }
    }

    public void flush(int depth) {
        while (!waiting.isEmpty() && waiting.lastKey() >= depth) {
            action.accept(waiting.pollLastEntry().getValue());
        }
    }
}
