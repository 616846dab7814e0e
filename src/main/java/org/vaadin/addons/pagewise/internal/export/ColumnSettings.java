package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.ColumnValue;

/** What the application has declared for the export of a grid's column. It is kept with the column. */
public final class ColumnSettings<T> implements Serializable {
    public @Nullable ColumnValue<T> value;
    public @Nullable String header;
    public @Nullable CellStyle style;
    public boolean excluded;

    private final AtomicBoolean warned = new AtomicBoolean();

    private ColumnSettings() {}

    @SuppressWarnings("unchecked") // They are kept with the column that they were made for.
    public static <T> ColumnSettings<T> of(Grid.Column<T> column) {
        ColumnSettings<T> settings = ComponentUtil.getData(column, ColumnSettings.class);
        if (settings == null) {
            settings = new ColumnSettings<>();
            ComponentUtil.setData(column, ColumnSettings.class, settings);
        }
        return settings;
    }

    boolean isFirstWarning() {
        return !warned.getAndSet(true);
    }
}
