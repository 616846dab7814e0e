package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.controls.PageButton;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class PageIndexTest extends UiTest {
    private static final int SIZE = 1_000;

    private final List<Runnable> builds = new ArrayList<>();
    private final PageIndex index = new PageIndex(builds::add);
    private final Ids orders = new Ids(30_000);

    /** Even ids, so that others can insert between them. The filter keeps those up to its text's number. */
    private static final class Ids implements Serializable {
        final NavigableSet<Integer> all = new TreeSet<>();
        long counts;
        long furthestSkip;
        boolean failing;

        Ids(int rows) {
            IntStream.rangeClosed(1, rows).forEach(row -> all.add(2 * row));
        }

        NavigableSet<Integer> matching(Optional<Object> filter) {
            return all.headSet(
                    filter.map(most -> Integer.valueOf(most.toString())).orElse(Integer.MAX_VALUE), true);
        }

        KeysetSource<Row, Object> source() {
            return new KeysetSource<Row, Object>("id", Row::getId, query -> {
                        furthestSkip = Math.max(furthestSkip, query.getSkip());
                        NavigableSet<Integer> ids = matching(query.getFilter());
                        ids = query.getSortOrders().get(0).getDirection() == SortDirection.ASCENDING
                                ? ids
                                : ids.descendingSet();
                        return (query.getAfter().isEmpty()
                                        ? ids
                                        : ids.tailSet(
                                                (Integer)
                                                        query.getAfter().get(0).value(),
                                                false))
                                .stream()
                                        .skip(query.getSkip())
                                        .limit(query.getLimit())
                                        .map(Row::new)
                                        .toList();
                    })
                    .withCount(filter -> {
                        if (failing) {
                            throw new IllegalStateException("down");
                        }
                        counts++;
                        return (long) matching(filter).size();
                    });
        }
    }

    private record UpTo(int most) implements Serializable {
        @Override
        public String toString() {
            return String.valueOf(most);
        }
    }

    private PaginatedGrid<Row> open(Ids ids, String scope, Object filter, int page) {
        PaginatedGrid<Row> grid = Fixtures.withColumns(new PaginatedGrid<>(SIZE));
        grid.setItemsWithFilter(ids.source().withPageIndex(index, scope)).setFilter(filter);
        grid.setCurrentPage(page);
        ids.counts = 0;
        ids.furthestSkip = 0;
        grid.getPageItems();
        return grid;
    }

    private PaginatedGrid<Row> open(int page) {
        return open(orders, "orders", null, page);
    }

    private void build() {
        assertThat(builds).hasSize(1);
        Thread builder = new Thread(builds.remove(0));
        builder.start();
        ManualExecutor.join(builder);
    }

    private static void assertShows(PaginatedGrid<Row> grid, Ids ids) {
        assertThat(Row.ids(grid.getPageItems()))
                .isEqualTo(ids.all.stream()
                        .skip((grid.getCurrentPage() - 1L) * SIZE)
                        .limit(SIZE)
                        .toList());
    }

    @Test
    void itIsBuiltOnceAfterAFarJumpAndThenSparesTheCountAndTheSkip() {
        open(2);
        assertThat(builds).isEmpty();
        open(15);
        open(12);
        build();
        for (int page = 5; page < 30; page++) {
            PaginatedGrid<Row> grid = open(page);
            assertThat(grid.getCurrentPage()).isEqualTo(page);
            assertShows(grid, orders);
            assertThat(grid.getPagination().getTotalItems()).hasValue(30_000);
            assertThat(orders.counts).isZero();
            assertThat(orders.furthestSkip).isLessThan(2_000);
        }
        assertThat(builds).isEmpty();
    }

    @Test
    void turnsLoseNoRowAndTheEndsAreExactHoweverOldItIs() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Ids ids = new Ids(12_000);
            String scope = "seed " + seed;
            open(ids, scope, null, 6);
            build();
            random.ints(seed % 3 == 0 ? 0 : random.nextInt(3_000), 0, 13_000).forEach(row -> ids.all.add(2 * row + 1));
            random.ints(seed % 3 == 1 ? 0 : random.nextInt(3_000), 0, 13_000).forEach(row -> ids.all.remove(2 * row));

            Set<Integer> seen = new HashSet<>();
            for (boolean forward : List.of(true, false)) {
                PaginatedGrid<Row> grid = open(ids, scope, null, 6);
                Pagination pages = grid.getPagination();
                for (int turns = 0;
                        seen.addAll(Row.ids(grid.getPageItems()))
                                | !(forward ? pages.isLastPage() : pages.isFirstPage());
                        turns++) {
                    assertThat(turns).isLessThan(30);
                    if (forward) {
                        pages.next();
                    } else {
                        pages.previous();
                    }
                }
            }
            assertThat(ids.all.stream().filter(id -> !seen.contains(id)))
                    .as(scope)
                    .isEmpty();

            PaginatedGrid<Row> grid = open(ids, scope, null, 6);
            grid.getPagination().last();
            assertShows(grid, ids);
            assertThat(grid.getPagination().getTotalItems()).as(scope).hasValue(ids.all.size());
            assertThat(grid.getPagination().isLastPage()).isTrue();
            grid = open(ids, scope, null, 6);
            grid.getPagination().first();
            assertShows(grid, ids);
            assertThat(grid.getPagination().getTotalItems()).hasValue(ids.all.size());
            builds.clear();
            index.invalidate(scope);
        }
    }

    /** Opens a far page by an index that lacks 500 rows near the start. */
    private PaginatedGrid<Row> openByOldIndex(int page) {
        open(15);
        build();
        IntStream.range(0, 500).forEach(row -> orders.all.add(2 * row + 1));
        return open(page);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lastIsExactAlsoFromThePageBeforeIt(boolean byButton) {
        PaginatedGrid<Row> grid = openByOldIndex(29);
        PageButton last = new PageButton(PageButton.Action.LAST);
        show(grid, last);
        if (byButton) {
            click(last, "data-action", "last");
        } else {
            grid.getPagination().last();
        }

        assertShows(grid, orders);
        assertThat(grid.getCurrentPage()).isEqualTo(31);
    }

    @Test
    void goingToAnItemShowsThatItemHoweverOldItIs() {
        PaginatedGrid<Row> grid = openByOldIndex(10);
        show(grid);

        assertThat(grid.goToItem(new Row(39_500))).isTrue();
        respond();
        assertThat(Row.ids(grid.getPageItems())).contains(39_500);
    }

    @Test
    void aSelectionAndWhoeverAsksGetTheCountOfNow() {
        PaginatedGrid<Row> grid = openByOldIndex(10);
        grid.getLoadOptions().setPrefetch(true);
        Selection<Row> selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        followUp();
        selection.selectAllMatching();
        assertThat(selection.getKnownCount()).isEmpty();
        assertThat(selection.getCount()).isEqualTo(30_500);

        grid.getPagination().countAllItems();
        respond();
        followUp();
        assertThat(selection.getKnownCount()).hasValue(30_500);
        grid.getPagination().next();
        respond();
        assertThat(grid.getPagination().getTotalItems()).hasValue(30_500);
    }

    @Test
    void aRangeUpToAPageThatItHasPlacedHasNoGap() {
        PaginatedGrid<Row> grid = openByOldIndex(1);
        Selection<Row> selection = SelectionColumn.addTo(grid).getSelection();
        selection.click(grid.getPageItems().get(0), Gesture.PLAIN);
        grid.setCurrentPage(7);
        Row target = grid.getPageItems().get(0);
        selection.click(target, Gesture.SHIFT);

        assertThat(selection.getCount())
                .isEqualTo(orders.all.headSet(target.getId(), true).size());
    }

    @Test
    void scopesSortsAndFiltersHaveTheirOwnEntries() {
        open(15);
        build();
        Ids others = new Ids(20_000);
        others.all.removeIf(id -> id < 999);
        assertShows(open(others, "of others", null, 10), others);
        build();
        assertThat(open(orders, "orders", new UpTo(40_000), 10).getPagination().getTotalItems())
                .hasValue(20_000);
        build();
        assertThat(open(orders, "orders", new UpTo(40_000), 11).getPagination().getTotalItems())
                .hasValue(20_000);
        assertThat(orders.counts).isZero();

        PaginatedGrid<Row> grid = open(15);
        Fixtures.sortDescending(grid, "id");
        grid.setCurrentPage(10);
        assertThat(grid.getPageItems().get(0).getId()).isEqualTo(2 * 21_000);
        build();

        open(orders, "orders", new StringBuilder("40000"), 10);
        assertThat(builds).as("a filter without value equality").isEmpty();
    }

    @Test
    void ageInvalidationAndSizeEachEndAnEntry() {
        List<Runnable> endings = List.of(
                () -> index.setMaxAge(Duration.ZERO), () -> index.invalidate("orders"), () -> index.setMaxBytes(2_000));
        for (Runnable ending : endings) {
            open(15);
            build();
            orders.all.pollFirst();
            index.invalidate("another");
            assertThat(open(15).getPagination().getTotalItems()).hasValue(orders.all.size() + 1);
            ending.run();
            assertShows(open(15), orders);
            builds.clear();
            index.invalidate("orders");
            index.setMaxAge(Duration.ofHours(1));
        }
        assertThat(index.store.bytes()).isLessThanOrEqualTo(2_000);
    }

    @Test
    void aBuildThatWasInvalidatedOrFailsLeavesJumpsAsTheyWere() {
        open(15);
        index.invalidate("orders");
        build();
        open(15);
        assertThat(orders.counts).isEqualTo(1);
        orders.failing = true;
        build();
        orders.failing = false;
        assertShows(open(15), orders);
        assertThat(builds).as("not again at once").isEmpty();
    }

    @Test
    void aBuilderThatSeesOtherRowsLeavesNoEntry() {
        open(15);
        NavigableSet<Integer> ofTheUser = new TreeSet<>(orders.all);
        orders.all.removeIf(id -> id % 3 == 0);
        build();
        orders.all.addAll(ofTheUser);
        assertShows(open(15), orders);
    }

    @Test
    void aRefreshCountsAnewAndDropsEntriesThatAreFarOff() {
        open(15);
        build();
        PaginatedGrid<Row> grid = open(15);
        orders.all.removeIf(id -> id < 6_000);
        grid.getDataProvider().refreshAll();
        assertShows(grid, orders);
        assertThat(grid.getPagination().getTotalItems()).hasValue(orders.all.size());
        assertThat(builds).hasSize(1);
    }

    @Test
    void aRestoredSourceFindsItsIndexAndHoldsNoEntries() {
        KeysetSource<Row, Object> source = orders.source().withPageIndex(index, "orders");
        int bytes = Fixtures.serialize(source).length;
        open(15);
        build();
        assertThat(Fixtures.serialize(source)).hasSize(bytes);
        PaginatedGrid<Row> grid = new PaginatedGrid<>(SIZE);
        grid.setDataProvider(Fixtures.<KeysetSource<Row, Object>>deserialize(Fixtures.serialize(source)));
        grid.setCurrentPage(15);
        assertShows(grid, orders);
        assertThat(builds).isEmpty();
    }
}
