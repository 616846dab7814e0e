package org.vaadin.addons.pagewise.internal.source.jdbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.Measure;
import org.vaadin.addons.pagewise.internal.source.sql.FilterRenderer;
import org.vaadin.addons.pagewise.internal.source.sql.SqlWriter;

/** Writes and runs totals and counts by value. */
record JdbcSummaries(JdbcStatement statement, Map<String, String> columns) {
    List<@Nullable Object> measure(List<Measure> measures) {
        String selected = measures.stream().map(this::expression).collect(Collectors.joining(", "));
        return statement.run("SELECT " + selected, "", result -> {
            List<@Nullable Object> values = new ArrayList<>();
            for (int i = 1; (i > 1 || result.next()) && i <= measures.size(); i++) {
                values.add(statement.dialect().readerOf(result.getMetaData(), i).read(result, i));
            }
            return values;
        });
    }

    /** The database tells which value each group has, as only it knows how its columns compare. */
    Map<Integer, Long> countEach(String property, List<Object> values) {
        JdbcFilter group = filterOn("pagewise_value");
        JdbcFilter rows = filterOn(column(property));
        String index = IntStream.range(0, values.size())
                .mapToObj(i -> " WHEN " + group.oneOf(property, values.subList(i, i + 1)) + " THEN " + i)
                .collect(Collectors.joining("", "CASE", " END"));
        String among = rows.oneOf(property, values);
        return statement
                .startingWith(group.writer().parameters())
                .and(among, rows.writer().parameters())
                .run(
                        "SELECT " + index + ", COUNT(*) FROM (SELECT " + column(property) + " AS pagewise_value",
                        ") pagewise_values GROUP BY pagewise_value",
                        result -> {
                            Map<Integer, Long> counts = new HashMap<>();
                            while (result.next()) {
                                counts.merge(result.getInt(1), result.getLong(2), Long::sum);
                            }
                            return counts;
                        });
    }

    private String expression(Measure measure) {
        String column = column(measure.property());
        if (measure.addsDecimals() && statement.dialect() == JdbcDialect.SQLITE) {
            return "SUM(ROUND(" + column + " * " + Measure.PARTS_OF_ONE + ")) / " + Measure.PARTS_OF_ONE;
        }
        if (measure.addsFloats()) {
            return "SUM(" + column + " * 1.0)";
        }
        return measure.operation() + "("
                + (measure.addsWholeNumbers() ? "CAST(" + column + " AS DECIMAL(38, 0))" : column) + ")";
    }

    private JdbcFilter filterOn(String column) {
        return new JdbcFilter(new SqlWriter(any -> column, statement.dialect().nullTest(), new ArrayList<>()));
    }

    private String column(String property) {
        return "(" + FilterRenderer.columnFor(property, columns) + ")";
    }
}
