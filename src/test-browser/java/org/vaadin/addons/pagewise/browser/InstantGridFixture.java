package org.vaadin.addons.pagewise.browser;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Chromium;
import org.vaadin.addons.pagewise.support.Engine;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

/** A grid with instant turns over a delayed connection, and ways to look at it before the server has answered. */
abstract class InstantGridFixture extends BrowserTest {
    static final String NEXT = "[data-action=next]";
    static final String PREVIOUS = "[data-action=previous]";

    final Backend backend = new Backend(53);
    final List<String> heard = new CopyOnWriteArrayList<>();
    PaginatedGrid<Row> grid;
    PaginationControls controls;
    Selection<Row> selection;
    List<String> events;

    @AfterEach
    void endDelay() {
        delay(0);
    }

    private static void delay(int millis) {
        Chromium.delay(DRIVER, millis);
    }

    /** Columns: checkbox (if any), id, row number, Lit button, component. */
    void openGrid(boolean instant, Runnable setUp) {
        delay(0);
        open(() -> {
            grid = new PaginatedGrid<>(10);
            grid.setDataProvider(backend);
            grid.setAllRowsVisible(true);
            grid.addColumn(Row::getId).setKey("id").setSortable(true);
            grid.addRowNumberColumn();
            grid.addColumn(LitRenderer.<Row>of("<button @click=${open}>lit ${item.id}</button>")
                    .withProperty("id", Row::getId)
                    .withFunction("open", row -> heard.add("lit " + row.getId())));
            grid.addComponentColumn(row -> {
                Input field = new Input();
                field.addValueChangeListener(event -> heard.add("edit " + row.getId() + " " + event.getValue()));
                return new Div(new Span(row.getId() + " on page " + grid.getCurrentPage()), field);
            });
            grid.setPartNameGenerator(row -> row.getId() % 2 == 1 ? "odd-id" : null);
            grid.addItemClickListener(
                    event -> heard.add("click " + event.getItem().getId()));
            grid.getLoadOptions().setInstantTurns(instant);
            controls = new PaginationControls();
            controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY);
            controls.setBoundaryLinks(true);
            controls.setResponsive(true);
            controls.setMaxSize(5);
            events = Fixtures.recordEvents(grid.getPagination());
            setUp.run();
            return new Div(grid, controls);
        });
        addProbe();
        delay(instant && engine() == Engine.CHROMIUM ? 40 : 0);
    }

    static void addProbe() {
        script(Fixtures.resourceText("/instant.js"));
    }

    void withSelection() {
        selection = SelectionColumn.addTo(grid).getSelection();
        grid.setItemSelectableProvider(row -> row.getId() % 7 != 0);
    }

    /** Returns what is on screen before the server can have answered. */
    static String clickAhead(String... selectors) {
        return (String) driver().executeAsyncScript(
                        "const all = [...arguments], done = all.pop(); probe.click(...all).then(done)",
                        (Object[]) selectors);
    }

    static String settledView() {
        settle();
        return script("return probe.view()");
    }

    static String firstRow(String view) {
        return view.lines().findFirst().orElseThrow();
    }
}
