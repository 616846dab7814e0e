package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.BackEnds;

/**
 * Grid makes a bean column sortable if its type is comparable. This takes that back while the source is known to have no
 * such property in its database.
 */
public final class UnsortableColumns<T> implements Serializable {
    private final Grid<T> grid;
    private final List<Grid.Column<T>> beanColumns = new ArrayList<>();
    private final List<Grid.Column<T>> turnedOff = new ArrayList<>();

    public UnsortableColumns(Grid<T> grid) {
        this.grid = grid;
    }

    /** Takes on the columns that Grid has just made for bean properties. */
    public void adopt(List<Grid.Column<T>> columns) {
        columns.stream().filter(column -> !beanColumns.contains(column)).forEach(beanColumns::add);
        update();
    }

    public void update() {
        beanColumns.retainAll(grid.getColumns());
        turnedOff.retainAll(beanColumns);
        BackEnd<T> backEnd = BackEnds.of(grid.getDataProvider());
        for (Grid.Column<T> column : beanColumns) {
            boolean refused = column.getSortOrder(SortDirection.ASCENDING)
                    .anyMatch(order -> backEnd.refusesToSortBy(order.getSorted()));
            if (refused && column.isSortable()) {
                turnedOff.add(column.setSortable(false));
            } else if (!refused && turnedOff.remove(column)) {
                column.setSortable(true);
            }
        }
    }
}
