package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Gate;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.SelectionBarElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** Clicks that are made while the server is busy with a change of the rows. */
class LateGesturesIT extends BrowserTest {
    private final Backend backend = new Backend(1_000);
    private final Gate gate = new Gate();
    private Selection<Row> selection;

    @BeforeEach
    void openFiltered() {
        open(() -> {
            PaginatedGrid<Row> grid = Fixtures.grid();
            FilterSetter<Integer> filter = grid.setItemsWithFilter(backend);
            filter.setFilter(40);
            selection = SelectionColumn.addTo(grid).getSelection();
            NativeButton widen = new NativeButton("Widen", event -> filter.setFilter(null));
            widen.setId("widen");
            return new Div(widen, new SelectionBar(selection), grid, new PaginationControls());
        });
        new SelectionColumnElement(element("vaadin-grid")).clickCheckbox(0);
    }

    private void whileBusyWith(String trigger, Runnable clicks) {
        backend.onCall = call -> gate.pass();
        element(trigger).click();
        gate.awaitArrival();
        clicks.run();
        gate.open();
        settle();
    }

    private void expectSelected(Integer... ids) {
        onServer(() -> assertThat(Row.ids(selection.getItems())).containsExactly(ids));
        assertThat(new SelectionBarElement(element("pagewise-selection-bar")).getCountText())
                .startsWith(ids.length + " selected");
    }

    @Test
    void selectAllOnTheFormerFilterIsDropped() {
        assertThat(element("[data-select-all]").getText()).isEqualTo("Select all 25 matching");
        whileBusyWith("#widen", () -> element("[data-select-all]").click());
        expectSelected(40);

        element("[data-select-all]").click();
        settle();
        onServer(() -> assertThat(selection.getCount()).isEqualTo(1_000));
    }

    @Test
    void theHeaderBoxOfTheFormerPageIsDropped() {
        whileBusyWith(
                "[data-action=next]",
                () -> element("[data-pagewise-page-checkbox]").click());
        expectSelected(40);
        assertThat(element("[data-pagewise-page-checkbox]").getDomProperty("checked"))
                .isEqualTo("false");
    }

    @Test
    void quickClicksOnTheSameRowsAllCount() {
        script("[...document.querySelectorAll('[data-pagewise-checkbox]')].slice(1, 4).forEach(box => box.click())");
        settle();
        expectSelected(40, 80, 120, 160);
    }
}
