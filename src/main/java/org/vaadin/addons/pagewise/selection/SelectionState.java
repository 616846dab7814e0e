package org.vaadin.addons.pagewise.selection;

import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.tree.TreeShape;

/**
 * Which rows are selected: either the listed ones, or all matching but some, or in a tree those of a {@link Cascade}.
 * Each read checks the match and the locks, so it is right even before the event that tells of their change.
 */
final class SelectionState<T> implements Serializable {
    private final SelectableRows<T> rows;
    private final Map<Object, T> listed = new LinkedHashMap<>();
    private @Nullable AllMatching<T> all;
    private LockRule<T> ownRule = LockRule.none();

    private final @Nullable Lineage<T> lineage;
    private @Nullable Cascade<T> cascade;

    SelectionState(SelectableRows<T> rows) {
        this.rows = rows;
        TreeShape<T> tree = TreeShape.of(rows);
        lineage = tree == null ? null : new Lineage<>(rows, tree);
    }

    Optional<TreeShape<T>> tree() {
        return Optional.ofNullable(lineage).map(known -> known.tree);
    }

    Optional<Cascade<T>> cascade() {
        return Optional.ofNullable(cascade);
    }

    /** To be called while nothing is selected. */
    void setCascading(boolean cascading) {
        cascade = cascading && lineage != null ? new Cascade<>(rows, lineage) : null;
    }

    void refuseIfCascading(String what) {
        if (cascade != null) {
            throw new IllegalStateException("A cascading selection cannot have " + what);
        }
    }

    /** Returns whether {@link #listed()} is all that is selected. */
    boolean isListed() {
        return !isAllMatching()
                && (cascade == null || all != null || cascade.markedIds().isEmpty());
    }

    boolean isMixed(T item) {
        return cascade != null && cascade.isMixed(item) && (all == null || isAllMatching());
    }

    PageSelectionState stateOf(List<T> page) {
        List<T> open = page.stream().filter(this::isSelectable).toList();
        long selected = open.stream().filter(this::contains).count();
        if (selected > 0 && selected == open.size()) {
            return PageSelectionState.ALL;
        }
        return selected > 0 || page.stream().anyMatch(this::isMixed)
                ? PageSelectionState.SOME
                : PageSelectionState.NONE;
    }

    void setSelectable(@Nullable SerializablePredicate<T> selectable) {
        ownRule = ownRule.replacedBy(selectable);
    }

    boolean hasLocks() {
        return locks().exists();
    }

    boolean isSelectable(T item) {
        return locks().allows(item);
    }

    Match currentMatch() {
        return new Match(rows.getMatchVersion(), ownRule.version());
    }

    boolean isAllMatching() {
        return all != null && all.match.equals(currentMatch());
    }

    /** Returns "all matching" as listeners know it, whether or not it still holds. */
    Optional<AllMatching<T>> announcedAll() {
        return Optional.ofNullable(all);
    }

    boolean hasExclusions() {
        return all != null
                && (all.exclusions() > 0
                        || (cascade != null && !cascade.markedIds().isEmpty()));
    }

    boolean contains(T item) {
        Object id = rows.getId(item);
        if (cascade != null && !cascade.isWhole(item)) {
            return false;
        }
        if (all != null) {
            return !all.leavesOut(id) && isSelectable(item) && isAllMatching();
        }
        if (cascade != null) {
            return isSelectable(item);
        }
        T kept = listed.get(id);
        return kept != null && isSelectable(kept);
    }

    /** Returns whether listeners know a row as selected, which they still do if it was locked a moment ago. */
    boolean isAnnounced(T item) {
        Object id = rows.getId(item);
        if (cascade != null && !cascade.isWhole(item)) {
            return false;
        }
        if (cascade != null && all == null) {
            return cascade.hasMark(id) || isSelectable(item);
        }
        return all == null ? listed.containsKey(id) : !all.leavesOut(id) && (all.isTicked(id) || isSelectable(item));
    }

    List<T> announcedItems() {
        return cascade != null ? cascade.ticked() : List.copyOf(listed.values());
    }

