package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.query.RowContent;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.internal.vaadin.RowDataHook;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;

/** What each row of a tree held when it was drawn, so that new data replaces the components of changed rows alone. */
final class DrawnRows<T> extends RowDataHook<T> {
    private final TreeGrid<T> grid;
    private final PagingLoader<T> loader;
    private final Map<Object, Drawn<T>> rows = new HashMap<>();
    /** Whether rows have been sent since the last doubt. */
    private boolean answered;

    DrawnRows(TreeGrid<T> grid, PagingLoader<T> loader) {
        this.grid = grid;
        this.loader = loader;
        install(grid);
    }

    /** Takes note that any row may have changed. Those that have not come back since the last time are freed. */
    void doubt() {
        for (Drawn<T> row : List.copyOf(rows.values())) {
            if (answered && row.doubted && TreeInternals.sendsLevels() && !grid.isExpanded(row.item)) {
                // Vaadin 24 never frees a child that was deleted.
                GridInternals.dataGenerator(grid).destroyData(row.item);
                keys().remove(row.item);
            }
            row.doubted = true;
        }
        rows.values().removeIf(row -> !keys().has(row.item));
        answered = false;
    }

    /** Takes a row that TreeGrid is about to get. A key outlasts a refresh, and must stand for the newest instance. */
    void renew(T item) {
        keys().refresh(item);
        Drawn<T> row = rows.get(loader.getId(item));
        if (row != null && row.doubted) {
            row.doubted = false;
            boolean edited = GridInternals.openEditor(grid)
                    .filter(editor -> editor.getItem() == item)
                    .isPresent();
            if (!edited && keys().has(item) && (row.content == null || !row.content.isSameAs(RowContent.of(item)))) {
                GridInternals.pastEditor(
                        grid, () -> GridInternals.dataGenerator(grid).refreshData(item));
            }
        }
    }

    @Override
    protected Map<String, Boolean> onRowSent(T item) {
        answered = true;
        // A row that is merely sent again keeps its components, and so what they were made from.
        rows.computeIfAbsent(
                loader.getId(item), id -> new Drawn<>(item, hasComponents(item) ? RowContent.of(item) : null));
        return Map.of();
    }

    @Override
    protected void onRowOutdated(T item) {
        rows.remove(loader.getId(item));
    }

    @Override
    protected void onReset() {
        rows.clear();
    }

    private boolean hasComponents(T item) {
        return grid.isDetailsVisible(item)
                || grid.getColumns().stream().anyMatch(column -> column.getRenderer() instanceof ComponentRenderer);
    }

    private DataKeyMapper<T> keys() {
        return grid.getDataCommunicator().getKeyMapper();
    }

    private static final class Drawn<T> implements Serializable {
        private final T item;
        private final @Nullable RowContent content;
        private boolean doubted;

        Drawn(T item, @Nullable RowContent content) {
            this.item = item;
            this.content = content;
        }
    }
}
