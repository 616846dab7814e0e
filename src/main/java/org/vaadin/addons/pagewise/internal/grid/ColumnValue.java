package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.function.ValueProvider;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A column's value provider, which Grid itself keeps only in a form that gives strings. */
public final class ColumnValue<T> implements ValueProvider<T, Object> {
    private static final String ROW_NUMBERS = ColumnValue.class.getName() + ".rowNumbers";

    private final ValueProvider<T, ?> provider;
    private @Nullable Renderer<T> renderer;

    /** Wraps a provider. Grid and the column share the wrapper, as a lambda cannot be restored from two places. */
    public ColumnValue(ValueProvider<T, ?> provider) {
        this.provider = provider;
    }

    /** Returns the provider that was kept with a column, unless the column has had another renderer since. */
    @SuppressWarnings("unchecked")
    public static <T> Optional<ValueProvider<T, ?>> of(Grid.Column<T> column) {
        ColumnValue<T> kept = ComponentUtil.getData(column, ColumnValue.class);
        return kept != null && kept.renderer == column.getRenderer() ? Optional.of(kept) : Optional.empty();
    }

    /** Returns whether a column holds our checkboxes or row numbers, and so no data. */
    public static boolean isAuxiliary(Grid.Column<?> column) {
        return ComponentUtil.getData(column, ROW_NUMBERS) != null
                || (column.getGrid().getSelectionModel() instanceof GridSelectionBridge<?> bridge
                        && bridge.checkboxes() == column);
    }

    static void markAsRowNumbers(Grid.Column<?> column) {
        ComponentUtil.setData(column, ROW_NUMBERS, true);
    }

    public void keepWith(Grid.Column<T> column) {
        renderer = column.getRenderer();
        ComponentUtil.setData(column, ColumnValue.class, this);
    }

    @Override
    public Object apply(T item) {
        return provider.apply(item);
    }
}
