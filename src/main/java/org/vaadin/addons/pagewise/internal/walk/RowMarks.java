package org.vaadin.addons.pagewise.internal.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.Fields;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.query.Watched;

/** Values by which a row is recognized when it is read again. */
public final class RowMarks {

    private RowMarks() {}

    /** Returns a row's id or, if that has no {@code equals}, its content. */
    static <T> Object of(RowQuery<T> query, T row) {
        Object id = query.idOf(row);
        if (Fields.hasEquals(id)) {
            return id;
        }
        List<@Nullable Object> content = content(id);
        return content.isEmpty() ? id : content;
    }

    /** Returns the plain values in a row's own fields. */
    public static List<@Nullable Object> content(Object row) {
        List<@Nullable Object> values = new ArrayList<>();
        if (row instanceof Object[] cells) {
            values.addAll(Arrays.asList(cells));
        } else if (row instanceof Map<?, ?> cells) {
            values.addAll(cells.values());
        } else if (row instanceof List<?> cells) {
            values.addAll(cells);
        } else {
            values.addAll(Fields.valuesOf(row));
        }
        values.removeIf(value -> !Watched.isImmutable(value));
        return values;
    }
}
