package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.query.Aspect;

/**
 * Names the rows on show, so that a gesture can tell which it was made on. It has two parts, as a refresh that brings the
 * same rows spoils no click on one of them, but may hide a new filter from "select all".
 */
final class GestureStamp<T> implements Serializable {
    private final ComponentRows<T> rows;

    private List<Object> pageIds = List.of();
    private int shownMatch = -1;
    private boolean reordered;
    private int rowsPart;

    GestureStamp(ComponentRows<T> rows) {
        this.rows = rows;
    }

    void reordered() {
        reordered = true;
    }

    void rowsShown() {
        if (rows.showsCurrentFilter()) {
            shownMatch = rows.version(Aspect.SCOPE);
        }
        // Scrolling and expanding bring no other rows, only more of them.
        List<Object> ids = rows.isPaged()
                ? rows.tree().map(RowTree::shownRoots).orElseGet(rows::getShownItems).stream()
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
        return rowsPart + "." + shownMatch;
    }

    boolean isCurrent(String version, boolean reachesAllRows) {
        if (rows.isPaged()) {
            // A turn earlier in this request has not been loaded yet.
            rows.getPageItems();
        }
        return reachesAllRows
                ? version.equals(current()) && rows.version(Aspect.SCOPE) == shownMatch
                : version.startsWith(rowsPart + ".");
    }
}
