package org.vaadin.addons.pagewise.parity;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.grid.dataview.GridLazyDataView;
import com.vaadin.flow.component.grid.dataview.GridListDataView;
import com.vaadin.flow.data.provider.ConfigurableFilterDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataView;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

/** Providers, data views, sorting, identity and counts. */
class DataParityTest extends ParityTest {
    private static void noteView(Run run, DataView<Row> view) {
        run.ask("items", view::getItems);
        for (int index : new int[] {-1, 0, 7, 94, 95}) {
            run.ask("item " + index, () -> view.getItem(index));
        }
        run.ask("index", () -> view.getItemIndex(run.row(14)));
        run.ask("index of a stranger", () -> view.getItemIndex(new Row(500)));
    }

    private static void noteCounts(Run run) {
        run.grid
                .getGenericDataView()
                .addItemCountChangeListener(
                        event -> run.note(event.isItemCountEstimated() ? "estimate" : "count", event.getItemCount()));
    }

    @Test
    void withoutItems() {
        same(run -> {
            noteCounts(run);
            noteView(run, run.grid.getGenericDataView());
            run.noteRows();
            run.note("count", run.grid.getListDataView().getItemCount());
            run.attempt("null provider", () -> run.grid.setDataProvider(null));
        });
    }

    @Test
    void listDataViewBeforeAndAfterAttach() {
        same(run -> {
            GridListDataView<Row> view = run.grid.setItems(run.list);
            noteView(run, view);
            run.note("count", view.getItemCount());
            run.noteRows();
            noteView(run, view);
            run.ask("next", () -> view.getNextItem(run.row(5)));
            run.ask("previous", () -> view.getPreviousItem(run.row(1)));
            run.ask("contains", () -> view.contains(run.row(95)));
            run.ask("lazy view", () -> run.grid.getLazyDataView().getItems());
        });
    }

    @Test
    void listDataViewFiltersAndSorts() {
        same(run -> {
            noteCounts(run);
            GridListDataView<Row> view = run.showList();
            view.setFilter(row -> row.getId() % 2 == 0);
            run.note("count at once", view.getItemCount());
            run.noteRows();
            view.addFilter(row -> row.getId() > 10);
            view.setSortOrder(Row::getGroup, SortDirection.DESCENDING);
            run.noteRows();
            noteView(run, view);
            Fixtures.sortDescending(run.grid, "id");
            run.noteRows();
            run.grid.sort(null);
            view.addSortOrder(Row::getId, SortDirection.DESCENDING);
            run.noteRows();
            view.removeFilters();
            view.removeSorting();
            run.noteRows();
            view.setFilter(row -> false);
            run.noteRows();
            noteView(run, view);
        });
    }

    @Test
    void listDataViewEdits() {
        same(run -> {
            noteCounts(run);
            GridListDataView<Row> view = run.showList();
            view.addItem(new Row(96));
            view.addItemBefore(new Row(97), run.row(1));
            view.addItemsAfter(List.of(new Row(98), new Row(99)), run.row(2));
            run.noteRows();
            view.removeItems(List.of(run.row(3), run.row(4)));
            run.noteRows();
            view.setItems(List.of(new Row(7)));
            run.noteRows();
        });
    }

    @Test
    void newItemsDropTheViewsFilterAndKeepTheColumnSort() {
        same(run -> {
            run.showList().setFilter(row -> row.getId() < 5).setSortOrder(Row::getGroup, SortDirection.ASCENDING);
            Fixtures.sortDescending(run.grid, "id");
            run.noteRows();
            run.grid.setItems(run.rows.subList(0, 20));
            run.noteRows();
            run.showLazy();
            run.noteRows();
            run.note("sort", run.grid.getSortOrder().size());
        });
    }

    @Test
    void aProvidersOwnFilterAndSort() {
        same(run -> {
            run.grid.setItems((InMemoryDataProvider<Row>) run.list);
            run.list.setFilter(row -> row.getId() < 30);
            run.list.setSortOrder(Row::getGroup, SortDirection.ASCENDING);
            run.noteRows();
            noteView(run, run.grid.getGenericDataView());

            ConfigurableFilterDataProvider<Row, Void, Integer> filtered = run.backend.withConfigurableFilter();
            run.grid.setItems(filtered);
            run.noteRows();
            filtered.setFilter(7);
            run.noteRows();
            noteView(run, run.grid.getLazyDataView());
        });
    }

    @Test
    void lazyDataView() {
        same(run -> {
            noteCounts(run);
            GridLazyDataView<Row> view = run.showLazy();
            noteView(run, view);
            view.setItemIndexProvider((row, query) -> row.getId() > 95 ? null : row.getId() - 1);
            Fixtures.sortDescending(run.grid, "id");
            run.noteRows();
            noteView(run, view);
            run.backend.keepOnly(40);
            view.refreshAll();
            run.noteRows();
            run.ask("list view", () -> run.grid.getListDataView().getItems());
        });
    }

    @Test
    void sortsReachTheBackEndAndTheListeners() {
        same(run -> {
            run.grid.addSortListener(
                    event -> run.note("sorted by", event.getSortOrder().size()));
            run.grid.setMultiSort(true);
            run.showLazy();
            run.backend.takeCalls();
            run.grid.sort(GridSortOrder.asc(run.grid.getColumnByKey("group"))
                    .thenDesc(run.grid.getColumnByKey("id"))
                    .build());
            run.noteRows();
            run.note(
                    "fetches",
                    run.backend.takeCalls().stream()
                            .filter(call -> call.startsWith("fetch"))
                            .map(call -> call.replaceFirst("\\+\\d+", "")));
            run.grid.removeColumnByKey("group");
            run.noteRows();
        });
    }

