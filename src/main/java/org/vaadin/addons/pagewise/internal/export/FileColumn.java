package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.FooterTotals;

/** A header, how to read the value under it, and how to show that. */
public final class FileColumn<T> implements Serializable {
    final String header;
    final CellStyle style;
    final Totals totals;
    final boolean showsHierarchy;
    private final ValueProvider<T, ?> value;

    /** A footer's lines, and the zone in which it shows instants. */
    record Totals(List<FooterTotals.Line> lines, ZoneId zone) implements Serializable {
        static final Totals NONE = new Totals(List.of(), ZoneOffset.UTC);
    }

    public FileColumn(String header, ValueProvider<T, ?> value, CellStyle style) {
        this(header, value, style, Totals.NONE, false);
    }

    FileColumn(String header, ValueProvider<T, ?> value, CellStyle style, Totals totals, boolean showsHierarchy) {
        this.header = header;
        this.value = value;
        this.style = style;
        this.totals = totals;
        this.showsHierarchy = showsHierarchy;
    }

    @Nullable
    Object cellOf(T item, @Nullable ZoneId zone) {
        if (style == CellStyle.Code.NONE) {
            return CellValues.plain(value.apply(item), zone);
        }
        Object given = valueOf(item);
        return given == null ? null : CellValues.plain(style.shown(given), zoneUnder(zone));
    }

    @Nullable
    Object valueOf(T item) {
        Object given = value.apply(item);
        return given instanceof Optional<?> optional ? optional.orElse(null) : given;
    }

    /** A format's own zone goes before that of the export. */
    @Nullable
    ZoneId zoneUnder(@Nullable ZoneId ofExport) {
        return style.zone() != null ? style.zone() : ofExport;
    }
}
