package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The choice of all matching rows, with what has been left out of it since. */
final class AllMatching<T> implements Serializable {
    /** The version of the match that this was chosen against. It only goes up, so a lapsed choice never holds again. */
    final int match;

    private final Set<Object> excluded = new HashSet<>();

    /** Rows that were seen locked. They were never chosen, so unlocking one does not select it. */
    private final Set<Object> seenLocked = new HashSet<>();

    /** The rows on show that listeners know to be selected. */
    private final Map<Object, T> ticked = new LinkedHashMap<>();

    /** Excluded rows that have not been on show since the data changed, and so may have gone. */
    private final Set<Object> doubted = new HashSet<>();

    private boolean exclusionsAllMatch = true;

    AllMatching(int match) {
        this.match = match;
    }

    boolean leavesOut(Object id) {
        return excluded.contains(id) || seenLocked.contains(id);
    }

    boolean isTicked(Object id) {
        return ticked.containsKey(id);
    }

    List<T> ticked() {
        return List.copyOf(ticked.values());
    }

    int exclusions() {
        return excluded.size();
    }

    /** A row that was not on show may not match at all, and then takes nothing off the total. */
    boolean exclusionsAllMatch() {
        return exclusionsAllMatch && doubted.isEmpty();
    }

    void doubtExclusions() {
        doubted.addAll(excluded);
    }

    Set<Object> copyOfLeftOut() {
        // Not Set.copyOf, whose linear probing crawls over runs of consecutive ids.
        Set<Object> ids = new HashSet<>(excluded);
        ids.addAll(seenLocked);
        return Collections.unmodifiableSet(ids);
    }

    void include(Object id) {
        excluded.remove(id);
        doubted.remove(id);
        seenLocked.remove(id);
    }

    void exclude(Object id, boolean knownToMatch) {
        ticked.remove(id);
        seenLocked.remove(id);
        if (knownToMatch) {
            doubted.remove(id);
        }
        if (excluded.add(id)) {
            exclusionsAllMatch &= knownToMatch;
        }
    }

    void lockOut(Object id) {
        ticked.remove(id);
        if (!excluded.contains(id)) {
            seenLocked.add(id);
        }
    }

    /** Takes note of the rows on show. */
    void see(List<T> shown, Function<T, Object> identity, Predicate<T> selectable) {
        ticked.clear();
        for (T item : shown) {
            Object id = identity.apply(item);
            if (!selectable.test(item)) {
                lockOut(id);
            } else if (leavesOut(id)) {
                exclude(id, true);
            } else {
                ticked.put(id, item);
            }
        }
    }
}
