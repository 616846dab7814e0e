package org.vaadin.addons.pagewise.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts rows into a sheet. Nothing is written before the first row is read, so an early failure leaves no file at all. */
final class SheetFiller<T> {
    private final Sheet sheet;
    private final List<ExportColumn<T>> columns;
    private final @Nullable Object[] values;
    private boolean begun;

    SheetFiller(Sheet sheet, List<ExportColumn<T>> columns) {
        this.sheet = sheet;
        this.columns = columns;
        values = new Object[columns.size()];
    }

    void fill(Stream<T> items) throws IOException {
        try {
            // An iterator would copy each batch once more.
            items.forEachOrdered(this::add);
        } catch (WriteFailure failure) {
            throw (IOException) requireNonNull(failure.getCause());
        }
        begin();
    }

    private void begin() throws IOException {
        if (!begun) {
            begun = true;
            sheet.begin(columns.stream().map(ExportColumn::header).toList());
        }
    }

    private void add(T item) {
        try {
            begin();
            for (int i = 0; i < values.length; i++) {
                values[i] = CellValues.plain(columns.get(i).valueOf(item));
            }
            sheet.add(values);
        } catch (IOException e) {
            throw new WriteFailure(e);
        }
    }

    /** Not an UncheckedIOException, which a back end may throw too. */
    private static final class WriteFailure extends RuntimeException {
        WriteFailure(IOException cause) {
            super(cause);
        }
    }
}
