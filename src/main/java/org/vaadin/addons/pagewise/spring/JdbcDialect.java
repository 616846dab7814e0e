package org.vaadin.addons.pagewise.spring;

import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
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
import org.vaadin.addons.pagewise.internal.sql.ColumnTypes;

/** Where databases differ in the SQL that they take, and in how a sort value gets out and back in unchanged. */
enum JdbcDialect {
    POSTGRESQL,
    MYSQL,
    SQLITE,
    SQL_SERVER,
    STANDARD;

    static JdbcDialect of(DatabaseMetaData database) throws SQLException {
        String product = database.getDatabaseProductName();
        return switch (product) {
            case "PostgreSQL" -> POSTGRESQL;
            case "SQLite" -> SQLITE;
            case "Microsoft SQL Server" -> SQL_SERVER;
            default -> ColumnTypes.isMySql(product) ? MYSQL : STANDARD;
        };
    }

    boolean hasNullOrderKeywords() {
        return this != MYSQL && this != SQL_SERVER;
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

    /** The old date types pass through the JVM's time zone, and {@code Time} drops fractions of a second. */
    @Nullable
    Class<?> typeToRead(ResultSetMetaData columns, int index) throws SQLException {
        if (this == SQLITE) {
            // Its declared types are only hints, and what is stored is what is compared.
            return null;
        }
        String name = columns.getColumnTypeName(index);
        return switch (columns.getColumnType(index)) {
            case Types.DATE -> name.equals("YEAR") ? Integer.class : LocalDate.class;
            case Types.TIME -> name.equals("timetz") ? OffsetTime.class : LocalTime.class;
            case Types.TIMESTAMP -> name.equals("timestamptz") ? OffsetDateTime.class : LocalDateTime.class;
            default -> null;
        };
    }

    /** Reads a sort value as {@link #typeToRead} has said. */
    @Nullable
    Object read(ResultSet row, int index, @Nullable Class<?> type) throws SQLException {
        if (type != null) {
            return row.getObject(index, type);
        }
        return this == SQLITE ? row.getObject(index) : JdbcUtils.getResultSetValue(row, index);
    }
}
