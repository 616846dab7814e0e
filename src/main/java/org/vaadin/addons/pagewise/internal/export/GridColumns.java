package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.component.grid.ColumnPathRenderer;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.HeaderRow;
import com.vaadin.flow.data.binder.PropertyDefinition;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.function.ValueProvider;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.pagewise.internal.grid.ColumnValue;
import org.vaadin.addons.pagewise.internal.vaadin.RendererValues;

/** Finds the headers and values of a grid's columns. */
public final class GridColumns {
    private GridColumns() {}

    public static <T> List<ExportColumn<T>> of(Grid<T> grid) {
        return grid.getColumns().stream()
                .filter(Grid.Column::isVisible)
                .flatMap(column ->
                        valueOf(grid, column).map(value -> new ExportColumn<>(header(grid, column), value)).stream())
                .toList();
    }

    /** It goes by the renderer, so that a file never holds what the column does not show. */
    private static <T> Optional<ValueProvider<T, ?>> valueOf(Grid<T> grid, Grid.Column<T> column) {
        Renderer<T> renderer = column.getRenderer();
        return renderer instanceof ColumnPathRenderer
                ? ColumnValue.of(column).or(() -> ofProperty(grid, column))
                : RendererValues.of(renderer);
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
