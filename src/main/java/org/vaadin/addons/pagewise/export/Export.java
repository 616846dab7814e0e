package org.vaadin.addons.pagewise.export;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.internal.context.OffScreen;
import org.vaadin.addons.pagewise.internal.export.CellValues;
import org.vaadin.addons.pagewise.internal.export.CsvSheet;
import org.vaadin.addons.pagewise.internal.export.ExportColumn;
import org.vaadin.addons.pagewise.internal.export.GridColumns;
import org.vaadin.addons.pagewise.internal.export.Sheet;
import org.vaadin.addons.pagewise.internal.export.XlsxSheets;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.selection.ChosenRows;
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
    private final SerializableSupplier<Stream<T>> rows;
    private final List<ExportColumn<T>> gridColumns;
    private final List<ExportColumn<T>> namedColumns = new ArrayList<>();

    private final OffScreen<T> offScreen;

    private Export(SerializableSupplier<Stream<T>> rows, OffScreen<T> offScreen, List<ExportColumn<T>> gridColumns) {
        this.rows = rows;
        this.offScreen = offScreen;
        offScreen.expectWorker();
        this.gridColumns = gridColumns;
    }

    /**
     * Exports all rows that match a grid's or list's filter, in a tree each followed by its descendants.
     * Without named columns, a grid's own are taken.
     */
    public static <T> Export<T> allRows(HasRows<T> component) {
        return locked(component, () -> {
            RowSet<T> matching = RowLoader.of(component).getMatching();
            return new Export<>(
                    component instanceof TreeGrid ? branches(component, TreeScope.everything()) : matching::stream,
                    RowLoader.of(component).offScreen(),
                    columnsOfAny(component));
        });
    }

    /**
     * Exports the current page of a grid or list, in a tree each root followed by its descendants.
     * Without named columns, a grid's own are taken.
     */
    public static <T, C extends HasRows<T> & HasPagination> Export<T> page(C component) {
        return locked(component, () -> {
            List<T> items = RowLoader.of(component).getPageItems().orElseThrow();
            return new Export<>(
                    component instanceof TreeGrid
                            ? branches(
                                    component,
                                    TreeScope.branches(
                                            items, RowLoader.of(component).getIdentity()))
                            : items::stream,
                    component instanceof TreeGrid
                            ? RowLoader.of(component).offScreen()
                            : RowLoader.of(component).offScreen().unchecked(),
                    columnsOfAny(component));
        });
    }

    /** Exports the selected rows; see {@link Selection#snapshotInSortOrder()}. Call it with the session lock. */
    public static <T> Export<T> selected(Selection<T> selection) {
        ChosenRows<T> chosen = SelectionEngine.of(requireNonNull(selection, "selection is null"))
                .state
                .choose(true, true);
        return new Export<>(chosen::stream, chosen.offScreen(), List.of());
    }

    /**
     * Adds a column. Numbers, booleans and dates keep their type, {@code null} is an empty cell, and anything else is
     * written as its string value. Returns this export.
     */
    public Export<T> column(String header, ValueProvider<T, ?> value) {
        namedColumns.add(
                new ExportColumn<>(requireNonNull(header, "header is null"), requireNonNull(value, "value is null")));
        return this;
    }

    /**
     * Adds a grid's visible columns, in their order, as far as the grid knows their values. It does not know those of
     * component and Lit columns. Returns this export.
     */
    public Export<T> columnsOf(Grid<T> grid) {
        namedColumns.addAll(locked(grid, () -> GridColumns.of(grid)));
        return this;
    }

    /** Writes {@link CsvFormat#RFC_4180}, as {@link #writeCsv(OutputStream, CsvFormat)} does. */
    public void writeCsv(OutputStream out) throws IOException {
        writeCsv(out, CsvFormat.RFC_4180);
    }

    /**
     * Writes CSV with a header row, and leaves the stream open. Text that a spreadsheet would run as a formula gets a
     * leading apostrophe. If reading fails, the exception is thrown on, and what was written ends in a line that says so
     * and is not valid CSV.
     *
     * @throws IllegalStateException if there are no columns
     */
    public void writeCsv(OutputStream out, CsvFormat format) throws IOException {
        requireNonNull(format, "format is null");
        write(new CsvSheet(requireNonNull(out, "out is null"), format.separator, format.decimalMark, format.forExcel));
    }

    /**
     * Writes XLSX with typed cells and no formulas, and leaves the stream open. Rows past a sheet's limit go to further
     * sheets. If reading fails, the exception is thrown on, and what was written cannot be opened.
     *
     * @throws IllegalStateException if there are no columns, if a text is too long for a cell, or without the dependency
     *     {@code org.dhatim:fastexcel}
     */
    public void writeXlsx(OutputStream out) throws IOException {
        requireXlsxLibrary();
        write(new XlsxSheets(requireNonNull(out, "out is null")));
    }

    static void requireXlsxLibrary() {
        try {
            Class.forName("org.dhatim.fastexcel.Workbook", false, Export.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("To write XLSX, add the dependency org.dhatim:fastexcel", e);
        }
    }

    private void write(Sheet sheet) throws IOException {
        List<ExportColumn<T>> columns = namedColumns.isEmpty() ? gridColumns : namedColumns;
        if (columns.isEmpty()) {
            throw new IllegalStateException("The export has no columns. Add them with column or columnsOf.");
        }
        offScreen.callChecked(() -> {
            write(sheet, columns);
            return sheet;
        });
    }

    private void write(Sheet sheet, List<ExportColumn<T>> columns) throws IOException {
        try (Stream<T> items = rows.get()) {
            // The first batch is read before anything is written, so that an early failure leaves no file at all.
            Iterator<T> iterator = items.iterator();
            boolean any = iterator.hasNext();
            sheet.begin(columns.stream().map(ExportColumn::header).toList());
            @Nullable Object[] values = new Object[columns.size()];
            for (; any; any = iterator.hasNext()) {
                T item = iterator.next();
                for (int i = 0; i < values.length; i++) {
                    values[i] = CellValues.plain(columns.get(i).valueOf(item));
                }
                sheet.add(values);
            }
        } catch (RuntimeException | Error failure) {
            try {
                sheet.abort();
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
            throw failure;
        }
        sheet.finish();
    }

    private static <T> SerializableSupplier<Stream<T>> branches(HasRows<T> tree, TreeScope<T> scope) {
        return new TreeRead<>(RowLoader.of(tree).getMatching(), scope)::stream;
    }

    @SuppressWarnings("unchecked") // A component that is both has one item type.
    private static <T> List<ExportColumn<T>> columnsOfAny(HasRows<T> component) {
        return component instanceof Grid<?> grid ? GridColumns.of((Grid<T>) grid) : List.of();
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
