package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

class GridIT extends BrowserTest {
    private final Backend backend = new Backend(95);
    private PaginatedGrid<Row> serverGrid;

    private void openGrid(Consumer<PaginatedGrid<Row>> setUp) {
        open(() -> {
            serverGrid = Fixtures.grid(backend);
            serverGrid.setAllRowsVisible(true);
            setUp.accept(serverGrid);
            return new Div(serverGrid, new PaginationControls());
        });
        backend.takeCalls();
    }

    @Test
    void rowsArriveInTheResponseToTheClickAndTheGridScrollsToTheTop() {
        backend.ids.addAll(Row.range(96, 1_000));
        openGrid(grid -> {
            grid.setAllRowsVisible(false);
            grid.setItemsPerPage(300);
        });
        script(
                "const server = arguments[0].$server, send = server.setViewportRange; window.rowRequests = 0;"
                        + "server.setViewportRange = (...range) => { rowRequests++; return send.apply(server, range); }",
                element("vaadin-grid"));
        assertThat(grid().getCellText(280, 0)).isEqualTo("281");
        controls().next();
        assertThat(grid().getVisibleRows()).startsWith(0);
        assertThat(grid().getCellText(0, 0)).isEqualTo("301");
        assertThat(backend.takeCalls()).containsExactly("fetch 300+300");
        assertThat((Long) script("return rowRequests")).isZero();
    }

    @Test
    void aPageOfTenThousandScrollsWithoutFetching() {
        backend.ids.addAll(Row.range(96, 25_000));
        openGrid(grid -> {
            grid.setAllRowsVisible(false);
            grid.setItemsPerPage(10_000);
        });
        eventually(() -> assertThat(grid().getCellText(9_999, 0)).isEqualTo("10000"));
        controls().next();
        eventually(() -> assertThat(grid().getCellText(0, 0)).isEqualTo("10001"));
        onServer(() -> serverGrid.scrollToIndex(23_456));
        eventually(() -> assertThat(grid().getVisibleRows()).startsWith(3_456));
        eventually(() -> assertThat(grid().getCellText(3_456, 0)).isEqualTo("23457"));
        assertThat(backend.takeCalls()).containsExactly("fetch 10000+10000", "fetch 20000+10000");
    }

    @Test
    void moreThanFiveHundredRowsCanAllBeVisibleAndATurnRevealsTheirTop() {
        backend.ids.addAll(Row.range(96, 1_200));
        openGrid(grid -> grid.setItemsPerPage(600));
        eventually(() -> assertThat(grid().getColumnTexts(0)).isEqualTo(texts(1, 600)));
        controls().next();
        eventually(() -> assertThat(grid().getColumnTexts(0)).isEqualTo(texts(601, 1_200)));
        assertThat((Long) script("return Math.round(arguments[0].getBoundingClientRect().top)", element("vaadin-grid")))
                .isZero();
    }

    @Test
    void renderersDetailsAndContextMenuWorkOnLaterPages() {
        List<String> heard = new CopyOnWriteArrayList<>();
        openGrid(grid -> {
            grid.addComponentColumn(
                    row -> new Button("Open " + row.getId(), event -> heard.add("button " + row.getId())));
            grid.addColumn(LitRenderer.<Row>of("<u @click=${pick}>lit ${item.id}</u>")
                    .withProperty("id", Row::getId)
                    .withFunction("pick", row -> heard.add("lit " + row.getId())));
            grid.addRowNumberColumn();
            grid.setItemDetailsRenderer(new ComponentRenderer<>(row -> new Span("Details of " + row.getId())));
            grid.addContextMenu()
                    .addItem(
                            "Inspect",
                            event -> heard.add(
                                    "menu " + event.getItem().orElseThrow().getId()));
        });
        controls().clickPage(3);
        assertThat(grid().getColumnTexts(4)).isEqualTo(texts(21, 30));
        clickButton("Open 22");
        grid().getCell(2, 3).findElement(By.tagName("u")).click();
        settle();
        assertThat(element("vaadin-grid").getText()).contains("Details of 23");
        new Actions(DRIVER).contextClick(grid().getCell(0, 0)).perform();
        eventually(() -> element("vaadin-context-menu-item").click());
        eventually(() -> assertThat(heard).containsExactly("button 22", "lit 23", "menu 21"));
        assertThat(backend.takeCalls()).containsExactly("fetch 20+10");

        controls().clickPage(10);
        assertThat(grid().getColumnTexts(2)).hasSize(5).endsWith("Open 95");
        controls().previous();
        assertThat(grid().getColumnTexts(2)).hasSize(10).endsWith("Open 90");
        assertThat(element("vaadin-grid").getText()).doesNotContain("Details of");
    }

