package org.vaadin.addons.pagewise.internal.source.sql;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.Measure;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;

/** Renders and runs plans in one data layer, under one filter. */
public interface PlanRunner<T> {
    List<Row<T>> run(StatementPlan plan);

    /** Returns one value for each measure, in one statement. A sum is a number of any class. */
    List<@Nullable Object> measure(List<Measure> measures);

    /** Returns how many rows have each of some values, by the value's index. Those that no row has may be missing. */
    Map<Integer, Long> countEach(String property, List<Object> values);

    /** Learns about the sort columns before a plan is made. A data layer may learn from its results instead. */
    default void inspect(SeekOrder order) {}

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
