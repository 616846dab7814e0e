package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.ConfigurableFilterDataProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.selection.MoreRowsThanConfirmedException;
import org.vaadin.addons.pagewise.selection.SelectionSnapshot;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

class SnapshotTest extends SelectionTestBase {
    private static List<Integer> visit(SelectionSnapshot<Row> snapshot) {
        List<Integer> ids = new ArrayList<>();
        snapshot.forEachBatch(batch -> ids.addAll(Row.ids(batch)));
        return ids;
    }

    private static void assertRefusedBeforeAnyBatch(SelectionSnapshot<Row> snapshot) {
        List<Row> reached = new ArrayList<>();
        assertThatThrownBy(() -> snapshot.forEachBatch(reached::addAll)).hasMessageContaining("setItemsWithFilter");
        assertThatThrownBy(() -> snapshot.stream().forEach(reached::add)).hasMessageContaining("filter");
        assertThat(reached).isEmpty();
    }

    private SelectionSnapshot<Row> allBut(int... ids) {
        selection.selectAllMatching();
        IntStream.of(ids).forEach(id -> selection.deselect(row(id)));
        return selection.snapshot();
    }

    @Test
    void nothingDoneToTheComponentChangesIt() {
        grid.setItemSelectableProvider(row -> row.getId() != 95);
        SelectionSnapshot<Row> snapshot = allBut(1, 2);
        for (Runnable change : List.<Runnable>of(
                () -> selection.select(row(1)),
                () -> Fixtures.sortDescending(grid, "id"),
                () -> filter.setFilter(2),
                backend::refreshAll,
                () -> grid.setItemSelectableProvider(null),
                () -> selection.setSelectablePredicate(row -> false),
                () -> grid.getGenericDataView().setIdentifierProvider(Row::toString),
                () -> grid.setItems(List.of(new Row(1))),
                grid::filterChanged,
                () -> ui.remove(grid))) {
            change.run();
            respond();
            assertThat(Row.ids(snapshot.stream().toList())).isEqualTo(Row.range(3, 94));
            assertThat(visit(snapshot)).containsExactlyInAnyOrderElementsOf(Row.range(3, 94));
        }
    }

    @Test
    void anInMemoryFilterThatIsWidenedAddsNothing() {
        AtomicInteger most = new AtomicInteger(5);
        grid.setItems(Row.range(1, 100).stream().map(Row::new).toList()).setFilter(row -> row.getId() <= most.get());
        SelectionSnapshot<Row> snapshot = allBut();
        most.set(100);
        grid.filterChanged();
        assertThat(visit(snapshot)).isEqualTo(Row.range(1, 5));
    }

    @Test
    void aConfigurableFilterThatChangedFailsBeforeTheFirstBatch() {
        ConfigurableFilterDataProvider<Row, Void, Integer> provider = backend.withConfigurableFilter();
        provider.setFilter(5);
        grid.setItems(provider);
        SelectionSnapshot<Row> snapshot = allBut();
        assertThat(snapshot.getFilter(Integer.class)).hasValue(5);
        provider.refreshAll();
        assertThat(visit(snapshot)).hasSize(19);

        provider.setFilter(null);
        assertRefusedBeforeAnyBatch(snapshot);
    }

    @Test
    void aFilterInTheCallbacksIsNoticedEvenByABareRefresh() {
        AtomicReference<List<Integer>> matching = new AtomicReference<>();
        grid.setItems(
                        query -> matching.get().stream()
                                .skip(query.getOffset())
                                .limit(query.getLimit())
                                .map(Row::new),
                        query -> matching.get().size())
                .setIdentifierProvider(Row::getId);
        for (List<Integer> other : List.of(Row.range(1, 95), Row.range(26, 50))) {
            matching.set(Row.range(1, 25));
            grid.getDataProvider().refreshAll();
            SelectionSnapshot<Row> snapshot = allBut();
            grid.getDataProvider().refreshAll();
            assertThat(visit(snapshot)).hasSize(25);

            matching.set(other);
            grid.getDataProvider().refreshAll();
            assertRefusedBeforeAnyBatch(snapshot);
        }
    }

