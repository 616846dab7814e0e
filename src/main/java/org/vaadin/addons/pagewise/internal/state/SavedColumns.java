package org.vaadin.addons.pagewise.internal.state;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.internal.grid.SortKeys;
import org.vaadin.addons.pagewise.internal.grid.UserColumns;

/** Reads and sets the order, widths and visibility of a grid's columns. Only columns with a key take part. */
public final class SavedColumns {
    private static final Logger LOG = LoggerFactory.getLogger(SavedColumns.class);

    /** What the browser gives a column that has no width. */
    private static final String DEFAULT_WIDTH = "100px";

    private static final String OWN_WIDTH = SavedColumns.class.getName();

    private SavedColumns() {}

    public static List<SavedView.Column> of(Grid<?> grid) {
        return grid.getColumns().stream()
                .filter(column -> column.getKey() != null)
                .map(column -> new SavedView.Column(
                        column.getKey(), column.isVisible(), widthOf(column), Math.max(0, column.getFlexGrow())))
                .toList();
    }

    /** Takes note of the widths that the application gave, for states that name none. */
    public static void keepOwnWidths(Grid<?> grid) {
        grid.getColumns().stream()
                .filter(column -> ComponentUtil.getData(column, OWN_WIDTH) == null)
                .forEach(column -> ComponentUtil.setData(
                        column, OWN_WIDTH, Objects.requireNonNullElse(column.getWidth(), DEFAULT_WIDTH)));
    }

    /** A state that sorts by a hidden column was saved by a user who had seen that order. */
    public static void allowSort(Grid<?> grid, List<QuerySortOrder> sort) {
        sort.stream()
                .map(order -> grid.getColumnByKey(order.getSorted()))
                .filter(Objects::nonNull)
                .forEach(SortKeys::allowWhileHidden);
    }

    public static <T> void apply(Grid<T> grid, List<SavedView.Column> saved) {
        keepOwnWidths(grid);
        Set<Grid.Column<T>> inSavedOrder = new LinkedHashSet<>();
        for (SavedView.Column settings : saved) {
            Grid.Column<T> column = grid.getColumnByKey(settings.key());
            if (column != null && inSavedOrder.add(column)) {
                apply(column, settings);
            }
        }
        // The saved columns trade places among themselves, so that a new one stays where the application put it.
        Iterator<Grid.Column<T>> next = inSavedOrder.iterator();
        List<Grid.Column<T>> order = new ArrayList<>(grid.getColumns());
        order.replaceAll(column -> inSavedOrder.contains(column) ? next.next() : column);
        reorder(grid, order);
    }

    public static <T> void reorder(Grid<T> grid, List<Grid.Column<T>> order) {
        try {
            if (!order.equals(grid.getColumns())) {
                grid.setColumnOrder(order);
            }
        } catch (IllegalArgumentException refused) {
            LOG.warn("A column order does not fit the grid's joined headers or footers, and is left out", refused);
        }
    }

    private static void apply(Grid.Column<?> column, SavedView.Column settings) {
        UserColumns.setVisible(column, settings.visible());
        if (!settings.width().equals(widthOf(column))) {
            column.setAutoWidth(column.isAutoWidth() && settings.width().isEmpty());
            column.setWidth(
                    settings.width().isEmpty() ? (String) ComponentUtil.getData(column, OWN_WIDTH) : settings.width());
        }
        if (column.getFlexGrow() != settings.flexGrow()) {
            column.setFlexGrow(settings.flexGrow());
        }
    }

    private static String widthOf(Grid.Column<?> column) {
        String width = column.getWidth();
        return width != null && SavedView.WIDTH.matcher(width).matches() ? width : "";
    }
}
