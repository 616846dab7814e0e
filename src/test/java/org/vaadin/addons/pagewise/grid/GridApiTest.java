package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.kaributesting.v10.GridKt;
import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.dataview.GridLazyDataView;
import com.vaadin.flow.component.grid.dataview.GridListDataView;
import com.vaadin.flow.component.grid.editor.Editor;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.data.domain.Pageable;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.data.PageResult;
import org.vaadin.addons.pagewise.model.ItemRange;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/** What makes the paginated grid a drop-in for Grid. */
class GridApiTest extends UiTest {
    private final Backend backend = new Backend(95);
    private final List<Row> rows = Row.range(1, 95).stream().map(Row::new).collect(Collectors.toList());

    @Test
    void hasEveryPublicConstructorOfGrid() throws NoSuchMethodException {
        for (Constructor<?> constructor : Grid.class.getConstructors()) {
            assertThat(PaginatedGrid.class.getConstructor(constructor.getParameterTypes()))
                    .isNotNull();
        }
    }

    @Test
    void everyWayToSetItemsPages() {
        ListDataProvider<Row> list = DataProvider.ofCollection(rows);
        CallbackDataProvider<Row, Void> lazy = DataProvider.fromCallbacks(backend::fetchUnfiltered, query -> 95);
        List<PaginatedGrid<Row>> grids = new ArrayList<>(List.of(
                new PaginatedGrid<>(rows),
                new PaginatedGrid<>(list),
                new PaginatedGrid<>((InMemoryDataProvider<Row>) list),
                new PaginatedGrid<>(lazy),
                new PaginatedGrid<>((DataProvider<Row, Void>) lazy)));
        List<Consumer<PaginatedGrid<Row>>> setters = List.of(
                grid -> grid.setItems(rows.toArray(Row[]::new)),
                grid -> grid.setItems(backend::fetchUnfiltered),
                grid -> grid.setItems(backend::fetchUnfiltered).setItemCountCallback(query -> 95),
                grid -> grid.setItemsPageable(this::pageOf),
                grid -> grid.setItemsPageable(this::pageOf, pageable -> 95));
        for (Consumer<PaginatedGrid<Row>> setter : setters) {
            grids.add(new PaginatedGrid<>(Row.class));
            setter.accept(grids.get(grids.size() - 1));
        }
        for (PaginatedGrid<Row> grid : grids) {
            show(grid);
            grid.setCurrentPage(5);
            respond();
            assertThat(sentIds(grid)).isEqualTo(Row.range(81, 95));
            assertThat(grid.getPagination().getTotalItems()).hasValue(95);
        }
    }

    private List<Row> pageOf(Pageable pageable) {
        return rows.stream()
                .skip(pageable.getOffset())
                .limit(pageable.getPageSize())
                .toList();
    }

    @Test
    void listDataViewSeesAndSortsTheWholeData() {
        PaginatedGrid<Row> grid = Fixtures.grid();
        GridListDataView<Row> view = grid.setItems(rows);
        List<Integer> counts = new ArrayList<>();
        view.addItemCountChangeListener(event -> counts.add(event.getItemCount()));
        assertThat(view.getItemCount()).isEqualTo(95);
        grid.setCurrentPage(3);
        show(grid);
        assertThat(view.getItem(2).getId()).isEqualTo(3);
        assertThat(view.getItems()).hasSize(95);

        view.setFilter(row -> row.getId() > 50);
        respond();
        assertThat(sentIds(grid)).isEqualTo(Row.range(51, 60));
        grid.setCurrentPage(2);
        respond();
        view.addItem(new Row(96));
        respond();
        assertThat(sentIds(grid)).isEqualTo(Row.range(61, 70));
        Fixtures.sortDescending(grid, "id");
        respond();
        assertThat(sentIds(grid)).isEqualTo(Row.range(96, 87));
        assertThat(counts).containsExactly(95, 45, 46);
    }

    @Test
    void lazyDataViewSeesTheWholeData() {
        PaginatedGrid<Row> grid = Fixtures.grid();
        GridLazyDataView<Row> view = grid.setItems(backend::fetchUnfiltered, query -> 95);
        grid.setCurrentPage(3);
        show(grid);
        assertThat(view.getItem(21)).isSameAs(grid.getPageItems().get(1));
        assertThat(view.getItem(1).getId()).isEqualTo(2);
        assertThat(view.getItems()).hasSize(95);
        assertThatThrownBy(() -> view.getItem(95)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"SINGLE", "MULTI"})
    void gridsOwnSelectionSurvivesPaging(Grid.SelectionMode mode) {
        PaginatedGrid<Row> grid = Fixtures.grid(backend);
        grid.setSelectionMode(mode);
        show(grid);
        backend.takeCalls();
        grid.select(grid.getPageItems().get(1));
        grid.setCurrentPage(2);
        respond();
        assertThat(Row.ids(grid.getSelectedItems())).containsExactly(2);
        assertThat(backend.takeCalls()).containsExactly("fetch 10+10");
    }

    @Test
    void worksWithKaribusOwnRoundTripAndGridHelpers() {
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(Row.range(1, 95));
        grid.addColumn(number -> number);
        ui.add(grid, new PaginationControls());
        grid.getPagination().next();
        assertThat(find(LocatorJ._get(PaginationControls.class), "aria-current", "page")
                        .get(0)
                        .getText())
                .isEqualTo("2");
        assertThat(grid.getPageItems()).startsWith(21);
        GridKt.expectRow(grid, 0, "21");
    }

