package org.vaadin.addons.pagewise.jooq;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.function.ValueProvider;
import java.util.Map;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.Translation;
import org.vaadin.addons.pagewise.internal.source.jooq.JooqBackEnd;
import org.vaadin.addons.pagewise.internal.source.jooq.JooqFilter;
import org.vaadin.addons.pagewise.internal.source.sql.FilterRenderer;
import org.vaadin.addons.pagewise.internal.source.sql.SqlWriter;

/**
 * Pages a jOOQ select by keyset, filtered by a {@link Condition}.
 *
 * <pre>{@code
 * var filter = grid.setItemsWithFilter(JooqSource.of(SpringSources.bean(dsl),
 *         where -> DSL.selectFrom(ORDERS).where(where), row -> row.into(Order.class),
 *         Map.of("id", ID, "customer", CUSTOMER), "id", Order::getId));
 * filter.setFilter(CUSTOMER.eq("Oak Labs"));
 * }</pre>
 *
 * <p>The select becomes a derived table, so it may group or be a union, and its fields need different names. It has no
 * order or limit of its own. Nulls sort as the largest value.
 */
public final class JooqSource {
    private JooqSource() {}

    /**
     * Returns a source.
     *
     * @param context gives the context for each query, also after a session was restored
     * @param select builds the select for a filter, which is {@code DSL.noCondition()} while none is set
     * @param mapper turns a row with the select's fields into an item
     * @param columns the selected field for each sort property; no other sort reaches the SQL
     * @param keyProperty one of those properties that is unique, never null and never changed; {@link
     *     KeysetSource#withKeyProperty} adds further parts of a composite key
     * @param key reads that property, which also identifies the items
     * @throws IllegalArgumentException if the key has no column
     */
    public static <T> KeysetSource<T, Condition> of(
            SerializableSupplier<? extends DSLContext> context,
            SerializableFunction<Condition, ? extends Select<?>> select,
            SerializableFunction<Record, T> mapper,
            Map<String, ? extends Field<?>> columns,
            String keyProperty,
            ValueProvider<T, ?> key) {
        SqlWriter.columnFor(
                requireNonNull(keyProperty, "keyProperty is null"), requireNonNull(columns, "columns is null"));
        return new JooqBackEnd<>(
                        requireNonNull(context, "context is null"),
                        requireNonNull(select, "select is null"),
                        requireNonNull(mapper, "mapper is null"),
                        columns)
                .toSource(keyProperty, key);
    }

    /**
     * Returns a filter as a condition, for a statement of your own. This class's sources need none. Days are those of the
     * server's time zone, unless the filter comes from {@link Filtering#getCondition()}.
     *
     * @param itemType the class whose properties the keys name
     * @param columns the field for each key
     * @throws IllegalArgumentException if a key has no property or no field, or a value does not fit its property
     */
    public static Condition toCondition(RowFilter filter, Class<?> itemType, Map<String, ? extends Field<?>> columns) {
        requireNonNull(columns, "columns is null");
        return Translation.of(filter, itemType).render(new JooqFilter(key -> FilterRenderer.columnFor(key, columns)));
    }
}
