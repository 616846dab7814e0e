package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
    private final List<Object> aboveStart;

    /** Starts a walk at a row, given the ids of its ancestors. */
    public TreeNode(T item, Object id, List<Object> above) {
        this(item, id, null, above);
    }

    private TreeNode(T item, Object id, @Nullable TreeNode<T> parent, List<Object> aboveStart) {
        this.item = item;
        this.id = id;
        this.parent = parent;
        this.aboveStart = aboveStart;
        depth = parent == null ? aboveStart.size() : parent.depth + 1;
    }

    public T item() {
        return item;
    }

    /** Returns this place with another instance of its row. */
    public TreeNode<T> holding(T other) {
        return new TreeNode<>(other, id, parent, aboveStart);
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

    /** Returns the ids of all its ancestors. */
    public List<Object> idsAbove() {
        List<Object> ids = new ArrayList<>(aboveStart);
        for (TreeNode<T> above = parent; above != null; above = above.parent) {
            ids.add(above.id);
        }
        return ids;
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
        return new TreeNode<>(child, childId, this, aboveStart);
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
