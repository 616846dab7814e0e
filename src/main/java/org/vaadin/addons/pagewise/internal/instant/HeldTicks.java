package org.vaadin.addons.pagewise.internal.instant;

import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.internal.grid.GridSelectionBridge;
import org.vaadin.addons.pagewise.internal.grid.RowTicks;

/**
 * Keeps the ticks right on the pages that the browser holds. A selection column reports only on the page on show. Grid's
 * own selection reports on every row that has a key, but not on what the user did, so the browser may ask about that.
 */
final class HeldTicks<T> implements Serializable {
    private final Grid<T> grid;
    private final Set<String> ticked = new HashSet<>();
    private String shownToken = "";
    private boolean asked;

    HeldTicks(Grid<T> grid) {
        this.grid = grid;
    }

    /** Takes note of the ticks that a page's rows have carried to the browser. */
    void sent(HeldPage<T> held) {
        if (grid.getSelectionModel() instanceof GridSelectionBridge<T> model) {
            compare(held, model::isSelected, new ArrayList<>());
        }
    }

    void asked() {
        asked = true;
    }

    void update(List<HeldPage<T>> pages, HeldPage<T> shown, Predicate<T> selectedOnArrival) {
        if (!(grid.getSelectionModel() instanceof GridSelectionBridge<T> model)) {
            answer(shown);
            return;
        }
        List<String> changed = new ArrayList<>();
        ticked.retainAll(pages.stream().flatMap(held -> held.keys.stream()).collect(Collectors.toSet()));
        pages.stream().filter(held -> held != shown).forEach(held -> compare(held, selectedOnArrival, changed));
        compare(shown, model::isSelected, shown.token.equals(shownToken) ? new ArrayList<>() : changed);
        shownToken = shown.token;
        RowTicks.mark(grid, changed, ticked::contains);
    }

    private void answer(HeldPage<T> shown) {
        if (asked) {
            asked = false;
            List<T> items = shown.page.items();
            RowTicks.correct(
                    grid, shown.keys, key -> grid.getSelectionModel().isSelected(items.get(shown.keys.indexOf(key))));
        }
    }

    private void compare(HeldPage<T> held, Predicate<T> selected, List<String> changed) {
        for (int i = 0; i < held.keys.size(); i++) {
            String key = held.keys.get(i);
            if (selected.test(held.page.items().get(i)) ? ticked.add(key) : ticked.remove(key)) {
                changed.add(key);
            }
        }
    }
}
