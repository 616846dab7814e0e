package org.vaadin.addons.pagewise.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.ListDataProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BulkTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.Trees;

/** Rows that were picked before a refresh are used as they are now. */
class PickedRowsTest extends BulkTest {
    private final Table table = new Table(95);
    private final List<Row> given = new CopyOnWriteArrayList<>();
    private PaginatedGrid<Row> grid = Fixtures.grid();
    private Selection<Row> selection;

    private void showGrid() {
        selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
    }

    private void tick(int page, int... indexes) {
        grid.setCurrentPage(page);
        respond();
        IntStream.of(indexes)
                .forEach(index -> selection.select(grid.getPageItems().get(index)));
    }

    private void refreshOnPage(int page) {
        grid.setCurrentPage(page);
        grid.getDataProvider().refreshAll();
        respond();
    }

    private void openAction() {
        open(offer(new BulkAction<>("Do", selection, tasks::add, given::addAll)));
    }

    private Set<Integer> showFlagged(int rows) {
        Backend backend = new Backend(rows);
        Set<Integer> flagged = new HashSet<>();
        grid.setItems(
                        query -> backend.fetchUnfiltered(query)
                                .peek(row -> row.setFlagged(flagged.contains(row.getId()))),
                        query -> rows)
                .setIdentifierProvider(Row::getId);
        showGrid();
        return flagged;
    }

    @Test
    void anExportHasTheNewValues() throws IOException {
        Set<Integer> flagged = showFlagged(95);
        tick(1, 2);
        flagged.add(3);
        refreshOnPage(2);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Export.selected(selection)
                .column("id", Row::getId)
                .column("flag", Row::isFlagged)
                .writeCsv(file);
        assertThat(file.toString(StandardCharsets.UTF_8)).isEqualTo("id,flag\r\n3,true\r\n");
    }

    @ParameterizedTest
    @EnumSource(Table.Kind.class)
    void aRowThatHasGoneIsLeftOutAndReported(Table.Kind kind) {
        table.feed(grid, kind);
        showGrid();
        tick(1, 2, 3);
        tick(3, 0);
        table.ids.remove(3);
        refreshOnPage(2);
        openAction();
        assertThat(message()).endsWith(": 2");
        assertThat(list("left-out")).containsExactly("Left out: 1", "3 No longer in the list");
        press("confirm");
        assertThat(Row.ids(given)).containsExactly(4, 21);
        assertThat(message()).isEqualTo("Done: 2. Failed: 0. Not reached: 0.");
        assertThat(finished.get(0).getLeftOut()).isEqualTo(1);
        assertThat(finished.get(0).getProblems(Row.class))
                .extracting(BulkProblem::getKind)
                .containsExactly(BulkProblem.Kind.GONE);
        assertThat(selection.isEmpty()).isTrue();
    }

    @Test
    void soIsOneThatIsLockedNow() {
        Set<Integer> flagged = showFlagged(95);
        selection.setSelectablePredicate(row -> !row.isFlagged());
        tick(1, 2, 3);
        flagged.add(3);
        refreshOnPage(2);
        openAction();
        assertThat(list("left-out")).contains("3 Can no longer be selected");
        press("confirm");
        assertThat(Row.ids(given)).containsExactly(4);
    }

    @Test
    void rowsPickedUnderAnotherFilterAreNotTakenForGone() {
        FilterSetter<Integer> filter = table.feed(grid, Table.Kind.OFFSET);
        showGrid();
        filter.setFilter(3);
        tick(1, 0, 1);
        filter.setFilter(5);
        tick(1, 0);
        table.ids.remove(6);
        refreshOnPage(1);
        assertThat(selection.snapshot().getIncludedIds(Integer.class)).containsExactly(3, 5);
    }

    @Test
    void whereTheFilterIsHiddenTheDialogNamesWhatItCouldNotCheck() {
        int[] divisor = {1};
        Supplier<Stream<Row>> matching =
                () -> table.ids.stream().filter(id -> id % divisor[0] == 0).map(Row::new);
        grid.setItems(query -> matching.get().skip(query.getOffset()).limit(query.getLimit()), query ->
                        (int) matching.get().count())
                .setIdentifierProvider(Row::getId);
        showGrid();
        tick(1, 2);
        divisor[0] = 2;
        refreshOnPage(1);
        openAction();
        assertThat(list("unchecked")).containsExactly("Included, but may have changed or been removed: 1", "3");
        press("confirm");
        assertThat(Row.ids(given)).containsExactly(3);
    }

