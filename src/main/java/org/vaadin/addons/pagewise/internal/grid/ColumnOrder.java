package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import java.util.List;

/** The order that the user has dragged a grid's columns into. Grid itself does not take it over. */
public final class ColumnOrder<T> implements Serializable {
    private List<Grid.Column<T>> before = List.of();
    private List<Grid.Column<T>> dragged = List.of();

    private ColumnOrder(Grid<T> grid) {
        grid.addColumnReorderListener(event -> {
            List<Grid.Column<T>> own = grid.getColumns();
            if (!event.isFromClient()) {
                forget();
            } else if (event.getColumns().size() == own.size()
                    && event.getColumns().containsAll(own)) {
                before = own;
                dragged = event.getColumns();
            }
        });
        // The browser draws the grid anew.
        grid.addAttachListener(event -> forget());
    }

    /** Starts to watch a grid, unless that has begun. */
    @SuppressWarnings("unchecked") // It is kept with the grid that it was made for.
    public static <T> ColumnOrder<T> watch(Grid<T> grid) {
        ColumnOrder<T> order = ComponentUtil.getData(grid, ColumnOrder.class);
        if (order == null) {
            order = new ColumnOrder<>(grid);
            ComponentUtil.setData(grid, ColumnOrder.class, order);
        }
        return order;
    }

    /** The browser goes back to the grid's own order when a column is added or removed. */
    public static <T> List<Grid.Column<T>> onScreen(Grid<T> grid) {
        ColumnOrder<T> order = watch(grid);
        List<Grid.Column<T>> own = grid.getColumns();
        return own.equals(order.before) ? order.dragged : own;
    }

    private void forget() {
        before = List.of();
        dragged = List.of();
    }
}
