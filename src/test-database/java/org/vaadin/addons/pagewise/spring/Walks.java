package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekBackEnd;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.UiTest;

/** Every way to get through a source, each held against the rows of one ordered query. */
abstract class Walks extends UiTest {

    /** Reads "zone,-label" as ascending by zone, then descending by label. */
    static List<QuerySortOrder> sortOf(String text) {
        return Stream.of(text.split(","))
                .filter(part -> !part.isEmpty())
                .map(part -> new QuerySortOrder(
                        part.replace("-", ""),
                        part.startsWith("-") ? SortDirection.DESCENDING : SortDirection.ASCENDING))
                .toList();
    }

    /** Ends a sort with key columns, in the direction of its last one. */
    static String endedWith(String sort, String keys) {
        String sign = sort.substring(sort.lastIndexOf(',') + 1).startsWith("-") ? "-" : "";
        return sort + "," + sign + keys.replace(",", "," + sign);
    }

    <T, F> PaginatedGrid<T> gridOf(PageSource<T, F> source, F filter, String sort, int size) {
        PaginatedGrid<T> grid = new PaginatedGrid<>(size);
        grid.setMultiSort(true);
        sortOf(sort)
                .forEach(order ->
                        grid.addColumn(item -> "").setKey(order.getSorted()).setSortable(true));
        grid.setItemsWithFilter(source).setFilter(filter);
        grid.setSortKeys(sortOf(sort));
        return grid;
    }

    @SuppressWarnings("unchecked")
    static <T, F> Optional<List<T>> readAgain(PageSource<T, F> source, List<T> items, F filter) {
        return ((SeekBackEnd.Owner<T, F>) source).ownBackEnd().readAgain(items, filter);
    }

    void respondWithoutError() {
        respond();
        for (Throwable error : takeErrors()) {
            throw new AssertionError("A load failed: " + error, error);
        }
    }

    <T, F> void assertWalks(
            PageSource<T, F> source, F filter, String sort, Function<T, Number> number, List<Long> expected) {
        assertThat(expected).as("the oracle's rows").hasSizeGreaterThan(20);
        new Walk<>(source, filter, sort, item -> number.apply(item).longValue(), expected).all();
    }

    /** Selects all, and hands the rows in small batches to an action that changes them. */
    <T, F> void assertBatchesReachEachRowOnce(
            PageSource<T, F> source,
            F filter,
            String sort,
            Function<T, Number> number,
            Consumer<Number> change,
            List<Long> expected) {
        PaginatedGrid<T> grid = gridOf(source, filter, sort, 4);
        grid.getLoadOptions().setBatchSize(7);
        Selection<T> selection = SelectionColumn.addTo(grid).getSelection();
        ui.add(grid);
        respondWithoutError();
        selection.selectAllMatching();
        List<Long> reached = new ArrayList<>();
        selection.forEachBatch(batch -> batch.forEach(item -> {
            reached.add(number.apply(item).longValue());
            change.accept(number.apply(item));
        }));
        ui.remove(grid);
        assertThat(reached).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
    }

    private final class Walk<T, F> {
        private final PaginatedGrid<T> grid;
        private final Pagination pagination;
        private final F filter;
        private final Function<T, Long> number;
        private final List<Long> expected;
        private final int size;
        private final int pages;

        Walk(PageSource<T, F> source, F filter, String sort, Function<T, Long> number, List<Long> expected) {
            this.filter = filter;
            this.number = number;
            this.expected = expected;
            // Twelve pages or a few more, so that the middle one is far from both ends.
            size = Math.max(2, expected.size() / 11);
            pages = Pagination.countPages(expected.size(), size);
            grid = gridOf(source, filter, sort, size);
            grid.getLoadOptions().setBatchSize(2 * size + 1);
            pagination = grid.getPagination();
        }

        void all() {
            Selection<T> selection = SelectionColumn.addTo(grid).getSelection();
            ui.add(grid);
            try {
                for (int page = 1; page <= pages; page++) {
                    turnTo(page, "forwards");
                }
                assertThat(pagination.isLastPage()).isTrue();
                assertThat(pagination.getTotalItems()).hasValue(expected.size());
                grid.filterChanged();
                turnTo(1, "at the start");
                for (int page = pages; page >= 1; page--) {
                    turnTo(page, "backwards");
                }
                grid.filterChanged();
                for (int page : List.of(1, 6, 7, 4, 9, pages, 2)) {
                    turnTo(page, "by jumps");
                }
                selection.selectAllMatching();
                List<T> items = selection.stream().toList();
                assertThat(items.stream().map(number)).as("stream()").containsExactlyElementsOf(expected);
                selection.clear();
                exports();
                records(items);
            } finally {
                ui.remove(grid);
            }
        }

        private void turnTo(int page, String how) {
            grid.setCurrentPage(page);
            respondWithoutError();
            assertThat(grid.getPageItems().stream().map(number))
                    .as("page %d, %s", page, how)
                    .containsExactlyElementsOf(
                            expected.subList((page - 1) * size, Math.min(expected.size(), page * size)));
        }

        /** The two ways in which export add-ons read a grid. */
        @SuppressWarnings("unchecked")
        private void exports() {
            assertThat(grid.getLazyDataView().getItems().map(number))
                    .as("the lazy data view")
                    .containsExactlyElementsOf(expected);
            Query<T, F> query = new Query<>(
                    0,
                    Integer.MAX_VALUE,
                    grid.getDataCommunicator().getBackEndSorting(),
                    grid.getDataCommunicator().getInMemorySorting(),
                    (F) grid.getDataCommunicator().buildQuery(0, 1).getFilter().orElse(null));
            assertThat(query.getFilter()).isEqualTo(Optional.ofNullable(filter));
            assertThat(((DataProvider<T, F>) grid.getDataProvider())
                            .fetch(query)
                            .map(number))
                    .as("the provider")
                    .containsExactlyElementsOf(expected);
        }

        private void records(List<T> items) {
            for (int index : List.of(items.size() - 1, 0, 5 * size)) {
                T item = items.get(index);
                assertThat(grid.findItemIndex(item)).as("the index of a record").hasValue(index);
                assertThat(grid.findItemBefore(item).map(number))
                        .as("the record before %d", index)
                        .isEqualTo(index == 0 ? Optional.empty() : Optional.of(expected.get(index - 1)));
                assertThat(grid.findItemAfter(item).map(number))
                        .as("the record after %d", index)
                        .isEqualTo(expected.stream().skip(index + 1L).findFirst());
            }
            assertThat(grid.goToItem(items.get(7 * size + 1))).isTrue();
            assertThat(grid.getCurrentPage()).isEqualTo(8);
            turnTo(8, "to a record");
        }
    }
}