    List<T> listed() {
        return listed.values().stream().filter(locks()::allows).toList();
    }

    void clear() {
        all = null;
        listed.clear();
        cascade().ifPresent(marks -> marks.reset(false));
    }

    void chooseAll() {
        listed.clear();
        all = new AllMatching<>(currentMatch());
        cascade().ifPresent(marks -> marks.reset(true));
    }

    void add(T item) {
        if (!isSelectable(item)) {
            return;
        }
        cascade().ifPresent(marks -> marks.set(item, true));
        if (all != null) {
            all.include(rows.getId(item));
        } else if (cascade == null) {
            if (lineage != null) {
                lineage.learn(item);
            }
            listed.put(rows.getId(item), item);
        }
    }

    void remove(T item) {
        Object id = rows.getId(item);
        if (cascade != null) {
            cascade.set(item, false);
        } else if (all == null) {
            listed.remove(id);
        } else if (isSelectable(item)) {
            all.exclude(id, rows.showsCurrentFilter() && rows.indexOf(item).isPresent());
        } else {
            all.lockOut(id);
        }
    }

    void seeShownRows() {
        List<T> shown = all == null ? List.of() : rows.getShownItems();
        if (all != null) {
            all.see(
                    shown.stream()
                            .filter(item -> cascade == null || cascade.isWhole(item))
                            .toList(),
                    rows::getId,
                    locks()::allows);
        }
        if (lineage != null) {
            lineage.retain(cascade != null ? cascade.markedIds() : listed.keySet());
        }
    }

    void doubtPlaces() {
        if (lineage != null) {
            lineage.doubt();
        }
    }

    /** Keeps the newest instance of a selected item. */
    void replaceInstance(T item) {
        listed.replace(rows.getId(item), item);
        if (lineage != null) {
            lineage.follow(item);
        }
        cascade().ifPresent(marks -> marks.replaceInstance(item));
    }

    void rekey() {
        List<T> items = List.copyOf(listed.values());
        listed.clear();
        items.forEach(item -> listed.put(rows.getId(item), item));
    }

    OptionalLong knownCount() {
        if (cascade != null && !isListed() && !cascade.markedIds().isEmpty()) {
            return OptionalLong.empty();
        }
        OptionalLong total = isAllMatching() && !hasLocks() ? rows.getTotal() : OptionalLong.empty();
        if (all == null || !isAllMatching()) {
            return OptionalLong.of(hasLocks() ? listed().size() : listed.size());
        }
        return total.isPresent() && all.exclusionsAllMatch()
                ? OptionalLong.of(Math.max(0, total.getAsLong() - all.exclusions()))
                : OptionalLong.empty();
    }

    SelectionSnapshot<T> snapshot(boolean inSortOrder) {
        if (isAllMatching()) {
            // Brings the rows on show up to date, by which the snapshot later knows its data again.
            rows.getTotal();
        }
        if (cascade != null && !isListed()) {
            return new SelectionSnapshot<>(
                    cascade.freeze(inSortOrder),
                    all != null,
                    rows.getIdentity(),
                    all == null ? Set.of() : all.copyOfLeftOut(),
                    locks());
        }
        if (all != null && isAllMatching()) {
            return new SelectionSnapshot<>(rows.getMatching(), true, rows.getIdentity(), all.copyOfLeftOut(), locks());
        }
        List<T> items = listed();
        ListedRows<T> frozen = new ListedRows<>(items, rows.getBatchSize(), rows.getIdentity());
        if (lineage != null) {
            lineage.askAgain(items);
            frozen.batchByDepth(items.stream().map(lineage::nodeOf).toList());
        }
        if (inSortOrder) {
            frozen.orderAs(lineage != null ? lineage.around(listed.keySet()) : rows.getMatching());
        }
        return new SelectionSnapshot<>(frozen, false, rows.getIdentity(), Set.of(), LockRule.none());
    }

    private LockRule<T> locks() {
        return ownRule.and(rows.getSelectableRule());
    }
}
