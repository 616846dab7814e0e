package org.vaadin.addons.pagewise.internal.export;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.FooterTotals;

/** The last rows of a file: one for the sums, one for the averages, and so on. */
final class TotalRows<T> {
    private final List<FileColumn<T>> columns;

    /** For each column with totals, the first row whose value there is neither null nor 0. */
    private final Map<Integer, T> samples = new HashMap<>();

    private final List<Row> rows = new ArrayList<>();

    /** The totals of one name, by their column. */
    private record Row(String wording, Map<Integer, FooterTotals.Tally> cells) implements Serializable {}

    TotalRows(List<FileColumn<T>> columns) {
        this.columns = columns;
        Map<Object, Object> answers = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            for (FooterTotals.Line line : columns.get(i).totals.lines()) {
                rowFor(line.wording(), i).cells.put(i, line.start(answers));
            }
        }
    }

    void add(List<T> items) {
        rows.forEach(row -> row.cells.forEach((column, tally) -> {
            tally.add(items);
            samples.computeIfAbsent(
                    column,
                    any -> items.stream()
                            .filter(item -> tellsItsUnit(columns.get(column).valueOf(item)))
                            .findFirst()
                            .orElse(null));
        }));
    }

    /** A row's name goes into its first free cell or, if it has none, before its first value. */
    List<Sheet.TotalsRow> results(int width, @Nullable ZoneId zone) {
        List<Sheet.TotalsRow> results = new ArrayList<>();
        for (Row row : rows) {
            @Nullable Object[] values = new Object[width];
            row.cells.forEach(
                    (column, tally) -> values[column] = CellValues.plain(tally.result(), zoneOf(column, zone)));
            int free = IntStream.range(0, width)
                    .filter(column -> !row.cells.containsKey(column))
                    .findFirst()
                    .orElse(-1);
            if (free >= 0) {
                values[free] = row.wording.replaceAll("[\\h:：]*\\{0}", "").strip();
            } else {
                Object first = values[0] instanceof BigDecimal number ? number.toPlainString() : values[0];
                values[0] = row.wording.replace("{0}", Objects.toString(first, ""));
            }
            results.add(new Sheet.TotalsRow(Arrays.asList(values), inOtherUnits(row)));
        }
        return results;
    }

    /** Under instants, a total is written as they are. Under local times or texts, it is in the zone of the footer. */
    private @Nullable ZoneId zoneOf(int index, @Nullable ZoneId ofExport) {
        FileColumn<T> column = columns.get(index);
        Object sample = sampleOf(index);
        ZoneId given = column.zoneUnder(ofExport);
        return given != null || sample instanceof Date || CellValues.isInstant(sample) ? given : column.totals.zone();
    }

    /** A sum of cents must not get the format of a column that shows euros. */
    private Set<Integer> inOtherUnits(Row row) {
        return row.cells.entrySet().stream()
                .filter(cell -> sampleOf(cell.getKey()) instanceof Number shown
                        && cell.getValue().differsFrom(requireNonNull(samples.get(cell.getKey())), shown.doubleValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private @Nullable Object sampleOf(int column) {
        T item = samples.get(column);
        return item == null ? null : columns.get(column).valueOf(item);
    }

    private static boolean tellsItsUnit(@Nullable Object value) {
        return value instanceof Number number ? number.doubleValue() != 0 : value != null;
    }

    private Row rowFor(String wording, int column) {
        for (Row row : rows) {
            if (row.wording.equals(wording) && !row.cells.containsKey(column)) {
                return row;
            }
        }
        rows.add(new Row(wording, new LinkedHashMap<>()));
        return rows.get(rows.size() - 1);
    }
}
