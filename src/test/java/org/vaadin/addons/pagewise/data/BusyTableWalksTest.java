package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.model.ItemRange;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.UiTest;

/** Walks while others write: each row that was there throughout comes once, or the walk fails. */
class BusyTableWalksTest extends UiTest {
    private Table table;
    private PaginatedGrid<Row> grid;
    private Selection<Row> selection;

    private void selectAll(Table.Kind kind, int rows, int batchSize) {
        table = new Table(0);
        IntStream.rangeClosed(1, rows).forEach(id -> table.ids.add(id * 10));
        ui.removeAll();
        grid = Fixtures.grid();
        table.feed(grid, kind);
        selectAll(batchSize);
    }

    private void selectAll(int batchSize) {
        grid.getLoadOptions().setBatchSize(batchSize);
        selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        selection.selectAllMatching();
    }

    @ParameterizedTest
    @EnumSource(names = "IN_MEMORY", mode = EnumSource.Mode.EXCLUDE)
    void eachRowThatWasThereThroughoutComesOnceOrTheWalkFails(Table.Kind kind) {
        int walks = Integer.getInteger("walk.seeds", 250);
        int failures = 0;
        for (int seed = 0; seed < walks; seed++) {
            Random random = new Random(seed);
            int rows = 1 + random.nextInt(160);
            selectAll(kind, rows, 1 + random.nextInt(30));
            int way = seed % 4;
            if (way == 1) {
                Fixtures.sortDescending(grid, "group");
                respond();
            }
            Set<Integer> throughout = new HashSet<>(table.ids);
            Set<Integer> used = new HashSet<>(table.ids);
            int chance = 5 + random.nextInt(70);
            int[] writesLeft = {60};
            table.beforeCall = () -> {
                while (random.nextInt(100) < chance && writesLeft[0]-- > 0) {
                    int id = random.nextInt(rows * 10 + 60) - 30;
                    if (random.nextBoolean() && used.add(id)) {
                        table.ids.add(id);
                    } else if (table.ids.ceiling(id) != null) {
                        throughout.remove(table.ids.ceiling(id));
                        table.ids.remove(table.ids.ceiling(id));
                    }
                }
            };
            List<Integer> reached = new ArrayList<>();
            String run = kind + ", seed " + seed;
            try {
                if (way < 2) {
                    selection.snapshot().stream().forEach(row -> reached.add(row.getId()));
                } else {
                    selection.forEachBatch(batch -> {
                        reached.addAll(Row.ids(batch));
                        if (way == 3) {
                            Row.ids(batch).forEach(table.ids::remove);
                        }
                    });
                }
                assertThat(reached).as(run).containsAll(throughout);
            } catch (IllegalStateException named) {
                assertThat(named).as(run).hasMessageFindingMatch("setTieBreaker|count|missed|smaller pieces");
                failures++;
            }
            table.beforeCall = () -> {};
            assertThat(reached).as(run).doesNotHaveDuplicates();
        }

        assertThat(failures).as("a busy table can mostly be read").isLessThan(walks / 5);
    }

    @ParameterizedTest
    @EnumSource(names = "IN_MEMORY", mode = EnumSource.Mode.EXCLUDE)
    void anExportGoesOnWhenOthersDeleteOrInsertAtTheTop(Table.Kind kind) throws IOException {
        for (boolean deletes : List.of(true, false)) {
            selectAll(kind, 1_200, 500);
            List<Integer> before = List.copyOf(table.ids);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            Export.allRows(grid)
                    .column("id", row -> {
                        if (row.getId() == 1_000 && deletes) {
                            table.ids.remove(50);
                        } else if (row.getId() == 1_000) {
                            table.ids.add(1);
                        }
                        return row.getId();
                    })
                    .writeCsv(file);
            assertThat(file.toString(StandardCharsets.UTF_8).lines().skip(1).map(Integer::valueOf))
                    .containsExactlyElementsOf(before);
        }
    }

