package org.vaadin.addons.pagewise.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.treegrid.TreeGrid;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Trees;
import org.vaadin.addons.pagewise.support.UiTest;

class DeletedChildrenTest extends UiTest {
    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, false"})
    void aTickedChildThatWasOnShowIsLeftOutOnceItIsDeleted(boolean paginated, boolean live) {
        Forest forest = new Forest(2);
        TreeGrid<Row> tree = Trees.withColumns(paginated ? new PaginatedTreeGrid<>(1) : new TreeGrid<Row>());
        tree.setDataProvider(forest);
        Selection<Row> selection = SelectionColumn.addTo(tree).getSelection();
        show(tree);
        tree.expand(new Row(1));
        Trees.shown(tree, this::respond);
        selection.setItems(List.of(new Row(1003), new Row(1), new Row(1002)));
        forest.delete(List.of(new Row(1002)));
        if (live) {
            ((PaginatedTreeGrid<Row>) tree).dataChanged();
        } else {
            forest.refreshAll();
        }
        Trees.shown(tree, this::respond);
        List<Row> reached = new ArrayList<>();
        selection.snapshot().forEachBatch(reached::addAll);
        assertThat(Row.ids(reached)).containsExactlyInAnyOrder(1, 1003);
    }
}
