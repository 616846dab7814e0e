package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Translates between a grid's sort and the keys of its columns. */
public final class SortKeys {
    private static final String NO_SECRET = SortKeys.class.getName();

    private SortKeys() {}

    /** Lets a URL sort by a column even while that is hidden, because the user has seen that order. */
    public static void allowWhileHidden(Grid.Column<?> column) {
        ComponentUtil.setData(column, NO_SECRET, true);
    }

    public static List<String> all(Grid<?> grid) {
        return grid.getColumns().stream()
                .flatMap(column -> keyOf(column).stream())
                .distinct()
                .toList();
    }

    public static <T> List<QuerySortOrder> of(Grid<T> grid) {
        return grid.getSortOrder().stream()
                .flatMap(order ->
                        keyOf(order.getSorted()).map(key -> new QuerySortOrder(key, order.getDirection())).stream())
                .toList();
    }

    public static <T> List<GridSortOrder<T>> resolve(Grid<T> grid, List<QuerySortOrder> keys) {
        Map<Grid.Column<T>, GridSortOrder<T>> orders = new LinkedHashMap<>();
        for (QuerySortOrder key : keys) {
            findColumn(grid, key.getSorted())
                    .ifPresent(column -> orders.putIfAbsent(column, new GridSortOrder<>(column, key.getDirection())));
        }
        return orders.values().stream()
                .limit(grid.isMultiSort() ? orders.size() : 1)
                .toList();
    }

    /** A column that the application hides is left out: sorting by it would reveal the order of values that the user may not see. */
    public static <T> Optional<Grid.Column<T>> findColumn(Grid<T> grid, String key) {
        return grid.getColumns().stream()
                .filter(column -> column.isSortable()
                        && (UserColumns.isForUser(column) || ComponentUtil.getData(column, NO_SECRET) != null)
                        && keyOf(column).equals(Optional.of(key)))
                .findFirst();
    }

    private static Optional<String> keyOf(Grid.Column<?> column) {
        return Optional.ofNullable(column.getKey())
                .or(() -> column.getSortOrder(SortDirection.ASCENDING)
                        .map(QuerySortOrder::getSorted)
                        .findFirst());
    }
}
