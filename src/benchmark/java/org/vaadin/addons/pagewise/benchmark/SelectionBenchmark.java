package org.vaadin.addons.pagewise.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.UiTest;

/** Changes 2,000 rows one by one and then 20,000, timed on the server. */
class SelectionBenchmark extends UiTest {
    private static final int WARM_UP = 5;
    private static final int ROUNDS = 15;
    private static final int PARENT = 0;

    private long events;

    private enum Shape {
        FLAT,
        TREE,
        CASCADING
    }

    @Test
    void tenTimesTheRows() throws IOException {
        Samples samples = new Samples();
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            for (Shape shape : Shape.values()) {
                for (int rows : List.of(2_000, 20_000)) {
                    change(shape, rows, round < 0 ? new Samples() : samples);
                }
            }
        }
        samples.report();
    }

    private void change(Shape shape, int rows, Samples into) {
        List<Integer> items = IntStream.rangeClosed(1, rows).boxed().toList();
        Grid<Integer> grid = shape == Shape.FLAT ? flat(items) : childrenOfOneRow(items);
        Selection<Integer> selection = SelectionColumn.addTo(grid).getSelection();
        selection.setCascading(shape == Shape.CASCADING);
        selection.addSelectionListener(event -> events++);
        if (shape != Shape.CASCADING) {
            grid.asMultiSelect().addValueChangeListener(event -> events++);
        }
        show(grid, new SelectionBar(selection));

        String name = String.format("%s, %,d rows, ", shape, rows);
        into.record(name + "select (ms)", time(items, selection::select));
        assertThat(selection.getCount()).isEqualTo(rows);
        into.record(name + "deselect (ms)", time(items, selection::deselect));
        if (shape == Shape.CASCADING) {
            selection.select(PARENT);
            into.record(name + "untick under a ticked parent (ms)", time(items, selection::deselect));
        }
        assertThat(selection.isEmpty()).isTrue();
        ui.removeAll();
    }

    private double time(List<Integer> items, Consumer<Integer> change) {
        events = 0;
        long start = System.nanoTime();
        for (int item : items) {
            change.accept(item);
            if (item % 100 == 0) {
                respond();
            }
        }
        double millis = (System.nanoTime() - start) / 1e6;
        assertThat(events).isGreaterThanOrEqualTo(items.size());
        return millis;
    }

    private static Grid<Integer> flat(List<Integer> items) {
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(10);
        grid.setItems(items);
        return grid;
    }

    private static Grid<Integer> childrenOfOneRow(List<Integer> items) {
        PaginatedTreeGrid<Integer> tree = new PaginatedTreeGrid<>(10);
        tree.setTreeData(new TreeData<Integer>().addRootItems(PARENT).addItems(PARENT, items));
        return tree;
    }
}
