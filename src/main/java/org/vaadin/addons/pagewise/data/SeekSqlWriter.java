package org.vaadin.addons.pagewise.data;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.data.SeekSql.NullOrder;
import org.vaadin.addons.pagewise.internal.seek.SqlText;

/** Writes a seek query as SQL over the developer's columns. */
record SeekSqlWriter(Map<String, String> columns, Set<String> nullable) implements SeekConditions<SqlText> {
    /** A query does not know its database, but the drivers that the application has tell which it can be. */
    static final NullOrder SAFE_NULL_ORDER = Stream.of(
                            "org/mariadb/jdbc/Driver.class",
                            "com/mysql/cj/jdbc/Driver.class",
                            "com/microsoft/sqlserver/jdbc/SQLServerDriver.class")
                    .anyMatch(driver -> SeekSqlWriter.class.getResource("/" + driver) != null)
            ? NullOrder.EXPRESSION
            : NullOrder.KEYWORDS;

    SeekSql write(SeekQuery<?> query, NullOrder nullOrder) {
        String orderBy = query.getSortOrders().stream()
                .map(order -> SqlText.orderBy(
                        column(order.getSorted()),
                        order,
                        isNullable(order.getSorted()),
                        nullOrder == NullOrder.KEYWORDS))
                .collect(Collectors.joining(", "));
        SqlText where = query.getAfter().isEmpty() ? SqlText.TRUE : after(query.getAfter());
        return new SeekSql(where.sql(), where.parameters(), orderBy);
    }

    @Override
    public boolean isNullable(String property) {
        return nullable.contains(property);
    }

    @Override
    public SqlText compare(String property, boolean greater, boolean orEqual, Object value) {
        return SqlText.compare(column(property), greater, orEqual, value);
    }

    @Override
    public SqlText isNull(String property) {
        return SqlText.isNull(column(property), true);
    }

    @Override
    public SqlText isNotNull(String property) {
        return SqlText.isNull(column(property), false);
    }

    @Override
    public SqlText and(SqlText left, SqlText right) {
        return left.join("AND", right);
    }

    @Override
    public SqlText or(SqlText left, SqlText right) {
        return left.join("OR", right);
    }

    private String column(String property) {
        String column = columns.get(property);
        if (column == null) {
            throw new IllegalArgumentException(
                    "No column for the sort property '" + property + "'; known are " + new TreeSet<>(columns.keySet()));
        }
        return column;
    }
}