    @Test
    void aLazyViewsIdentifierProviderFindsTheRowToRefresh() {
        PaginatedGrid<Row> grid = Fixtures.grid();
        GridLazyDataView<Row> view = grid.setItems(backend::fetchUnfiltered, query -> 95);
        view.setIdentifierProvider(Row::getId);
        show(grid);
        Row newer = new Row(3);
        view.refreshItem(newer);
        assertThat(grid.getPageItems().get(2)).isSameAs(newer);
    }

    @Test
    void rowNumbersCountOnAcrossPages() {
        PaginatedGrid<Row> grid = Fixtures.grid(backend);
        grid.addRowNumberColumn();
        show(grid);
        grid.setCurrentPage(3);
        respond();
        assertThat(GridKt._getFormattedRow(grid, 0)).containsExactly("21", "0", "21");
    }

    @Test
    void scrollingGoesToTheRightPage() {
        PaginatedGrid<Row> grid = Fixtures.grid();
        grid.setItems(rows);
        grid.scrollToIndex(47);
        ui.add(grid);
        assertThat(respond()).anyMatch(script -> script.contains("scrollToRow") && script.contains("[7,"));
        assertThat(grid.getCurrentPage()).isEqualTo(5);
        grid.scrollToItem(rows.get(62));
        assertThat(grid.getCurrentPage()).isEqualTo(7);
        grid.scrollToEnd();
        assertThat(respond()).anyMatch(script -> script.contains("scrollToRow") && script.contains("[4,"));
        assertThat(grid.getCurrentPage()).isEqualTo(10);
        grid.scrollToStart();
        assertThat(grid.getCurrentPage()).isEqualTo(1);
        assertThatThrownBy(() -> grid.scrollToItem(new Row(500))).isInstanceOf(NoSuchElementException.class);

        grid.setItems(backend::fetchUnfiltered, query -> 95).setItemIndexProvider((row, query) -> row.getId() - 1);
        grid.scrollToItem(new Row(33));
        assertThat(grid.getCurrentPage()).isEqualTo(4);
    }

    @Test
    void oneCallbackGivesItemsAndTotal() {
        List<String> calls = new ArrayList<>();
        PaginatedGrid<Row> grid = Fixtures.grid();
        grid.setItemsPaged(query -> {
            calls.add(query.getPage() + "x" + query.getSize() + " "
                    + query.getSortOrders().stream()
                            .map(QuerySortOrder::getSorted)
                            .toList());
            return PageResult.of(
                    rows.stream().skip(query.getOffset()).limit(query.getSize()).toList(), rows.size());
        });
        show(grid);
        grid.setCurrentPage(10);
        respond();
        assertThat(sentIds(grid)).isEqualTo(Row.range(91, 95));
        Fixtures.sortDescending(grid, "group");
        respond();
        rows.subList(25, 95).clear();
        grid.setCurrentPage(8);
        respond();
        assertThat(calls).containsExactly("1x10 []", "10x10 []", "1x10 [group]", "8x10 [group]", "3x10 [group]");
        assertThat(sentIds(grid)).isEqualTo(Row.range(21, 25));
        assertThat(grid.getLazyDataView().getItems()).hasSize(25);
    }

    @Test
    void anApiThatAnswersAPagePastTheEndWithItsLastOne() {
        PaginatedGrid<Row> grid = Fixtures.grid();
        grid.setItemsPaged(query -> PageResult.of(
                rows.stream().skip(Math.min(90, query.getOffset())).limit(10).toList(), 95));
        grid.setCurrentPage(999);
        show(grid);
        assertThat(grid.getPagination().getRange()).isEqualTo(new ItemRange(91, 95));
    }

    @Test
    void totalsBeyondTheRangeOfAnInt() {
        PaginatedGrid<Row> grid = Fixtures.grid();
        grid.setItemsPaged(query -> PageResult.of(rows.subList(0, 10), 5_000_000_000L));
        show(grid);
        grid.getPagination().last();
        respond();
        assertThat(grid.getPagination().getRange()).isEqualTo(new ItemRange(4_999_999_991L, 5_000_000_000L));
    }

    @Test
    void aBufferedEditSurvivesAPageTurn() {
        PaginatedGrid<Row> grid = Fixtures.grid(backend);
        Checkbox field = new Checkbox();
        Binder<Row> binder = new Binder<>();
        binder.bind(field, Row::isFlagged, Row::setFlagged);
        Editor<Row> editor = grid.getEditor().setBinder(binder).setBuffered(true);
        grid.getColumnByKey("id").setEditorComponent(field);
        show(grid);
        Row row = grid.getPageItems().get(0);
        editor.editItem(row);
        respond();
        field.setValue(true);
        grid.setCurrentPage(2);
        respond();
        assertThat(editor.save()).isTrue();
        assertThat(row.isFlagged()).isTrue();
    }

    @Test
    void theSessionHoldsOnePageWhateverTheTotal() {
        int small = serializedSize(1_000, 10);
        assertThat(serializedSize(10_000_000, 1_000)).isLessThan(small + small / 50);
    }

    private int serializedSize(int total, int turns) {
        PaginatedGrid<Row> grid = Fixtures.grid();
        grid.setItems(
                query -> IntStream.range(0, query.getLimit()).mapToObj(i -> new Row(query.getOffset() + i)),
                query -> total);
        show(grid);
        for (int turn = 0; turn < turns; turn++) {
            grid.getPagination().next();
            respond();
        }
        grid.getElement().removeFromTree();
        return Fixtures.serialize(grid).length;
    }
}