    @Test
    void changesWhileDetachedShowOnAttach() {
        same(run -> {
            run.showLazy();
            run.grid.removeFromParent();
            run.note("listeners", run.backend.listenerCount());
            run.backend.keepOnly(12);
            run.backend.refreshAll();
            run.noteRows();
        });
    }

    @Test
    void refreshItemSwapsTheInstanceByIdentity() {
        same(run -> {
            run.grid.addColumn(Row::isFlagged);
            GridLazyDataView<Row> view = run.showLazy();
            Row newer = new Row(3);
            newer.setFlagged(true);
            view.refreshItem(newer);
            view.refreshItem(new Row(500));
            run.noteData(3, 4);
            run.note("same instance", view.getItem(2) == newer);
            run.attempt("null", () -> run.grid.getDataCommunicator().refresh(null));
        });
    }

    @Test
    void anIdentifierProviderDecidesIdentity() {
        same(run -> {
            run.grid.addColumn(Row::isFlagged);
            GridListDataView<Row> view = run.grid.setItems(run.list);
            view.setIdentifierProvider(Row::getId);
            run.show();
            Row newer = new Row(3);
            newer.setFlagged(true);
            run.list.refreshItem(newer);
            run.noteData(3);
            run.note("contains", view.contains(new Row(9)));
            run.note("index", view.getItemIndex(new Row(9)));
        });
    }

    @Test
    void anUnsavedRowWithoutAnId() {
        List<String> seen = same(run -> {
            run.grid.addColumn(Row::isFlagged);
            ListDataProvider<Row> provider = new ListDataProvider<>(run.rows) {
                @Override
                public Object getId(Row row) {
                    return row.getId() == 2 ? null : row.getId();
                }
            };
            run.grid.setItems(provider);
            run.show();
            run.row(3).setFlagged(true);
            run.attempt("refresh", () -> provider.refreshItem(run.row(3)));
            run.noteData(3);
            run.noteRows();
        });
        assertThat(seen).startsWith("refresh: done");
    }

    @Test
    void theCountWinsOverMoreRows() {
        assertThat(same(run -> {
                    run.grid.setItems(run.backend::fetchUnfiltered, query -> 3);
                    run.noteRows();
                    run.ask("items", () -> run.grid.getLazyDataView().getItems());
                }))
                .containsExactly("rows: [1, 2, 3]", "items: [1, 2, 3]");
    }

    @Test
    void aCountCallbackReplacesTheProvidersCount() {
        same(run -> {
            GridLazyDataView<Row> view = run.showLazy();
            view.setItemCountCallback(query -> 20);
            run.grid.getDataProvider().refreshAll();
            run.noteRows();
            run.attempt("null", () -> view.setItemCountCallback(null));
        });
    }

    @Test
    void aFetchCallbackThatNeverReadsTheOffset() {
        assertThat(same(run -> {
                    run.grid.setItems(
                            query -> Row.range(1, query.getLimit()).stream().map(Row::new), query -> 500);
                    run.show();
                }))
                .singleElement()
                .asString()
                .contains("IllegalStateException", "getOffset()");
    }

    @Test
    void aFetchCallbackThatFails() {
        same(run -> {
            run.backend.failing = true;
            run.showLazy();
        });
    }

    @Test
    void streamsAreClosed() {
        same(run -> {
            run.grid.setItems(DataProvider.fromCallbacks(
                    query -> run.backend.fetchUnfiltered(query).onClose(() -> run.note("stream", "closed")),
                    query -> 95));
            run.noteRows();
        });
    }

    @Test
    void estimatesAreReadBack() {
        same(run -> {
            GridLazyDataView<Row> view = run.grid.setItems(run.backend::fetchUnfiltered);
            Runnable noteBoth = () ->
                    run.note("estimates", Stream.of(view.getItemCountEstimate(), view.getItemCountEstimateIncrease()));
            noteBoth.run();
            view.setItemCountEstimate(1_000);
            view.setItemCountEstimateIncrease(70);
            noteBoth.run();
            run.attempt("no estimate", () -> view.setItemCountEstimate(0));
            run.attempt("no increase", () -> view.setItemCountEstimateIncrease(0));
            view.setItemCountFromDataProvider();
            run.note("defined", run.grid.getDataCommunicator().isDefinedSize());
            run.grid.setItems(run.backend::fetchUnfiltered);
            noteBoth.run();
            run.note("defined", run.grid.getDataCommunicator().isDefinedSize());
        });
    }

    /** Here the page cannot hold everything, or the end would be known at once. */
    @ParameterizedTest
    @CsvSource({"0, 0, 400", "1000, 0, 1000", "120, 70, 260", "200, 70, 200", "10, 0, 410"})
    void estimatesAreReportedAndRaised(int estimate, int increase, int reported) {
        assertThat(same(run -> {
                    run.backend.ids.addAll(Row.range(96, 5_000));
                    noteCounts(run);
                    GridLazyDataView<Row> view = run.grid.setItems(run.backend::fetchUnfiltered);
                    if (estimate > 0) {
                        view.setItemCountEstimate(estimate);
                    }
                    if (increase > 0) {
                        view.setItemCountEstimateIncrease(increase);
                    }
                    run.show();
                    run.note("asked", run.grid.getDataCommunicator().getItemCount());
                }))
                .containsExactly("estimate: " + reported, "asked: " + reported);
    }

    @Test
    void theEndOfUncountedDataGivesTheCount() {
        assertThat(same(run -> {
                    noteCounts(run);
                    GridLazyDataView<Row> view = run.grid.setItems(run.backend::fetchUnfiltered);
                    run.noteRows();
                    run.ask("items", view::getItems);
                    run.ask("past the end", () -> view.getItem(95));
                }))
                .startsWith("count: 95");
    }
}
