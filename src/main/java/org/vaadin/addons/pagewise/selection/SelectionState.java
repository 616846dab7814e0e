package org.vaadin.addons.pagewise.selection;

import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Which rows are selected: either the listed ones, or all matching but some. Each read checks the match and the locks, so
 * it is right even before the event that tells of their change.
 */
final class SelectionState<T> implements Serializable {
    private final SelectableRows<T> rows;
    private final Map<Object, T> listed = new LinkedHashMap<>();
    private @Nullable AllMatching<T> all;
    private LockRule<T> ownRule = LockRule.none();

    SelectionState(SelectableRows<T> rows) {
        this.rows = rows;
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
        return all != null && all.exclusions() > 0;
    }

    boolean contains(T item) {
        Object id = rows.getId(item);
        if (all != null) {
            return !all.leavesOut(id) && isSelectable(item) && isAllMatching();
        }
        T kept = listed.get(id);
        return kept != null && isSelectable(kept);
    }

    /** Returns whether listeners know a row as selected, which they still do if it was locked a moment ago. */
    boolean isAnnounced(T item) {
        Object id = rows.getId(item);
        return all == null ? listed.containsKey(id) : !all.leavesOut(id) && (all.isTicked(id) || isSelectable(item));
    }

    List<T> announcedItems() {
        return List.copyOf(listed.values());
    }

    List<T> listed() {
        return listed.values().stream().filter(locks()::allows).toList();
    }

    void clear() {
        all = null;
        listed.clear();
    }

    void chooseAll() {
        listed.clear();
        all = new AllMatching<>(currentMatch());
    }

    void add(T item) {
        if (!isSelectable(item)) {
            return;
        }
        if (all != null) {
            all.include(rows.getId(item));
        } else {
            listed.put(rows.getId(item), item);
        }
    }

    void remove(T item) {
        Object id = rows.getId(item);
        if (all == null) {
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
            all.see(shown, rows::getId, locks()::allows);
        }
    }

    /** Keeps the newest instance of a selected item. */
    void replaceInstance(T item) {
        listed.replace(rows.getId(item), item);
    }

    void rekey() {
        List<T> items = announcedItems();
        listed.clear();
        items.forEach(item -> listed.put(rows.getId(item), item));
    }

    OptionalLong knownCount() {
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
        return all != null && isAllMatching()
                ? SelectionSnapshot.ofAll(rows.getMatching(), rows.getIdentity(), all.copyOfLeftOut(), locks())
                : SelectionSnapshot.ofListed(
                        new ListedRows<>(
                                listed(),
                                rows.getBatchSize(),
                                rows.getIdentity(),
                                inSortOrder ? rows.getMatching() : null),
                        rows.getIdentity());
    }

    private LockRule<T> locks() {
        return ownRule.and(rows.getSelectableRule());
    }
}
