package org.vaadin.addons.pagewise.internal.source.sql;

import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;

/** What a user's filter needs of a query language beyond a plan's conditions. */
public interface FilterRenderer<P> extends RowCondition.Renderer<P> {
    char ESCAPE = '!';

    /** Only SQL Server takes a bracket for a wildcard, and some others refuse an escaped one. */
    String WILDCARDS = FilterRenderer.class.getResource("/com/microsoft/sqlserver/jdbc/SQLServerDriver.class") == null
            ? "[!%_]"
            : "[!%_\\[]";

    P not(P part);

    /** Tests that a text is not empty and contains another, in any case. */
    P contains(String property, String text);

    /** Tests that a property has a value that passes. All tests of values are made within this. */
    default P some(String property, Function<FilterRenderer<P>, P> test) {
        return test.apply(this);
    }

    /** Returns the pattern for {@link #contains}. It does not compare with '', which MySQL pads and Oracle takes for null. */
    static String pattern(String text) {
        return text.isEmpty() ? "_%" : "%" + text.replaceAll(WILDCARDS, ESCAPE + "$0") + "%";
    }

    /** Returns the developer's column for a key, or throws an {@link IllegalArgumentException}. */
    static <C> C columnFor(String key, Map<String, C> columns) {
        C column = columns.get(key);
        if (column == null) {
            throw new IllegalArgumentException("No column for the filter key '" + key
                    + "'. Add it to the map of columns; known are " + new TreeSet<>(columns.keySet()));
        }
        return column;
    }
}
