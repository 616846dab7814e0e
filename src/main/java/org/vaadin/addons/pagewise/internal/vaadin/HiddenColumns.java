package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.CompositeDataGenerator;
import com.vaadin.flow.data.provider.DataKeyMapper;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * From Vaadin 25.3, a hidden column does not hear that a row was refreshed, and would come back with the components of
 * the row as it was. This remembers such rows, until the rows are sent again for a column that shows.
 */
public final class HiddenColumns<T> extends CompositeDataGenerator<T> {
    private final Grid<T> grid;
    private final Set<String> missedKeys = new HashSet<>();
    private final Set<Grid.Column<T>> missedBy = new HashSet<>();

    private HiddenColumns(Grid<T> grid) {
        this.grid = grid;
    }

    public static <T> void watch(Grid<T> grid) {
        if (HiddenMember.REFRESH_VIEWPORT.exists()) {
            HiddenColumns<T> watcher = new HiddenColumns<>(grid);
            grid.addDataGenerator(watcher);
            ComponentUtil.setData(grid, HiddenColumns.class, watcher);
        }
    }

    /** Repeats the refreshes, if a column that has missed them shows now. */
    static void catchUp(Grid<?> grid) {
        HiddenColumns<?> watcher = ComponentUtil.getData(grid, HiddenColumns.class);
        if (watcher != null && watcher.missedBy.stream().anyMatch(Grid.Column::isVisible)) {
            watcher.repeat();
        }
    }

    @Override
    public void refreshData(T item) {
        List<Grid.Column<T>> hidden =
                grid.getColumns().stream().filter(column -> !column.isVisible()).toList();
        if (!hidden.isEmpty() && keys().has(item)) {
            missedBy.addAll(hidden);
            missedKeys.add(keys().key(item));
        }
    }

    @Override
    public void destroyData(T item) {
        if (!missedKeys.isEmpty() && keys().has(item)) {
            missedKeys.remove(keys().key(item));
        }
    }

    @Override
    public void destroyAllData() {
        missedKeys.clear();
        missedBy.clear();
    }

    private void repeat() {
        List<T> rows =
                missedKeys.stream().map(keys()::get).filter(Objects::nonNull).toList();
        destroyAllData();
        rows.forEach(GridInternals.dataGenerator(grid)::refreshData);
    }

    private DataKeyMapper<T> keys() {
        return grid.getDataCommunicator().getKeyMapper();
    }
}
