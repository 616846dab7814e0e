package org.vaadin.addons.pagewise.internal.context;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import org.vaadin.addons.pagewise.internal.query.Fields;
import org.vaadin.addons.pagewise.internal.walk.RowMarks;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;

/**
 * A total and the rows of one page, as one thread sees them.
 *
 * @param total -1 if it is not counted
 * @param marks each row's id and its plain values
 */
record DataSample(long total, Set<Object> marks) implements Serializable {
    private static final int MOST_ROWS = 50;

    static <T> DataSample of(ScreenState<T> screen, long total, List<T> rows) {
        return new DataSample(total, marks(screen, rows.subList(0, Math.min(rows.size(), length(screen)))));
    }

    /** Reads the place that is on show. */
    static <T> DataSample read(ScreenState<T> screen) {
        long total = screen.total().isExact()
                ? screen.query().askTotal().orElse(screen.total().known())
                : -1;
        return of(screen, total, screen.shownIds().readAgain(screen.query(), 0, length(screen)));
    }

    static <T> Set<Object> marks(ScreenState<T> screen, List<T> rows) {
        Set<Object> marks = new HashSet<>();
        for (T row : rows) {
            Object id = screen.query().idOf(row);
            if (Fields.hasEquals(id) && id != row) {
                marks.add(id);
            }
            marks.add(RowMarks.content(row));
        }
        return marks;
    }

    /**
     * Returns whether two threads, which took turns, see different data. Writes make samples differ too, but not in the
     * same way each time.
     */
    static boolean differSteadily(List<DataSample> some, List<DataSample> others) {
        LongSummaryStatistics these = some.stream().mapToLong(DataSample::total).summaryStatistics();
        LongSummaryStatistics those =
                others.stream().mapToLong(DataSample::total).summaryStatistics();
        long gap = Math.max(these.getMin() - those.getMax(), those.getMin() - these.getMax());
        long drift = these.getMax() - these.getMin() + those.getMax() - those.getMin();
        return gap > drift || haveOwnRow(some, others) || haveOwnRow(others, some);
    }

    private static boolean haveOwnRow(List<DataSample> some, List<DataSample> others) {
        Set<Object> steady = new HashSet<>(some.get(0).marks);
        some.forEach(sample -> steady.retainAll(sample.marks));
        others.forEach(sample -> steady.removeAll(sample.marks));
        return !steady.isEmpty();
    }

    private static int length(ScreenState<?> screen) {
        int shown = screen.shownIds().ids().size();
        return shown == 0 ? 1 : Math.min(MOST_ROWS, shown);
    }
}
