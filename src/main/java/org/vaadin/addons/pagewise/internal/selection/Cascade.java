package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/**
 * A selection in which a tick takes a row's descendants too. It holds only marks: the rows that were ticked or unticked
 * against what they inherit. Roots inherit whether "all matching" is chosen.
 */
final class Cascade<T> implements Serializable {
    private final ComponentRows<T> rows;
    private final Lineage<T> lineage;
    private final Map<Object, Mark<T>> marks = new LinkedHashMap<>();

    // For each ancestor of a mark, how many of them lie below it.
    private final Map<Object, Integer> ticksBelow = new HashMap<>();
    private final Map<Object, Integer> exclusionsBelow = new HashMap<>();

    private boolean all;

    Cascade(ComponentRows<T> rows, Lineage<T> lineage) {
        this.rows = rows;
        this.lineage = lineage;
    }

    void reset(boolean toAll) {
        all = toAll;
        marks.clear();
        recount();
    }

    /** Returns whether a row is selected with all that is below it. */
    boolean isWhole(T item) {
        return isCovered(item) && !exclusionsBelow.containsKey(rows.getId(item));
    }

    boolean isMixed(T item) {
        Object id = rows.getId(item);
        return (exclusionsBelow.containsKey(id) || ticksBelow.containsKey(id))
                && (isCovered(item) ? exclusionsBelow : ticksBelow).containsKey(id);
    }

    boolean hasMark(Object id) {
        return marks.containsKey(id);
    }

    Set<Object> markedIds() {
        return marks.keySet();
    }

    /** Returns a value that differs if the marks do. */
    Map<Object, Boolean> describe() {
        return marks.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().ticked()));
    }

    List<T> ticked() {
        return marks.values().stream().filter(Mark::ticked).map(Mark::item).toList();
    }

    TickedBranches summary() {
        return new TickedBranches(ticked().size(), !exclusionsBelow.isEmpty());
    }

    /** Refuses a row that might lie under any tick or none. */
    void checkPlace(T item) {
        if (!lineage.learn(item)) {
            throw new IllegalStateException(
                    "Cascading cannot select or deselect " + item + ", because it is not on show and its"
                            + " parent is not known. Give the data provider a public method getParent(item).");
        }
    }

    void set(T item, boolean ticked) {
        lineage.learn(item);
        followMoves();
        Object id = rows.getId(item);
        if (ticksBelow.containsKey(id) || exclusionsBelow.containsKey(id)) {
            List.copyOf(marks.keySet()).stream()
                    .filter(other -> lineage.above(other).contains(id))
                    .forEach(this::unmark);
        }
        unmark(id);
        if (inherits(lineage.above(id)) != ticked) {
            marks.put(id, new Mark<>(item, ticked));
            count(id, ticked, 1);
            if (!ticked) {
                untickEmptiedParent(item);
            }
        }
    }

    /** Keeps the newest instance of a marked row. */
    void replaceInstance(T item) {
        marks.computeIfPresent(rows.getId(item), (id, mark) -> new Mark<>(item, mark.ticked()));
        followMoves();
    }

    /** Finds the marked rows again after a refresh. */
    void relocate() {
        lineage.askAgain(marks.values().stream().map(Mark::item).toList());
        followMoves();
    }

    private void followMoves() {
        if (lineage.takeMoved()) {
            recount();
        }
    }

    private void recount() {
        ticksBelow.clear();
        exclusionsBelow.clear();
        marks.forEach((id, mark) -> count(id, mark.ticked(), 1));
    }

    RowSet<T> freeze(boolean inSortOrder) {
        relocate();
        Map<Object, TreeNode<T>> ticks = new LinkedHashMap<>();
        Set<Object> excluded = new HashSet<>(marks.keySet());
        ticked().forEach(item -> ticks.put(rows.getId(item), lineage.nodeOf(item)));
        excluded.removeAll(ticks.keySet());
        return lineage.tree.freeze(new TreeScope<>(
                all,
                ticks,
                excluded,
                new HashSet<>(ticksBelow.keySet()),
                new HashSet<>(exclusionsBelow.keySet()),
                inSortOrder,
                null));
    }

    private boolean isCovered(T item) {
        Mark<T> own = marks.get(rows.getId(item));
        return own != null ? own.ticked() : marks.isEmpty() ? all : inherits(lineage.aboveRow(item));
    }

    private boolean inherits(List<Object> above) {
        return above.stream()
                .map(marks::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Mark::ticked)
                .orElse(all);
    }

    /** A parent whose children are all unticked would show as mixed with nothing selected. */
    private void untickEmptiedParent(T child) {
        List<T> ancestors = lineage.tree
                .ancestorsAtHand(child)
                .or(() -> lineage.tree.askAncestors(child))
                .orElse(List.of());
        if (ancestors.isEmpty()) {
            return;
        }
        T parent = ancestors.get(ancestors.size() - 1);
        Object parentId = rows.getId(parent);
        long unticked = marks.keySet().stream()
                .filter(id -> lineage.above(id).indexOf(parentId) == 0)
                .count();
        if (!ticksBelow.containsKey(parentId) && unticked >= lineage.tree.countChildren(parent)) {
            set(parent, false);
        }
    }

    private void unmark(Object id) {
        Mark<T> mark = marks.remove(id);
        if (mark != null) {
            count(id, mark.ticked(), -1);
        }
    }

    private void count(Object id, boolean ticked, int change) {
        Map<Object, Integer> below = ticked ? ticksBelow : exclusionsBelow;
        lineage.above(id)
                .forEach(ancestor ->
                        below.merge(ancestor, change, (some, more) -> some + more == 0 ? null : some + more));
    }

    /** Not a record, which Java cannot restore within a cycle. */
    private static final class Mark<T> implements Serializable {
        private final T item;
        private final boolean ticked;

        Mark(T item, boolean ticked) {
            this.item = item;
            this.ticked = ticked;
        }

        T item() {
            return item;
        }

        boolean ticked() {
            return ticked;
        }
    }
}
