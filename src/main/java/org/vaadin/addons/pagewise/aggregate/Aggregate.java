package org.vaadin.addons.pagewise.aggregate;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Optional;
import org.vaadin.addons.pagewise.internal.aggregate.AggregateModel;
import org.vaadin.addons.pagewise.internal.aggregate.Formula;

/** One value over all matching rows, such as a sum. Get it from {@link Aggregates}. */
public final class Aggregate<V> implements Serializable {
    private final AggregateModel<?> model;
    private final Formula formula;
    private final Class<V> type;

    Aggregate(AggregateModel<?> model, Formula formula, Class<V> type) {
        this.model = model;
        this.formula = formula;
        this.type = type;
    }

    /**
     * Returns the value for the current filter and data. If that is not known yet, all values are worked out now, in this
     * request. Where no row has a value, a sum is zero and the others are empty.
     */
    public Optional<V> getValue() {
        return model.valueNow(formula).map(type::cast);
    }

    /** Shows the value in a column's footer, with its name and in the user's locale. Several can share a footer. Returns this. */
    public Aggregate<V> showIn(Grid.Column<?> column) {
        model.addFooter(requireNonNull(column, "column is null"), formula, null);
        return this;
    }

    /** Shows the value in a column's footer, as a text of your own. Returns this. */
    public Aggregate<V> showIn(Grid.Column<?> column, SerializableFunction<V, String> text) {
        requireNonNull(text, "text is null");
        model.addFooter(requireNonNull(column, "column is null"), formula, value -> text.apply(type.cast(value)));
        return this;
    }
}
