package org.vaadin.addons.pagewise.export;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.internal.export.CellStyle;
import org.vaadin.addons.pagewise.internal.export.CsvSheet;
import org.vaadin.addons.pagewise.internal.export.ExportRows;
import org.vaadin.addons.pagewise.internal.export.ExportRun;
import org.vaadin.addons.pagewise.internal.export.ExportWriter;
import org.vaadin.addons.pagewise.internal.export.FileColumn;
import org.vaadin.addons.pagewise.internal.export.GridColumns;
import org.vaadin.addons.pagewise.internal.export.XlsxSheets;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.UserZone;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.internal.selection.TreeScope;
import org.vaadin.addons.pagewise.internal.tree.TreeRead;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.selection.Selection;

/**
 * Writes rows as CSV or XLSX, in the current sort. An export holds the filter, sort and selection of the moment that it
 * was created, so create one for each file. Writing needs no session lock, holds one batch at a time, and leaves the page
 * on show alone.
 *
 * <pre>{@code
 * Export.allRows(grid)
 *         .column("Customer", Order::getCustomer)
 *         .column("Total", Order::getTotal)
 *         .writeCsv(out);
 * }</pre>
 *
 * <p>{@link ExportButton} offers an export as a download.
 */
public final class Export<T> implements Serializable {
    private final ExportWriter<T> writer;
    private final @Nullable Object exportedWhole;
    private final List<FileColumn<T>> namedColumns = new ArrayList<>();
    private @Nullable GridColumns<T> gridColumns;
    private @Nullable Component owner;
    private @Nullable String sheetName;

    private Export(ExportRows<T> rows, @Nullable HasRows<T> component, boolean whole) {
        writer = new ExportWriter<>(rows);
        writer.ui = UI.getCurrent();
        exportedWhole = whole ? component : null;
        if (component instanceof Component shown) {
            takeOwner(shown);
        }
        if (component instanceof Grid<?> grid) {
            @SuppressWarnings("unchecked") // A component that is both has one item type.
            Grid<T> typed = (Grid<T>) grid;
            gridColumns = new GridColumns<>(typed, exportedWhole);
        }
    }

    /**
     * Exports all rows that match a grid's or list's filter, in a tree each followed by its descendants.
     * Without named columns, a grid's own are taken.
     */
    public static <T> Export<T> allRows(HasRows<T> component) {
        return locked(component, () -> {
            RowLoader<T> loader = RowLoader.of(component);
            RowSet<T> rows = component instanceof TreeGrid
                    ? new TreeRead<>(loader.getMatching(), TreeScope.everything())
                    : loader.getMatching();
            return new Export<>(ExportRows.of(loader, rows), component, true);
        });
    }

    /**
     * Exports the current page of a grid or list, in a tree each root followed by its descendants.
     * Without named columns, a grid's own are taken.
     *
     * @throws IllegalStateException if no rows are on show because the page is still loading, or its load has failed
     */
    public static <T, C extends HasRows<T> & HasPagination> Export<T> page(C component) {
        return locked(component, () -> {
            RowLoader<T> loader = RowLoader.of(component);
            List<T> items = loader.getPageItems().orElseThrow();
            if (items.isEmpty() && !loader.isUpToDate()) {
                throw new IllegalStateException(
                        "The page has no rows to export yet: it is still loading, or its load has failed");
            }
            ExportRows<T> rows = component instanceof TreeGrid
                    ? ExportRows.of(
                            loader,
                            new TreeRead<>(loader.getMatching(), TreeScope.branches(items, loader.getIdentity())))
                    : ExportRows.atHand(loader, items);
            return new Export<>(rows, component, false);
        });
    }

    /** Exports the selected rows; see {@link Selection#snapshotInSortOrder()}. Call it with the session lock. */
    public static <T> Export<T> selected(Selection<T> selection) {
        SelectionEngine<T> engine = SelectionEngine.of(requireNonNull(selection, "selection is null"));
        Export<T> export = new Export<>(ExportRows.selected(engine.state), null, false);
        engine.rows.getHost().flatMap(Element::getComponent).ifPresent(export::takeOwner);
        return export;
    }

    /**
     * Adds a column. Numbers, booleans and dates keep their type, {@code null} is an empty cell, and anything else is
     * written as its string value. Returns this export.
     */
    public Export<T> column(String header, ValueProvider<T, ?> value) {
        return column(header, value, CellStyle.Code.NONE);
    }

    /** Adds a column whose numbers or dates have a format. Returns this export. */
    public Export<T> column(String header, ValueProvider<T, ?> value, CellFormat format) {
        return column(header, value, requireNonNull(format, "format is null").style);
    }

    /**
     * Adds a grid's visible columns, in the order on screen. A component or Lit column needs a value from
     * {@link ColumnExport}; without one it is left out, and that is logged once. Returns this export.
     */
    public Export<T> columnsOf(Grid<T> grid) {
        namedColumns.addAll(locked(grid, () -> {
            takeOwner(grid);
            return new GridColumns<>(grid, exportedWhole).take();
        }));
        return this;
    }

