package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.scope.SelectionInput;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionLimitException;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

/** Listeners that throw or act, gestures that come late, and locks that change. */
class SettledSelectionTest extends SelectionTestBase {
    private void gestureOn(String version, String key, String gesture) {
        ComponentUtil.fireEvent(grid, new SelectionInput.GestureEvent(grid, true, key, gesture, version));
    }

    private String versionInBrowser() {
        return grid.getElement().getAttribute("data-pagewise-rows");
    }

    @Test
    void allMatchingIsClearedBeforeAnyListenerRuns() {
        grow(1_000);
        filter.setFilter(40);
        goTo(2);
        selection.selectAllMatching();
        List<Long> counts = new ArrayList<>();
        grid.addPageChangeListener(event -> {
            counts.add(selection.getCount());
            throw new IllegalStateException("listener");
        });

        assertThatThrownBy(() -> filter.setFilter(null)).hasMessage("listener");
        assertThat(counts).containsExactly(0L);
        assertThat(barText()).isEqualTo("0 selected");
        assertThat(sentIds(grid)).isEqualTo(Row.range(1, 10));
    }

    @Test
    void aProviderListenerThatRunsFirstSeesNoWiderSelection() {
        ListDataProvider<Row> provider = DataProvider.ofCollection(
                Row.range(1, 95).stream().map(Row::new).toList());
        provider.setFilter(row -> row.getId() <= 25);
        List<Long> counts = new ArrayList<>();
        provider.addDataProviderListener(event -> counts.add(selection.stream().count()));
        grid.setItems(provider);
        selection.selectAllMatching();
        provider.clearFilters();
        assertThat(counts).containsExactly(0L);
    }

    @Test
    void gesturesOnRowsThatHaveGoneAreDropped() {
        String first = versionInBrowser();
        String key = keyOf(grid, 2);
        grid.setCurrentPage(2);
        for (String gesture : List.of("TOGGLE_PAGE", "SELECT_PAGE", "PLAIN")) {
            gestureOn(first, key, gesture);
        }
        assertThat(selected()).isEmpty();
    }

    @Test
    void quickClicksAllCountEvenAcrossARefresh() {
        String version = versionInBrowser();
        gestureOn(version, keyOf(grid, 2), "CHECKBOX");
        gestureOn(version, keyOf(grid, 3), "CHECKBOX");
        backend.refreshAll();
        respond();
        gestureOn(version, keyOf(grid, 4), "CHECKBOX");
        assertThat(selected()).containsExactly(2, 3, 4);
    }

    @Test
    void selectAllIsDroppedEvenIfTheWiderFilterBeginsWithTheSameRows() {
        String version = versionInBrowser();
        grow(1_000);
        assertThat(SelectionEngine.of(selection).acceptsGesture(version, true)).isFalse();
        assertThat(SelectionEngine.of(selection).acceptsGesture(versionInBrowser(), true))
                .isTrue();
    }

    @Test
    void aListenerThatMeetsTheLimitIsNoRefusal() {
        grow(40_000);
        grid.addSelectionListener(event -> event.getAllSelectedItems().size());
        List<Boolean> later = new ArrayList<>();
        selection.addItemListener((item, selected) -> later.add(selected));

        assertThatThrownBy(() -> SelectionInput.runAsUser(bar, selection, selection::selectAllMatching))
                .isInstanceOf(SelectionLimitException.class);
        assertThat(later).hasSize(10);
        assertThat(respond()).anyMatch(script -> script.contains("markRows") && script.split(",").length >= 10);
        assertThat(barText()).startsWith("40,000 selected");
        assertThat(ui.getChildren()).noneMatch(Notification.class::isInstance);
    }

    @Test
    void eventsArriveInTheOrderOfTheChanges() {
        selection.addSelectionListener(event -> event.getAdded().forEach(selection::deselect));
        List<String> heard = new ArrayList<>();
        selection.addItemListener((item, selected) -> heard.add(item + " " + selected));
        selection.asField().addValueChangeListener(event -> heard.add(event.getOldValue() + ">" + event.getValue()));
        selection.select(row(1));
        assertThat(heard).containsExactly("Row 1 true", "[]>[Row 1]", "Row 1 false", "[Row 1]>[]");
    }

    @Test
    void pageEventsArriveInTheOrderOfTheChanges() {
        grid.addPageChangeListener(event -> grid.setCurrentPage(3));
        List<String> heard = Fixtures.recordEvents(grid.getPagination());
        grid.setCurrentPage(2);
        assertThat(heard).containsExactly("page 1>2", "page 2>3");
    }

