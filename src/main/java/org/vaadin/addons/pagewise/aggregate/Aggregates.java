package org.vaadin.addons.pagewise.aggregate;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.internal.aggregate.AggregateModel;
import org.vaadin.addons.pagewise.internal.aggregate.Formula;
import org.vaadin.addons.pagewise.internal.filter.PropertyPath;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.selection.TreeScope;
import org.vaadin.addons.pagewise.internal.tree.TreeRead;

/**
 * Sums, averages, minimums and maximums over all rows that match a grid's or list's filter. They are worked out together,
 * after the rows are on show, and again after a new filter or a refresh. Rows without a value take no part.
 *
 * <pre>{@code
 * Aggregates.addTo(grid, Order.class).sum("total").showIn(grid.getColumnByKey("total"));
 * }</pre>
 *
 * <p>Items in memory, {@code SpringSources.keyset}, {@code JdbcSource} and {@code JooqSource} need nothing more. Any other
 * data provider needs {@link #setCallback}.
 */
public final class Aggregates<T> implements Serializable {
    private final AggregateModel<T> model;
    private final Class<?> type;

    private Aggregates(AggregateModel<T> model, Class<?> type) {
        this.model = model;
        this.type = type;
    }

    /**
     * Returns a component's aggregates. Each call for the same component adds to the same statement.
     *
     * @param type the class whose properties the keys name: that of the items, or the entity behind a projection
     */
    public static <T> Aggregates<T> addTo(HasRows<T> rows, Class<?> type) {
        RowLoader<T> loader = RowLoader.of(requireNonNull(rows, "rows is null"));
        return new Aggregates<>(
                AggregateModel.of(
                        loader,
                        () -> rows instanceof TreeGrid
                                ? new TreeRead<>(loader.getMatching(), TreeScope.everything())
                                : loader.getMatching()),
                requireNonNull(type, "type is null"));
    }

    /**
     * Adds the sum of a number property or a dotted path. It is exact, and does not overflow.
     *
     * @throws IllegalArgumentException if the key is unknown, no number, or leads through a collection
     */
    public Aggregate<BigDecimal> sum(String key) {
        return add(Formula.Kind.SUM, key, BigDecimal.class);
    }

    /** Adds the average of a number, to 34 digits. Otherwise it is like {@link #sum}. */
    public Aggregate<BigDecimal> average(String key) {
        return add(Formula.Kind.AVERAGE, key, BigDecimal.class);
    }

    /**
     * Adds the least value of a number, date or time. It has the property's type.
     *
     * @throws IllegalArgumentException if the key is unknown, has another type, or leads through a collection
     */
    public Aggregate<Object> min(String key) {
        return add(Formula.Kind.MIN, key, Object.class);
    }

    /** Adds the greatest value. Otherwise it is like {@link #min}. */
    public Aggregate<Object> max(String key) {
        return add(Formula.Kind.MAX, key, Object.class);
    }

    /**
     * Sets how the values are found for a data provider that cannot work them out by itself.
     *
     * @param callback gets the provider's filter, which holds the user's part too, and returns one value or null for each
     *     aggregate, in the order in which they were added. It may be called on any thread.
     */
    public <F> void setCallback(DataProvider<T, F> provider, SerializableFunction<Optional<F>, List<?>> callback) {
        model.setCallback(requireNonNull(provider, "provider is null"), requireNonNull(callback, "callback is null"));
    }

    /** Returns whether the values of the current filter and data are known, so that {@link Aggregate#getValue} asks nobody. */
    public boolean isUpToDate() {
        return model.isUpToDate();
    }

    /** Listens for when the values go out of date and for when new ones arrive. {@link #isUpToDate} tells which. */
    public Registration addChangeListener(SerializableRunnable listener) {
        return model.addListener(requireNonNull(listener, "listener is null"));
    }

    private <V> Aggregate<V> add(Formula.Kind kind, String key, Class<V> valueType) {
        Formula formula = Formula.of(kind, new PropertyPath(type, requireNonNull(key, "key is null")));
        model.add(formula);
        return new Aggregate<>(model, formula, valueType);
    }
}
