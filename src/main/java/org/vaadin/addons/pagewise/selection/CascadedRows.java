package org.vaadin.addons.pagewise.selection;

import org.vaadin.addons.pagewise.internal.tree.TreeRead;
import org.vaadin.addons.pagewise.internal.tree.TreeScope;
import org.vaadin.addons.pagewise.internal.walk.AllRows;

/** Some branches of a tree, as a snapshot takes them. */
final class CascadedRows<T> extends TreeRead<T> implements SelectableRows.Matching<T> {
    CascadedRows(AllRows<T> roots, TreeScope<T> scope) {
        super(roots, scope);
    }
}
