package org.vaadin.addons.pagewise.internal.export;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** Tells how far each row of a tree is below other rows of the file. The rows must come with each before its children. */
final class TreeLevels implements Serializable {
    private final List<Object> path = new ArrayList<>();
    private final Deque<Integer> unwritten = new ArrayDeque<>();

    /** Notes the level of a row that has been read, and returns the row. */
    <T> T note(TreeNode<T> node) {
        path.retainAll(node.idsAbove());
        unwritten.add(path.size());
        path.add(node.id());
        return node.item();
    }

    /** Returns the level of the next row to be written, which is 0 if the rows are no tree. */
    int next() {
        return unwritten.isEmpty() ? 0 : unwritten.remove();
    }
}
