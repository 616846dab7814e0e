package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.FooterTotals;

/** A header, how to read the value under it, and how to show that. */
public final class FileColumn<T> implements Serializable {
    final String header;
    final CellStyle style;
    final List<FooterTotals.Line> totals;
    final boolean showsHierarchy;
    private final ValueProvider<T, ?> value;

    public FileColumn(String header, ValueProvider<T, ?> value, CellStyle style) {
        this(header, value, style, List.of(), false);
    }

    FileColumn(
            String header,
            ValueProvider<T, ?> value,
            CellStyle style,
            List<FooterTotals.Line> totals,
            boolean showsHierarchy) {
        this.header = header;
        this.value = value;
        this.style = style;
        this.totals = totals;
        this.showsHierarchy = showsHierarchy;
    }

    @Nullable
    Object cellOf(T item, @Nullable ZoneId zone) {
        Object given = value.apply(item);
        if (style != CellStyle.Code.NONE) {
            given = given instanceof Optional<?> optional ? optional.orElse(null) : given;
            given = given == null ? null : style.shown(given);
        }
        return CellValues.plain(given, zone);
    }
}