    @Test
    void aRowsListenerMayReadThePageAfterACorrection() {
        goTo(10);
        List<Integer> seen = new ArrayList<>();
        grid.getLoader().addRowsListener(moved -> seen.addAll(Row.ids(grid.getPageItems())));
        backend.keepOnly(25);
        backend.refreshAll();
        respond();
        assertThat(seen).isEqualTo(Row.range(21, 25));
    }

    @Test
    void aListenerThatThrowsDuringALoadStopsNoDrawing() {
        grid.getPagination().addPageBoundsCorrectionListener(event -> {
            throw new IllegalStateException("listener");
        });
        goTo(10);
        backend.keepOnly(25);
        backend.refreshAll();
        respond();
        assertThat(takeErrors()).singleElement().asString().contains("listener");
        assertThat(sentIds(grid)).isEqualTo(Row.range(21, 25));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, -4, 250})
    void aRangeHoldsExactlyTheRowsBetweenItsEndsWhileOthersMoveThem(int inserted) {
        goTo(3);
        selection.click(row(27), Gesture.PLAIN);
        goTo(2);
        if (inserted > 0) {
            backend.ids.addAll(0, Row.range(-inserted, -1));
        } else {
            backend.ids.subList(0, -inserted).clear();
        }
        selection.click(row(19), Gesture.SHIFT);
        assertThat(selected()).isEqualTo(Row.range(19, 27));
    }

    @Test
    void aWiderLockRuleOnAPlainGridClearsAllMatching() {
        Grid<Row> plain = Fixtures.withColumns(new Grid<>());
        plain.setDataProvider(backend);
        Selection<Row> chosen = SelectionColumn.addTo(plain).getSelection();
        plain.setItemSelectableProvider(row -> row.getId() <= 5);
        show(plain);
        chosen.selectAllMatching();
        chosen.addSelectionListener(events::add);

        plain.setItemSelectableProvider(row -> true);
        assertThat(chosen.getCount()).isZero();
        respond();
        assertThat(events)
                .singleElement()
                .satisfies(event -> assertThat(Row.ids(event.getRemoved())).isEqualTo(Row.range(1, 5)));
    }

    @Test
    void aLockedRowLeavesOnAnyPage() {
        selection.setItems(List.of(row(1), row(2)));
        goTo(2);
        grid.setItemSelectableProvider(row -> row.getId() != 2);
        assertThat(selected()).containsExactly(1);
        assertThat(Row.ids(events.get(events.size() - 1).getRemoved())).containsExactly(2);
    }

    @Test
    void aRowThatIsUnlockedDoesNotJoinAndOneThatIsLockedLeavesWithAnEvent() {
        Set<Integer> locked = new HashSet<>(Set.of(3));
        selection.setSelectablePredicate(row -> !locked.contains(row.getId()));
        selection.selectAllMatching();
        events.clear();

        locked.clear();
        locked.add(4);
        backend.refreshItem(new Row(3));
        backend.refreshItem(new Row(4));
        assertThat(selected()).hasSize(93).doesNotContain(3, 4);
        assertThat(events)
                .singleElement()
                .satisfies(event -> assertThat(Row.ids(event.getRemoved())).containsExactly(4));
    }

    @Test
    void newItemsHaveTheirFlagsReadAndNotWritten() {
        Grid<Row> plain = new Grid<>();
        Selection<Row> plainSelection = SelectionColumn.addTo(plain).getSelection();
        show(plain);
        Map.of(grid, selection, plain, plainSelection).forEach((target, chosen) -> {
            List<Row> beans = Row.range(1, 5).stream().map(Row::new).toList();
            beans.get(1).setFlagged(true);
            List<Row> written = new ArrayList<>();
            target.setItems(beans);
            chosen.bindFlag(Row::isFlagged, (row, flag) -> written.add(row));
            respond();
            target.setItems(beans);
            respond();
            assertThat(written).isEmpty();
            assertThat(Row.ids(chosen.getItems())).containsExactly(2);

            target.deselectAll();
            assertThat(Row.ids(written)).containsExactly(2);
        });
    }

    @Test
    void aFlagThatCannotBeWrittenKeepsItsTick() {
        selection.bindFlag(Row::isFlagged, (row, flag) -> row.setFlagged(1 / (row.getId() - 2) < 9 && flag));
        assertThatThrownBy(selection::selectPage).isInstanceOf(ArithmeticException.class);
        assertThat(selected()).hasSize(9).doesNotContain(2);
        assertThat(grid.getPageItems()).allMatch(row -> row.isFlagged() == selection.isSelected(row));
    }

    @Test
    void aRowWithoutAnIdDoesNotStopARefresh() {
        grid.getGenericDataView().setIdentifierProvider(row -> row.getId() == 1 ? null : row.getId());
        Row newer = new Row(2);
        backend.refreshItem(newer);
        assertThat(row(2)).isSameAs(newer);
    }
}
