package org.vaadin.addons.pagewise.internal.instant;

import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;

/**
 * Frees the rows of pages that are no longer held. Their components go at once, and their keys only when room is needed:
 * the user may have turned to such a page before hearing that it is gone, and it is often read again with the same rows.
 */
final class HeldKeys<T> implements Serializable {
    private final Grid<T> grid;
    private final List<HeldPage<T>> held;
    private final Deque<HeldPage<T>> retired = new ArrayDeque<>();

    HeldKeys(Grid<T> grid, List<HeldPage<T>> held) {
        this.grid = grid;
        this.held = held;
    }

    /** Takes pages out of those held. Rows that Grid has on show are left to it. */
    void retire(Predicate<HeldPage<T>> unwanted) {
        for (HeldPage<T> page : held.stream().filter(unwanted).toList()) {
            held.remove(page);
            unused(page).forEach(GridInternals.dataGenerator(grid)::destroyData);
            if (!page.keys.isEmpty() && !page.keys.equals(GridInternals.loadedKeys(grid))) {
                retired.add(page);
            }
        }
    }

    /** Frees keys, the oldest first, until no more than a number of retired pages have any. */
    void free(int pagesLeft) {

        while (retired.size() > Math.max(0, pagesLeft)) {
            unused(retired.remove()).forEach(grid.getDataCommunicator().getKeyMapper()::remove);
        }
    }

    /** Returns the tokens under which the browser has had these very rows. */
    List<String> formerTokensOf(List<String> keys) {
        return retired.stream()
                .filter(page -> page.keys.equals(keys))
                .map(page -> page.token)
                .toList();
    }

    private List<T> unused(HeldPage<T> page) {
        Set<String> used = new HashSet<>(GridInternals.loadedKeys(grid));
        held.forEach(other -> used.addAll(other.keys));
        return page.keys.stream()
                .filter(key -> !used.contains(key))
                .map(grid.getDataCommunicator().getKeyMapper()::get)
                .filter(Objects::nonNull)
                .toList();
    }
}
