package org.vaadin.addons.pagewise.selection;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.tree.TreeShape;

/**
 * Names the rows on show, so that a gesture can tell which it was made on. It has two parts, as a refresh that brings the
 * same rows spoils no click on one of them, but may hide a new filter from "select all".
 */
final class RowsVersion<T> implements Serializable {
    private final SelectableRows<T> rows;
    private final SelectionState<T> state;
    private List<Object> pageIds = List.of();
    private @Nullable Match shownMatch;
    private boolean reordered;
    private int rowsPart;
    private int matchPart;

    RowsVersion(SelectableRows<T> rows, SelectionState<T> state) {
        this.rows = rows;
        this.state = state;
    }

    void reordered() {
        reordered = true;
    }

    void rowsShown() {
        if (rows.showsCurrentFilter() && !state.currentMatch().equals(shownMatch)) {
            shownMatch = state.currentMatch();
            matchPart++;
        }
        // Scrolling and expanding bring no other rows, only more of them.
        List<Object> ids = rows.isPaged()
                ? state.tree().map(TreeShape::shownRoots).orElseGet(rows::getShownItems).stream()
                        .map(rows::getId)
                        .toList()
                : List.of();
        if (rows.isPaged() ? !ids.equals(pageIds) : reordered) {
            rowsPart++;
        }
        pageIds = ids;
        reordered = false;
    }

    String current() {
        return rowsPart + "." + matchPart;
    }

    boolean isCurrent(String version, boolean reachesAllRows) {
        if (rows.isPaged()) {
            // A turn earlier in this request has not been loaded yet.
            rows.getPageItems();
        }
        return reachesAllRows
                ? version.equals(current()) && state.currentMatch().equals(shownMatch)
                : version.startsWith(rowsPart + ".");
    }
}
