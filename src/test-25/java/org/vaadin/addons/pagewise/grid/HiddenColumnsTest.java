package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.DataGenerator;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.Rendering;
import com.vaadin.flow.dom.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;
import tools.jackson.databind.node.ObjectNode;

/** Columns that act as they do from Vaadin 25.3: hidden, they render nothing, and hear of no refresh. */
class HiddenColumnsTest extends UiTest {
    private final List<Row> rows = Row.range(1, 12).stream().map(Row::new).toList();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aColumnThatComesBackShowsWhatChangedMeanwhile(boolean isTree) {
        PaginatedGrid<Row> flat = new PaginatedGrid<>(3);
        PaginatedTreeGrid<Row> tree = new PaginatedTreeGrid<>(3);
        flat.setItems(rows);
        tree.setItems(rows, row -> List.of());
        Grid<Row> grid = isTree ? tree : flat;
        Cells cells = new Cells(grid);
        show(grid);
        cells.column.setVisible(false);
        rows.get(1).setFlagged(true);
        grid.getDataProvider().refreshItem(rows.get(1));
        respond();

        cells.show(isTree ? tree::refreshViewport : flat::refreshViewport);
        assertThat(String.join("", respond())).contains("cell 1 false", "cell 2 true", "cell 3 false");
    }

    @Test
    void pagesThatAreHeldForInstantTurnsGetTheColumnToo() {
        PaginatedGrid<Row> grid = new PaginatedGrid<>(3);
        grid.setItems(rows);
        grid.getLoadOptions().setInstantTurns(true);
        Cells cells = new Cells(grid);
        cells.column.setVisible(false);
        show(grid);
        followUp();
        assertThat(grid.getDataCommunicator().getKeyMapper().has(rows.get(3)))
                .as("held")
                .isTrue();

        cells.show(grid::refreshViewport);
        assertThat(String.join("", respond())).contains("cell 1 false");
        followUp();
        assertThat(cells.made).as("rendered ahead").containsKeys(4, 5, 6);
        grid.setCurrentPage(2);
        assertThat(respond()).as("the browser's copy will do").noneMatch(script -> script.contains("cell 4"));
    }

    /** Keeps what it has made for a row until that is refreshed, as a component renderer does. */
    private static final class Cells extends Renderer<Row> implements DataGenerator<Row> {
        private final Map<Integer, String> made = new HashMap<>();
        private final Grid.Column<Row> column;

        Cells(Grid<Row> grid) {
            column = grid.addColumn(this);
        }

        void show(Runnable refreshViewport) {
            column.setVisible(true);
            refreshViewport.run();
        }

        @Override
        public Rendering<Row> render(Element container, DataKeyMapper<Row> keys, String name) {
            return () -> Optional.of(this);
        }

        @Override
        public void generateData(Row row, ObjectNode json) {
            if (column.isVisible()) {
                json.put("cell", made.computeIfAbsent(row.getId(), id -> "cell " + id + " " + row.isFlagged()));
            }
        }

        @Override
        public void refreshData(Row row) {
            if (column.isVisible()) {
                made.remove(row.getId());
            }
        }

        @Override
        public void destroyAllData() {
            made.clear();
        }
    }
}
