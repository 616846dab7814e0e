package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.selection.CleanupStrategy;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.PageSelectionState;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionChangeEvent;
import org.vaadin.addons.pagewise.selection.SelectionLimitException;
import org.vaadin.addons.pagewise.selection.SelectionSnapshot;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Trees;

class TreeSelectionTest extends TreeTestBase {
    private final List<SelectionChangeEvent<Row>> events = new ArrayList<>();
    private TreeGrid<Row> grid;
    private Selection<Row> selection;
    private SelectionBar bar;

    private void start(boolean paged, boolean cascading) {
        grid = paged ? tree : Trees.withColumns(new TreeGrid<>(forest));
        tree.getLoadOptions().setBatchSize(2);
        selection = SelectionColumn.addTo(grid).getSelection();
        selection.setCascading(cascading);
        selection.addSelectionListener(events::add);
        bar = new SelectionBar(selection);
        show(grid, bar);
        forest.takeCalls();
    }

    private void click(int id, String gesture) {
        assertThat(shown(grid)).contains(id);
        SelectionTestBase.gesture(grid, SelectionTestBase.keyOf(grid, id), gesture);
        respond();
    }

    private List<Integer> selected() {
        return Row.ids(selection.stream().toList());
    }

    private List<Integer> mixed() {
        return shown(grid).stream()
                .filter(id -> selection.isPartlySelected(new Row(id)))
                .toList();
    }

    private String barText() {
        respond();
        return find(bar, "role", "status").get(0).getText();
    }

    /** Holds a snapshot's count, an export and a delete against the rows that are expected, given in tree order. */
    private void assertReaches(List<Integer> expected) {
        List<Integer> remaining =
                forest.all().stream().filter(id -> !expected.contains(id)).toList();
        assertThat(selected()).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(exported(Export.selected(selection))).isEqualTo(expected);
        assertThat(selection.getCount()).isEqualTo(expected.size());
        selection.forEachBatch(expected.size(), forest::delete);
        assertThat(forest.all()).isEqualTo(remaining);
    }

