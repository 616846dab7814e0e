package org.vaadin.addons.pagewise.internal.tree;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row in a walk through a tree, with the way that led to it. */
public final class TreeNode<T> implements Serializable {
    private final T item;
    private final Object id;
    private final @Nullable TreeNode<T> parent;
    private final int depth;

    /** Starts a walk at a row that has {@code depth} ancestors. */
    public TreeNode(T item, Object id, int depth) {
        this(item, id, null, depth);
    }

    private TreeNode(T item, Object id, @Nullable TreeNode<T> parent, int depth) {
        this.item = item;
        this.id = id;
        this.parent = parent;
        this.depth = depth;
    }

    /** Returns the row. */
    public T item() {
        return item;
    }

    /** Returns the row's id. */
    public Object id() {
        return id;
    }

    /** Returns the rows above this one that the walk came through, topmost first. */
    public List<T> ancestors() {
        Deque<T> ancestors = new ArrayDeque<>();
        for (TreeNode<T> above = parent; above != null; above = above.parent) {
            ancestors.addFirst(above.item);
        }
        return List.copyOf(ancestors);
    }

    @Nullable
    TreeNode<T> parent() {
        return parent;
    }

    int depth() {
        return depth;
    }

    TreeNode<T> child(T child, Object childId) {
        for (TreeNode<T> above = this; above != null; above = above.parent) {
            if (above.id.equals(childId)) {
                throw Levels.cycleAt(childId);
            }
        }
        Levels.checkDepth(depth + 1, childId);
        return new TreeNode<>(child, childId, this, depth + 1);
    }
}
