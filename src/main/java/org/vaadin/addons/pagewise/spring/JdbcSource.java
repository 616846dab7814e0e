package org.vaadin.addons.pagewise.spring;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.Map;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.Translation;
import org.vaadin.addons.pagewise.internal.source.jdbc.JdbcBackEnd;
import org.vaadin.addons.pagewise.internal.source.jdbc.JdbcFilter;
import org.vaadin.addons.pagewise.internal.source.sql.SqlWriter;

/**
 * Pages a select by keyset, through a {@link JdbcClient} bean. It needs neither JPA nor Spring Data.
 *
 * <pre>{@code
 * var filter = grid.setItemsWithFilter(JdbcSource.of(jdbcClient, BoundSql.of("SELECT * FROM orders"), Order.class,
 *         Map.of("id", "id", "customer", "customer"), "id", Order::getId));
 * filter.setFilter(BoundSql.of("customer = ?", "Oak Labs"));
 * }</pre>
 *
 * <p>The select becomes a derived table, so the filter and the columns name what it returns. It has no {@code ORDER BY}
 * of its own. Nulls sort as the largest value.
 */
public final class JdbcSource {
    private JdbcSource() {}

    /**
     * Returns a source whose rows become records or beans by the names of their columns.
     *
     * @param columns the select's column for each sort property; no other sort reaches the SQL
     * @param keyProperty one of those properties that is unique, never null and never changed; {@link
     *     KeysetSource#withKeyProperty} adds further parts of a composite key
     * @param key reads that property, which also identifies the items
     * @throws IllegalArgumentException if the key has no column
     */
    public static <T> KeysetSource<T, BoundSql> of(
            JdbcClient client,
            BoundSql select,
            Class<T> itemType,
            Map<String, String> columns,
            String keyProperty,
            ValueProvider<T, ?> key) {
        requireNonNull(itemType, "itemType is null");
        return create(client, select, () -> new SimplePropertyRowMapper<>(itemType), columns, keyProperty, key);
    }

    /** Like {@link #of(JdbcClient, BoundSql, Class, Map, String, ValueProvider)}, with a mapper of your own. */
    public static <T> KeysetSource<T, BoundSql> of(
            JdbcClient client,
            BoundSql select,
            Mapper<T> mapper,
            Map<String, String> columns,
            String keyProperty,
            ValueProvider<T, ?> key) {
        requireNonNull(mapper, "mapper is null");
        return create(client, select, () -> mapper, columns, keyProperty, key);
    }

    /**
     * Returns a filter as a condition, for a statement of your own that Spring JDBC runs. This class's sources need none.
     * Days are those of the server's time zone, unless the filter comes from {@link Filtering#getCondition()}.
     *
     * @param itemType the class whose properties the keys name
     * @param columns the column for each key
     * @throws IllegalArgumentException if a key has no property or no column, or a value does not fit its property
     */
    public static BoundSql toSql(RowFilter filter, Class<?> itemType, Map<String, String> columns) {
        return JdbcFilter.narrow(null, Translation.of(filter, itemType), requireNonNull(columns, "columns is null"));
    }

    private static <T> KeysetSource<T, BoundSql> create(
            JdbcClient client,
            BoundSql select,
            SerializableSupplier<RowMapper<T>> mapper,
            Map<String, String> columns,
            String keyProperty,
            ValueProvider<T, ?> key) {
        SqlWriter.columnFor(
                requireNonNull(keyProperty, "keyProperty is null"), requireNonNull(columns, "columns is null"));
        return new JdbcBackEnd<>(
                        new BeanReference<>(requireNonNull(client, "client is null")),
                        requireNonNull(select, "select is null"),
                        mapper,
                        Map.copyOf(columns))
                .toSource(keyProperty, key);
    }

    /** A row mapper that can be kept in a session. */
    @FunctionalInterface
    public interface Mapper<T> extends RowMapper<T>, Serializable {}
}
