package org.vaadin.addons.pagewise.internal.source.sql;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders and runs plans in one data layer, under one filter. */
public interface PlanRunner<T> {
    List<Row<T>> run(StatementPlan plan);

    /** Returns whether a property outside the key can be null. */
    default boolean isNullable(String property) {
        return true;
    }

    /** A row of a result. It has an item if the plan selects items. */
    record Row<T>(@Nullable T item, List<@Nullable Object> values) implements Serializable {
        public static <T> List<Row<T>> count(long count) {
            return List.of(new Row<>(null, List.of(count)));
        }
    }
}