    @Test
    void editorWorksOnALaterPage() {
        openGrid(grid -> {
            Checkbox field = new Checkbox();
            Binder<Row> binder = new Binder<>();
            binder.bind(field, Row::isFlagged, Row::setFlagged);
            grid.getEditor().setBinder(binder);
            grid.addColumn(Row::isFlagged).setEditorComponent(field);
            grid.addItemClickListener(event -> grid.getEditor().editItem(event.getItem()));
        });
        controls().next();
        grid().getCell(3, 0).click();
        grid().getCell(3, 2).findElement(By.tagName("vaadin-checkbox")).click();
        settle();
        onServer(() -> serverGrid.getEditor().closeEditor());
        assertThat(grid().getCellText(3, 2)).isEqualTo("true");
    }

    @ParameterizedTest
    @EnumSource(names = {"SINGLE", "MULTI"})
    void gridsOwnSelectionIsKeptAcrossPages(Grid.SelectionMode mode) {
        openGrid(grid -> grid.setSelectionMode(mode));
        SelectionColumnElement rows = new SelectionColumnElement(element("vaadin-grid"));
        WebElement cell = grid().getCell(1, 0);
        (mode == Grid.SelectionMode.MULTI ? cell.findElement(By.tagName("vaadin-checkbox")) : cell).click();
        controls().next();
        assertThat(rows.getSelectedRows()).isEmpty();
        controls().previous();
        assertThat(rows.getSelectedRows()).containsExactly(1);
    }

    @Test
    void multiSortByHeaderClicksAndCorrectionAfterShrinking() {
        openGrid(grid -> grid.setMultiSort(true, Grid.MultiSortPriority.APPEND));
        controls().next();
        grid().sortBy("Group");
        grid().sortBy("Id");
        grid().sortBy("Id");
        assertThat(backend.takeCalls()).last().isEqualTo("fetch 0+10 group asc id desc");
        assertThat(grid().getColumnTexts(0)).startsWith("91", "84");
        controls().clickPage(5);
        backend.keepOnly(25);
        controls().next();
        assertThat(controls().getLinks()).containsExactly("1", "2", "3");
        assertThat(grid().getColumnTexts(0)).containsExactly("12", "5", "20", "13", "6");
    }

    @Test
    void automaticPageSizeFollowsTheHeightWithoutAFetchStorm() {
        backend.ids.addAll(Row.range(96, 1_000));
        openGrid(grid -> {
            grid.setAllRowsVisible(false);
            grid.setAutoPageSize(true);
            grid.setHeight("600px");
            grid.setCurrentPage(3);
        });
        eventually(() -> assertThat(grid().getRowCount()).isGreaterThan(10));
        int fitting = grid().getRowCount();
        assertThat(grid().getVisibleRows()).hasSize(fitting);
        assertThat((Long) script(
                        "const g = arguments[0]; return g.$.table.clientHeight - g.$.header.offsetHeight - g.$.items.offsetHeight",
                        element("vaadin-grid")))
                .isBetween(0L, 36L);
        assertThat(controls().getCurrentPage()).isEqualTo(3);
        backend.takeCalls();

        DRIVER.executeAsyncScript("""
                const [grid, done] = arguments;
                const step = height => { grid.style.height = height + 'px'; height > 300 ? requestAnimationFrame(() => step(height - 10)) : done(); };
                grid.style.height = '0';
                setTimeout(step, 400, 600);""", element("vaadin-grid"));
        eventually(() -> assertThat(grid().getRowCount()).isEqualTo(6));
        assertThat(backend.takeCalls()).hasSizeBetween(1, 3).noneMatch(call -> call.endsWith("+1"));
    }
}
