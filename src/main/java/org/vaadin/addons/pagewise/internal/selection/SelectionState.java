package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/**
 * Which rows are selected: either the listed ones, or all matching but some, or in a tree those of a {@link Cascade}.
 * Each read checks the match and the locks, so it is right even before the event that tells of their change.
 */
public final class SelectionState<T> implements Serializable {
    final ComponentRows<T> rows;
    public final Sightings<T> sightings;
    private final Picks<T> listed = new Picks<>();
    private @Nullable AllMatching<T> all;
    private LockRule<T> ownRule = LockRule.none();

    private final @Nullable Lineage<T> lineage;
    private @Nullable Cascade<T> cascade;

    SelectionState(ComponentRows<T> rows) {
        this.rows = rows;
        sightings = new Sightings<>(rows);
        lineage = rows.tree().map(tree -> new Lineage<>(rows, tree)).orElse(null);
    }

    public Optional<Cascade<T>> cascade() {
        return Optional.ofNullable(cascade);
    }

    /** To be called while nothing is selected. */
    void setCascading(boolean cascading) {
        cascade = cascading && lineage != null ? new Cascade<>(rows, lineage) : null;
    }

    public void refuseIfCascading(String what) {
        if (cascade != null) {
            throw new IllegalStateException("A cascading selection cannot have " + what);
        }
    }

    /** Returns whether {@link #listed()} is all that is selected. */
    public boolean isListed() {
        return !isAllMatching()
                && (cascade == null || all != null || cascade.markedIds().isEmpty());
    }

    public boolean isMixed(T item) {
        return cascade != null && cascade.isMixed(item) && (all == null || isAllMatching());
    }

    public void setSelectable(@Nullable SerializablePredicate<T> selectable) {
        ownRule = new LockRule<>(selectable);
        rows.matchChanged();
    }

    public boolean hasLocks() {
        return locks().exists();
    }

    public boolean isSelectable(T item) {
        return locks().allows(item);
    }

    public boolean isAllMatching() {
        return all != null && all.match == rows.version(Aspect.SCOPE);
    }

    /** Returns "all matching" as listeners know it, whether or not it still holds. */
    Optional<AllMatching<T>> announcedAll() {
        return Optional.ofNullable(all);
    }

    public boolean hasExclusions() {
        return all != null
                && (all.exclusions() > 0
                        || (cascade != null && !cascade.markedIds().isEmpty()));
    }

    public boolean contains(T item) {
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
        return all == null ? listed.ids().contains(id) : !all.leavesOut(id) && (all.isTicked(id) || isSelectable(item));
    }

    List<T> announcedItems() {
        return cascade != null ? cascade.ticked() : listed.items().toList();
    }

    /** Returns {@link #announcedItems()} for an event to keep, or null where the selection is no list. */
    Picks.@Nullable Frozen<T> freezeAnnounced() {
        return all != null || cascade != null ? null : listed.freeze();
    }

    public List<T> listed() {
        return listed.items().filter(locks()::allows).toList();
    }

    void clear() {
        all = null;
        dropListed();
        cascade().ifPresent(marks -> marks.reset(false));
    }

    void chooseAll() {
        dropListed();
        all = new AllMatching<>(rows.version(Aspect.SCOPE));
        cascade().ifPresent(marks -> marks.reset(true));
    }

