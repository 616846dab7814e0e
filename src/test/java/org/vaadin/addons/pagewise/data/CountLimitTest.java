package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.server.VaadinService;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.controls.PageButton;
import org.vaadin.addons.pagewise.controls.PaginationSummary;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BulkTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;

class CountLimitTest extends BulkTest {
    private final Table table = new Table(95);
    private final PaginationSummary summary = new PaginationSummary();
    private final PageButton last = new PageButton(PageButton.Action.LAST);
    private PaginatedGrid<Row> grid;
    private FilterSetter<Integer> filter;

    private void showOn(int page, Table.Kind kind) {
        PagewiseDefaults.of(VaadinService.getCurrent()).setCountLimit(30);
        grid = Fixtures.grid();
        filter = table.feed(grid, kind);
        grid.setCurrentPage(page);
        show(grid, summary, last);
    }

    private List<String> counts() {
        return table.calls.stream().filter(call -> call.startsWith("count")).toList();
    }

    private String text() {
        return summary.getElement().getChild(0).getText();
    }

    @ParameterizedTest
    @EnumSource(names = {"OFFSET", "KEYSET"})
    void nextGoesOnPastTheLimitWithoutACount(Table.Kind kind) {
        showOn(1, kind);
        assertThat(text()).isEqualTo("1–10 of more than 30");
        assertThat(grid.getPagination().getTotalItems()).isEmpty();
        List<Integer> seen = new ArrayList<>(sentIds(grid));
        while (!grid.getPagination().isLastPage()) {
            grid.getPagination().next();
            respond();
            seen.addAll(sentIds(grid));
            if (grid.getCurrentPage() == 5) {
                assertThat(text()).isEqualTo("41–50 of more than 50");
            }
        }
        assertThat(seen).isEqualTo(Row.range(1, 95));
        assertThat(text()).isEqualTo("91–95 of 95");
        assertThat(counts()).containsExactly("count to 31");
    }

    @ParameterizedTest
    @EnumSource(names = {"OFFSET", "KEYSET"})
    void lastCountsExactlyFirst(Table.Kind kind) {
        showOn(1, kind);
        List<String> events = Fixtures.recordEvents(grid.getPagination());
        click(last, "data-action", "last");
        assertThat(sentIds(grid)).isEqualTo(Row.range(91, 95));
        assertThat(events).containsExactly("page 1>10 user");
        assertThat(counts()).containsExactly("count to 31", "count");
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 500})
    void soDoesAFarPage(int page) {
        showOn(page, Table.Kind.KEYSET);
        assertThat(text()).isEqualTo(page == 7 ? "61–70 of 95" : "91–95 of 95");
        assertThat(counts()).containsExactly("count");
    }

    @Test
    void theUserCanAskForTheNumberAndAFewRowsNeedNoAsking() {
        showOn(1, Table.Kind.KEYSET);
        click(summary, "data-count", "");
        assertThat(summary.getElement().getTextRecursively()).endsWith("Counting…");
        followUp();
        assertThat(summary.getElement().getTextRecursively()).isEqualTo("1–10 of 95");
        filter.setFilter(2);
        respond();
        assertThat(text()).isEqualTo("1–10 of more than 30");
        table.ids.removeIf(id -> id > 60);
        grid.getDataProvider().refreshAll();
        respond();
        assertThat(summary.getElement().getTextRecursively()).isEqualTo("1–10 of 30");
    }

    @Test
    void codeCanAskForTheNumberBeforeTheRowsAreIn() {
        showOn(1, Table.Kind.KEYSET);
        filter.setFilter(2);
        grid.getPagination().countAllItems();
        respond();
        followUpIfAsked();

        assertThat(text()).isEqualTo("1–10 of 47");
    }

    @Test
    void aSelectionNeverTakesTheLimitForTheTotal() {
        showOn(1, Table.Kind.KEYSET);
        Selection<Row> selection = SelectionColumn.addTo(grid).getSelection();
        selection.selectAllMatching();
        assertThat(selection.getKnownCount()).isEmpty();
        assertThat(selection.getKnownMatchingCount()).isEmpty();
        assertThat(grid.getGenericDataView().getItems()).hasSize(95);
        open(offer(new BulkAction<>(
                "Delete", selection, tasks::add, batch -> Row.ids(batch).forEach(table.ids::remove))));
        assertThat(message()).endsWith(": 95");
        press("confirm");
        assertThat(table.ids).isEmpty();
    }

    @Test
    void aDeferredCountStopsAtTheLimitToo() {
        grid = Fixtures.grid();
        grid.getLoadOptions().setCountLimit(30);
        grid.getLoadOptions().setDeferredCount(true);
        table.feed(grid, Table.Kind.OFFSET);
        show(grid, summary);
        assertThat(text()).isEqualTo("1–10 of many");
        followUp();
        assertThat(text()).isEqualTo("1–10 of more than 30");
        assertThat(followUpIfAsked()).isFalse();
    }

    @Test
    void aSourceThatCountsOnGivesItsTotal() {
        grid = Fixtures.grid(new Backend(95));
        grid.getLoadOptions().setCountLimit(30);
        show(grid, summary);
        assertThat(text()).isEqualTo("1–10 of 95");
        assertThatThrownBy(() -> grid.getLoadOptions().setCountLimit(-1)).hasMessageContaining("from 0 to");
    }
}
