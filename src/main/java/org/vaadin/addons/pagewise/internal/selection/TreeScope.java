package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/**
 * Which rows of a tree are meant. A row goes by the nearest tick or exclusion on it or above it, and is left out if
 * anything below it is.
 *
 * @param all whether rows with neither are meant
 * @param ticks the rows that were ticked, by id
 * @param inSortOrder whether the ticked rows are looked for in the data, to stream them in its order
 * @param onlyOpen if given, the only rows whose children are read
 */
public record TreeScope<T>(
        boolean all,
        Map<Object, TreeNode<T>> ticks,
        Set<Object> excluded,
        Set<Object> aboveTicks,
        Set<Object> aboveExcluded,
        boolean inSortOrder,
        @Nullable Set<Object> onlyOpen)
        implements Serializable {
    public static <T> TreeScope<T> everything() {
        return new TreeScope<>(true, Map.of(), Set.of(), Set.of(), Set.of(), false, null);
    }

    /** Returns the roots, and the children of some rows. */
    public static <T> TreeScope<T> openOnly(Set<Object> ids) {
        return new TreeScope<>(true, Map.of(), Set.of(), Set.of(), Set.of(), false, ids);
    }

    /** Returns some roots with all their descendants. */
    public static <T> TreeScope<T> branches(List<T> roots, Function<T, Object> identity) {
        Map<Object, TreeNode<T>> ticks = new LinkedHashMap<>();
        roots.forEach(root -> ticks.put(identity.apply(root), new TreeNode<>(root, identity.apply(root), List.of())));
        return new TreeScope<>(false, ticks, Set.of(), Set.of(), Set.of(), false, null);
    }

    public boolean opens(TreeNode<T> node) {
        return onlyOpen != null ? onlyOpen.contains(node.id()) : covers(node) || aboveTicks.contains(node.id());
    }

    public boolean covers(TreeNode<T> node) {
        for (TreeNode<T> at = node; at != null; at = at.parent()) {
            if (ticks.containsKey(at.id()) || excluded.contains(at.id())) {
                return ticks.containsKey(at.id());
            }
        }
        return all;
    }
}
