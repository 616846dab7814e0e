package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.selection.SelectionChangeEvent;
import org.vaadin.addons.pagewise.selection.SelectionLimitException;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

class AllMatchingTest extends SelectionTestBase {
    @Test
    void storesOnlyTheExclusionsAndFetchesNothing() {
        grow(1_000_000);
        selection.selectPage();
        respond();
        assertThat(find(bar, "data-select-all", "").get(0).getText()).isEqualTo("Select all 1,000,000 matching");
        click(bar, "data-select-all", "");
        selection.deselect(row(7));
        assertThat(selection.getCount()).isEqualTo(999_999);
        assertThat(barText()).isEqualTo("999,999 selected (999,990 on other pages)");
        assertThatThrownBy(selection::getItems).isInstanceOf(SelectionLimitException.class);
        assertThatThrownBy(grid::getSelectedItems).hasMessageContaining("Selection.stream()");
        assertThat(backend.takeCalls()).isEmpty();
        assertThat(events).hasSize(3);
        click(bar, "data-clear", "");
        assertThat(barText()).isEqualTo("0 selected");
    }

    @Test
    void streamIsLazyAndInOrder() {
        grow(2_000);
        Fixtures.sortDescending(grid, "id");
        selection.selectAllMatching();
        selection.deselect(row(1_999));
        backend.takeCalls();
        Stream<Row> stream = selection.stream();
        assertThat(backend.takeCalls()).isEmpty();
        assertThat(Row.ids(stream.limit(3).toList())).containsExactly(2_000, 1_998, 1_997);
        assertThat(backend.takeCalls()).containsExactly("fetch 0+500 id desc");
    }

    @Test
    void aMillionRowsAreReadInBoundedMemory() {
        grow(1_000_000);
        selection.selectAllMatching();
        // Rows from early on must be collectable while the reading is still under way.
        List<WeakReference<Row>> early = new ArrayList<>();
        AtomicInteger seen = new AtomicInteger();
        Consumer<Row> visit = row -> {
            int number = seen.incrementAndGet() % 1_000_000;
            if (number == 1_000) {
                early.add(new WeakReference<>(row));
            } else if (number == 900_000) {
                System.gc();
                assertThat(early.get(early.size() - 1).get()).isNull();
            }
        };
        selection.stream().forEach(visit);
        selection.forEachBatch(batch -> batch.forEach(visit));
        assertThat(seen).hasValue(2_000_000);
    }

    @Test
    void aNewFilterClearsItWithOneEvent() {
        filter.setFilter(2);
        selection.selectAllMatching();
        assertThat(selection.getCount()).isEqualTo(47);
        assertThat(selected()).hasSize(47).allMatch(id -> id % 2 == 0);
        events.clear();
        filter.setFilter(null);
        respond();
        assertThat(selection.getCount()).isZero();
        assertThat(events).singleElement().matches(SelectionChangeEvent::wasAllMatching);
    }

    @Test
    void aRefreshADetachOrANewLockRuleClearsItButASortDoesNot() {
        for (Runnable cause : List.<Runnable>of(
                backend::refreshAll,
                grid::filterChanged,
                () -> selection.setSelectablePredicate(null),
                () -> ui.remove(grid))) {
            selection.selectAllMatching();
            Fixtures.sortDescending(grid, "id");
            grid.sort(List.of());
            assertThat(selection.getCount()).isEqualTo(95);
            cause.run();
            assertThat(selection.getCount()).isZero();
        }
    }

    @Test
    void lockedRowsAreNeverYieldedAndTheCountIsNotGuessed() {
        selection.setSelectablePredicate(row -> row.getId() % 3 != 0);
        selection.selectAllMatching();
        assertThat(barText()).isEqualTo("All matching selected");
        selection.deselect(row(1));
        assertThat(barText()).isEqualTo("All matching selected, with exceptions");
        assertThat(backend.takeCalls()).isEmpty();
        assertThat(selection.getKnownCount()).isEmpty();
        assertThat(selection.getCount()).isEqualTo(63);
        selection.forEachBatch(batch -> assertThat(batch).hasSize(63).noneMatch(row -> row.getId() % 3 == 0));
    }

    @Test
    void deselectingARowThatMayNotMatchKeepsTheCountExact() {
        filter.setFilter(2);
        selection.selectAllMatching();
        selection.deselect(new Row(51));
        assertThat(selection.getCount()).isEqualTo(47);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void forEachBatchVisitsEveryRowOnceWhileDeleting(boolean counted) {
        grow(2_345);
        if (!counted) {
            grid.setItems(backend::fetchUnfiltered).setIdentifierProvider(Row::getId);
        }
        Fixtures.sortDescending(grid, "group");
        selection.selectAllMatching();
        selection.deselect(new Row(6));
        List<Integer> visited = new ArrayList<>();
        selection.forEachBatch(batch -> {
            visited.addAll(Row.ids(batch));
            backend.ids.removeAll(Set.copyOf(Row.ids(batch)));
            grid.getDataProvider().refreshAll();
        });
        assertThat(visited).hasSize(2_344).doesNotHaveDuplicates();
        assertThat(backend.ids).containsExactly(6);
    }

    @Test
    void forEachBatchVisitsEveryRowOnceWhileUpdatingTheSortColumn() {
        List<Row> table = Row.range(1, 1_700).stream().map(Row::new).toList();
        grid.addColumn(Row::isFlagged).setKey("flagged").setSortable(true);
        grid.setItems(
                query -> table.stream()
                        .sorted(Comparator.comparing(
                                row -> !query.getSortOrders().isEmpty() && !row.isFlagged()))
                        .skip(query.getOffset())
                        .limit(query.getLimit()),
                query -> table.size());
        Fixtures.sortDescending(grid, "flagged");
        selection.selectAllMatching();
        selection.forEachBatch(batch -> batch.forEach(row -> row.setFlagged(!row.isFlagged())));
        assertThat(table).allMatch(Row::isFlagged);
    }

    @Test
    void aBulkActionStopsWhenTheHiddenFilterChanges() {
        grow(2_000);
        selection.selectAllMatching();
        assertThatThrownBy(() -> selection.forEachBatch(batch -> grid.filterChanged()))
                .hasMessageContaining("filter changed");
    }
}
