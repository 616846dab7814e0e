package org.vaadin.addons.pagewise.internal.selection;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** Remembers where in their tree the chosen rows lie, for when they are no longer on show. */
final class Lineage<T> implements Serializable {
    private static final Logger LOG = LoggerFactory.getLogger(Lineage.class);

    final RowTree<T> tree;
    private final ComponentRows<T> rows;

    /** Each row's parent, by id. A root stands for its own. */
    private final Map<Object, Object> parents = new LinkedHashMap<>();

    private final Map<Object, Set<Object>> children = new HashMap<>();

    /** The rows that may no longer be worth remembering. */
    private final List<Object> released = new ArrayList<>();

    private boolean moved;
    private boolean doubted;

    Lineage(ComponentRows<T> rows, RowTree<T> tree) {
        this.rows = rows;
        this.tree = tree;
    }

    /** Takes note of a row's place, and returns whether that is known. */
    boolean learn(T item) {
        ancestorsOf(item).ifPresent(ancestors -> record(item, ancestors));
        return knows(rows.getId(item));
    }

    /** Follows a remembered row that is on show. */
    void follow(T item) {
        if (knows(rows.getId(item))) {
            tree.ancestorsAtHand(item).ifPresent(ancestors -> record(item, ancestors));
        }
    }

    /** Takes note of a refresh, in which any row may have moved. */
    void doubt() {
        doubted = true;
    }

    /** Asks the provider again where some rows lie, if there has been a refresh. */
    void askAgain(Collection<T> items) {
        if (!doubted) {
            return;
        }
        // Until then, rows on their way out may still be followed to their former places.
        doubted = !tree.isSettled();
        for (T item : items) {
            try {
                tree.askAncestors(item).ifPresent(ancestors -> record(item, ancestors));
            } catch (RuntimeException error) {
                LOG.debug("A selected row has no parent to tell, perhaps because it is deleted", error);
            }
        }
    }

    /** Returns whether a remembered row has got another parent since the last call. */
    boolean takeMoved() {
        boolean any = moved;
        moved = false;
        return any;
    }

    boolean knows(Object id) {
        return parents.containsKey(id);
    }

    /** Returns the ids above a remembered row, nearest first. */
    List<Object> above(Object id) {
        List<Object> ids = new ArrayList<>();
        Object at = id;
        for (Object parent = parents.get(at); parent != null && !parent.equals(at); parent = parents.get(at)) {
            ids.add(parent);
            at = parent;
        }
        return ids;
    }

    /** Returns the ids above any row, nearest first. One whose place is not known counts as a root. */
    List<Object> aboveRow(T item) {
        return ancestorsOf(item)
                .map(ancestors -> IntStream.range(0, ancestors.size())
                        .mapToObj(i -> rows.getId(ancestors.get(ancestors.size() - 1 - i)))
                        .toList())
                .orElseGet(() -> above(rows.getId(item)));
    }

    /** Returns the ids of the remembered rows below one. */
    List<Object> below(Object id) {
        List<Object> ids = new ArrayList<>(children.getOrDefault(id, Set.of()));
        for (int i = 0; i < ids.size(); i++) {
            ids.addAll(children.getOrDefault(ids.get(i), Set.of()));
        }
        return ids;
    }

    TreeNode<T> nodeOf(T item) {
        Object id = rows.getId(item);
        return new TreeNode<>(item, id, above(id));
    }

    /** Returns as much of the tree as it takes to find some rows in its order. */
    RowSet<T> around(Set<Object> ids) {
        Set<Object> open = ids.stream().flatMap(id -> above(id).stream()).collect(Collectors.toSet());
        return tree.freeze(ids.stream().allMatch(this::knows) ? TreeScope.openOnly(open) : TreeScope.everything());
    }

    /** Takes note that a row is no longer chosen. */
    void release(Object id) {
        released.add(id);
    }

    void releaseAll() {
        released.addAll(parents.keySet());
    }

    /** Forgets all but the chosen rows and their ancestors. It looks only at rows that are new or were released. */
    void retain(Set<Object> chosen) {
        for (Object id : released) {
            Object at = id;
            while (knows(at) && !chosen.contains(at) && !children.containsKey(at)) {
                Object parent = requireNonNull(parents.remove(at));
                unlink(at, parent);
                at = parent;
            }
        }
        released.clear();
    }

    /** The provider is asked last, as that may take a query for each level. */
    private Optional<List<T>> ancestorsOf(T item) {
        return tree.ancestorsAtHand(item)
                .or(() -> knows(rows.getId(item)) ? Optional.empty() : tree.askAncestors(item));
    }

    private void record(T item, List<T> ancestors) {
        Object parent = rows.getId(ancestors.isEmpty() ? item : ancestors.get(0));
        for (T row : Stream.concat(ancestors.stream(), Stream.of(item)).toList()) {
            Object id = rows.getId(row);
            Object former = parents.put(id, parent);
            if (!parent.equals(former)) {
                link(id, parent);
                release(former == null ? id : former);
                if (former != null) {
                    unlink(id, former);
                    moved = true;
                }
            }
            parent = id;
        }
    }

    private void link(Object id, Object parent) {
        if (!id.equals(parent)) {
            children.computeIfAbsent(parent, any -> new LinkedHashSet<>()).add(id);
        }
    }

    private void unlink(Object id, Object parent) {
        Set<Object> siblings = children.get(parent);
        if (siblings != null && siblings.remove(id) && siblings.isEmpty()) {
            children.remove(parent);
        }
    }
}
