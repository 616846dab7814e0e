package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;

/** Has the browser measure auto-width columns once the page that they should fit is on show. */
public final class ColumnWidths implements Serializable {
    private final Grid<?> grid;
    private final PagingLoader<?> loader;
    private final ResponseTask fitting;
    private boolean recalculating;
    private boolean pageMoved;

    ColumnWidths(Grid<?> grid, PagingLoader<?> loader) {
        this.grid = grid;
        this.loader = loader;
        fitting = new ResponseTask(grid.getElement(), this::fit);
        loader.addRowsListener(moved -> {
            pageMoved |= moved;
            fitting.request();
        });
        grid.addAttachListener(event -> fitting.request());
    }

    /** Unlike a page turn, this may make columns narrower. */
    public void recalculate() {
        recalculating = true;
        fitting.request();
    }

    private void fit() {
        if (!recalculating && !pageMoved) {
            return;
        }
        loader.load();
        if (loader.getPagination().isLoading()) {
            return;
        }
        if (recalculating || grid.getColumns().stream().anyMatch(Grid.Column::isAutoWidth)) {
            grid.getElement().executeJs("Pagewise.fitColumns(this, $0)", !recalculating);
        }
        recalculating = false;
        pageMoved = false;
    }
}
