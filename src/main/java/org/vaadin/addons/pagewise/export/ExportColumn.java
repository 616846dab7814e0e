package org.vaadin.addons.pagewise.export;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A header, and how to read the value under it. */
final class ExportColumn<T> implements Serializable {
    private final String header;
    private final ValueProvider<T, ?> value;

    ExportColumn(String header, ValueProvider<T, ?> value) {
        this.header = header;
        this.value = value;
    }

    String header() {
        return header;
    }

    @Nullable
    Object valueOf(T item) {
        return value.apply(item);
    }
}
