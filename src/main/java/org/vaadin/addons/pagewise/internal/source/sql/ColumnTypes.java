package org.vaadin.addons.pagewise.internal.source.sql;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Set;

/** What the sources need to know about columns. */
public final class ColumnTypes {
    private ColumnTypes() {}

    public static boolean isMySql(String product) {
        return product.contains("MariaDB") || product.contains("MySQL");
    }

    /** Returns whether a column of MariaDB or MySQL may be an {@code ENUM}, which their drivers report as {@code CHAR}. */
    public static boolean mayBeEnum(ResultSetMetaData columns, int index) throws SQLException {
        String type = columns.getColumnTypeName(index);
        return type.equals("CHAR") || type.equals("ENUM") || type.equals("SET");
    }

    /** Returns whether a column of PostgreSQL compares with a {@code varchar} as it sorts; an enum or a citext does not. */
    public static boolean isPlainText(ResultSetMetaData columns, int index) throws SQLException {
        return Set.of("varchar", "text", "bpchar", "name").contains(columns.getColumnTypeName(index));
    }
}
