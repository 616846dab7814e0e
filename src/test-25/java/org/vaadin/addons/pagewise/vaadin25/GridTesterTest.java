package org.vaadin.addons.pagewise.vaadin25;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.browserless.BrowserlessTest;
import com.vaadin.browserless.ViewPackages;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridTester;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.SortDirection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

/** Users' tests with Vaadin's own browserless testers. */
@ViewPackages
class GridTesterTest extends BrowserlessTest {
    private PaginatedGrid<Row> grid;
    private FilterSetter<Integer> filter;
    private GridTester<Grid<Row>, Row> tester;

    @BeforeEach
    void showGrid() {
        grid = Fixtures.grid();
        filter = grid.setItemsWithFilter(new Backend(95));
        UI.getCurrent().add(grid, new PaginationControls());
        tester = test(grid);
    }

    @Test
    void seesTheCurrentPageAtOnce() {
        grid.addComponentColumn(row -> new Span("Open " + row.getId()));
        assertThat(tester.size()).isEqualTo(10);
        grid.setCurrentPage(10);
        assertThat(tester.getRow(0).getId()).isEqualTo(91);
        assertThat(tester.size()).isEqualTo(5);
        filter.setFilter(30);
        tester.sortByColumn("id", SortDirection.DESCENDING);
        assertThat(tester.getCellText(0, 0)).isEqualTo("90");
        assertThat(tester.getCellText(2, 2)).isEqualTo("Open 30");
        assertThat(find(Grid.class).single()).isSameAs(grid);
    }

    @Test
    void seesThePageOfUncountedData() {
        grid.setItems(new Backend(95)::fetchUnfiltered);
        grid.setCurrentPage(3);
        assertThat(tester.getCellText(0, 0)).isEqualTo("21");
    }

    @Test
    void selectsWithGridsOwnSelection() {
        grid.setCurrentPage(2);
        tester.clickRow(1);
        assertThat(Row.ids(tester.getSelected())).containsExactly(12);
        grid.setItems(new Row(1), new Row(2));
        grid.setSelectionMode(Grid.SelectionMode.MULTI);
        tester.selectAll();
        assertThat(tester.getSelected()).hasSize(2);
    }

    @Test
    void selectsWithASelectionColumnOrTheCallsThatTheManualGives() {
        Selection<Row> selection = SelectionColumn.addTo(grid).getSelection();
        tester.select(1);
        tester.select(3);
        tester.clickRow(8);
        assertThat(Row.ids(tester.getSelected())).containsExactly(2, 4);
        assertThat(tester.getCellText(0, 1)).isEqualTo("1");
        assertThatThrownBy(tester::selectAll).isInstanceOf(IllegalArgumentException.class);

        selection.runAsUser(() -> selection.click(tester.getRow(8), Gesture.PLAIN));
        assertThat(Row.ids(tester.getSelected())).containsExactly(9);
        selection.runAsUser(selection::selectPage);
        assertThat(tester.getSelected()).hasSize(10);
    }
}
