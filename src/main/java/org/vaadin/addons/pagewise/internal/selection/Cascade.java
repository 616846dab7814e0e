package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    // For each parent, how many of its own children are marked, and how many it had when they were last counted.
    private final Map<Object, Integer> markedChildren = new HashMap<>();
    private Map<Object, Long> childCounts = new HashMap<>();

    /** Which way listeners know the marks that have been touched since. */
    private Map<Object, Tick> announced = new HashMap<>();

    private int tickCount;
    private boolean all;

    Cascade(ComponentRows<T> rows, Lineage<T> lineage) {
        this.rows = rows;
        this.lineage = lineage;
    }

    void reset(boolean toAll) {
        all = toAll;
        marks.keySet().forEach(id -> announced.putIfAbsent(id, tickOf(id)));
        marks.clear();
        recount();
        forgetChildCounts();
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

    boolean hasTick(T item) {
        return tickOf(rows.getId(item)) == Tick.ON;
    }

    Set<Object> markedIds() {
        return marks.keySet();
    }

    /** Returns whether the marks differ from those at the last call. */
    boolean takeRemarked() {
        boolean any = announced.entrySet().stream().anyMatch(known -> known.getValue() != tickOf(known.getKey()));
        announced = new HashMap<>();
        return any;
    }

    List<T> ticked() {
        return marks.values().stream().filter(Mark::ticked).map(Mark::item).toList();
    }

    TickedBranches summary() {
        return new TickedBranches(tickCount, !exclusionsBelow.isEmpty());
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
            lineage.below(id).forEach(this::unmark);
        }
        unmark(id);
        if (inherits(lineage.above(id)) != ticked) {
            announced.putIfAbsent(id, Tick.INHERITED);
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
        forgetChildCounts();
        lineage.askAgain(marks.values().stream().map(Mark::item).toList());
        followMoves();
    }

    void forgetChildCounts() {
        childCounts = new HashMap<>();
    }

    private void followMoves() {
        if (lineage.takeMoved()) {
            recount();
        }
    }

    private void recount() {
        ticksBelow.clear();
        exclusionsBelow.clear();
        markedChildren.clear();
        tickCount = 0;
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
        int unticked = markedChildren.getOrDefault(parentId, 0);
        // The earlier count only spares the question. A parent is never unticked without a fresh one.
        if (ticksBelow.containsKey(parentId) || unticked < childCounts.getOrDefault(parentId, 0L)) {
            return;
        }
        long children = lineage.tree.countChildren(parent);
        childCounts.put(parentId, children);
        if (unticked >= children) {
            set(parent, false);
        }
    }

    private Tick tickOf(Object id) {
        Mark<T> mark = marks.get(id);
        return mark == null ? Tick.INHERITED : mark.ticked() ? Tick.ON : Tick.OFF;
    }

    private void unmark(Object id) {
        Mark<T> mark = marks.remove(id);
        if (mark != null) {
            announced.putIfAbsent(id, mark.ticked() ? Tick.ON : Tick.OFF);
            count(id, mark.ticked(), -1);
            lineage.release(id);
        }
    }

    private void count(Object id, boolean ticked, int change) {
        List<Object> above = lineage.above(id);
        above.forEach(ancestor -> add(ticked ? ticksBelow : exclusionsBelow, ancestor, change));
        if (!above.isEmpty()) {
            add(markedChildren, above.get(0), change);
        }
        tickCount += ticked ? change : 0;
    }

    private static void add(Map<Object, Integer> counts, Object id, int change) {
        counts.merge(id, change, (some, more) -> some + more == 0 ? null : some + more);
    }

    private enum Tick {
        ON,
        OFF,
        INHERITED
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
