package org.vaadin.addons.pagewise.data;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.data.SeekSql.NullOrder;
import org.vaadin.addons.pagewise.internal.source.sql.SqlConditions;
import org.vaadin.addons.pagewise.internal.source.sql.SqlText;

/** Writes a seek query as SQL over the developer's columns. */
final class SeekSqlWriter extends SqlConditions implements SeekConditions<SqlText> {
    /** A query does not know its database, but the drivers that the application has tell which it can be. */
    static final NullOrder SAFE_NULL_ORDER = Stream.of(
                            "org/mariadb/jdbc/Driver.class",
                            "com/mysql/cj/jdbc/Driver.class",
                            "com/microsoft/sqlserver/jdbc/SQLServerDriver.class")
                    .anyMatch(driver -> SeekSqlWriter.class.getResource("/" + driver) != null)
            ? NullOrder.EXPRESSION
            : NullOrder.KEYWORDS;

    private final Map<String, String> columns;

    SeekSqlWriter(Map<String, String> columns, Set<String> nullable) {
        super(property -> columnFor(property, columns), nullable);
        this.columns = columns;
    }

    SeekSql write(SeekQuery<?> query, NullOrder nullOrder) {
        String orderBy = query.getSortOrders().stream()
                .map(order -> SqlText.orderBy(
                        columnFor(order.getSorted(), columns),
                        order,
                        isNullable(order.getSorted()),
                        nullOrder == NullOrder.KEYWORDS))
                .collect(Collectors.joining(", "));
        SqlText where = query.getAfter().isEmpty() ? SqlText.TRUE : after(query.getAfter());
        return new SeekSql(where.sql(), where.parameters(), orderBy);
    }
}
