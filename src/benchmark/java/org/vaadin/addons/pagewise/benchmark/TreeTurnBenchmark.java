package org.vaadin.addons.pagewise.benchmark;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;

/** Turns over 50 collapsed roots of 5 columns, beside the same rows in a flat grid. */
class TreeTurnBenchmark extends Benchmark {
    private static final int TOTAL = 1_000_000;

    private static Stream<Integer> fetch(Query<Integer, Void> query) {
        return IntStream.range(query.getOffset(), query.getOffset() + query.getLimit())
                .boxed();
    }

    private static Component withOtherColumns(Grid<Integer> grid) {
        grid.addColumn(id -> "Customer " + id * 31 % 9_973).setHeader("Customer");
        grid.addColumn(id -> "Product " + id * 7 % 101).setHeader("Product");
        grid.addColumn(id -> LocalDate.of(2021, 1, 1).plusDays(id % 2_000)).setHeader("Placed");
        grid.addColumn(id -> id * 79 % 2_500 + ".50").setHeader("Total");
        grid.setAllRowsVisible(true);
        return new Div(grid, new PaginationControls());
    }

    private static Component flat() {
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(ROWS);
        grid.addColumn(id -> id).setHeader("Order");
        grid.setItems(TreeTurnBenchmark::fetch, query -> TOTAL);
        return withOtherColumns(grid);
    }

    private static Component tree() {
        PaginatedTreeGrid<Integer> tree = new PaginatedTreeGrid<>(ROWS);
        tree.addHierarchyColumn(id -> id).setHeader("Order");
        tree.setDataProvider(new Roots());
        return withOtherColumns(tree);
    }

    @Test
    void treeTurns() {
        for (int round = 0; round < ROUNDS; round++) {
            measure("PaginatedTreeGrid", TreeTurnBenchmark::tree);
            measure("PaginatedGrid", TreeTurnBenchmark::flat);
        }
    }

    private void measure(String name, Supplier<Component> content) {
        openTall(content);
        for (int turn = -WARM_UP; turn < SAMPLES_PER_ROUND; turn++) {
            List<Number> result = turn("[data-action=next]");
            if (turn >= 0) {
                record("Tree turn, " + name + " (ms)", result.get(0));
                record("Tree turn, " + name + " (bytes)", result.get(1));
            }
        }
    }

    /** Every root has a toggle, and none is ever expanded. */
    private static final class Roots extends AbstractBackEndHierarchicalDataProvider<Integer, Void> {
        @Override
        public boolean hasChildren(Integer id) {
            return true;
        }

        @Override
        public int getChildCount(HierarchicalQuery<Integer, Void> query) {
            return TOTAL;
        }

        @Override
        protected Stream<Integer> fetchChildrenFromBackEnd(HierarchicalQuery<Integer, Void> query) {
            return TreeTurnBenchmark.fetch(query);
        }
    }
}
