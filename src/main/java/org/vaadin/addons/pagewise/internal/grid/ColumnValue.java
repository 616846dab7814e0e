package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.function.ValueProvider;
import java.util.Optional;

/** A column's value provider, which Grid itself keeps only in a form that gives strings. */
public final class ColumnValue<T> implements ValueProvider<T, Object> {
    private final ValueProvider<T, ?> provider;

    /** Wraps a provider. Grid and the column share the wrapper, as a lambda cannot be restored from two places. */
    public ColumnValue(ValueProvider<T, ?> provider) {
        this.provider = provider;
    }

    /** Returns the provider that was kept with a column. */
    @SuppressWarnings("unchecked")
    public static <T> Optional<ValueProvider<T, ?>> of(Grid.Column<T> column) {
        return Optional.ofNullable((ValueProvider<T, ?>) ComponentUtil.getData(column, ColumnValue.class.getName()));
    }

    public void keepWith(Grid.Column<T> column) {
        ComponentUtil.setData(column, ColumnValue.class.getName(), this);
    }

    @Override
    public Object apply(T item) {
        return provider.apply(item);
    }
}