    @Test
    void itGivesWhatOneStatementNeeds() {
        filter.setFilter(2);
        SelectionSnapshot<Row> all = allBut(4, 8);
        assertThat(all.isAllMatching()).isTrue();
        assertThat(all.getFilter(Integer.class)).hasValue(2);
        assertThat(all.getExcludedIds(Integer.class)).containsExactlyInAnyOrder(4, 8);
        assertThatThrownBy(() -> all.getIncludedIds(Integer.class)).hasMessageContaining("getExcludedIds");
        assertThatThrownBy(() -> all.getExcludedIds(Long.class)).hasMessageContainingAll("Long", "Integer");

        selection.setItems(List.of(row(6), row(2)));
        SelectionSnapshot<Row> listed = selection.snapshot();
        assertThat(listed.getIncludedIds(Integer.class)).containsExactly(6, 2);
        assertThatThrownBy(() -> listed.getFilter(Integer.class)).hasMessageContaining("getIncludedIds");

        selection.setSelectablePredicate(row -> row.getId() != 50);
        SelectionSnapshot<Row> locked = allBut(2);
        assertThatThrownBy(() -> locked.getExcludedIds(Integer.class)).hasMessageContaining("lock rule");
        assertThat(locked.withoutLockRule().getExcludedIds(Integer.class)).containsExactly(2);
    }

    @Test
    void moreRowsThanConfirmedAreRefusedBeforeTheFirstBatch() {
        SelectionSnapshot<Row> snapshot = allBut(1, 2);
        List<Row> reached = new ArrayList<>();
        // The count is as before, but one of the two that it was to be lessened by has gone.
        backend.ids.remove((Object) 1);
        backend.ids.add(96);
        assertThatThrownBy(() -> snapshot.forEachBatch(93, reached::addAll))
                .isInstanceOf(MoreRowsThanConfirmedException.class)
                .hasMessageContainingAll("93", "94", "None");
        assertThat(reached).isEmpty();

        snapshot.forEachBatch(94, reached::addAll);
        assertThat(reached).hasSize(94);
    }

    @Test
    void handPickedRowsComeInBatchesOfTheSetSize() {
        grid.getLoadOptions().setBatchSize(30);
        selection.setItems(Row.range(1, 70).stream().map(Row::new).toList());
        List<Integer> sizes = new ArrayList<>();
        selection.forEachBatch(batch -> sizes.add(batch.size()));
        assertThat(sizes).containsExactly(30, 30, 10);
    }

    @Test
    void exclusionsCostAFewComparisonsForEachRow() {
        AtomicLong comparisons = new AtomicLong();
        record Id(int value, AtomicLong counter) {
            @Override
            public boolean equals(Object other) {
                counter.incrementAndGet();
                return other instanceof Id id && id.value == value;
            }

            @Override
            public int hashCode() {
                return value;
            }
        }
        grow(100_000);
        grid.getGenericDataView().setIdentifierProvider(row -> new Id(row.getId(), comparisons));
        selection.selectAllMatching();
        selection.updateSelection(
                List.of(), Row.range(1, 10_000).stream().map(Row::new).toList());
        comparisons.set(0);

        assertThat(selection.stream().count()).isEqualTo(90_000);
        assertThat(comparisons).hasValueLessThan(100_000);
    }

    @Test
    void rowsWithoutAnIdentityCannotBeLeftOut() {
        grid.setItems(backend::fetchUnfiltered, query -> 95);
        selection.selectAllMatching();
        Row first = row(1);
        assertThatThrownBy(() -> selection.deselect(first)).hasMessageContaining("setIdentifierProvider");
        assertThat(selection.coversAllMatching()).isTrue();

        List<Row> same = Row.range(1, 95).stream().map(Row::new).toList();
        grid.setItems(query -> same.stream().skip(query.getOffset()).limit(query.getLimit()), query -> 95);
        assertThat(visit(allBut(1))).hasSize(94);
    }
}
