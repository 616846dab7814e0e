package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.internal.selection.PickNotes;
import org.vaadin.addons.pagewise.internal.source.Work;

/** Reads an export's rows and writes their cells. */
public final class ExportWriter<T> implements Serializable {
    private static final Logger LOG = LoggerFactory.getLogger(ExportWriter.class);

    /** So many rows are written in one go, as making the UI current for each would cost more than its cells. */
    private static final int ROWS_IN_A_CHUNK = 100;

    private static final int MOST_NAMED_ROWS = 10;

    public @Nullable UI ui;
    public @Nullable ZoneId zone;
    public boolean totals;
    public @Nullable SerializableConsumer<List<T>> uncheckedHandler;

    private final ExportRows<T> rows;

    public ExportWriter(ExportRows<T> rows) {
        this.rows = rows;
    }

    public void write(Sheet sheet, List<FileColumn<T>> columns, ExportRun run) throws IOException {
        try (sheet) {
            rows.offScreen.callChecked(() -> {
                run.expect(rows.expected);
                tellOfPicks(columns.get(0), run);
                writeRows(sheet, columns, run);
                sheet.finish();
                return true;
            });
        }
    }

    private void writeRows(Sheet sheet, List<FileColumn<T>> columns, ExportRun run) throws IOException {
        TreeLevels levels = new TreeLevels();
        TotalRows<T> lastRows = new TotalRows<>(totals ? columns : List.of());
        try (Stream<T> items = rows.stream(levels)) {
            Iterator<T> iterator = items.iterator();
            // The first batch is read before anything is written, so that an early failure leaves no file at all.
            boolean more = iterator.hasNext();
            sheet.begin(columns);
            List<T> chunk = new ArrayList<>();
            for (; more; more = iterator.hasNext()) {
                chunk.clear();
                do {
                    chunk.add(iterator.next());
                } while (chunk.size() < ROWS_IN_A_CHUNK && iterator.hasNext());
                asOnScreen(() -> {
                    writeChunk(sheet, columns, chunk, levels);
                    lastRows.add(chunk);
                    return true;
                });
                run.advance(chunk.size());
            }
        }
        for (Sheet.TotalsRow row : asOnScreen(() -> lastRows.results(columns.size(), zone))) {
            sheet.addTotals(row);
        }
    }

    private void writeChunk(Sheet sheet, List<FileColumn<T>> columns, List<T> chunk, TreeLevels levels)
            throws IOException {
        @Nullable Object[] values = new Object[columns.size()];
        for (T item : chunk) {
            for (int i = 0; i < values.length; i++) {
                values[i] = columns.get(i).cellOf(item, zone);
            }
            sheet.add(values, levels.next());
        }
    }

    private void tellOfPicks(FileColumn<T> firstColumn, ExportRun run) {
        PickNotes<T> notes = rows.notes();
        List<T> unchecked = notes.unchecked();
        List<String> names = asOnScreen(() -> unchecked.stream()
                .limit(MOST_NAMED_ROWS)
                .map(item -> Objects.toString(firstColumn.cellOf(item, zone), "–"))
                .toList());
        run.note(notes.leftOut().size(), unchecked.size(), names);
        if (!unchecked.isEmpty() && uncheckedHandler != null) {
            uncheckedHandler.accept(unchecked);
        } else if (!unchecked.isEmpty()) {
            LOG.warn(
                    "{} of the selected rows could not be read again, and are exported with the values that they had"
                            + " before the refresh. Call Selection.setItemLookup to find them, or Export.onUncheckedRows.",
                    unchecked.size());
        }
    }

    /** A value provider that translates or formats finds the locale and the translations through the current UI. */
    private <R, X extends Exception> R asOnScreen(Work<R, X> work) throws X {
        UI formerUi = UI.getCurrent();
        if (ui == null) {
            return work.call();
        }
        VaadinSession formerSession = VaadinSession.getCurrent();
        VaadinService formerService = VaadinService.getCurrent();
        VaadinSession session = ui.getSession();
        try {
            UI.setCurrent(ui);
            if (session != null) {
                VaadinSession.setCurrent(session);
                VaadinService.setCurrent(session.getService());
            }
            return work.call();
        } finally {
            UI.setCurrent(formerUi);
            VaadinSession.setCurrent(formerSession);
            VaadinService.setCurrent(formerService);
        }
    }
}
