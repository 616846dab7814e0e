package org.vaadin.addons.pagewise.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.BulkTest;
import org.vaadin.addons.pagewise.support.Row;

/** Rows that have no identifier provider, and an {@code equals} over values that change. */
class RowsWithoutIdsTest extends BulkTest {
    private final Map<Integer, String> statusById = new TreeMap<>();

    private <T> PaginatedGrid<T> showGrid(BiFunction<Integer, String, T> mapper) {
        Row.range(1, 95).forEach(id -> statusById.put(id, "open"));
        PaginatedGrid<T> grid = new PaginatedGrid<>(10);
        grid.setItems(
                query -> statusById.entrySet().stream()
                        .skip(query.getOffset())
                        .limit(query.getLimit())
                        .map(row -> mapper.apply(row.getKey(), row.getValue())),
                query -> statusById.size());
        show(grid);
        return grid;
    }

    private <T> Selection<T> allButTheThird(BiFunction<Integer, String, T> mapper) {
        PaginatedGrid<T> grid = showGrid(mapper);
        Selection<T> selection = SelectionColumn.addTo(grid).getSelection();
        respond();
        selection.selectAllMatching();
        selection.deselect(grid.getPageItems().get(2));
        return selection;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUntickedRowThatHasChangedIsNotActedOn(boolean asRecord) {
        Selection<?> selection = asRecord ? allButTheThird(Summary::new) : allButTheThird(Bean::new);
        statusById.put(3, "paid");
        List<Object> given = new CopyOnWriteArrayList<>();
        assertThatThrownBy(() -> selection.forEachBatch(given::addAll)).hasMessageContaining("setIdentifierProvider");
        assertThatThrownBy(() -> selection.snapshot().getCount()).hasMessageContaining("setIdentifierProvider");
        assertThatThrownBy(() -> selection.stream().forEach(given::add)).hasMessageContaining("setIdentifierProvider");
        assertThat(given).isEmpty();
    }

    @Test
    void anUntickedRowThatHasOnlyMovedStaysOut() {
        Selection<Summary> selection = allButTheThird(Summary::new);
        Row.range(-20, -1).forEach(id -> statusById.put(id, "new"));
        assertThat(selection.snapshot().getCount()).isEqualTo(114);
    }

    @Test
    void anUntickedBeanThatWasDeletedIsNoError() {
        Selection<Bean> selection = allButTheThird(Bean::new);
        statusById.remove(3);
        assertThat(selection.snapshot().getCount()).isEqualTo(94);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsThatTheActionChangesAreNoLongerSelected(boolean readAgain) {
        PaginatedGrid<Bean> grid = showGrid(Bean::new);
        Selection<Bean> selection = SelectionColumn.addTo(grid).getSelection();
        selection.setItems(grid.getPageItems().subList(0, 3));
        grid.setCurrentPage(2);
        if (readAgain) {
            grid.getDataProvider().refreshAll();
        }
        open(offer(BulkAction.reporting(
                "Pay",
                selection,
                tasks::add,
                batch -> batch.getItems().forEach(bean -> {
                    if (bean.id == 2) {
                        batch.skip(bean, "Disputed");
                    } else {
                        bean.status = "paid";
                        statusById.put(bean.id, bean.status);
                    }
                }))));
        press("confirm");
        assertThat(selection.getItems()).extracting(bean -> bean.id).containsExactly(2);
    }

    private record Summary(int id, String status) implements Serializable {}

    /** As Lombok's {@code @Data} makes it. */
    private static final class Bean implements Serializable {
        private final int id;
        private String status;

        Bean(int id, String status) {
            this.id = id;
            this.status = status;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Bean bean && id == bean.id && status.equals(bean.status);
        }

        @Override
        public int hashCode() {
            return Objects.hash(id, status);
        }
    }
}
