package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.grid.Grid;
import java.util.Collection;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells the browser which rows are ticked, without sending the rows again. */
public final class RowTicks {
    private RowTicks() {}

    /** For a selection column, whose ticks the server alone draws. */
    public static void mark(Grid<?> grid, Collection<String> keys, Predicate<String> selected) {
        send(grid, "Pagewise.markRows(this, $0, $1)", keys, selected);
    }

    /** For Grid's own selection. Rows that are right stay untouched, or the browser would ask about them again. */
    public static void correct(Grid<?> grid, Collection<String> keys, Predicate<String> selected) {
        send(grid, "Pagewise.correctTicks(this, $0, $1)", keys, selected);
    }

    private static void send(Grid<?> grid, String script, Collection<String> keys, Predicate<String> selected) {
        if (!keys.isEmpty()) {
            Map<Boolean, String> bySelected =
                    keys.stream().collect(Collectors.partitioningBy(selected, Collectors.joining(",")));
            grid.getElement().executeJs(script, bySelected.get(true), bySelected.get(false));
        }
    }
}
