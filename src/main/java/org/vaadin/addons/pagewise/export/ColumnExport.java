package org.vaadin.addons.pagewise.export;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import org.vaadin.addons.pagewise.internal.export.ColumnSettings;
import org.vaadin.addons.pagewise.internal.grid.ColumnOrder;
import org.vaadin.addons.pagewise.internal.grid.ColumnValue;

/**
 * Declares how a grid's column is exported. It works on any grid, and for component and Lit columns too. What you declare
 * stays with the column.
 *
 * <pre>{@code
 * var status = grid.addComponentColumn(order -> new Span(order.getStatus().name()));
 * ColumnExport.of(status).header("Status").value(Order::getStatus);
 * }</pre>
 */
public final class ColumnExport<T> implements Serializable {
    private final ColumnSettings<T> settings;

    private ColumnExport(ColumnSettings<T> settings) {
        this.settings = settings;
    }

    /** Returns a column's declarations. */
    @SuppressWarnings("unchecked") // A column has its grid's item type.
    public static <T> ColumnExport<T> of(Grid.Column<T> column) {
        ColumnOrder.watch((Grid<T>) requireNonNull(column, "column is null").getGrid());
        return new ColumnExport<>(ColumnSettings.of(column));
    }

    /** Exports this value, in place of what the renderer shows and without the renderer's format. Returns this. */
    public ColumnExport<T> value(ValueProvider<T, ?> value) {
        settings.value = new ColumnValue<>(requireNonNull(value, "value is null"));
        return this;
    }

    /** Exports this header, in place of the one on screen. Returns this. */
    public ColumnExport<T> header(String header) {
        settings.header = requireNonNull(header, "header is null");
        return this;
    }

    /** Sets the format of the column's numbers or dates, in place of the renderer's. Returns this. */
    public ColumnExport<T> format(CellFormat format) {
        settings.style = requireNonNull(format, "format is null").style;
        return this;
    }

    /** Leaves the column out of every export. */
    public void exclude() {
        settings.excluded = true;
    }
}
