package org.vaadin.addons.pagewise.selection;

import org.vaadin.addons.pagewise.internal.read.walk.AllRows;
import org.vaadin.addons.pagewise.internal.read.walk.Reach;
import org.vaadin.addons.pagewise.internal.read.walk.TreeRead;

/** Some branches of a tree, as a snapshot takes them. */
final class CascadedRows<T> extends TreeRead<T> implements SelectableRows.Matching<T> {
    CascadedRows(AllRows<T> roots, Reach<T> reach) {
        super(roots, reach);
    }
}
