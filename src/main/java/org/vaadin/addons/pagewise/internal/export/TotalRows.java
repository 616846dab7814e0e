package org.vaadin.addons.pagewise.internal.export;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.FooterTotals;

/** The last rows of a file: one for the sums, one for the averages, and so on. */
final class TotalRows {
    private final List<Row> rows = new ArrayList<>();

    /** The totals of one name, by their column. */
    private record Row(String wording, Map<Integer, FooterTotals.Tally> cells) implements Serializable {}

    TotalRows(List<? extends FileColumn<?>> columns) {
        Map<Object, Object> answers = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            for (FooterTotals.Line line : columns.get(i).totals) {
                rowFor(line.wording(), i).cells.put(i, line.start(answers));
            }
        }
    }

    void add(List<?> items) {
        rows.forEach(row -> row.cells.values().forEach(tally -> tally.add(items)));
    }

    /** A row's name goes into its first free cell or, if it has none, before its first value. */
    List<@Nullable Object[]> results(int columns, @Nullable ZoneId zone) {
        List<@Nullable Object[]> results = new ArrayList<>();
        for (Row row : rows) {
            @Nullable Object[] values = new Object[columns];
            row.cells.forEach((column, tally) -> values[column] = CellValues.plain(tally.result(), zone));
            int free = IntStream.range(0, columns)
                    .filter(column -> !row.cells.containsKey(column))
                    .findFirst()
                    .orElse(-1);
            if (free >= 0) {
                values[free] = row.wording.replaceAll("[\\h:：]*\\{0}", "").strip();
            } else {
                Object first = values[0] instanceof BigDecimal number ? number.toPlainString() : values[0];
                values[0] = row.wording.replace("{0}", Objects.toString(first, ""));
            }
            results.add(values);
        }
        return results;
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
