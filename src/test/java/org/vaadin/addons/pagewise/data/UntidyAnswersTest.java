package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.GridSortOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.UiTest;

/** Back ends that cap, drop, stop early or miscount, through every kind of source. */
class UntidyAnswersTest extends UiTest {
    private Table table = new Table(900);
    private PaginatedGrid<Row> grid;
    private Selection<Row> selection;

    private void showGrid(Table.Kind kind) {
        grid = Fixtures.grid();
        table.feed(grid, kind);
        selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
    }

    private List<Integer> visited() {
        selection.selectAllMatching();
        List<Integer> ids = new ArrayList<>();
        selection.forEachBatch(batch -> ids.addAll(Row.ids(batch)));
        return ids;
    }

    private List<Integer> streamed() {
        selection.selectAllMatching();
        return Row.ids(selection.stream().toList());
    }

    private List<Integer> pagedThrough() {
        grid.getPagination().first();
        List<Integer> ids = new ArrayList<>(Row.ids(grid.getPageItems()));
        while (!grid.getPagination().isLastPage()) {
            assertThat(ids).as("Next ends").hasSizeLessThan(10_000);
            assertThat(takeErrors()).isEmpty();
            grid.getPagination().next();
            ids.addAll(Row.ids(grid.getPageItems()));
        }
        return ids;
    }