    @Test
    void batchesByOffsetMissNoRowWhenOthersInsertMidway() {
        selectAll(Table.Kind.OFFSET, 95, 10);
        List<Integer> before = List.copyOf(table.ids);
        List<Integer> reached = new ArrayList<>();
        selection.forEachBatch(batch -> {
            reached.addAll(Row.ids(batch));
            Row.ids(batch).forEach(table.ids::remove);
            if (reached.size() == 40) {
                table.ids.add(205);
            }
        });
        assertThat(reached).containsAll(before).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(names = {"OFFSET", "PAGE", "KEYSET"})
    void onAQuietTableTheProofCostsLittleByOffsetAndNothingByKeyset(Table.Kind kind) {
        selectAll(kind, 20_100, 500);
        for (Runnable walk : List.<Runnable>of(
                () -> selection.stream().forEach(row -> {}), () -> selection.forEachBatch(batch -> {}))) {
            table.calls.clear();
            walk.run();
            // There are 41 batches. A keyset looks once past the last row.
            assertThat(table.calls).hasSizeLessThanOrEqualTo(kind == Table.Kind.KEYSET ? 42 : 46);
        }
    }

    @Test
    void aRowThatIsSortedPastTheReaderFailsTheStream() {
        List<Integer> order = new ArrayList<>(Row.range(1, 95));
        showInOrder(order);
        Fixtures.sortDescending(grid, "group");
        assertThatThrownBy(() -> selection.stream().forEach(row -> {
                    if (row.getId() == 30 && order.remove((Object) 80)) {
                        order.add(0, 80);
                    }
                }))
                .hasMessageContainingAll("95", "94", "sorted by");
    }

    @Test
    void theWalkFailsWhenThePlaceIsLost() {
        List<Integer> order = new ArrayList<>(Row.range(1, 40_000));
        showInOrder(order);
        grid.getLoadOptions().setBatchSize(500);
        assertThatThrownBy(() -> selection.stream().forEach(row -> {
                    if (row.getId() == 30_000) {
                        order.subList(15_000, 31_000).clear();
                    }
                }))
                .hasMessageContaining("place was lost");
    }

    @Test
    void anActionThatMovesItsRowsNeverGetsOneTwice() {
        List<Integer> order = new ArrayList<>(Row.range(1, 40_000));
        showInOrder(order);
        grid.getLoadOptions().setBatchSize(2_000);
        Set<Integer> reached = new HashSet<>();
        assertThatThrownBy(() -> selection.forEachBatch(batch -> {
                    batch.forEach(row -> assertThat(reached.add(row.getId())).isTrue());
                    order.removeAll(new HashSet<>(Row.ids(batch)));
                    order.addAll(0, Row.ids(batch));
                }))
                .hasMessageContaining("setTieBreaker");
    }

    private void showInOrder(List<Integer> order) {
        grid = Fixtures.grid();
        grid.setItems(
                        query -> List.copyOf(order).stream()
                                .skip(query.getOffset())
                                .limit(query.getLimit())
                                .map(Row::new),
                        query -> order.size())
                .setIdentifierProvider(Row::getId);
        selectAll(10);
    }

    @Test
    void rowsThatShareTheirIdOrHaveNoneAreAllRead() {
        record Stamped(int number, UUID read) {}
        List<IntFunction<Object>> kinds = List.of(
                i -> i / 3,
                i -> i % 40,
                i -> new Object(),
                i -> new Row(i),
                i -> new Stamped(i, UUID.randomUUID()),
                i -> new Object[] {i, "text"});
        for (IntFunction<Object> kind : kinds) {
            PaginatedGrid<Object> any = new PaginatedGrid<>();
            List<Object> batched = new ArrayList<>();
            any.setItems(
                    query -> IntStream.range(query.getOffset(), Math.min(95, query.getOffset() + query.getLimit()))
                            .mapToObj(kind),
                    query -> 95);
            any.getLoadOptions().setBatchSize(10);
            Selection<Object> all = SelectionColumn.addTo(any).getSelection();
            all.selectAllMatching();
            all.forEachBatch(batched::addAll);
            assertThat(batched).as("like " + kind.apply(1)).hasSize(95);
            assertThat(all.stream()).as("like " + kind.apply(1)).hasSize(95);
        }
    }

    @Test
    void aTokenThatIsAnOffsetLosesNoRowToADeletingAction() {
        List<Integer> rows = new ArrayList<>(Row.range(1, 95));
        TokenSource<Row, Void> source = new TokenSource<>(query -> {
            int from = query.getToken().map(Integer::parseInt).orElse(0);
            int to = from + query.getLimit();
            return TokenResult.of(
                    rows.stream().limit(to).skip(from).map(Row::new).toList(),
                    to < rows.size() ? String.valueOf(to) : null);
        });
        source.setIdentifierProvider(Row::getId);
        grid = Fixtures.grid();
        grid.setItems(source);
        selectAll(10);
        selection.deselect(new Row(4));
        selection.forEachBatch(batch ->
                Row.ids(batch).forEach(id -> assertThat(rows.remove(id)).isTrue()));
        assertThat(rows).containsExactly(4);
    }

    @Test
    void aKeysetThatEndsBeforeItsCountFailsTheBatches() {
        for (boolean deletes : List.of(true, false)) {
            List<Integer> rows = new ArrayList<>(Row.range(1, 300));
            // Past a key, it finds only rows of the same hundred, as where a key's first part compares otherwise than
            // it sorts.
            grid = Fixtures.grid();
            grid.setItems(new KeysetSource<Row, Void>(
                            "id",
                            Row::getId,
                            query -> rows.stream()
                                    .map(Row::new)
                                    .sorted(Backend.comparator(query.getSortOrders()))
                                    .filter(row -> query.getAfter().stream()
                                            .map(key -> (Integer) key.value())
                                            .allMatch(after -> (after - 1) / 100 == (row.getId() - 1) / 100
                                                    && Backend.comparator(query.getSortOrders())
                                                                    .compare(row, new Row(after))
                                                            > 0))
                                    .skip(query.getSkip())
                                    .limit(query.getLimit())
                                    .toList())
                    .withCount(filter -> (long) rows.size()));
            selectAll(30);
            assertThatThrownBy(
                            () -> selection.forEachBatch(batch -> rows.removeAll(deletes ? Row.ids(batch) : List.of())))
                    .hasMessageFindingMatch("gave 100|none from row 101");
        }
    }

    @Test
    void aKeysetThatHasToGoOnByOffsetIsCheckedLikeAnyOffset() {
        List<Integer> rows = new ArrayList<>(Row.range(1, 95));
        grid = Fixtures.grid();
        // Its seeks start over, as where a column does not compare as it sorts.
        grid.setItems(new KeysetSource<Row, Void>(
                        "id",
                        Row::getId,
                        query -> rows.stream()
                                .map(Row::new)
                                .sorted(Backend.comparator(query.getSortOrders()))
                                .skip(query.getSkip())
                                .limit(query.getLimit())
                                .toList())
                .withSortProperty("group", Row::getGroup)
                .withCount(filter -> (long) rows.size()));
        Fixtures.sortDescending(grid, "group");
        selectAll(10);
        List<Integer> reached = new ArrayList<>();
        selection.stream().forEach(row -> {
            reached.add(row.getId());
            if (reached.size() == 45) {
                rows.removeAll(reached.subList(0, 3));
            }
        });
        assertThat(reached).containsExactlyInAnyOrderElementsOf(Row.range(1, 95));
    }

    @Test
    void aRangeHasNoGapWhileOthersWrite() {
        selectAll(Table.Kind.OFFSET, 200, 10);
        selection.clear();
        selection.click(grid.getPageItems().get(5), Gesture.PLAIN);
        grid.setCurrentPage(12);
        Row target = grid.getPageItems().get(0);
        List<Integer> between = List.copyOf(table.ids.subSet(60, true, target.getId(), true));
        int[] calls = {0};
        table.beforeCall = () -> {
            if (++calls[0] % 2 == 0) {
                table.ids.remove(10);
            } else {
                table.ids.add(10);
            }
        };
        selection.click(target, Gesture.SHIFT);
        assertThat(Row.ids(selection.getItems())).isEqualTo(between);
    }

    @Test
    void aSoughtRangeHasNoGapAfterAnInsertBetweenItsEnds() {
        selectAll(Table.Kind.KEYSET, 200, 10);
        selection.clear();
        selection.click(grid.getPageItems().get(5), Gesture.PLAIN);
        grid.setCurrentPage(5);
        Row target = grid.getPageItems().get(0);
        table.ids.add(205);
        selection.click(target, Gesture.SHIFT);

        assertThat(Row.ids(selection.getItems())).containsExactlyElementsOf(table.ids.subSet(60, true, 410, true));
    }

    @Test
    void theSummarySpansTheRowsOnShowAfterAnInsertAbove() {
        selectAll(Table.Kind.KEYSET, 39, 10);
        grid.setItemsPerPage(9);
        Fixtures.sortDescending(grid, "group");
        respond();
        grid.setCurrentPage(2);
        respond();
        for (int id : List.of(6, 7)) {
            table.ids.add(id);
        }
        while (!grid.getPagination().isLastPage()) {
            grid.getPagination().next();
            respond();
            ItemRange range = grid.getPagination().getRange();
            assertThat(range.upper() - range.lower() + 1)
                    .isEqualTo(grid.getPageItems().size());
        }
        assertThat(grid.getPagination().getRange().upper()).isEqualTo(41);
        assertThat(grid.getPagination().getTotalItems()).hasValue(41);
    }
}
