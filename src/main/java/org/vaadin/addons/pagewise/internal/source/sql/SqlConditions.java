package org.vaadin.addons.pagewise.internal.source.sql;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The conditions of a seek, as SQL text. It has every method of {@code SeekConditions}, which lies on a higher floor, so
 * a subclass only has to name that.
 */
public abstract class SqlConditions implements Serializable {
    private final SerializableFunction<String, String> column;
    private final Set<String> nullable;

    /** Takes what to write for each sort property, and the properties that can be null. */
    protected SqlConditions(SerializableFunction<String, String> column, Set<String> nullable) {
        this.column = column;
        this.nullable = nullable;
    }

    /**
     * Returns the developer's column for a sort property.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static <C> C columnFor(String property, Map<String, C> columns) {
        C column = columns.get(property);
        if (column == null) {
            throw new IllegalArgumentException("No column for the sort property '" + property
                    + "'. Add it to the map of columns; known are " + new TreeSet<>(columns.keySet()));
        }
        return column;
    }

    /** Returns whether a property can be null. */
    public boolean isNullable(String property) {
        return nullable.contains(property);
    }

    /** Compares a property with a value. */
    public SqlText compare(String property, boolean greater, boolean orEqual, Object value) {
        return SqlText.compare(column.apply(property), greater, orEqual, value);
    }

    /** Returns "property is null". */
    public SqlText isNull(String property) {
        return SqlText.isNull(column.apply(property), true);
    }

    /** Returns "property is not null". */
    public SqlText isNotNull(String property) {
        return SqlText.isNull(column.apply(property), false);
    }

    /** Returns the conjunction. */
    public SqlText and(SqlText left, SqlText right) {
        return left.join("AND", right);
    }

    /** Returns the disjunction. */
    public SqlText or(SqlText left, SqlText right) {
        return left.join("OR", right);
    }
}
