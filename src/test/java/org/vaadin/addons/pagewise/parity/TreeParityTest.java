package org.vaadin.addons.pagewise.parity;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Trees;
import org.vaadin.addons.pagewise.support.UiTest;

/** TreeGrid is the oracle: a scenario must have the same outcome on a PaginatedTreeGrid whose page holds all roots. */
class TreeParityTest extends UiTest {
    private void same(Consumer<Run> scenario) {
        Run oracle = new Run(new TreeGrid<>());
        scenario.accept(oracle);
        stopUi();
        startUi();
        Run paged = new Run(new PaginatedTreeGrid<>(20));
        scenario.accept(paged);
        assertThat(paged.notes).isNotEmpty().containsExactlyElementsOf(oracle.notes);
    }

    @Test
    void expandingAndCollapsing() {
        same(run -> {
            run.tree.addExpandListener(
                    event -> run.note("expanded " + event.isFromClient(), Row.ids(event.getItems())));
            run.tree.addCollapseListener(
                    event -> run.note("collapsed " + event.isFromClient(), Row.ids(event.getItems())));
            run.tree.setDataProvider(run.forest);
            run.tree.expand(run.row(2), run.row(2002), run.row(3001));
            run.noteRows();
            FromBrowser.call(run.tree, "updateExpandedState", run.keyOf(3), true);
            run.noteRows();
            run.tree.expandRecursively(List.of(run.row(5)), 1);
            run.noteRows();
            run.tree.collapseRecursively(List.of(run.row(3)), 5);
            FromBrowser.call(run.tree, "updateExpandedState", run.keyOf(2), false);
            run.noteRows();
            run.forest.add(2, 2004);
            run.tree.expand(run.row(2));
            run.noteRows();
            run.tree.setDataProvider(new Forest(3));
            run.noteRows();
        });
    }

    @Test
    void sortingFilteringAndEditingTreeData() {
        same(run -> {
            run.showInMemory();
            run.tree.expand(run.row(4), run.row(4001));
            Fixtures.sortDescending(run.tree, "group");
            run.noteRows();
            TreeDataProvider<Row> provider = (TreeDataProvider<Row>) run.tree.getDataProvider();
            provider.setFilter(row -> row.getId() == 4001002 || row.getId() == 2);
            run.noteRows();
            provider.setFilter(null);
            run.tree.sort(List.of());
            provider.setSortComparator((one, other) -> other.getId() - one.getId());
            run.noteRows();
            run.tree.getTreeData().removeItem(run.row(4002));
            run.tree.getTreeData().addItem(null, run.row(9));
            provider.refreshAll();
            run.noteRows();
        });
    }

    @Test
    void refreshingLazyRows() {
        same(run -> {
            var filtered = run.forest.withConfigurableFilter();
            run.tree.setDataProvider(filtered);
            run.tree.expand(run.row(2));
            run.noteRows();
            for (int id : List.of(2, 2002)) {
                Row changed = new Row(id);
                changed.setFlagged(true);
                filtered.refreshItem(changed);
                run.noteRows();
            }
            run.forest.add(2, 2004);
            run.forest.refreshItem(run.row(2), true);
            run.note("rows", Row.ids(Trees.shown(run.tree, this::respond)));
            filtered.setFilter(2);
            run.noteRows();
            run.ask("tree data", run.tree::getTreeData);
            run.note("own provider", (Object) run.tree.getDataProvider() == filtered);
        });
    }

    @Test
    void treeGridsOwnSelection() {
        same(run -> {
            run.tree.setSelectionMode(Grid.SelectionMode.MULTI);
            run.tree.addSelectionListener(
                    event -> run.note("selected", new TreeSet<>(Row.ids(event.getAllSelectedItems()))));
            run.showInMemory();
            run.tree.expand(run.row(1));
            run.tree.select(run.row(1002));
            run.noteRows();
            FromBrowser.call(run.tree, "select", run.keyOf(1003));
            run.tree.getDataProvider().refreshAll();
            run.noteRows();
            run.tree.setItemSelectableProvider(row -> row.getId() != 2);
            run.noteRows();
            run.tree.setDataProvider(run.forest);
            run.noteRows();
        });
    }

    @Test
    @SuppressWarnings("deprecation")
    void refusals() {
        same(run -> {
            run.ask("list", () -> run.tree.setItems(List.of(run.row(1))));
            run.ask("list view", run.tree::getListDataView);
            run.ask("lazy view", run.tree::getLazyDataView);
            run.ask("generic view", run.tree::getGenericDataView);
            run.ask("flat", () -> run.tree.setItems(query -> Stream.empty(), query -> 0));
            run.note("empty", run.tree.getTreeData().getRootItems());
            run.noteRows();
        });
    }

    private final class Run {
        final TreeGrid<Row> tree;
        final Forest forest = new Forest(6);
        final List<String> notes = new ArrayList<>();
        private final Map<Integer, Row> rows = new HashMap<>();
        private final Map<Integer, Object> sentData = new HashMap<>();

        Run(TreeGrid<Row> tree) {
            this.tree = Trees.withColumns(tree);
            tree.addColumn(Row::isFlagged);
            tree.addDataGenerator((row, json) -> sentData.put(row.getId(), json));
            ui.add(tree);
        }

        Row row(int id) {
            return rows.computeIfAbsent(id, Row::new);
        }

        void showInMemory() {
            tree.setItems(
                    forest.under(0).stream().map(this::row),
                    row -> forest.under(row.getId()).stream().map(this::row));
            noteRows();
        }

        String keyOf(int id) {
            return tree.getDataCommunicator().getKeyMapper().key(row(id));
        }

        void note(String what, Object value) {
            notes.add(what + ": " + value);
        }

        void ask(String what, Callable<?> question) {
            try {
                note(what, question.call());
            } catch (Exception thrown) {
                note(what, thrown);
            }
        }

        /** Notes all that the browser was last told of each row on show, less the keys and names made up for it. */
        void noteRows() {
            for (Row row : Trees.shown(tree, TreeParityTest.this::respond)) {
                note(
                        "row " + row.getId(),
                        String.valueOf(sentData.get(row.getId()))
                                .replaceAll("lr_\\w{16}_", "")
                                .replaceAll("([kK]ey)\":\"\\d+\"", "$1\""));
            }
        }
    }
}
