package org.vaadin.addons.pagewise.internal.selection;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionChangeEvent;
import org.vaadin.addons.pagewise.selection.SelectionLimitException;

/** The constructors of the {@code selection} package's types, which would be a promise for ever if they were public. */
public abstract class SelectionAccess {
    private static volatile @Nullable SelectionAccess instance;

    /** Is called by {@link Selection} as it is loaded. */
    public static void register(SelectionAccess access) {
        instance = access;
    }

    static SelectionAccess get() {
        if (instance == null) {
            try {
                MethodHandles.lookup().ensureInitialized(Selection.class);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return requireNonNull(instance);
    }

    protected abstract <T> Selection<T> create(ComponentRows<T> rows);

    protected abstract <T> SelectionEngine<T> engineOf(Selection<T> selection);

    protected abstract <T> SelectionChangeEvent<T> event(Selection<T> source, SelectionChange<T> change);

    protected abstract SelectionLimitException tooMany(String what);
}