    /**
     * Ends the file with the totals that {@code Aggregates} shows in the footers of the grid's exported columns: one row
     * for the sums, one for the averages, and so on. They are the totals of the exported rows. Returns this export.
     */
    public Export<T> withTotals() {
        writer.totals = true;
        return this;
    }

    /**
     * Names the sheet of an XLSX file. The name is cut to 31 characters, and those that a sheet's name cannot have become
     * underscores. Returns this export.
     *
     * @throws IllegalArgumentException if it is blank
     */
    public Export<T> withSheetName(String name) {
        if (requireNonNull(name, "name is null").isBlank()) {
            throw new IllegalArgumentException("The sheet's name must not be blank");
        }
        sheetName = name;
        return this;
    }

    /**
     * Writes each {@code Instant}, {@code OffsetDateTime}, {@code ZonedDateTime} and {@code java.util.Date} as the clocks of
     * a zone show it. Returns this export.
     */
    public Export<T> withZone(ZoneId zone) {
        writer.zone = requireNonNull(zone, "zone is null");
        return this;
    }

    /**
     * Is like {@link #withZone} with the zone of the grid's {@code Filtering}, or else that of the user's browser. Returns
     * this export.
     *
     * @throws IllegalStateException if there is no {@code Filtering}, and no {@link ExportButton} has heard from the browser
     */
    public Export<T> withUserZone() {
        Component asked = owner != null ? owner : writer.ui;
        Optional<ZoneId> zone = asked == null
                ? Optional.empty()
                : locked(
                        asked,
                        () -> ComponentUtil.getData(asked, FilterModel.class) != null
                                ? Optional.of(FilterModel.zoneOf(asked))
                                : UserZone.known(asked));
        return withZone(
                zone.orElseThrow(
                        () -> new IllegalStateException(
                                "The browser has not told its time zone. Export with an ExportButton, which asks for it, or call withZone.")));
    }

    /**
     * Sets what happens if selected rows could not be read again after a refresh, so that the file gets their old values.
     * The handler gets those rows on the writing thread, before anything is written, and may throw to refuse the export.
     * Without one, a warning is logged. An {@link ExportButton} tells the user in either case. Returns this export.
     */
    public Export<T> onUncheckedRows(SerializableConsumer<List<T>> handler) {
        writer.uncheckedHandler = requireNonNull(handler, "handler is null");
        return this;
    }

    /** Writes {@link CsvFormat#RFC_4180}, as {@link #writeCsv(OutputStream, CsvFormat)} does. */
    public void writeCsv(OutputStream out) throws IOException {
        writeCsv(out, CsvFormat.RFC_4180);
    }

    /** Writes CSV, and leaves the stream open. If reading fails, the exception is thrown on, and what was written ends in a
     * line that says so and is not valid CSV.
     *
     * @throws IllegalStateException if there are no columns, or if the charset cannot hold a text
     */
    public void writeCsv(OutputStream out, CsvFormat format) throws IOException {
        writeCsv(requireNonNull(out, "out is null"), requireNonNull(format, "format is null"), new ExportRun());
    }

    /**
     * Writes XLSX with typed cells and no formulas, and leaves the stream open. Rows past a sheet's limit go to further
     * sheets. If reading fails, the exception is thrown on, and what was written cannot be opened.
     *
     * @throws IllegalStateException if there are no columns, or if a text is too long for a cell
     */
    public void writeXlsx(OutputStream out) throws IOException {
        writeXlsx(requireNonNull(out, "out is null"), new ExportRun());
    }

    void writeCsv(OutputStream out, CsvFormat format, ExportRun run) throws IOException {
        writer.write(new CsvSheet(out, format.dialect()), columns(), run);
    }

    void writeXlsx(OutputStream out, ExportRun run) throws IOException {
        writer.write(new XlsxSheets(out, sheetName), columns(), run);
    }

    private Export<T> column(String header, ValueProvider<T, ?> value, CellStyle style) {
        namedColumns.add(new FileColumn<>(
                requireNonNull(header, "header is null"), requireNonNull(value, "value is null"), style));
        return this;
    }

    private List<FileColumn<T>> columns() {
        List<FileColumn<T>> columns = namedColumns.isEmpty() && gridColumns != null ? gridColumns.take() : namedColumns;
        if (columns.isEmpty()) {
            throw new IllegalStateException("The export has no columns. Add them with column or columnsOf.");
        }
        return columns;
    }

    private void takeOwner(Component component) {
        if (owner == null) {
            owner = component;
            component.getUI().ifPresent(ui -> writer.ui = ui);
        }
    }

    /** A download handler has no lock, and would otherwise read a component while it changes. */
    private static <R> R locked(Object component, Supplier<R> reading) {
        VaadinSession session = requireNonNull(component, "component is null") instanceof Component attached
                ? attached.getUI().map(UI::getSession).orElse(null)
                : null;
        if (session == null) {
            return reading.get();
        }
        session.lock();
        try {
            return reading.get();
        } finally {
            session.unlock();
        }
    }
}
