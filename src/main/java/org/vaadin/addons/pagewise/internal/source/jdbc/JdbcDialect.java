package org.vaadin.addons.pagewise.internal.source.jdbc;

import java.io.Serializable;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.support.JdbcUtils;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTrait;

/** Where databases differ in the SQL that they take, and in how a sort value gets out and back in unchanged. */
enum JdbcDialect {
    POSTGRESQL,
    MYSQL,
    SQLITE,
    SQL_SERVER,
    STANDARD;

    private static final int ORACLE_TIMESTAMP_WITH_ZONE = -101;
    private static final int ORACLE_TIMESTAMP_WITH_LOCAL_ZONE = -102;
    private static final int SQL_SERVER_DATETIMEOFFSET = -155;

    static JdbcDialect of(String product) {
        return switch (product) {
            case "PostgreSQL" -> POSTGRESQL;
            case "SQLite" -> SQLITE;
            case "Microsoft SQL Server" -> SQL_SERVER;
            default -> ColumnTrait.isMySql(product) ? MYSQL : STANDARD;
        };
    }

    boolean hasNullOrderKeywords() {
        return this != MYSQL && this != SQL_SERVER;
    }

    /** In MySQL and MariaDB, {@code IS NULL} can also find zero dates. */
    String nullTest() {
        return this == MYSQL ? " <=> NULL" : " IS NULL";
    }

    /** SQL Server takes a limit only after an order. */
    String anyOrder() {
        return this == SQL_SERVER ? " ORDER BY (SELECT NULL)" : "";
    }

    String limit(long skip, int limit) {
        return this == MYSQL || this == SQLITE
                ? " LIMIT " + limit + " OFFSET " + skip
                : " OFFSET " + skip + " ROWS FETCH NEXT " + limit + " ROWS ONLY";
    }

    /** PostgreSQL compares an enum or a citext column only with a string whose type it may choose itself. */
    Object toParameter(Object value) {
        return this == POSTGRESQL && value instanceof String ? new SqlParameterValue(Types.OTHER, value) : value;
    }

    /** Chooses how to read the sort values in one column of a result. */
    ValueReader readerOf(ResultSetMetaData columns, int index) throws SQLException {
        if (this == SQLITE) {
            // Its declared types are only hints, and what is stored is what is compared.
            return ResultSet::getObject;
        }
        String type = columns.getColumnTypeName(index);
        return switch (columns.getColumnType(index)) {
            // The old date types pass through the JVM's time zone, and Time drops fractions of a second.
            case Types.DATE -> as(type.equals("YEAR") ? Integer.class : LocalDate.class);
            // In MySQL it is a span, which may be negative or longer than a day.
            case Types.TIME ->
                this == MYSQL ? ResultSet::getString : as(type.equals("timetz") ? OffsetTime.class : LocalTime.class);
            case Types.TIMESTAMP -> as(type.equals("timestamptz") ? OffsetDateTime.class : LocalDateTime.class);
            case ORACLE_TIMESTAMP_WITH_ZONE, ORACLE_TIMESTAMP_WITH_LOCAL_ZONE, SQL_SERVER_DATETIMEOFFSET ->
                as(OffsetDateTime.class);
            // The usual keys. With getObject, a driver looks the type up again for every row.
            case Types.BIGINT -> direct(columns.getColumnClassName(index), Long.class, ResultSet::getLong);
            case Types.INTEGER -> direct(columns.getColumnClassName(index), Integer.class, ResultSet::getInt);
            default -> JdbcDialect::anyValue;
        };
    }

    private ValueReader as(Class<?> type) {
        return (row, index) -> {
            Object value = row.getObject(index, type);
            if (value == null && this == MYSQL && row.getString(index) != null) {
                throw new SQLDataException("A zero date is no null");
            }
            return value;
        };
    }

    private static @Nullable Object anyValue(ResultSet row, int index) throws SQLException {
        Object value = JdbcUtils.getResultSetValue(row, index);
        if (value != null && !(value instanceof Serializable)) {
            throw new SQLDataException(
                    "A session cannot keep a " + value.getClass().getName());
        }
        return value;
    }

    /** An unsigned column has a wider class than its type suggests. */
    private static ValueReader direct(String actualClass, Class<?> expected, ValueReader getter) {
        if (!expected.getName().equals(actualClass)) {
            return JdbcUtils::getResultSetValue;
        }
        return (row, index) -> {
            Object value = getter.read(row, index);
            return row.wasNull() ? null : value;
        };
    }

    /** Reads one value of the current row. It throws if no Java value can stand for it in a seek. */
    interface ValueReader extends Serializable {
        @Nullable
        Object read(ResultSet row, int index) throws SQLException;
    }
}
