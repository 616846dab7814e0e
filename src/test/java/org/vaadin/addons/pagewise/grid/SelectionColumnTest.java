package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.dataview.GridListDataView;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.data.binder.Binder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.selection.CleanupStrategy;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.PageSelectionState;
import org.vaadin.addons.pagewise.selection.SelectionChangeEvent;
import org.vaadin.addons.pagewise.selection.SelectionLimitException;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

class SelectionColumnTest extends SelectionTestBase {
    @Test
    void survivesPagingSortingFilteringAndRefreshWithoutEvents() {
        selection.click(row(2), Gesture.CHECKBOX);
        goTo(2);
        selection.click(row(12), Gesture.CHECKBOX);
        assertThat(barText()).isEqualTo("2 selected (1 on other pages)");
        grid.setItemsPerPage(5);
        goTo(1);
        Fixtures.sortDescending(grid, "id");
        filter.setFilter(5);
        backend.refreshAll();
        respond();
        assertThat(selected()).containsExactly(2, 12);
        assertThat(selection.getItems().contains(new Row(12))).isTrue();
        assertThat(events).hasSize(2);
    }

    @Test
    void headerCoversThePage() {
        gesture(grid, "", "TOGGLE_PAGE");
        assertThat(selected()).isEqualTo(Row.range(1, 10));
        assertThat(selection.getPageState()).isEqualTo(PageSelectionState.ALL);
        goTo(2);
        assertThat(selection.getPageState()).isEqualTo(PageSelectionState.NONE);
        goTo(1);
        selection.deselect(row(3));
        assertThat(selection.getPageState()).isEqualTo(PageSelectionState.SOME);
    }

    @ParameterizedTest
    @CsvSource({"1,8,3,23", "3,23,1,8"})
    void rangeAcrossPages(int fromPage, int from, int toPage, int to) {
        goTo(fromPage);
        selection.click(row(from), Gesture.PLAIN);
        goTo(toPage);
        events.clear();
        selection.click(row(to), Gesture.SHIFT);
        assertThat(selected()).isEqualTo(Row.range(8, 23));
        assertThat(events)
                .singleElement()
                .satisfies(event -> assertThat(event.getAdded()).hasSize(15));
        assertThat(backend.takeCalls()).isEqualTo(List.of("fetch 0+30"));
    }

    @Test
    void aRangeFindsItsAnchorByIdAfterRowsMoved() {
        selection.click(row(8), Gesture.PLAIN);
        goTo(3);
        backend.ids.removeAll(List.of(1, 2));
        backend.refreshAll();
        selection.click(row(23), Gesture.SHIFT);
        assertThat(selected()).isEqualTo(Row.range(8, 23));
    }

    @Test
    void aSortDropsTheAnchor() {
        goTo(2);
        selection.click(row(12), Gesture.PLAIN);
        Fixtures.sortDescending(grid, "id");
        selection.click(row(90), Gesture.SHIFT);
        assertThat(selected()).containsExactly(90);
    }

    @Test
    void aRangePastTheLimitIsRefusedAndChangesNothing() {
        grow(20_000);
        selection.click(row(1), Gesture.PLAIN);
        goTo(1_001);
        assertThatThrownBy(() -> selection.click(row(10_001), Gesture.SHIFT))
                .isInstanceOf(SelectionLimitException.class)
                .hasMessageContaining("10000");
        gesture(grid, keyOf(grid, 10_001), "SHIFT");
        assertThat(backend.takeCalls()).isEmpty();
        assertThat(selected()).containsExactly(1);
        respond();
        assertThat(LocatorJ._get(Notification.class).getElement().getProperty("text"))
                .contains("10,000 rows");

        goTo(1_000);
        selection.click(row(10_000), Gesture.SHIFT);
        assertThat(selection.getCount()).isEqualTo(10_000);
        assertThat(backend.takeCalls()).hasSizeLessThan(40);
    }

    @Test
    void aClickCostsNoFetchAndSendsOnlyTheChangedRows() {
        gesture(grid, keyOf(grid, 3), "PLAIN");
        respond();
        gesture(grid, keyOf(grid, 5), "PLAIN");
        assertThat(respond())
                .singleElement()
                .asString()
                .contains("markRows", "[" + keyOf(grid, 5) + ", " + keyOf(grid, 3) + ",");
        assertThat(backend.takeCalls()).isEmpty();
        assertThat(events).allMatch(SelectionChangeEvent::isFromClient);
    }

