package org.vaadin.addons.pagewise.internal.source.sql;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a database does with a sort column that a seek has to allow for. */
public enum ColumnTrait {
    NULLABLE,
    /** Sorts by the place of its members, but compares their names. */
    ENUM,
    /** A {@code CHAR} of a driver that does not tell whether it is an {@code ENUM}. */
    MAYBE_ENUM,
    /** MySQL and MariaDB sort a long value by its beginning alone, but compare all of it. */
    SORTED_BY_PREFIX,
    /** May sort by one collation and compare by another: Oracle's NLS_SORT, SQL Server's varchar with Unicode text. */
    TWO_COLLATIONS,
    /** In MySQL and MariaDB, {@code IS NULL} also finds the zero dates of a column without nulls. */
    ZERO_DATES,
    /** PostgreSQL compares an enum or a citext as it sorts only with a parameter whose type it may choose. */
    NEEDS_UNTYPED_TEXT,
    /** Its values cannot be read, or cannot be sent back as a parameter that compares as the column sorts. */
    NOT_COMPARABLE;

    /** The bits for ENUM and SET among a column's flags in MySQL's protocol. */
    private static final int ENUM_FLAGS = 256 | 2048;

    public static boolean isMySql(String product) {
        return product.contains("MariaDB") || product.contains("MySQL");
    }

    /** Reads the traits of a result's column, on the database product of that name. */
    public static Set<ColumnTrait> of(String product, ResultSetMetaData columns, int index) throws SQLException {
        Set<ColumnTrait> traits = EnumSet.noneOf(ColumnTrait.class);
        String type = String.valueOf(columns.getColumnTypeName(index)).toUpperCase(Locale.ROOT);
        ColumnTrait trait = isMySql(product)
                ? inMySql(type, columns, index)
                : switch (product) {
                    case "PostgreSQL" ->
                        type.equals("MONEY")
                                ? NOT_COMPARABLE
                                : type.matches("VARCHAR|TEXT|BPCHAR|NAME") ? null : NEEDS_UNTYPED_TEXT;
                    case "DuckDB" ->
                        type.startsWith("ENUM") ? ENUM : type.equals("TIME WITH TIME ZONE") ? NOT_COMPARABLE : null;
                    case "Oracle" -> type.contains("CHAR") ? TWO_COLLATIONS : null;
                    // By default its driver sends a time as a datetime.
                    case "Microsoft SQL Server" ->
                        type.matches("(VAR)?CHAR") ? TWO_COLLATIONS : type.equals("TIME") ? NOT_COMPARABLE : null;
                    default -> null;
                };
        if (trait != null) {
            traits.add(trait);
        }
        return traits;
    }

    private static @Nullable ColumnTrait inMySql(String type, ResultSetMetaData columns, int index)
            throws SQLException {
        return switch (type) {
            case "ENUM", "SET" -> ENUM;
            case "CHAR" ->
                flagsOf(columns, index)
                        .map(flags -> (flags & ENUM_FLAGS) == 0 ? SORTED_BY_PREFIX : ENUM)
                        .orElse(MAYBE_ENUM);
            // A number that is read as bytes.
            case "BIT" -> columns.getPrecision(index) > 1 ? NOT_COMPARABLE : null;
            case "DATE", "DATETIME" -> ZERO_DATES;
            default -> type.matches(".*(CHAR|TEXT|BINARY|BLOB|JSON)") ? SORTED_BY_PREFIX : null;
        };
    }

    /** Both drivers report an ENUM as CHAR. Only the flags that they keep from the server tell it from a UUID's text. */
    private static Optional<Integer> flagsOf(ResultSetMetaData columns, int index) {
        try {
            Field field = columns.getClass()
                    .getDeclaredField(columns.getClass().getName().contains("mariadb") ? "fieldPackets" : "fields");
            field.setAccessible(true);
            Object column = Array.get(field.get(columns), index - 1);
            return Optional.of(((Number) column.getClass().getMethod("getFlags").invoke(column)).intValue());
        } catch (ReflectiveOperationException | RuntimeException otherDriver) {
            return Optional.empty();
        }
    }
}