    private void dropListed() {
        listed.clear();
        if (lineage != null) {
            lineage.releaseAll();
        }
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
            if (lineage != null) {
                lineage.release(id);
            }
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
            lineage.retain(cascade != null ? cascade.markedIds() : listed.ids());
        }
    }

    void doubtExclusions() {
        announcedAll().ifPresent(AllMatching::doubtExclusions);
    }

    void doubtPlaces() {
        if (lineage != null) {
            lineage.doubt();
        }
        cascade().ifPresent(Cascade::forgetChildCounts);
    }

    /** Keeps the newest instance of a selected item. */
    void replaceInstance(T item) {
        listed.replaceInstance(rows.getId(item), item);
        if (lineage != null) {
            lineage.follow(item);
        }
        cascade().ifPresent(marks -> marks.replaceInstance(item));
    }

    void rekey() {
        sightings.rekey();
        List<T> items = listed.items().toList();
        dropListed();
        items.forEach(item -> listed.put(rows.getId(item), item));
    }

    /** Unlike a count, this asks the locks about no more rows than it must. */
    public boolean isKnownEmpty() {
        return isListed()
                ? listed.items().noneMatch(locks()::allows)
                : knownCount().orElse(-1) == 0;
    }

    public OptionalLong knownCount() {
        if (cascade != null && !isListed() && !cascade.markedIds().isEmpty()) {
            return OptionalLong.empty();
        }
        OptionalLong total = isAllMatching() && !hasLocks() ? rows.getTotal() : OptionalLong.empty();
        if (all == null || !isAllMatching()) {
            return OptionalLong.of(
                    hasLocks()
                            ? listed.items().filter(locks()::allows).count()
                            : listed.ids().size());
        }
        return total.isPresent() && all.exclusionsAllMatch()
                ? OptionalLong.of(Math.max(0, total.getAsLong() - all.exclusions()))
                : OptionalLong.empty();
    }

    /** Returns whether a row is kept by itself, as selected or as left out. */
    boolean remembers(Object id) {
        return cascade != null
                ? cascade.hasMark(id)
                : all != null ? all.leavesOut(id) : listed.ids().contains(id);
    }

    /** Freezes the selection. With {@code readAgain}, rows that were picked before the last refresh are not used as they were. */
    public ChosenRows<T> choose(boolean inSortOrder, boolean readAgain) {
        if (isAllMatching()) {
            // Brings the rows on show up to date, by which the snapshot later knows its data again.
            rows.getTotal();
        }
        if (cascade != null && !isListed()) {
            return chosen(
                    sightings.freeze(cascade.freeze(inSortOrder), readAgain ? cascade.ticked() : List.of()), locks());
        }
        if (isAllMatching()) {
            return chosen(sightings.freeze(rows.getMatching(), List.of()), locks());
        }
        List<T> items = listed();
        ListedRows<T> frozen = new ListedRows<>(items, rows.getBatchSize(), rows.getIdentity());
        if (lineage != null) {
            lineage.askAgain(items);
            frozen.batchByDepth(items.stream().map(lineage::nodeOf).toList());
        }
        if (inSortOrder) {
            frozen.orderAs(lineage != null ? lineage.around(listed.ids()) : rows.getMatching());
        }
        return chosenOneByOne(sightings.freeze(frozen, readAgain ? items : List.of()), false);
    }

    /** Freezes some rows of a former choice, to be read again for another try. */
    public ChosenRows<T> chooseAgain(ChosenRows<T> former, List<TreeNode<T>> nodes) {
        List<T> items = nodes.stream().map(TreeNode::item).toList();
        ListedRows<T> frozen = new ListedRows<>(items, rows.getBatchSize(), rows.getIdentity());
        frozen.batchByDepth(nodes);
        Sighting<T> seen = former.sighting();
        return chosenOneByOne(
                seen == null
                        ? sightings.freeze(frozen, List.of())
                        : sightings.freezeGiven(frozen, items, former.picks, seen),
                true);
    }

    /** Returns the same choice with its picks to be read again, if there has been a refresh since it was made. */
    public Optional<ChosenRows<T>> afterRefresh(ChosenRows<T> former) {
        if (!sightings.wereRefreshedSince(former.picks)) {
            return Optional.empty();
        }
        FrozenPicks<T> picks = sightings.frozen(former.picks.rows, former.picks.picks);
        return Optional.of(former.with(picks, sightings.refreshing(picks, true, locks(), lineage)));
    }

    /** Finds the picks again after an action, which may have changed what a row's {@code equals} goes by. */
    public void rehash() {
        listed.rehash();
        sightings.rehash();
    }

    private ChosenRows<T> chosen(FrozenPicks<T> picks, LockRule<T> locks) {
        return new ChosenRows<>(
                this,
                picks,
                sightings.refreshing(picks, false, locks, lineage),
                all == null ? null : all.copyOfLeftOut(),
                locks);
    }

    private ChosenRows<T> chosenOneByOne(FrozenPicks<T> picks, boolean readAllAgain) {
        return new ChosenRows<>(
                this, picks, sightings.refreshing(picks, readAllAgain, locks(), lineage), null, LockRule.none());
    }

    private LockRule<T> locks() {
        return ownRule.and(rows.getSelectableRule());
    }
}
