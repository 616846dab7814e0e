package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A header, and how to read the value under it. */
public final class ExportColumn<T> implements Serializable {
    private final String header;
    private final ValueProvider<T, ?> value;

    public ExportColumn(String header, ValueProvider<T, ?> value) {
        this.header = header;
        this.value = value;
    }

    public String header() {
        return header;
    }

    @Nullable
    public Object valueOf(T item) {
        return value.apply(item);
    }
}
