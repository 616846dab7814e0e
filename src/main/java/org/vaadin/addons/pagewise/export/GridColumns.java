package org.vaadin.addons.pagewise.export;

import com.vaadin.flow.component.grid.ColumnPathRenderer;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.HeaderRow;
import com.vaadin.flow.data.binder.PropertyDefinition;
import com.vaadin.flow.data.renderer.BasicRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import com.vaadin.flow.function.ValueProvider;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.ColumnValue;

/** Finds the headers and values of a grid's columns. */
final class GridColumns {
    private GridColumns() {}

    static <T> List<ExportColumn<T>> of(Grid<T> grid) {
        return grid.getColumns().stream()
                .filter(Grid.Column::isVisible)
                .flatMap(column ->
                        valueOf(grid, column).map(value -> new ExportColumn<>(header(grid, column), value)).stream())
                .toList();
    }

    /** It goes by the renderer, so that a file never holds what the column does not show. */
    private static <T> Optional<ValueProvider<T, ?>> valueOf(Grid<T> grid, Grid.Column<T> column) {
        Renderer<T> renderer = column.getRenderer();
        if (renderer instanceof ColumnPathRenderer) {
            return ColumnValue.of(column).or(() -> ofProperty(grid, column));
        }
        if (renderer instanceof LitRenderer<T> lit && isHierarchyColumn(lit)) {
            return Optional.ofNullable(lit.getValueProviders().get("name"));
        }
        if (renderer instanceof TextRenderer) {
            return Optional.of(item ->
                    call(protectedMethod(BasicRenderer.class, "getFormattedValue", Object.class), renderer, item));
        }
        if (renderer instanceof NumberRenderer
                || renderer instanceof LocalDateRenderer
                || renderer instanceof LocalDateTimeRenderer) {
            @SuppressWarnings("unchecked")
            ValueProvider<T, ?> value =
                    (ValueProvider<T, ?>) call(protectedMethod(BasicRenderer.class, "getValueProvider"), renderer);
            return Optional.ofNullable(value);
        }
        return Optional.empty();
    }

    private static String header(Grid<?> grid, Grid.Column<?> column) {
        return Optional.ofNullable(column.getHeaderText())
                .or(() -> inOtherHeaderRows(grid, column))
                .or(() -> Optional.ofNullable(column.getHeaderComponent())
                        .map(header -> header.getElement().getTextRecursively()))
                .filter(text -> !text.isBlank())
                .or(() -> Optional.ofNullable(column.getKey()))
                .orElse("");
    }

    /** With a row of filter fields, the name stands above it. */
    private static Optional<String> inOtherHeaderRows(Grid<?> grid, Grid.Column<?> column) {
        String lowest = null;
        for (HeaderRow row : grid.getHeaderRows()) {
            if (row.getCells().size() == grid.getColumns().size()) {
                String text = row.getCell(column).getText();
                lowest = text == null || text.isBlank() ? lowest : text;
            }
        }
        return Optional.ofNullable(lowest);
    }

    private static boolean isHierarchyColumn(LitRenderer<?> renderer) {
        return String.valueOf(call(protectedMethod(LitRenderer.class, "getTemplateExpression"), renderer))
                .matches("<vaadin-grid-tree-toggle .*>\\$\\{item\\.name}</vaadin-grid-tree-toggle>");
    }

    private static Method protectedMethod(Class<?> owner, String name, Class<?>... parameters) {
        try {
            Method method = owner.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(
                    "Cannot read a renderer's values in this version of Vaadin. Name the columns.", e);
        }
    }

    private static @Nullable Object call(Method method, Object renderer, Object... arguments) {
        try {
            return method.invoke(renderer, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A column's renderer failed", Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    /** A plain Grid forgets its value providers, but a bean's columns have the property's name as their key. */
    private static <T> Optional<ValueProvider<T, ?>> ofProperty(Grid<T> grid, Grid.Column<T> column) {
        if (grid.getPropertySet() == null || column.getKey() == null) {
            return Optional.empty();
        }
        return grid.getPropertySet()
                .getProperties()
                .filter(property -> property.getName().equals(column.getKey()))
                .findFirst()
                .map(PropertyDefinition::getGetter);
    }
}
