package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import java.util.function.Consumer;
import org.openqa.selenium.Keys;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;
import org.vaadin.addons.pagewise.testing.VirtualRepeatElement;

/** The main paths, in Chromium, Firefox and WebKit. */
class EveryEngineIT extends BrowserTest {
    private Selection<Row> selection;

    private void openGrid(String query, Consumer<PaginatedGrid<Row>> setUp) {
        open("/fixture" + query, () -> {
            PaginatedGrid<Row> grid = Fixtures.grid(new Backend(95));
            grid.setAllRowsVisible(true);
            selection = SelectionColumn.addTo(grid).getSelection();
            setUp.accept(grid);
            PaginationControls controls = new PaginationControls();
            controls.setParts(ControlsPart.values());
            controls.setBoundaryLinks(true);
            return new Div(new SelectionBar(selection), grid, controls);
        });
    }

    private static void expectRows(int first, int last) {
        eventually(() -> assertThat(grid().getColumnTexts(1)).isEqualTo(texts(first, last)));
    }

    private void expectSelected(Integer... ids) {
        eventually(
                () -> onServer(() -> assertThat(Row.ids(selection.getItems())).containsExactlyInAnyOrder(ids)));
    }

    @InEveryEngine
    void paging() {
        openGrid("", grid -> {});
        controls().next();
        expectRows(11, 20);
        controls().last();
        expectRows(91, 95);
        controls().jumpTo("4");
        expectRows(31, 40);
        controls().selectPageSize("20");
        expectRows(21, 40);
        grid().sortBy("Id");
        grid().sortBy("Id");
        expectRows(95, 76);
        assertThat(controls().getSummary()).isEqualTo("1–20 of 95");
    }

    @InEveryEngine
    void shiftAndKeyboardSelection() {
        openGrid("", grid -> {});
        SelectionColumnElement rows = new SelectionColumnElement(element("vaadin-grid"));
        rows.clickRow(8);
        controls().next();
        rows.clickRow(1, Keys.SHIFT);
        expectSelected(9, 10, 11, 12);
        assertThat(rows.getCheckedRows()).containsExactly(0, 1);
        assertThat(BrowserTest.<String>script("return getSelection().toString()"))
                .isBlank();
        screenshot("engine-" + engine());

        rows.clickRow(4);
        press(Keys.ARROW_DOWN, Keys.SHIFT);
        expectSelected(15, 16);
        press(Keys.ARROW_DOWN);
        press(Keys.ARROW_DOWN);
        press(Keys.SPACE);
        expectSelected(15, 16, 18);
        rows.clickCheckbox(4);
        expectSelected(16, 18);
        press("a", Keys.CONTROL);
        eventually(() -> assertThat(rows.getCheckedRows()).hasSize(10));
    }

    @InEveryEngine
    void backAndForward() {
        openGrid("?page=3&q=x", UrlBinding::bind);
        controls().next();
        eventually(() -> assertThat(query()).isEqualTo("?q=x&page=4"));
        grid().sortBy("Group");
        eventually(() -> assertThat(query()).isEqualTo("?q=x&sort=group,asc"));
        back();
        expectRows(31, 40);
        back();
        expectRows(21, 30);
        forward();
        expectRows(31, 40);
        assertThat(query()).isEqualTo("?q=x&page=4");
    }

    @InEveryEngine
    void automaticPageSize() {
        openGrid("", grid -> {
            grid.setAllRowsVisible(false);
            grid.setHeight("75vh");
            grid.setAutoPageSize(true);
        });
        eventually(() -> assertThat(grid().getRowCount()).isGreaterThan(12));
        expectPageToFillTheGrid();
        resize(1000, 450);
        eventually(() -> assertThat(grid().getRowCount()).isLessThan(9));
        expectPageToFillTheGrid();
    }

    private static void expectPageToFillTheGrid() {
        Number spareRows = script("""
                const { table, header, items } = arguments[0].$;
                const rowHeight = Math.max(...[...items.children].map(row => row.getBoundingClientRect().height));
                return (table.clientHeight - header.offsetHeight) / rowHeight - arguments[0].size""", element("vaadin-grid"));
        assertThat(spareRows.doubleValue()).isBetween(0.0, 0.999);
    }

    @InEveryEngine
    void aVirtualListToItsEnd() {
        open(() -> {
            VirtualRepeat<Row> repeat = new VirtualRepeat<>();
            repeat.setItems(
                    query -> Row.range(query.getOffset() + 1, query.getOffset() + query.getLimit()).stream()
                            .filter(id -> id <= 10_000_000)
                            .map(Row::new),
                    query -> 10_000_000);
            repeat.setHeight("400px");
            return repeat;
        });
        VirtualRepeatElement repeat = new VirtualRepeatElement(element("pagewise-virtual-repeat"));
        eventually(() -> assertThat(repeat.getVisibleIndexes()).startsWith(0));
        repeat.scrollToFraction(0.5);
        eventually(() -> assertThat(repeat.getVisibleIndexes())
                .isNotEmpty()
                .allMatch(index -> Math.abs(index - 5_000_000) < 50_000));
        repeat.scrollToFraction(1);
        eventually(() ->
                assertThat(repeat.getVisibleIndexes()).hasSizeGreaterThan(5).endsWith(9_999_999));
        assertThat(repeat.getItem(9_999_999).getText()).isEqualTo("Row 10000000");
        repeat.scrollToFraction(0);
        eventually(() -> assertThat(repeat.getVisibleIndexes()).startsWith(0));
    }

    @InEveryEngine
    void aScriptErrorWouldBeNoticed() {
        open(Div::new);
        onServer(() -> UI.getCurrent().getPage().executeJs("setTimeout(() => noSuchFunction())"));
        eventually(
                () -> assertThat(takeConsoleErrors()).singleElement().asString().contains("noSuchFunction"));
    }
}
