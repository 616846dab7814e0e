package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider.HierarchyFormat;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Trees;

class FlattenedTreeTest extends TreeTestBase {
    private final WithParents flat = new WithParents();

    @Test
    void itIsPagedByRootsAndFiltered() {
        Flat withoutParents = new Flat();
        FilterSetter<Integer> multiples = tree.setItemsWithFilter(withoutParents);
        show(tree);
        expand(tree, 2, 2001);
        assertThat(shown()).containsExactly(1, 2, 2001, 2001001, 2001002, 2002, 2003, 3, 4, 5);
        assertThat(tree.getPagination().getTotalItems()).hasValue(23);
        withoutParents.takeCalls();
        goTo(2);
        assertThat(shown()).containsExactly(6, 7, 8, 9, 10);
        assertThat(withoutParents.takeCalls()).containsExactly("fetch 5+5 under 0");

        multiples.setFilter(10);
        assertThat(exported(Export.allRows(tree))).isEqualTo(withoutParents.branches(10, 20));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rangesCascadingExportsAndDeletesReachTheRightRows(boolean paged) {
        TreeGrid<Row> grid = paged ? tree : Trees.withColumns(new TreeGrid<>());
        grid.setDataProvider(flat);
        Selection<Row> selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        expand(grid, 1, 1001, 2, 4);
        SelectionTestBase.gesture(grid, SelectionTestBase.keyOf(grid, 2003), "PLAIN");
        respond();
        SelectionTestBase.gesture(grid, SelectionTestBase.keyOf(grid, 4001), "SHIFT");
        respond();
        assertThat(exported(Export.selected(selection))).containsExactly(2003, 3, 4, 4001);

        selection.setCascading(true);
        selection.select(new Row(1));
        selection.select(new Row(20));
        selection.deselect(new Row(1001002));
        assertThat(selection.isPartlySelected(new Row(1001))).isTrue();
        List<Integer> wanted = new ArrayList<>(flat.branches(1001001, 1002, 1003, 20));
        assertThat(exported(Export.selected(selection))).isEqualTo(wanted);
        selection.forEachBatch(wanted.size(), flat::delete);
        assertThat(flat.all()).hasSize(23 * 6 - wanted.size()).doesNotContainAnyElementsOf(wanted);
    }

    @Test
    void treeDataIsFilteredAndSearched() {
        TreeData<Row> data = new TreeData<Row>()
                .addItems(
                        forest.under(0).stream().map(Row::new).toList(),
                        row -> forest.under(row.getId()).stream().map(Row::new).toList());
        TreeDataProvider<Row> provider = new TreeDataProvider<>(data, HierarchyFormat.FLATTENED);
        tree.setDataProvider(provider);
        show(tree);
        tree.scrollToItem(data.getChildren(data.getRootItems().get(11)).get(2));
        assertThat(shown()).containsExactly(11, 12, 12001, 12002, 12003, 13, 14, 15);

        provider.setFilter(row -> row.getId() == 7001002);
        assertThat(shown()).containsExactly(7);
        assertThat(exported(Export.allRows(tree))).containsExactly(7, 7001, 7001002);
    }

    @Test
    void aChildIsFoundThoughTheProviderCountsFromTheTopOfTheTree() {
        tree.setDataProvider(flat);
        show(tree);
        flat.takeCalls();
        tree.scrollToItem(new Row(17003));
        assertThat(flat.takeCalls()).noneMatch(call -> call.matches("fetch 0.* under 0"));
        assertThat(respond()).anyMatch(script -> script.contains("scrollToRow(this, $0, 2)"));
        assertThat(shown()).containsExactly(16, 17, 17001, 17002, 17003, 18, 19, 20);
    }

    @Test
    void aProviderThatIgnoresTheParentIsNamedAsTheCause() {
        flat.ignoresParent = true;
        tree.setDataProvider(flat);
        show(tree);
        expand(tree, 2);
        assertThat(shown()).containsExactly(1, 2, 3, 4, 5);
        assertThat(takeErrors()).singleElement().asString().contains("children of 2", "getParent()");
        assertThatThrownBy(() -> exported(Export.allRows(tree))).hasMessageContaining("getParent()");
    }

    @Test
    void aPlainTreeNeedsGetParent() {
        assertThatThrownBy(() -> SelectionColumn.addTo(new TreeGrid<>(new Flat())))
                .hasMessageContaining("Implement getParent");
    }

    private static class Flat extends Forest {
        boolean ignoresParent;

        Flat() {
            super(23);
        }

        @Override
        public HierarchyFormat getHierarchyFormat() {
            return HierarchyFormat.FLATTENED;
        }

        @Override
        public int getDepth(Row row) {
            return row.getId() < 1000 ? 0 : 1 + getDepth(new Row(row.getId() / 1000));
        }

        @Override
        public int getChildCount(HierarchicalQuery<Row, Integer> query) {
            return (int)
                    flatten(query, ignoresParent ? null : query.getParent()).count();
        }

        @Override
        protected Stream<Row> fetchChildrenFromBackEnd(HierarchicalQuery<Row, Integer> query) {
            return query.getExpandedItemIds().isEmpty() && !ignoresParent
                    ? super.fetchChildrenFromBackEnd(query)
                    : flatten(query, ignoresParent ? null : query.getParent())
                            .skip(query.getOffset())
                            .limit(query.getLimit());
        }

        Stream<Row> flatten(HierarchicalQuery<Row, Integer> query, Row parent) {
            return under(parent == null ? 0 : parent.getId()).stream()
                    .filter(id -> parent != null || id % query.getFilter().orElse(1) == 0)
                    .map(Row::new)
                    .flatMap(row -> Stream.concat(
                            Stream.of(row),
                            query.getExpandedItemIds().contains(row.getId()) ? flatten(query, row) : Stream.empty()));
        }
    }

    private static class WithParents extends Flat {
        @Override
        public Row getParent(Row row) {
            return row.getId() < 1000 ? null : new Row(row.getId() / 1000);
        }

        @Override
        public int getItemIndex(Row row, HierarchicalQuery<Row, Integer> query) {
            return flatten(query, null).map(Row::getId).toList().indexOf(row.getId());
        }
    }
}
