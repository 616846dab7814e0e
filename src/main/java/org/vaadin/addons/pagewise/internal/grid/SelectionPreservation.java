package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.shared.SelectionPreservationHandler;
import com.vaadin.flow.data.provider.DataChangeEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.selection.Selection;

/**
 * Applies Grid's preservation mode to a {@link Selection}. Grid's own handler would list "all matching", and would take
 * the selection as a field, which limits it for good.
 */
public final class SelectionPreservation<T> extends SelectionPreservationHandler<T> {
    private final Grid<T> grid;
    private final ComponentRows<T> rows;
    private final Selection<T> selection;

    public SelectionPreservation(Grid<T> grid, ComponentRows<T> rows, Selection<T> selection) {
        super(grid.getSelectionPreservationMode());
        this.grid = grid;
        this.rows = rows;
        this.selection = selection;
    }

    @Override
    public void onPreserveAll(DataChangeEvent<T> event) {
        // Listed items stay by themselves.
    }

    @Override
    public void onPreserveExisting(DataChangeEvent<T> event) {
        SessionTasks.runLocked(grid.getUI().orElse(null), this::deselectMissing);
    }

    @Override
    public void onDiscard(DataChangeEvent<T> event) {
        SessionTasks.runLocked(grid.getUI().orElse(null), selection::clear);
    }

    /** Grid allows this mode for in-memory data only. "All matching" is cleared by any refresh. */
    @SuppressWarnings("unchecked")
    private void deselectMissing() {
        if (selection.isAllMatching() || selection.isEmpty()) {
            return;
        }
        Map<Object, T> missing = new LinkedHashMap<>();
        selection.stream().forEach(item -> missing.put(rows.getId(item), item));
        try (Stream<T> existing = rows.tree().isPresent()
                ? rows.getMatching().stream()
                : grid.getDataProvider().fetch(grid.getDataCommunicator().buildQuery(0, Integer.MAX_VALUE))) {
            existing.map(rows::getId).forEach(missing::remove);
        }
        selection.updateSelection(List.of(), missing.values());
    }
}