    @ParameterizedTest
    @EnumSource
    void aCapLosesNoRowInAnyWayOfReading(Table.Kind kind) {
        for (int cap : List.of(60, 7, 400, 499, 500)) {
            table.cap = cap;
            showGrid(kind);
            assertThat(visited()).containsExactlyInAnyOrderElementsOf(table.ids);
            showGrid(kind);
            assertThat(streamed()).containsExactlyElementsOf(table.ids);
            showGrid(kind);
            assertThat(Row.ids(grid.getGenericDataView().getItems().toList())).containsExactlyElementsOf(table.ids);
            if (kind != Table.Kind.IN_MEMORY) {
                assertThat(Row.ids(grid.getLazyDataView().getItems().toList())).containsExactlyElementsOf(table.ids);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void pagesLongerThanTheCapAreWhole(Table.Kind kind) {
        table.cap = 60;
        for (int size : List.of(100, 97, 60, 61)) {
            showGrid(kind);
            grid.setItemsPerPage(size);
            assertThat(pagedThrough()).containsExactlyElementsOf(table.ids);
            assertThat(grid.getPagination().getTotalItems()).hasValue(900);
        }
    }

    @Test
    void theSizeThatWorksIsRemembered() {
        table.cap = 60;
        showGrid(Table.Kind.OFFSET);
        grid.setItemsPerPage(100);
        respond();
        table.calls.clear();
        grid.setCurrentPage(4);
        respond();
        assertThat(table.calls).containsExactly("fetch 300+50", "fetch 350+50");
    }

    @ParameterizedTest
    @EnumSource(names = {"PAGE", "SLICE"})
    void aLoweredPageSizeDoesNotPassForTheLastPage(Table.Kind kind) {
        table = new Table(860);
        table.cap = 60;
        grid = Fixtures.grid();
        table.feed(grid, kind);
        grid.setItemsPerPage(100);
        grid.setCurrentPage(9);
        show(grid);
        assertThat(sentIds(grid)).isEqualTo(Row.range(801, 860));
    }

    @ParameterizedTest
    @EnumSource(names = "IN_MEMORY", mode = EnumSource.Mode.EXCLUDE)
    void aDroppedRowCostsNoOther(Table.Kind kind) {
        for (int rows : List.of(95, 1_200)) {
            for (int dropped : List.of(1, 37, 94, rows - 2)) {
                table = new Table(rows);
                table.dropped.add(dropped);
                List<Integer> others =
                        table.ids.stream().filter(id -> id != dropped).toList();
                showGrid(kind);
                assertThat(streamed()).as("without " + dropped).isEqualTo(others);
                showGrid(kind);
                assertThat(visited()).as("without " + dropped).containsExactlyInAnyOrderElementsOf(others);
                assertThat(table.calls).hasSizeLessThan(150);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OFFSET", "PAGE", "SLICE", "KEYSET", "TOKEN"})
    void aTenthOfTheRowsDroppedCostsNoOtherOnScreenOrInADelete(Table.Kind kind) {
        table = new Table(2_000);
        new Random(1).ints(200, 1, 2_001).forEach(table.dropped::add);
        List<Integer> others =
                table.ids.stream().filter(id -> !table.dropped.contains(id)).toList();
        showGrid(kind);
        assertThat(pagedThrough().stream().distinct()).isEqualTo(others);
        assertThat(streamed()).isEqualTo(others);

        selection.forEachBatch(batch -> Row.ids(batch).forEach(table.ids::remove));
        assertThat(table.ids).isEqualTo(table.dropped);
    }

    @ParameterizedTest
    @EnumSource(names = {"OFFSET", "PAGE"})
    void aWallFailsBeforeTheFirstBatch(Table.Kind kind) {
        table = new Table(2_000);
        table.wall = 800;
        showGrid(kind);
        selection.selectAllMatching();
        List<Row> reached = new ArrayList<>();
        assertThatThrownBy(() -> selection.forEachBatch(reached::addAll)).hasMessageContaining("counts 2000 rows");
        assertThat(reached).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"OFFSET", "PAGE", "KEYSET"})
    void aWallEndsTheScreenButFailsAStream(Table.Kind kind) {
        table.wall = 795;
        showGrid(kind);
        assertThat(pagedThrough().stream().distinct()).isEqualTo(Row.range(1, 795));
        assertThatThrownBy(this::streamed).hasMessageContainingAll("counts 900 rows", "796");
    }

    @ParameterizedTest
    @EnumSource(names = {"OFFSET", "PAGE", "SLICE", "KEYSET", "TOKEN"})
    void aRunOfDroppedRowsIsNotTheEnd(Table.Kind kind) {
        for (List<Integer> run : List.of(Row.range(41, 110), Row.range(1, 25), List.of(33))) {
            table = new Table(233);
            table.dropped.addAll(run);
            List<Integer> others =
                    table.ids.stream().filter(id -> !run.contains(id)).toList();
            showGrid(kind);
            grid.getLoadOptions().setBatchSize(50);
            assertThat(streamed()).isEqualTo(others);
            assertThat(pagedThrough().stream().distinct()).isEqualTo(others);
            assertThat(grid.goToItem(new Row(150))).isTrue();
            assertThat(Row.ids(grid.getPageItems())).contains(150);

            showGrid(kind);
            grid.getLoadOptions().setBatchSize(50);
            selection.selectAllMatching();
            selection.forEachBatch(batch -> Row.ids(batch).forEach(table.ids::remove));
            assertThat(table.ids).isEqualTo(table.dropped);
        }
    }

    @Test
    void anActionThatMovesItsRowsStillGetsEachOnce() {
        List<Integer> order = new ArrayList<>(Row.range(1, 83));
        grid = Fixtures.grid();
        grid.setItems(
                        query -> order.stream()
                                .skip(query.getOffset())
                                .limit(query.getLimit())
                                .map(Row::new),
                        query -> 83)
                .setIdentifierProvider(Row::getId);
        grid.getLoadOptions().setBatchSize(10);
        selection = SelectionColumn.addTo(grid).getSelection();
        selection.selectAllMatching();
        List<Integer> reached = new ArrayList<>();
        selection.forEachBatch(batch -> {
            reached.addAll(Row.ids(batch));
            order.removeAll(Row.ids(batch));
            order.addAll(0, Row.ids(batch));
        });
        assertThat(reached).containsExactlyInAnyOrderElementsOf(Row.range(1, 83));
    }

    @ParameterizedTest
    @EnumSource
    void goingToAnItemShowsItAfterOthersHaveChangedTheRows(Table.Kind kind) {
        table = new Table(100);
        showGrid(kind);
        grid.setCurrentPage(5);
        respond();
        for (int id : List.of(58, 125, 52)) {
            table.ids.addAll(Row.range(table.ids.first() - 7, table.ids.first()));
            table.ids.addAll(Row.range(101, 125));
            assertThat(grid.goToItem(new Row(id))).isTrue();
            respond();
            assertThat(sentIds(grid)).contains(id);
        }
    }

    @Test
    void anAnswerThatIsAlwaysOneShortCannotBeMadeWhole() {
        grid = Fixtures.grid();
        grid.setItems(
                query -> Stream.iterate(query.getOffset(), id -> id + 1)
                        .limit(query.getLimit() - 1L)
                        .map(Row::new),
                query -> 95);
        show(grid);
        assertThat(takeErrors()).singleElement().asString().contains("smaller pieces");
    }

    @Test
    void aPagedSourceIsNeverAskedPastItsTotal() {
        for (int rows : List.of(0, 95, 500, 1_000, 1_234)) {
            table = new Table(rows);
            table.throwsPastTotal = true;
            showGrid(Table.Kind.PAGE);
            assertThat(visited()).hasSize(rows);
            assertThat(streamed()).hasSize(rows);
            grid.getDataProvider().refreshAll();
            grid.getPagination().last();
            respond();
            assertThat(grid.getCurrentPage()).isEqualTo(Math.max(1, (rows + 9) / 10));
        }
    }

    @Test
    void aVirtualRepeatShowsTheRowsOfACountThatIsTooHigh() {
        for (int rows : List.of(5, 95, 100)) {
            Backend backend = new Backend(rows);
            VirtualRepeat<Row> repeat = new VirtualRepeat<>();
            repeat.setItems(backend::fetchUnfiltered, query -> rows + 2);
            repeat.scrollToEnd();
            show(repeat);
            assertThat(Row.ids(repeat.getLoader().getShownItems())).endsWith(rows - 1, rows);
            assertThat(repeat.getLoader().getTotal()).hasValue(rows);
        }
    }

    @Test
    void aVirtualRepeatShowsNoRowTwiceWhereSeeksFromBothEndsMeet() {
        table = new Table(233);
        KeysetSource<Row, Integer> source = (KeysetSource<Row, Integer>) table.provider(Table.Kind.KEYSET);
        VirtualRepeat<Row> repeat = new VirtualRepeat<>();
        repeat.setItems(source.withCount(filter -> 273L));
        repeat.scrollToEnd();
        show(repeat);
        for (int start : List.of(190, 150, 50)) {
            repeat.getLoader().setWindow(start, 100);
            respond();
            assertThat(Row.ids(repeat.getLoader().getShownItems()))
                    .isNotEmpty()
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aVirtualRepeatNamesAGapThatItCannotShow() {
        table.dropped.add(5);
        VirtualRepeat<Row> repeat = new VirtualRepeat<>();
        table.feed(repeat, Table.Kind.OFFSET);
        show(repeat);
        assertThat(takeErrors()).singleElement().asString().contains("left out 1 of the rows 1 to 100");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRepeatedCountWinsOverMoreRows(boolean deferred) {
        grid = Fixtures.grid();
        grid.getLoadOptions().setDeferredCount(deferred);
        grid.setItems(new Backend(95)::fetchUnfiltered, query -> 3);
        show(grid);
        if (deferred) {
            followUp();
        }
        assertThat(sentIds(grid)).containsExactly(1, 2, 3);
        assertThat(grid.getLazyDataView().getItems()).hasSize(3);
    }

    @Test
    void aCallbackThatIgnoresTheOffsetGetsGridsError() {
        grid = Fixtures.grid();
        grid.setItems(query -> Row.range(1, query.getLimit()).stream().map(Row::new), query -> 95);
        show(grid);
        assertThat(takeErrors()).singleElement().asString().contains("hasn't ever called getOffset() or getPage()");
    }

    @Test
    void aWellBehavedWalkMakesOneCallPerBatch() {
        table = new Table(1_200);
        showGrid(Table.Kind.OFFSET);
        table.calls.clear();
        visited();
        streamed();
        assertThat(table.calls)
                .containsExactly(
                        "count",
                        "fetch 0+500",
                        "fetch 802+401",
                        "fetch 402+402",
                        "fetch 0+500",
                        "fetch 0+500",
                        "fetch 499+499",
                        "fetch 996+498");
    }

    @Test
    void aKeysetPositionThatRowsHaveMovedPastIsDropped() {
        table = new Table(21);
        showGrid(Table.Kind.KEYSET);
        grid.setCurrentPage(2);
        respond();
        Row.range(-40, -1).forEach(table.ids::add);
        table.ids.remove(21);
        grid.getPagination().next();
        respond();

        assertThat(grid.getPagination().getTotalItems()).hasValue(60);
        assertThat(sentIds(grid)).isEqualTo(Row.range(-20, -11));
        assertThat(pagedThrough()).containsExactlyElementsOf(table.ids);
    }

    @Test
    void nextSkipsNoRowAndTheTotalStaysTrueWhenRowsAboveHaveGone() {
        table = new Table(95);
        showGrid(Table.Kind.KEYSET);
        grid.setCurrentPage(5);
        respond();
        table.ids.headSet(31).clear();
        List<Integer> seen = new ArrayList<>();
        while (!grid.getPagination().isLastPage()) {
            grid.getPagination().next();
            seen.addAll(Row.ids(grid.getPageItems()));
            Row.range(96, 120).forEach(table.ids::add);
        }
        assertThat(seen).isEqualTo(Row.range(51, 120));
        assertThat(grid.getPagination().getTotalItems()).hasValue(90);
    }

    /** Java reads a group that is a little off the one that the back end compares, as with a float. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, -0.1})
    void aSortValueThatComparesOtherwiseIsReadByOffset(double error) {
        table = new Table(1_200);
        for (boolean counted : List.of(true, false)) {
            KeysetSource<Row, Void> source = new KeysetSource<>(
                    "id",
                    Row::getId,
                    query -> table.matching(Optional.empty(), query.getSortOrders()).stream()
                            .map(Row::new)
                            .filter(row -> query.getAfter().isEmpty()
                                    || row.getGroup()
                                            > (Double) query.getAfter().get(0).value())
                            .skip(query.getSkip())
                            .limit(query.getLimit())
                            .toList());
            source.withSortProperty("group", row -> row.getGroup() + error);
            grid = Fixtures.grid();
            grid.setItems(counted ? source.withCount(filter -> 1_200L) : source);
            grid.sort(GridSortOrder.asc(grid.getColumnByKey("group")).build());
            show(grid);

            List<Integer> expected =
                    table.matching(Optional.empty(), grid.getDataCommunicator().getBackEndSorting());
            assertThat(pagedThrough()).isEqualTo(expected);
            assertThat(Row.ids(grid.getLazyDataView().getItems().toList())).isEqualTo(expected);
        }
    }

    @Test
    void aKeyThatDoesNotAdvanceIsNamed() {
        grid = Fixtures.grid();
        grid.setItems(new KeysetSource<Row, Void>(
                "id",
                Row::getId,
                query -> Row.range(1, query.getLimit()).stream().map(Row::new).toList()));
        show(grid);
        grid.getPagination().next();
        respond();
        assertThat(takeErrors()).singleElement().asString().contains("'id'", "returned that row again");
    }
}