    @Test
    void aParentIsUntickedByTheChildrenThatItHasNow() {
        start(true, true);
        expand(grid, 2, 3);
        selection.updateSelection(List.of(new Row(2), new Row(3)), List.of());
        selection.updateSelection(List.of(), List.of(new Row(2001), new Row(3001)));

        forest.add(2, 2004);
        selection.updateSelection(List.of(), List.of(new Row(2002), new Row(2003)));
        assertThat(selected()).as("a child that came unannounced").contains(2004);

        forest.under(3).remove(3003);
        forest.refreshAll();
        shown(grid);
        selection.deselect(new Row(3002));
        assertThat(mixed()).containsExactly(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRangeFollowsTheRowsAsShown(boolean paged) {
        start(paged, false);
        expand(grid, 2, 2001, 4, 3001);
        click(2001002, "PLAIN");
        click(4002, "SHIFT");
        assertThat(selected()).containsExactly(2001002, 2002, 2003, 3, 4, 4001, 4002);
        click(1, "SHIFT");
        assertThat(selected()).containsExactly(1, 2, 2001, 2001001, 2001002);
        grid.collapse(new Row(2));
        click(3, "SHIFT");
        assertThat(selected()).as("from the row that hides the anchor").containsExactly(2, 3);
    }

    @Test
    void aRangeCrossesPagesAndTheSelectionSurvivesTurnsSortsAndRefreshes() {
        start(true, false);
        expand(tree, 5, 8, 11);
        click(5003, "PLAIN");
        goTo(3);
        click(11001, "SHIFT");
        List<Integer> range = List.of(5003, 6, 7, 8, 8001, 8002, 8003, 9, 10, 11, 11001);
        assertThat(selected()).isEqualTo(range);
        Fixtures.sortDescending(tree, "id");
        forest.refreshAll();
        assertThat(barText()).isEqualTo("11 selected");
        assertThat(exported(Export.selected(selection)))
                .containsExactly(11, 11001, 10, 9, 8, 8003, 8002, 8001, 7, 6, 5003);
        assertThat(forest.takeCalls()).as("other branches").noneMatch(call -> call.endsWith("under 9"));
    }

    @Test
    void theHeaderBoxTakesThePageAsShownAndChildrenAreDeletedFirst() {
        start(true, false);
        tree.setItemsPerPage(2);
        expand(tree, 1, 1001);
        selection.selectPage();
        assertThat(selected()).containsExactly(1, 1001, 1001001, 1001002, 1002, 1003, 2);
        assertThat(selection.getPageState()).isEqualTo(PageSelectionState.ALL);
        expand(tree, 2);
        assertThat(selection.getPageState()).isEqualTo(PageSelectionState.SOME);
        click(2, "CHECKBOX");
        goTo(4);
        assertReaches(forest.branches(1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void allMatchingTakesEveryDepth(boolean paged) {
        start(paged, false);
        selection.selectAllMatching();
        assertThat(barText()).isEqualTo("All matching selected");
        assertThat(forest.takeCalls()).isEmpty();
        expand(grid, 1);
        click(1, "CHECKBOX");
        click(1002, "CHECKBOX");
        assertThatThrownBy(() -> selection.snapshot().getExcludedIds(Integer.class))
                .hasMessageContaining("tree");
        assertReaches(forest.all().stream().filter(id -> id != 1 && id != 1002).toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTickTakesTheDescendantsWithoutLoadingThem(boolean paged) {
        start(paged, true);
        click(3, "CHECKBOX");
        click(2, "CHECKBOX");
        assertThat(forest.takeCalls()).isEmpty();
        assertThat(barText()).isEqualTo("2 selected, with sub-items");
        assertThat(events)
                .hasSize(2)
                .allMatch(event -> !event.isAllMatching() && event.getItems().isEmpty());

        expand(grid, 2, 2001, 4);
        click(2001001, "CHECKBOX");
        assertThat(Row.ids(events.get(2).getRemoved())).containsExactlyInAnyOrder(2, 2001, 2001001);
        assertThat(barText()).isEqualTo("2 selected, with some sub-items left out");
        click(4002, "CHECKBOX");
        assertThat(mixed()).containsExactly(2, 2001, 4);
        click(2001001, "CHECKBOX");
        assertThat(mixed()).containsExactly(4);
        click(2001001, "CHECKBOX");
        click(2001002, "CHECKBOX");
        assertThat(mixed()).as("2001 has nothing left").containsExactly(2, 4);
        click(2001002, "CHECKBOX");

        Fixtures.sortDescending(grid, "id");
        shown(grid);
        grid.sort(List.of());
        forest.refreshAll();
        assertThat(mixed()).containsExactly(2, 2001, 4);
        assertThat(selection.snapshot().isAllMatching()).isFalse();
        assertThat(selection.snapshot().getIncludedIds(Integer.class)).hasSize(10);
        assertReaches(forest.branches(2001002, 2002, 2003, 3, 4002));
    }

    @Test
    void theHeaderBoxAndAllMatchingCascade() {
        start(true, true);
        selection.selectPage();
        assertThat(selected()).isEqualTo(forest.branches(1, 2, 3, 4, 5));
        expand(tree, 1);
        click(1002, "CHECKBOX");
        assertThat(selection.getPageState()).isEqualTo(PageSelectionState.SOME);
        selection.deselectPage();
        assertThat(selection.isEmpty()).isTrue();

        selection.selectAllMatching();
        click(1001, "CHECKBOX");
        click(2, "CHECKBOX");
        assertThat(barText()).contains("exceptions");
        List<Integer> expected = new ArrayList<>(forest.all());
        expected.removeAll(forest.branches(1001, 2));
        expected.remove((Integer) 1);
        assertReaches(expected);
    }

    @Test
    void anySeriesOfTicksReachesWhatIsShownAsSelected() {
        start(true, true);
        tree.expandRecursively(tree.getPageItems(), 2);
        List<Integer> ids = shown();
        Random random = new Random(16);
        Set<Integer> leaves = new HashSet<>();
        for (int step = 0; step < 150; step++) {
            int id = ids.get(random.nextInt(ids.size()));
            boolean wasSelected = selection.isSelected(new Row(id));
            selection.click(new Row(id), Gesture.CHECKBOX);
            forest.branches(id).stream()
                    .filter(row -> forest.under(row).isEmpty())
                    .forEach(wasSelected ? leaves::remove : leaves::add);
            List<Integer> ticked = ids.stream()
                    .filter(row -> selection.isSelected(new Row(row)))
                    .toList();
            assertThat(Row.ids(selection.snapshotInSortOrder().stream().toList()))
                    .isEqualTo(ticked);
            assertThat(ticked.stream().filter(row -> forest.under(row).isEmpty()))
                    .containsExactlyInAnyOrderElementsOf(leaves);
            assertThat(ticked).allMatch(row -> ticked.containsAll(forest.branches(row)));
            assertThat(ids)
                    .allMatch(row -> selection.isPartlySelected(new Row(row))
                            == (!ticked.contains(row)
                                    && forest.branches(row).stream().anyMatch(ticked::contains)));
        }
    }

    @Test
    void aRowThatMovesIsReachedOnceAndLockedRowsNever() {
        start(true, true);
        selection.setSelectablePredicate(row -> row.getId() != 2003);
        expand(tree, 1);
        click(1001, "CHECKBOX");
        click(2, "CHECKBOX");
        forest.under(1).remove(1001);
        forest.add(2, 1001);
        forest.refreshAll();
        assertThat(selected())
                .containsExactlyInAnyOrderElementsOf(
                        forest.branches(2).stream().filter(id -> id != 2003).toList());
        expand(tree, 2);
        assertThat(mixed()).isEmpty();
    }

    @Test
    void anUntickedRowThatMovesUnseenKeepsItsNewParent() {
        start(true, true);
        expand(tree, 1);
        click(1, "CHECKBOX");
        click(2, "CHECKBOX");
        click(1002, "CHECKBOX");
        forest.under(1).remove(1002);
        forest.add(2, 1002);
        selection.forEachBatch(forest::delete);
        assertThat(forest.all()).startsWith(1, 2, 1002, 3);
    }

    @Test
    void aRowUnderTwoParentsComesToRestAfterARefresh() {
        start(true, true);
        forest.add(2, 1002);
        expand(grid, 1, 2);
        forest.refreshItem(new Row(2), true);
        assertThat(shown()).contains(1, 1002, 2, 2001);
    }

    @Test
    void theHeaderBoxAndARangeStopAtTheLimit() {
        IntStream.rangeClosed(1, Selection.MAX_ITEMS).forEach(child -> forest.add(2, 9_000_000 + child));
        start(true, false);
        tree.getLoadOptions().setBatchSize(5_000);
        tree.expand(new Row(2));
        selection.click(new Row(1), Gesture.PLAIN);
        assertThatThrownBy(selection::selectPage).isInstanceOf(SelectionLimitException.class);
        assertThatThrownBy(() -> selection.click(new Row(3), Gesture.SHIFT))
                .isInstanceOf(SelectionLimitException.class);
        assertThat(selected()).containsExactly(1);
    }

    private ForestWithParents startWithParents(boolean paged, boolean cascading) {
        start(paged, cascading);
        ForestWithParents moving = new ForestWithParents();
        grid.setDataProvider(moving);
        respond();
        return moving;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void ticksFollowRowsThatMoveOutOfSight(boolean paged) {
        ForestWithParents moving = startWithParents(paged, true);
        click(1, "CHECKBOX");
        moving.move(1, 2);
        assertThat(mixed()).containsExactly(2);
        click(2, "CHECKBOX");
        click(2, "CHECKBOX");
        assertThat(selection.isEmpty()).isTrue();

        expand(grid, 3);
        click(3, "CHECKBOX");
        click(3002, "CHECKBOX");
        click(4, "CHECKBOX");
        moving.move(3002, 4);
        assertThat(mixed()).containsExactly(4);
        assertThat(selected()).containsExactlyInAnyOrderElementsOf(moving.branches(3, 4001, 4002, 4003));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTickedRowThatHasMovedUnderAnotherIsDeletedFirst(boolean cascading) {
        ForestWithParents moving = startWithParents(true, cascading);
        expand(grid, 1);
        click(1002, "CHECKBOX");
        click(1003, "CHECKBOX");
        moving.move(1002, 1003);
        selection.forEachBatch(moving::delete);
        assertThat(moving.under(1)).containsExactly(1001);
    }

    @Test
    void aCascadeDeletesChildrenFirstEvenIfNothingTellsOfAMove() {
        start(true, true);
        tree.getLoadOptions().setBatchSize(500);
        click(1, "CHECKBOX");
        click(2, "CHECKBOX");
        forest.under(0).remove(1);
        forest.add(2, 1);
        selection.forEachBatch(forest::delete);
        assertThat(forest.all()).startsWith(3);
    }

    @Test
    void aNewFilterClearsTheTicksAndStopsNoSnapshot() {
        start(true, true);
        click(2, "CHECKBOX");
        SelectionSnapshot<Row> snapshot = selection.snapshot();
        filter.setFilter(5);
        assertThat(selection.isEmpty()).isTrue();
        assertThat(events).hasSize(2);
        assertThat(Row.ids(snapshot.stream().toList())).isEqualTo(forest.branches(2));
        tree.filterChanged();
        assertThatThrownBy(snapshot::getCount).hasMessageContaining("filter changed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTreeInMemoryIsCountedAndFrozen(boolean paged) {
        start(paged, true);
        Map<Integer, Row> rows = forest.all().stream().collect(Collectors.toMap(id -> id, Row::new));
        TreeData<Row> data = new TreeData<Row>()
                .addItems(
                        forest.under(0).stream().map(rows::get),
                        row -> forest.under(row.getId()).stream().map(rows::get));
        TreeDataProvider<Row> provider = new TreeDataProvider<>(data);
        grid.setDataProvider(provider);
        respond();
        selection.selectAllMatching();
        assertThat(barText()).isEqualTo("138 selected");
        selection.setItems(List.of(rows.get(20001)));
        assertThat(selection.isPartlySelected(rows.get(20))).isTrue();
        provider.refreshAll();
        SelectionSnapshot<Row> snapshot = selection.snapshot();
        provider.setFilter(row -> row.getId() < 100);
        assertThat(selection.isEmpty()).isTrue();
        data.clear();
        provider.refreshAll();
        List<List<Integer>> batches = new ArrayList<>();
        snapshot.forEachBatch(batch -> batches.add(Row.ids(batch)));
        assertThat(batches).containsExactly(List.of(20001001, 20001002), List.of(20001));
    }

    @Test
    void aBulkActionDeletesBranchesAndACycleStopsItBeforeTheFirstBatch() {
        start(true, true);
        List<Runnable> tasks = new ArrayList<>();
        BulkAction<Row> action = new BulkAction<>("Delete", selection, tasks::add, forest::delete);
        bar.addActions(action);
        selection.selectPage();
        forest.add(5002, 5);
        assertThatThrownBy(() -> selection.forEachBatch(1_000, forest::delete)).hasMessageContaining("cycle");
        forest.under(5002).clear();
        assertThat(forest.all()).hasSize(138);

        respond();
        action.click();
        respond();
        tasks.remove(0).run();
        followUp();
        LocatorJ._get(
                        Button.class,
                        spec -> spec.withPredicate(button -> button.getElement().hasAttribute("data-bulk-confirm")))
                .click();
        respond();
        tasks.remove(0).run();
        followUp();
        assertThat(find(ui, "data-bulk-message", "").get(0).getText()).startsWith("Done: 30.");
        assertThat(shown()).isEqualTo(Row.range(6, 10));
        assertThat(selection.isEmpty()).isTrue();
    }

    @Test
    void cascadingRefusesWhatItCannotKeep() {
        start(true, true);
        assertThatThrownBy(() -> selection.select(new Row(20001))).hasMessageContaining("getParent");
        assertThatThrownBy(() -> selection.setMode(ClickMode.SINGLE)).hasMessageContaining("cascading");
        assertThatThrownBy(() -> selection.setCleanupStrategy(CleanupStrategy.DESELECT))
                .hasMessageContaining("cascading");
        assertThatThrownBy(selection::asField).hasMessageContaining("cascading");
        assertThatThrownBy(() -> selection.bindFlag(Row::isFlagged, Row::setFlagged))
                .hasMessageContaining("cascading");
        assertThatThrownBy(() ->
                        SelectionColumn.addTo(Fixtures.grid()).getSelection().setCascading(true))
                .hasMessageContaining("tree");

        tree.setDataProvider(new ForestWithParents());
        selection.select(new Row(20));
        selection.deselect(new Row(20001));
        assertThat(selected()).containsExactly(20002, 20003);

        selection.setCascading(false);
        assertThat(selection.isEmpty()).isTrue();
        selection.asField();
        assertThatThrownBy(() -> selection.setCascading(true)).hasMessageContaining("field");
    }

    private static final class ForestWithParents extends Forest {
        ForestWithParents() {
            super(23);
        }

        public Row getParent(Row row) {
            int parent = parentOf(row.getId());
            return parent == 0 ? null : new Row(parent);
        }

        void move(int id, int parent) {
            under(parentOf(id)).remove(id);
            add(parent, id);
            refreshAll();
        }

        private int parentOf(int id) {
            return all().stream()
                    .filter(row -> under(row).contains(id))
                    .findFirst()
                    .orElse(0);
        }
    }
}
