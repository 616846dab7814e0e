package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.UiTest;

/** Ten times the changes may hash rows, ask the locks and read from the provider about ten times as often. */
class SelectionCostTest extends UiTest {
    private final Item parent = new Item(0);
    private long operations;
    private long events;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pickingOneByOneUnderEveryKindOfListener(boolean inTree) {
        assertLinear(inTree ? this::childrenOfOneRow : this::flat, (grid, items) -> {
            Selection<Item> selection = select(grid, false);
            grid.asMultiSelect().addValueChangeListener(event -> events++);
            selection.asField().addValueChangeListener(event -> events++);
            events = 0;
            eachWithResponse(items, selection, Selection::select);
            assertThat(selection.getCount()).isEqualTo(items.size());
            eachWithResponse(items, selection, Selection::deselect);
            assertThat(events).isEqualTo(3 * 2L * items.size());
        });
    }

    /** A copy of the selection hashes nothing, so this counts the bytes that are allocated. */
    @Test
    void noEventCopiesTheSelection() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Long> bytes = Stream.of(2_000, 20_000)
                .map(rows -> {
                    Selection<Item> selection = select(flat(List.of()), false);
                    long before = threads.getCurrentThreadAllocatedBytes();
                    IntStream.rangeClosed(1, rows).mapToObj(Item::new).forEach(selection::select);
                    return threads.getCurrentThreadAllocatedBytes() - before;
                })
                .toList();
        assertThat(bytes.get(1)).isBetween(bytes.get(0), 15 * bytes.get(0));
    }

    @Test
    void askingWhetherItIsEmptyUnderLocks() {
        assertLinear(this::flat, (grid, items) -> {
            Selection<Item> selection = select(grid, false);
            selection.setSelectablePredicate(item -> ++operations > 0);
            selection.addSelectionListener(
                    event -> assertThat(selection.isEmpty()).isFalse());
            items.forEach(selection::select);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void leavingRowsOutOfAllMatching(boolean inTree) {
        assertLinear(inTree ? this::childrenOfOneRow : this::flat, (grid, items) -> {
            Selection<Item> selection = select(grid, false);
            selection.selectAllMatching();
            eachWithResponse(items, selection, Selection::deselect);
            assertThat(selection.getCount()).isEqualTo(inTree ? 1 : 0);
            eachWithResponse(items, selection, Selection::select);
            assertThat(selection.coversAllMatching()).isTrue();
        });
    }

    @Test
    void tickingAndUntickingChildrenWithCascading() {
        assertLinear(this::childrenOfOneRow, (grid, items) -> {
            Selection<Item> selection = select(grid, true);
            eachWithResponse(items, selection, Selection::select);
            assertThat(selection.getCount()).isEqualTo(items.size());
            eachWithResponse(items, selection, Selection::deselect);
            assertThat(selection.isEmpty()).isTrue();
        });
    }

    @Test
    void untickingTheChildrenOfATickedParent() {
        assertLinear(this::childrenOfOneRow, (grid, items) -> {
            Selection<Item> selection = select(grid, true);
            selection.select(parent);
            eachWithResponse(items, selection, Selection::deselect);
            assertThat(selection.isEmpty()).as("the emptied parent is unticked").isTrue();
        });
    }

    @Test
    void tickingParentsOverTheirTickedChildren() {
        assertLinear(
                items -> tree(new TreeData<Item>()
                        .addItems(items, item -> item.id > 0 ? List.of(new Item(-item.id)) : List.of())),
                (grid, items) -> {
                    Selection<Item> selection = select(grid, true);
                    eachWithResponse(items, selection, (same, item) -> same.select(new Item(-item.id)));
                    eachWithResponse(items, selection, Selection::select);
                    assertThat(selection.getCount()).isEqualTo(2L * items.size());
                });
    }

    private void assertLinear(Function<List<Item>, Grid<Item>> gridOf, BiConsumer<Grid<Item>, List<Item>> changes) {
        List<Long> costs = Stream.of(200, 2_000)
                .map(rows -> {
                    List<Item> items =
                            IntStream.rangeClosed(1, rows).mapToObj(Item::new).toList();
                    Grid<Item> grid = gridOf.apply(items);
                    operations = 0;
                    changes.accept(grid, items);
                    ui.removeAll();
                    return operations;
                })
                .toList();
        assertThat(costs.get(1)).isBetween(5 * costs.get(0), 11 * costs.get(0));
    }

    private void eachWithResponse(
            List<Item> items, Selection<Item> selection, BiConsumer<Selection<Item>, Item> change) {
        for (Item item : items) {
            change.accept(selection, item);
            respond();
        }
    }

    private Selection<Item> select(Grid<Item> grid, boolean cascading) {
        Selection<Item> selection = SelectionColumn.addTo(grid).getSelection();
        selection.setCascading(cascading);
        selection.addSelectionListener(event -> events++);
        show(grid, new SelectionBar(selection));
        return selection;
    }

    private Grid<Item> flat(List<Item> items) {
        PaginatedGrid<Item> grid = new PaginatedGrid<>(2);
        grid.setItems(items);
        return grid;
    }

    private Grid<Item> childrenOfOneRow(List<Item> items) {
        return tree(new TreeData<Item>().addRootItems(parent).addItems(parent, items));
    }

    private Grid<Item> tree(TreeData<Item> data) {
        PaginatedTreeGrid<Item> tree = new PaginatedTreeGrid<>(2);
        tree.setDataProvider(new TreeDataProvider<>(data) {
            @Override
            public int getChildCount(HierarchicalQuery<Item, SerializablePredicate<Item>> query) {
                int children = super.getChildCount(query);
                operations += children;
                return children;
            }

            @Override
            public Stream<Item> fetchChildren(HierarchicalQuery<Item, SerializablePredicate<Item>> query) {
                operations += data.getChildren(query.getParent()).size();
                return super.fetchChildren(query);
            }
        });
        return tree;
    }

    /** Is its own id, so that every look into a map is counted. */
    private final class Item implements Serializable {
        private final int id;

        Item(int id) {
            this.id = id;
        }

        @Override
        public int hashCode() {
            operations++;
            return id;
        }

        @Override
        public boolean equals(Object other) {
            operations++;
            return other instanceof Item item && item.id == id;
        }
    }
}
