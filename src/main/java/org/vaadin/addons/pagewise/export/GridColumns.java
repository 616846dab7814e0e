package org.vaadin.addons.pagewise.export;

import com.vaadin.flow.component.grid.ColumnPathRenderer;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.binder.PropertyDefinition;
import com.vaadin.flow.data.renderer.BasicRenderer;
import com.vaadin.flow.function.ValueProvider;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.pagewise.internal.rows.ColumnValue;

/** Finds the headers and values of a grid's columns. */
final class GridColumns {
    private GridColumns() {}

    static <T> List<ExportColumn<T>> of(Grid<T> grid) {
        return grid.getColumns().stream()
                .filter(Grid.Column::isVisible)
                .flatMap(column -> ColumnValue.of(column)
                        .or(() -> ofRenderer(column))
                        .or(() -> ofProperty(grid, column))
                        .map(value -> new ExportColumn<>(header(column), value))
                        .stream())
                .toList();
    }

    private static String header(Grid.Column<?> column) {
        return Optional.ofNullable(column.getHeaderText())
                .or(() -> Optional.ofNullable(column.getHeaderComponent())
                        .map(header -> header.getElement().getTextRecursively()))
                .filter(text -> !text.isBlank())
                .or(() -> Optional.ofNullable(column.getKey()))
                .orElse("");
    }

    /** Number and date renderers keep the value that they format. */
    @SuppressWarnings("unchecked")
    private static <T> Optional<ValueProvider<T, ?>> ofRenderer(Grid.Column<T> column) {
        if (!(column.getRenderer() instanceof BasicRenderer<?, ?> renderer)) {
            return Optional.empty();
        }
        try {
            Method getter = BasicRenderer.class.getDeclaredMethod("getValueProvider");
            getter.setAccessible(true);
            return Optional.of((ValueProvider<T, ?>) getter.invoke(renderer));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "Cannot read a renderer's values in this version of Vaadin. Name the columns.", e);
        }
    }

    /** A plain Grid forgets its value providers, but a bean's columns have the property's name as their key. */
    private static <T> Optional<ValueProvider<T, ?>> ofProperty(Grid<T> grid, Grid.Column<T> column) {
        if (grid.getPropertySet() == null
                || column.getKey() == null
                || !(column.getRenderer() instanceof ColumnPathRenderer)) {
            return Optional.empty();
        }
        return grid.getPropertySet()
                .getProperties()
                .filter(property -> property.getName().equals(column.getKey()))
                .findFirst()
                .map(PropertyDefinition::getGetter);
    }
}
