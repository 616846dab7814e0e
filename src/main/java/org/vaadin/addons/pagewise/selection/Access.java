package org.vaadin.addons.pagewise.selection;

import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.selection.SelectionAccess;
import org.vaadin.addons.pagewise.internal.selection.SelectionChange;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;

/** Lets the engine create this package's types. */
final class Access extends SelectionAccess {
    @Override
    protected <T> Selection<T> create(ComponentRows<T> rows) {
        return new Selection<>(rows);
    }

    @Override
    protected <T> SelectionEngine<T> engineOf(Selection<T> selection) {
        return selection.engine;
    }

    @Override
    protected <T> SelectionChangeEvent<T> event(Selection<T> source, SelectionChange<T> change) {
        return new SelectionChangeEvent<>(source, change);
    }

    @Override
    protected SelectionLimitException tooMany(String what) {
        return new SelectionLimitException(what);
    }
}