    @Test
    void staleUnknownAndMalformedInputIsIgnored() {
        String stale = keyOf(grid, 3);
        goTo(2);
        gesture(grid, stale, "PLAIN");
        gesture(grid, "no such key", "PLAIN");
        gesture(grid, null, null);
        gesture(grid, keyOf(grid, 12), "TRIPLE");
        selection.setReadOnly(true);
        gesture(grid, keyOf(grid, 12), "PLAIN");
        assertThat(events).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lockedRows(boolean lockedByGrid) {
        selection.select(row(3));
        if (lockedByGrid) {
            grid.setItemSelectableProvider(row -> row.getId() % 3 != 0);
        } else {
            selection.setSelectablePredicate(row -> row.getId() % 3 != 0);
        }
        assertThat(selected()).isEmpty();
        selection.selectPage();
        assertThat(selected()).containsExactly(1, 2, 4, 5, 7, 8, 10);
        assertThat(selection.getPageState()).isEqualTo(PageSelectionState.ALL);
        selection.click(row(2), Gesture.PLAIN);
        selection.click(row(7), Gesture.SHIFT);
        gesture(grid, keyOf(grid, 9), "CHECKBOX");
        assertThat(selected()).containsExactly(2, 4, 5, 7);
    }

    @Test
    void deselectCleanupDropsWhatLeavesTheView() {
        selection.setCleanupStrategy(CleanupStrategy.DESELECT);
        selection.setItems(List.of(row(2), row(9)));
        grid.setItemsPerPage(5);
        respond();
        assertThat(selected()).containsExactly(2);
        goTo(2);
        assertThat(selected()).isEmpty();
        assertThat(selection.canSelectAllMatching()).isFalse();
    }

    @Test
    void flagIsReadOnArrivalWrittenOnClickAndReadOnRefresh() {
        List<Row> rows = Row.range(1, 30).stream().map(Row::new).toList();
        rows.get(1).setFlagged(true);
        rows.get(14).setFlagged(true);
        GridListDataView<Row> view = grid.setItems(rows);
        selection.bindFlag(Row::isFlagged, Row::setFlagged);
        respond();
        assertThat(selected()).containsExactly(2);
        goTo(2);
        assertThat(selected()).containsExactly(2, 15);
        selection.click(row(11), Gesture.PLAIN);
        assertThat(rows).filteredOn(Row::isFlagged).extracting(Row::getId).containsExactly(11);
        rows.get(10).setFlagged(false);
        rows.get(11).setFlagged(true);
        view.refreshItem(rows.get(10));
        view.refreshItem(rows.get(11));
        assertThat(selected()).containsExactly(12);
    }

    @Test
    void aFreshCopyDoesNotUndoAnUnsavedFlag() {
        selection.bindFlag(Row::isFlagged, Row::setFlagged);
        selection.click(row(4), Gesture.PLAIN);
        for (int visit = 0; visit < 2; visit++) {
            goTo(2);
            goTo(1);
            assertThat(selected()).containsExactly(4);
            assertThat(row(4).isFlagged()).isTrue();
        }
    }

    @Test
    void theDataViewsIdentifierProviderDecidesIdentity() {
        grid.setItems(backend::fetchUnfiltered, query -> 95).setIdentifierProvider(Row::getId);
        selection.select(row(4));
        goTo(2);
        goTo(1);
        assertThat(selection.isSelected(row(4))).isTrue();
    }

    @Test
    void gridsOwnAccessorsAndListenersAgreeOrPointToSelection() {
        List<String> heard = new ArrayList<>();
        grid.asMultiSelect()
                .addSelectionListener(
                        event -> heard.add("+" + event.getAddedSelection() + " -" + event.getRemovedSelection()));
        grid.select(row(1));
        selection.click(row(2), Gesture.PLAIN);
        assertThat(Row.ids(grid.getSelectedItems())).containsExactly(2);
        grid.deselectAll();
        assertThat(selection.isEmpty()).isTrue();
        assertThat(heard).containsExactly("+[Row 1] -[]", "+[Row 2] -[Row 1]", "+[] -[Row 2]");
        assertThatThrownBy(grid::asSingleSelect).hasMessageContaining("Selection.asSingleField");
        assertThatThrownBy(() -> grid.setSelectionMode(Grid.SelectionMode.NONE))
                .hasMessageContaining("Selection.setMode");
        assertThatThrownBy(() -> SelectionColumn.addTo(grid)).hasMessageContaining("SelectionColumn");

        Grid<Row> listenedTo = new Grid<>();
        listenedTo.addSelectionListener(event -> heard.clear());
        assertThatThrownBy(() -> SelectionColumn.addTo(listenedTo))
                .hasMessageContaining("Selection.addSelectionListener");
    }

    @Test
    void takesOverWhatGridHadSelected() {
        PaginatedGrid<Row> other = Fixtures.grid(backend);
        other.setSelectionMode(Grid.SelectionMode.MULTI);
        List<Integer> sizes = new ArrayList<>();
        other.addSelectionListener(
                event -> sizes.add(event.getAllSelectedItems().size()));
        show(other);
        other.asMultiSelect().select(other.getPageItems().subList(0, 2));
        assertThat(Row.ids(SelectionColumn.addTo(other).getSelection().getItems()))
                .containsExactly(1, 2);
        assertThat(sizes).endsWith(2);
    }

    @Test
    void bindsToABinder() {
        AtomicReference<Set<Row>> bean = new AtomicReference<>(Set.of(new Row(40)));
        Binder<AtomicReference<Set<Row>>> binder = new Binder<>();
        binder.forField(selection.asField()).asRequired().bind(AtomicReference::get, AtomicReference::set);
        binder.setBean(bean);
        assertThat(selected()).containsExactly(40);
        gesture(grid, keyOf(grid, 3), "CTRL");
        assertThat(Row.ids(bean.get())).containsExactly(40, 3);
        selection.selectAllMatching();
        assertThat(bean.get()).hasSize(95);
        selection.clear();
        assertThat(binder.validate().isOk()).isFalse();
    }

    @Test
    void bindsOneItemToABinder() {
        AtomicReference<Row> bean = new AtomicReference<>();
        Binder<AtomicReference<Row>> binder = new Binder<>();
        binder.bind(selection.asSingleField(), AtomicReference::get, AtomicReference::set);
        binder.setBean(bean);
        gesture(grid, keyOf(grid, 3), "PLAIN");
        assertThat(bean.get().getId()).isEqualTo(3);
    }

    @Test
    void theColumnOutlivesNewDataColumns() {
        grid.removeAllColumns();
        Fixtures.withColumns(grid);
        respond();
        assertThat(grid.getColumns()).extracting(Grid.Column::getKey).containsExactly(null, "id", "group");
    }
}
