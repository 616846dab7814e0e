package org.vaadin.addons.pagewise.data;

import java.io.Serializable;
import java.util.List;

/**
 * A {@link SeekQuery} as SQL.
 *
 * @param where a condition with {@code ?} placeholders, safe to join with {@code AND}
 * @param parameters the values for the placeholders, in order
 * @param orderBy what follows {@code ORDER BY}
 */
public record SeekSql(String where, List<Object> parameters, String orderBy) implements Serializable {
    /** How to write that the nulls of a column sort as its largest value. */
    public enum NullOrder {
        /** {@code NULLS LAST} and {@code NULLS FIRST}, which an index can serve. MariaDB, MySQL and SQL Server lack them. */
        KEYWORDS,
        /** A {@code CASE} expression before the column, which every database takes and no plain index serves. */
        EXPRESSION
    }
}
