package org.vaadin.addons.pagewise.parity;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.dataview.GridLazyDataView;
import com.vaadin.flow.component.grid.dataview.GridListDataView;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/** Grid is the oracle: a scenario must have the same outcome on a PaginatedGrid whose page holds all 95 rows. */
abstract class ParityTest extends UiTest {
    static final int PAGE_SIZE = 100;

    /** Runs a scenario on both grids, each in a UI of its own, and returns what it noted on both. */
    List<String> same(Consumer<Run> scenario) {
        List<String> onGrid = run(new Grid<>(PAGE_SIZE), scenario);
        stopUi();
        startUi();
        assertThat(run(new PaginatedGrid<>(PAGE_SIZE), scenario)).isNotEmpty().containsExactlyElementsOf(onGrid);
        return onGrid;
    }

    private List<String> run(Grid<Row> grid, Consumer<Run> scenario) {
        Run run = new Run(grid);
        scenario.accept(run);
        return run.notes;
    }

    /** One grid with the columns "id" and "group", its data, and what was seen of it. */
    final class Run {
        final Grid<Row> grid;
        final Backend backend = new Backend(95);
        final List<Row> rows = Row.range(1, 95).stream().map(Row::new).collect(Collectors.toList());
        final ListDataProvider<Row> list = DataProvider.ofCollection(rows);

        private final List<String> notes = new ArrayList<>();
        private final Map<Integer, Object> sentData = new HashMap<>();

        Run(Grid<Row> grid) {
            this.grid = Fixtures.withColumns(grid);
            grid.addDataGenerator((row, json) -> sentData.put(row.getId(), json));
        }

        GridListDataView<Row> showList() {
            GridListDataView<Row> view = grid.setItems(list);
            show();
            return view;
        }

        GridLazyDataView<Row> showLazy() {
            grid.setDataProvider(backend);
            show();
            return grid.getLazyDataView();
        }

        Row row(int id) {
            return rows.stream().filter(row -> row.getId() == id).findFirst().orElseThrow();
        }

        /** Attaches the grid if need be, ends the request, and notes any error in it. */
        void show() {
            if (!grid.isAttached()) {
                ui.add(grid);
            }
            try {
                respond();
            } catch (RuntimeException error) {
                noteError(error);
            }
            takeErrors().forEach(this::noteError);
        }

        /** A message may go on in its own words after its first clause. */
        private void noteError(Throwable error) {
            note("error", error.toString().split("[.,] ")[0]);
        }

        void note(String what, Object value) {
            notes.add(what + ": " + describe(value));
        }

        /** Notes a result, or the type of what was thrown in its place. */
        void ask(String what, Callable<?> question) {
            try {
                note(what, question.call());
            } catch (Exception thrown) {
                note(what, thrown.getClass().getSimpleName());
            }
        }

        void attempt(String what, Runnable action) {
            ask(what, () -> {
                action.run();
                return "done";
            });
        }

        /** Ends the request, and notes which rows the browser has. */
        void noteRows() {
            show();
            note("rows", sentIds(grid));
        }

        /** Ends the request, and notes all that the browser was last told of some rows. */
        void noteData(int... ids) {
            show();
            for (int id : ids) {
                // Keys, node ids and renderers' names are made up anew for each grid.
                note(
                        "data of " + id,
                        String.valueOf(sentData.get(id))
                                .replaceAll("lr_\\w{16}_", "")
                                .replaceAll("(key|nodeid)\":\"?\\d+\"?", "$1\""));
            }
        }

        void noteSelected() {
            note("selected", Row.ids(grid.getSelectedItems()).stream().sorted());
        }

        void noteSelectionEvents() {
            grid.addSelectionListener(event -> note(
                    event.isFromClient() ? "user's event" : "event",
                    Row.ids(event.getAllSelectedItems()).stream().sorted()));
        }

        String keyOf(int id) {
            assertThat(sentIds(grid)).contains(id);
            return grid.getDataCommunicator().getKeyMapper().key(row(id));
        }

        private static String describe(Object value) {
            if (value instanceof Optional<?> optional) {
                return optional.map(Run::describe).orElse("empty");
            }
            if (value instanceof Stream<?> stream) {
                return describe(stream.toList());
            }
            if (value instanceof Collection<?> items) {
                return items.stream().map(Run::describe).toList().toString();
            }
            return String.valueOf(value instanceof Row row ? row.getId() : value);
        }
    }
}