    @Test
    void aFarRowIsReadWhereItWasSeenAndALookupIsAskedInPlaceOfThat() {
        Backend backend = new Backend(200_000);
        grid.setDataProvider(backend);
        showGrid();
        tick(15_000, 0, 1);
        refreshOnPage(1);
        backend.takeCalls();
        assertThat(selection.snapshot().getCount()).isEqualTo(2);
        assertThat(backend.takeCalls()).hasSizeLessThanOrEqualTo(3);

        backend.ids.remove((Object) 149_991);
        openAction();
        assertThat(list("unchecked")).contains("149991");
        press("cancel");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Export<Row> export = Export.selected(selection).columnsOf(grid).onUncheckedRows(rows -> {
            throw new IllegalStateException("Refused " + Row.ids(rows));
        });
        assertThatThrownBy(() -> export.writeCsv(file)).hasMessage("Refused [149991]");
        assertThat(file.size()).isZero();

        selection.setItemLookup(picked ->
                picked.stream().filter(row -> backend.ids.contains(row.getId())).toList());
        backend.takeCalls();
        assertThat(selection.snapshot().getIncludedIds(Integer.class)).containsExactly(149_992);
        assertThat(backend.takeCalls()).isEmpty();
    }

    @Test
    void withoutARefreshNothingIsReadAgain() {
        table.feed(grid, Table.Kind.OFFSET);
        showGrid();
        tick(1, 2);
        tick(2, 2);
        table.calls.clear();
        selection.forEachBatch(given::addAll);
        assertThat(Row.ids(given)).containsExactly(3, 13);
        assertThat(table.calls).isEmpty();
    }

    @Test
    void aListKnowsItsRowsWhateverItsFilter() {
        List<Row> rows = new ArrayList<>(Row.range(1, 95).stream().map(Row::new).toList());
        ListDataProvider<Row> provider = new ListDataProvider<>(rows);
        grid.setItems(provider);
        showGrid();
        tick(1, 2, 3);
        rows.remove(2);
        provider.setFilter(row -> row.getId() > 50);
        respond();
        assertThat(Row.ids(selection.snapshot().stream().toList())).containsExactly(4);
    }

