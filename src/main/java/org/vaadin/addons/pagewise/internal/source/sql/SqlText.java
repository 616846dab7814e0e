package org.vaadin.addons.pagewise.internal.source.sql;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;

/** A piece of SQL with the values for its placeholders. */
public record SqlText(String sql, List<Object> parameters) implements Serializable {
    /** The condition that every row meets. */
    public static final SqlText TRUE = new SqlText("1 = 1", List.of());

    /** Compares a column with a value, which it hands over in a type that JDBC drivers take. */
    public static SqlText compare(String column, boolean greater, boolean orEqual, Object value) {
        return new SqlText(column + (greater ? " >" : " <") + (orEqual ? "= ?" : " ?"), List.of(forDriver(value)));
    }

    /** Tests a column for null. */
    public static SqlText isNull(String column, boolean isNull) {
        return new SqlText(column + (isNull ? " IS NULL" : " IS NOT NULL"), List.of());
    }

    /** Writes one part of an {@code ORDER BY}, with nulls as the largest value. */
    public static String orderBy(String column, QuerySortOrder order, boolean nullable, boolean keywords) {
        boolean ascending = order.getDirection() == SortDirection.ASCENDING;
        String direction = ascending ? " ASC" : " DESC";
        if (!nullable) {
            return column + direction;
        }
        return keywords
                ? column + direction + (ascending ? " NULLS LAST" : " NULLS FIRST")
                : "CASE WHEN " + column + " IS NULL THEN 1 ELSE 0 END" + direction + ", " + column + direction;
    }

    /** Joins two conditions. */
    public SqlText join(String operator, SqlText other) {
        return new SqlText(
                "(" + sql + " " + operator + " " + other.sql + ")",
                Stream.concat(parameters.stream(), other.parameters.stream()).toList());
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
