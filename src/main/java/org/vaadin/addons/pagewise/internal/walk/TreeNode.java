package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row in a walk through a tree, with the way that led to it. */
public final class TreeNode<T> implements Serializable {
    private static final int MAX_DEPTH = 100;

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

    public T item() {
        return item;
    }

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
    public TreeNode<T> parent() {
        return parent;
    }

    int depth() {
        return depth;
    }

    public TreeNode<T> child(T child, Object childId) {
        for (TreeNode<T> above = this; above != null; above = above.parent) {
            if (above.id.equals(childId)) {
                throw cycleAt(childId);
            }
        }
        checkDepth(depth + 1, childId);
        return new TreeNode<>(child, childId, this, depth + 1);
    }

    /** Refuses a row that has too many ancestors. */
    public static void checkDepth(int ancestors, Object id) {
        if (ancestors >= MAX_DEPTH) {
            throw new IllegalStateException("The tree is deeper than the limit of " + MAX_DEPTH + " levels at the row "
                    + id + ", or has a cycle there");
        }
    }

    /** Returns the error for a row that is its own ancestor. */
    public static IllegalStateException cycleAt(Object id) {
        return new IllegalStateException("The tree has a cycle: the row " + id + " is among its own descendants."
                + " If it is not, give the rows ids that are unique over all levels.");
    }
}
