package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.selection.Selection;

/** The row that Shift ranges start from. */
public final class RangeAnchor<T> implements Serializable {
    /** How many rows the ends of a range may have moved by, and still be found. */
    private static final int FURTHEST_SEARCH = 1_000;

    private final ComponentRows<T> rows;
    private @Nullable T anchor;
    private long index;

    /** In a tree, the way from the anchor's root down to it. The index is then that root's. */
    private List<T> path = List.of();

    RangeAnchor(ComponentRows<T> rows) {
        this.rows = rows;
    }

    void set(T item) {
        OptionalLong position = rows.indexOf(item);
        anchor = position.isPresent() ? item : null;
        index = position.orElse(0);
        path = pathTo(item);
    }

    public void drop() {
        anchor = null;
        path = List.of();
    }

    /** Follows the anchor when it is shown again, since rows may have come or gone before it. */
    void follow(boolean dropIfHidden) {
        if (anchor != null) {
            OptionalLong position = rows.indexOf(anchor);
            path = position.isPresent() ? pathTo(anchor) : path;
            index = rows.indexOf(path.get(0)).orElse(index);
            if (position.isEmpty() && dropIfHidden) {
                drop();
            }
        }
    }

    /** Returns the rows from the anchor to the target in data order, or nothing if the anchor is not to be found. */
    Optional<List<T>> rangeTo(T target) {
        if (anchor == null) {
            return Optional.empty();
        }
        List<T> targetPath = pathTo(target);
        Optional<List<T>> range = rangeOfRoots(path.get(0), targetPath.get(0));
        RowTree<T> tree = rows.tree().orElse(null);
        if (tree != null) {
            range = range.flatMap(roots -> tree.readBetween(roots, path, targetPath, Selection.MAX_ITEMS + 1));
        }
        if (range.isPresent() && range.get().size() > Selection.MAX_ITEMS) {
            throw SelectionAccess.get().tooMany("The range");
        }
        return range;
    }

    private List<T> pathTo(T item) {
        RowTree<T> tree = rows.tree().orElse(null);
        List<T> ancestors =
                tree == null ? List.of() : tree.ancestorsAtHand(item).orElse(List.of());
        return Stream.concat(ancestors.stream(), Stream.of(item)).toList();
    }

    private Optional<List<T>> rangeOfRoots(T start, T target) {
        OptionalLong targetIndex = rows.indexOf(target);
        if (targetIndex.isEmpty()) {
            return Optional.empty();
        }
        long first = Math.min(index, targetIndex.getAsLong());
        long last = Math.max(index, targetIndex.getAsLong());
        if (last - first >= Selection.MAX_ITEMS) {
            throw SelectionAccess.get().tooMany("The range from row " + (first + 1) + " to row " + (last + 1));
        }
        // The rows on show fit to those read now only if the two ends are still as far apart as they were.
        Optional<List<T>> range = between(start, target, rows.getRowsCovering(first, last))
                .filter(found -> found.size() == last - first + 1 && new IdSet<>(rows, found).size() == found.size());
        for (long margin = 100; range.isEmpty() && margin <= FURTHEST_SEARCH; margin *= 10) {
            range = between(start, target, rows.readRowsAgain(Math.max(0, first - margin), last + margin));
        }
        return range;
    }

    private Optional<List<T>> between(T one, T other, List<T> among) {
        List<Object> ids = among.stream().map(rows::getId).toList();
        int from = ids.indexOf(rows.getId(one));
        int to = ids.indexOf(rows.getId(other));
        return from < 0 || to < 0
                ? Optional.empty()
                : Optional.of(among.subList(Math.min(from, to), Math.max(from, to) + 1));
    }
}
