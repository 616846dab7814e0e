package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** Keeps a boolean bean property in step with the selection. */
public final class FlagBinding<T> implements Serializable {
    private final ComponentRows<T> rows;
    private final SerializablePredicate<T> getter;
    private final SerializableBiConsumer<T, Boolean> setter;

    /** Instances written to, while the back end has not yet sent the same value back. */
    private final Map<Object, T> unsaved = new HashMap<>();

    public FlagBinding(
            ComponentRows<T> rows, SerializablePredicate<T> getter, SerializableBiConsumer<T, Boolean> setter) {
        this.rows = rows;
        this.getter = getter;
        this.setter = setter;
    }

    public void write(T item, boolean selected) {
        if (getter.test(item) != selected) {
            setter.accept(item, selected);
            unsaved.put(rows.getId(item), item);
        }
    }

    /** Returns whether an arriving row should be selected. A fresh copy does not undo a click that is unsaved. */
    boolean readOnArrival(T item, boolean selected) {
        if (isUnsavedElsewhere(item)) {
            unsaved.remove(rows.getId(item));
            write(item, selected);
        }
        return read(item);
    }

    /** Returns whether a click was written to another instance of this row. */
    boolean isUnsavedElsewhere(T item) {
        T written = unsaved.get(rows.getId(item));
        return written != null && written != item;
    }

    boolean read(T item) {
        return getter.test(item);
    }

    boolean readRefreshed(T item) {
        unsaved.remove(rows.getId(item));
        return getter.test(item);
    }

    void forgetUnsaved() {
        unsaved.clear();
    }
}