    @Test
    void aPlainGridReadsAgainToo() {
        Backend backend = new Backend(950);
        Grid<Row> plain = Fixtures.withColumns(new Grid<>());
        plain.setDataProvider(backend);
        selection = SelectionColumn.addTo(plain).getSelection();
        show(plain);
        selection.setItems(List.of(new Row(3), new Row(700), new Row(701)));
        backend.ids.removeAll(List.of(3, 700));
        backend.refreshAll();
        respond();
        assertThat(selection.snapshot().getIncludedIds(Integer.class)).containsExactly(701);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inATreeAGoneRowIsLeftOutAndAMovedOneIsFound(boolean cascading) {
        Forest forest = new Forest(25);
        PaginatedTreeGrid<Row> tree = Trees.withColumns(new PaginatedTreeGrid<>(10));
        tree.setDataProvider(forest);
        selection = SelectionColumn.addTo(tree).getSelection();
        selection.setCascading(cascading);
        show(tree);
        tree.expand(new Row(2));
        Trees.shown(tree, this::respond).stream()
                .filter(row -> row.getId() > 2001)
                .forEach(selection::select);
        tree.setCurrentPage(2);
        respond();
        forest.under(2).removeAll(List.of(2002, 2003));
        forest.add(23, 2003);
        forest.refreshAll();
        respond();
        openAction();
        assertThat(list("left-out")).containsExactly("Left out: 1", "2002 No longer in the list");
        press("confirm");
        assertThat(Row.ids(given)).containsExactly(2003);
    }

    @Test
    void picksAreReadAgainInARestoredSession() {
        table.feed(grid, Table.Kind.OFFSET);
        selection = SelectionColumn.addTo(grid).getSelection();
        selection.setItems(grid.getPageItems().subList(2, 4));
        grid.setCurrentPage(2);
        grid.getPageItems();
        table.ids.remove(3);
        grid.getDataProvider().refreshAll();
        Selection<Row> restored = Fixtures.deserialize(Fixtures.serialize(selection));
        assertThat(restored.snapshot().getIncludedIds(Integer.class)).containsExactly(4);
    }

    @Test
    void untickingTheLastRowCostsNoFurtherWalk() {
        Backend backend = new Backend(9_500);
        grid.setDataProvider(backend);
        showGrid();
        grid.setCurrentPage(950);
        respond();
        selection.selectAllMatching();
        backend.takeCalls();
        selection.forEachBatch(9_500, batch -> {});
        int reads = backend.takeCalls().size();
        selection.deselect(grid.getPageItems().get(9));
        selection.forEachBatch(9_499, given::addAll);
        assertThat(given).hasSize(9_499);
        assertThat(backend.takeCalls()).hasSizeLessThanOrEqualTo(reads + 1);
    }

    @Test
    void theSameDateOrUuidAsAFilterKeepsAllMatching() {
        for (Object value : List.of(LocalDate.of(2026, 1, 31), UUID.randomUUID(), "text")) {
            ui.removeAll();
            grid = Fixtures.grid();
            FilterSetter<Object> filter =
                    grid.setItemsWithFilter(table.provider(Table.Kind.OFFSET).withConvertedFilter(any -> 1));
            showGrid();
            filter.setFilter(value);
            respond();
            selection.selectAllMatching();
            filter.setFilter(value);
            respond();
            assertThat(selection.isAllMatching()).as(value.toString()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRowThatIsLockedWhileTheDialogAsksIsLeftOutAndTheUserIsAskedAgain(boolean singleRefresh) {
        Set<Integer> flagged = showFlagged(95);
        selection.setSelectablePredicate(row -> !row.isFlagged());
        tick(1, 2, 3);
        openAction();
        flagged.add(3);
        if (singleRefresh) {
            Row locked = new Row(3);
            locked.setFlagged(true);
            grid.getDataProvider().refreshItem(locked);
        } else {
            refreshOnPage(1);
        }
        press("confirm");
        assertThat(given).isEmpty();
        assertThat(message()).endsWith(": 1");
        assertThat(list("left-out")).contains("3 Can no longer be selected");
        press("confirm");
        assertThat(Row.ids(given)).containsExactly(4);
    }

    @Test
    void aRefreshWhileTheDialogAsksBringsNewValuesAndNoSecondQuestion() {
        Set<Integer> flagged = showFlagged(95);
        tick(1, 2);
        TextField note = new TextField();
        List<String> got = new CopyOnWriteArrayList<>();
        open(offer(BulkAction.asking(
                "Do",
                selection,
                tasks::add,
                BulkForm.of(note),
                (batch, text) -> batch.getItems().forEach(row -> got.add(text + row.isFlagged())))));
        note.setValue("flagged: ");
        flagged.add(3);
        refreshOnPage(2);
        press("confirm");
        assertThat(got).containsExactly("flagged: true");
    }

    @ParameterizedTest
    @EnumSource(Table.Kind.class)
    void tryAgainLooksForEachRowUnderTheFilterThatItWasPickedUnder(Table.Kind kind) {
        FilterSetter<Integer> filter = table.feed(grid, kind);
        showGrid();
        filter.setFilter(3);
        tick(1, 0);
        filter.setFilter(5);
        tick(1, 0);
        Set<Integer> busy = new HashSet<>(Set.of(3, 5));
        open(offer(BulkAction.reporting(
                "Do",
                selection,
                tasks::add,
                batch -> batch.getItems().stream()
                        .filter(row -> busy.remove(row.getId()))
                        .forEach(row -> batch.fail(row, "In use")))));
        press("confirm");
        press("retry");
        assertThat(message()).isEqualTo("Done: 2. Failed: 0. Not reached: 0.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aWholePageIsNotTakenForGoneUnderAHiddenFilterWithAsManyRowsOrNone(int otherRemainder) {
        int[] remainder = {0};
        Supplier<Stream<Row>> matching =
                () -> table.ids.stream().filter(id -> id % 2 == remainder[0]).map(Row::new);
        table.ids.retainAll(otherRemainder == 1 ? Row.range(1, 95) : Row.range(1, 20));
        grid.setItems(query -> matching.get().skip(query.getOffset()).limit(query.getLimit()), query ->
                        (int) matching.get().count())
                .setIdentifierProvider(Row::getId);
        showGrid();
        selection.setItems(grid.getPageItems());
        remainder[0] = otherRemainder;
        refreshOnPage(1);
        assertThat(selection.snapshot().getCount()).isEqualTo(10);
    }

    @Test
    void aWholePageThatWasDeletedIsLeftOut() {
        grid.setDataProvider(table.provider(Table.Kind.OFFSET));
        showGrid();
        selection.setItems(grid.getPageItems());
        table.ids.removeAll(Row.range(1, 10));
        refreshOnPage(1);
        assertThat(selection.snapshot().getCount()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Table.Kind.class)
    void inARestoredSessionAPageFromAnotherFilterIsNotTakenForGone(Table.Kind kind) {
        table.ids.removeIf(id -> id % 30 == 0);
        FilterSetter<Integer> filter = table.feed(grid, kind);
        selection = SelectionColumn.addTo(grid).getSelection();
        filter.setFilter(6);
        selection.setItems(grid.getPageItems());
        filter.setFilter(5);
        grid.getPageItems();
        Selection<Row> restored = Fixtures.deserialize(Fixtures.serialize(selection));
        assertThat(restored.snapshot().getCount()).isEqualTo(10);
    }
}
