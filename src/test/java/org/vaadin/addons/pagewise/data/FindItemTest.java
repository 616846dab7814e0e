package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.support.UiTest;

/** Going to a record, and exporting, with the sources that have no keyset. */
class FindItemTest extends UiTest {
    private static final List<Integer> EVEN =
            IntStream.range(0, 1_200).map(n -> 2 * n).boxed().toList();

    private static List<Integer> part(long offset, int limit) {
        return EVEN.stream().skip(offset).limit(limit).toList();
    }

    static Stream<DataProvider<Integer, ?>> sources() {
        return Stream.of(
                DataProvider.ofCollection(EVEN),
                DataProvider.<Integer>fromCallbacks(
                        query -> part(query.getOffset(), query.getLimit()).stream(), query -> EVEN.size()),
                new PagedSource<Integer, Void>(
                        query -> PageResult.of(part(query.getOffset(), query.getSize()), EVEN.size())),
                new TokenSource<Integer, Void>(query -> {
                    int from = query.getToken().map(Integer::valueOf).orElse(0);
                    int to = from + query.getLimit();
                    return TokenResult.of(part(from, query.getLimit()), to < EVEN.size() ? "" + to : null);
                }));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void anItemIsFoundAcrossPagesAndBatches(DataProvider<Integer, ?> source) {
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(10);
        grid.setDataProvider(source);
        show(grid);
        assertThat(grid.findItemBefore(1_000)).hasValue(998);
        assertThat(grid.findItemAfter(998)).hasValue(1_000);
        assertThat(grid.findItemBefore(0)).isEmpty();
        assertThat(grid.findItemAfter(2_398)).isEmpty();
        assertThat(grid.findItemAfter(7)).isEmpty();
        assertThat(grid.goToItem(7)).isFalse();
        assertThat(grid.goToItem(1_234)).isTrue();
        assertThat(respond()).anyMatch(script -> script.contains("scrollToRow") && script.contains("7"));
        assertThat(grid.getPageItems()).isEqualTo(part(610, 10));

        PaginatedList<Integer> list = new PaginatedList<>();
        list.setItemsPerPage(10);
        list.setItems(source);
        show(list);
        assertThat(list.goToItem(1_234)).isTrue();
        assertThat(respond()).anyMatch(script -> script.contains("scrollIntoView"));
        assertThat(list.getPageItems()).isEqualTo(part(610, 10));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void exportAddOnsGetAllRows(DataProvider<Integer, ?> source) {
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(10);
        grid.setDataProvider(source);
        grid.setCurrentPage(3);
        show(grid);
        assertThat((source.isInMemory() ? grid.getListDataView() : grid.getLazyDataView()).getItems())
                .containsExactlyElementsOf(EVEN);
        assertThat(grid.getDataProvider()
                        .fetch(new Query<>(
                                0,
                                Integer.MAX_VALUE,
                                grid.getDataCommunicator().getBackEndSorting(),
                                grid.getDataCommunicator().getInMemorySorting(),
                                null)))
                .containsExactlyElementsOf(EVEN);
    }

    @Test
    void theCurrentSortAndFilterDecide() {
        ListDataProvider<Integer> provider = DataProvider.ofCollection(EVEN);
        PaginatedList<Integer> list = new PaginatedList<>();
        list.setItems(provider);
        list.setSortComparator((one, other) -> other - one);
        provider.setFilter(n -> n % 100 == 0);
        assertThat(list.findItemIndex(2_100)).hasValue(2);
        assertThat(list.findItemAfter(2_100)).hasValue(2_000);
        assertThat(list.findItemIndex(2_102)).isEmpty();
    }
}
