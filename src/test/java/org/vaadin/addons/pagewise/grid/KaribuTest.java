package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.kaributesting.v10.GridKt;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/** Users' tests with Karibu's grid helpers, which make no round trip of their own. */
class KaribuTest extends UiTest {
    private final Backend backend = new Backend(95);
    private final List<Integer> clicked = new ArrayList<>();
    private PaginatedGrid<Row> grid;

    private Selection<Row> gridWithSelectionColumn() {
        grid = Fixtures.grid(backend);
        ui.add(grid);
        return SelectionColumn.addTo(grid).getSelection();
    }

    @Test
    void helpersSeeTheCurrentPageAtOnce() {
        grid = Fixtures.grid();
        FilterSetter<Integer> filter = grid.setItemsWithFilter(backend);
        assertThat(Row.ids(GridKt._findAll(grid))).as("before attach").isEqualTo(Row.range(1, 10));
        ui.add(grid);
        grid.setCurrentPage(10);
        assertThat(Row.ids(GridKt._fetch(grid, 1, 2))).containsExactly(92, 93);
        assertThat(GridKt._size(grid)).isEqualTo(5);
        respond();

        filter.setFilter(30);
        assertThat(Row.ids(GridKt._findAll(grid))).containsExactly(30, 60, 90);
        GridKt._sortByKey(grid, "id", SortDirection.DESCENDING);
        assertThat(Row.ids(GridKt._fetch(grid, 0, 1))).containsExactly(90);
        GridKt.expectRows(grid, 3);
        GridKt.expectRow(grid, 2, "30", "2");
        backend.takeCalls();
        respond();
        assertThat(sentIds(grid)).containsExactly(90, 60, 30);
        assertThat(backend.takeCalls()).isEmpty();
    }

    @Test
    void helpersSeeThePageOfUncountedData() {
        grid = Fixtures.grid();
        grid.setItems(backend::fetchUnfiltered);
        ui.add(grid);
        assertThat(GridKt._size(grid)).isEqualTo(10);
        grid.setCurrentPage(2);
        assertThat(GridKt._get(grid, 0).getId()).isEqualTo(11);
    }

    @Test
    void aScrollAndATurnInOneRequestSendOnlyTheNewPage() {
        backend.ids.addAll(Row.range(96, 3_000));
        grid = Fixtures.grid(backend);
        grid.setItemsPerPage(1_000);
        show(grid);
        FromBrowser.call(grid, "setViewportRange", 0, 1_000);
        grid.setCurrentPage(2);
        respond();
        assertThat(sentIds(grid)).isEqualTo(Row.range(1_001, 1_500));
    }

    @Test
    void helpersClickAndSelect() {
        grid = Fixtures.grid(backend);
        grid.addComponentColumn(row -> new Button("Open", event -> clicked.add(-row.getId())))
                .setKey("open");
        grid.addItemClickListener(event -> clicked.add(event.getItem().getId()));
        ui.add(grid);
        grid.setCurrentPage(2);
        GridKt._clickItem(grid, 1);
        GridKt._clickRenderer(grid, 2, "open");
        assertThat(clicked).containsExactly(12, -13);
        assertThat(Row.ids(grid.getSelectedItems())).containsExactly(12);

        grid.setItems(new Row(1), new Row(2));
        grid.setSelectionMode(Grid.SelectionMode.MULTI);
        GridKt._selectAll(grid);
        assertThat(grid.getSelectedItems()).hasSize(2);
    }

    @Test
    void helpersThatWorkWithASelectionColumn() {
        Selection<Row> selection = gridWithSelectionColumn();
        grid.addItemClickListener(event -> clicked.add(event.getItem().getId()));
        GridKt._selectRow(grid, 3);
        GridKt._clickItem(grid, 5);
        assertThat(Row.ids(selection.getItems())).containsExactly(4);
        assertThat(clicked).containsExactly(6);
        assertThat(GridKt._getFormattedRow(grid, 0)).hasSize(3).endsWith("1", "1");
    }

    @Test
    void theCallsThatTheManualGivesForTheOthers() {
        Selection<Row> selection = gridWithSelectionColumn();
        assertThatThrownBy(() -> GridKt._selectAll(grid)).isInstanceOf(ClassCastException.class);

        selection.runAsUser(() -> selection.click(GridKt._get(grid, 2), Gesture.PLAIN));
        selection.runAsUser(() -> selection.click(GridKt._get(grid, 4), Gesture.SHIFT));
        assertThat(Row.ids(selection.getItems())).containsExactly(3, 4, 5);
        selection.runAsUser(selection::selectPage);
        assertThat(selection.getItems()).hasSize(10);
        selection.runAsUser(selection::selectAllMatching);
        assertThat(selection.getItems()).hasSize(95);
    }
}
