package org.vaadin.addons.pagewise.internal.source;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Finds an item by reading the rows from the start, and stops there. */
public record ScanningFinder<T>(SerializableSupplier<Stream<T>> rows, SerializableFunction<T, Object> identity)
        implements ItemFinder<T> {
    @Override
    public OptionalLong indexOf(T item) {
        Object id = identity.apply(item);
        try (Stream<T> all = rows.get()) {
            Iterator<T> row = all.iterator();
            for (long index = 0; row.hasNext(); index++) {
                if (id.equals(identity.apply(row.next()))) {
                    return OptionalLong.of(index);
                }
            }
        }
        return OptionalLong.empty();
    }

    @Override
    public Optional<T> nextTo(T item, boolean after) {
        Object id = identity.apply(item);
        try (Stream<T> all = rows.get()) {
            T previous = null;
            for (Iterator<T> row = all.iterator(); row.hasNext(); ) {
                T current = row.next();
                if (id.equals(identity.apply(current))) {
                    if (after) {
                        return row.hasNext() ? Optional.of(row.next()) : Optional.empty();
                    }
                    return Optional.ofNullable(previous);
                }
                previous = current;
            }
        }
        return Optional.empty();
    }
}
