package org.vaadin.addons.pagewise.internal.source.sql;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Writes conditions and an order as SQL text, and collects the values for its placeholders. */
public record SqlWriter(SerializableFunction<String, String> column, String nullTest, List<Object> parameters)
        implements RowCondition.Renderer<String>, Serializable {
    /** A query does not know its database, but the drivers that the application has tell which it can be. */
    public static final boolean ALL_DRIVERS_ORDER_NULLS = Stream.of(
                    "org/mariadb/jdbc/Driver.class",
                    "com/mysql/cj/jdbc/Driver.class",
                    "com/microsoft/sqlserver/jdbc/SQLServerDriver.class")
            .allMatch(driver -> SqlWriter.class.getResource("/" + driver) == null);

    /** Returns the developer's column for a sort property, or throws an {@link IllegalArgumentException}. */
    public static <C> C columnFor(String property, Map<String, C> columns) {
        C column = columns.get(property);
        if (column == null) {
            throw new IllegalArgumentException("No column for the sort property '" + property
                    + "'. Add it to the map of columns; known are " + new TreeSet<>(columns.keySet()));
        }
        return column;
    }

    /** Writes what follows {@code ORDER BY}, with nulls as the largest value: by keywords, or else by an expression. */
    public static String orderBy(
            List<QuerySortOrder> orders, Map<String, String> columns, Set<String> nullable, boolean keywords) {
        StringJoiner terms = new StringJoiner(", ");
        Set<String> sorted = new HashSet<>();
        for (QuerySortOrder order : orders) {
            String column = columnFor(order.getSorted(), columns);
            // SQL Server refuses a column twice, as when a second property stands for the key.
            if (!sorted.add(column.matches("\\w+") ? column.toLowerCase(Locale.ROOT) : column)) {
                continue;
            }
            boolean ascending = order.getDirection() == SortDirection.ASCENDING;
            String direction = ascending ? " ASC" : " DESC";
            boolean hasNulls = nullable.contains(order.getSorted());
            if (hasNulls && !keywords) {
                terms.add("CASE WHEN " + column + " IS NULL THEN 1 ELSE 0 END" + direction);
            }
            terms.add(column + direction + (hasNulls && keywords ? (ascending ? " NULLS LAST" : " NULLS FIRST") : ""));
        }
        return terms.toString();
    }

    @Override
    public String join(boolean all, List<String> parts) {
        return parts.isEmpty() ? "1 = " + (all ? 1 : 0) : "(" + String.join(all ? " AND " : " OR ", parts) + ")";
    }

    @Override
    public String compare(String property, RowCondition.Operator operator, Object value) {
        parameters.add(forDriver(value));
        return column.apply(property)
                + switch (operator) {
                    case LESS -> " < ?";
                    case AT_MOST -> " <= ?";
                    case EQUAL -> " = ?";
                    case AT_LEAST -> " >= ?";
                    case GREATER -> " > ?";
                };
    }

    @Override
    public String oneOf(String property, List<Object> values) {
        values.forEach(value -> parameters.add(forDriver(value)));
        return column.apply(property) + " IN (" + String.join(", ", Collections.nCopies(values.size(), "?")) + ")";
    }

    @Override
    public String isNull(String property, boolean isNull) {
        return column.apply(property) + (isNull ? nullTest : " IS NOT NULL");
    }

    @SuppressWarnings("JavaUtilDate") // Applications still have them.
    private static Object forDriver(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Instant instant) {
            return Timestamp.from(instant);
        } else if (value instanceof ZonedDateTime time) {
            return time.toOffsetDateTime();
        } else if (value instanceof Calendar calendar) {
            return new Timestamp(calendar.getTimeInMillis());
        } else if (value.getClass() == Date.class) {
            return new Timestamp(((Date) value).getTime());
        } else if (value instanceof Year year) {
            return year.getValue();
        } else if (value instanceof BigInteger integer) {
            return new BigDecimal(integer);
        }
        return value instanceof Character ? value.toString() : value;
    }
}
