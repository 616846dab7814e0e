package org.vaadin.addons.pagewise.selection;

import com.vaadin.flow.function.SerializableFunction;
import java.util.Set;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.selection.LockRule;
import org.vaadin.addons.pagewise.internal.selection.SelectionAccess;
import org.vaadin.addons.pagewise.internal.selection.SelectionChange;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.internal.walk.RowSet;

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
    protected <T> SelectionSnapshot<T> snapshot(
            RowSet<T> rows,
            boolean allMatching,
            SerializableFunction<T, Object> identity,
            Set<Object> excluded,
            LockRule<T> locks) {
        return new SelectionSnapshot<>(rows, allMatching, identity, excluded, locks);
    }

    @Override
    protected SelectionLimitException tooMany(String what) {
        return new SelectionLimitException(what);
    }
}
