package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A read-only set that compares items by id, since lazy data brings new instances that may lack {@code equals}. */
final class IdSet<T> extends AbstractSet<T> implements Serializable {
    private final Map<Object, T> itemsById = new LinkedHashMap<>();

    // A bean that keeps this set must not drag the grid along when it is serialized.
    private final transient @Nullable ComponentRows<T> rows;

    IdSet(ComponentRows<T> rows, Collection<T> items) {
        this.rows = rows;
        items.forEach(item -> itemsById.put(rows.getId(item), item));
    }

    @Override
    public Iterator<T> iterator() {
        return Collections.unmodifiableCollection(itemsById.values()).iterator();
    }

    @Override
    public int size() {
        return itemsById.size();
    }

    @Override
    @SuppressWarnings("unchecked")
    public boolean contains(@Nullable Object item) {
        if (rows == null || item == null) {
            return super.contains(item);
        }
        try {
            return itemsById.containsKey(rows.getId((T) item));
        } catch (ClassCastException notAnItem) {
            return false;
        }
    }
}
