package org.vaadin.addons.pagewise.internal.source.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;

/** The statements of one data layer, for one filter. */
public interface Statements<T> {
    /** Returns whether a property outside the key can be null. */
    default boolean isNullable(String property) {
        return true;
    }

    /** Selects items with their sort values. */
    List<SortedRow<T>> rows(Run run, long skip, int limit);

    /** Selects sort values alone, which an index can answer without the table. */
    List<List<@Nullable Object>> sortValues(Run run, long skip, int limit);

    /** Counts. */
    long count(Run run);
}
