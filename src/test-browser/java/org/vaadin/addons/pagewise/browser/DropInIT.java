package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.SelectionType;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.PaginatedListElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** What users of Grid and of a mouse are used to. */
class DropInIT extends BrowserTest {
    private PaginatedGrid<Row> serverGrid;

    private void openGrid(Consumer<PaginatedGrid<Row>> setUp) {
        open(() -> {
            serverGrid = Fixtures.grid(new Backend(95));
            serverGrid.setHeight("600px");
            setUp.accept(serverGrid);
            return new Div(serverGrid, new PaginationControls());
        });
    }

    /** Its text is long on page 2, and short elsewhere. */
    private static void addAutoWidthColumn(PaginatedGrid<Row> grid) {
        grid.addColumn(row -> row.getId() == 15 ? "A text that needs a much wider column than the others" : "Short")
                .setHeader("Text")
                .setResizable(true)
                .setAutoWidth(true)
                .setFlexGrow(0);
    }

    private static int autoWidth() {
        return grid().getCell(4, 2).getRect().width;
    }

    private static Actions mouse() {
        return new Actions(driver(), Duration.ZERO);
    }

    private static void dragOverText(WebElement holder) {
        int start = 17 - holder.getRect().width / 2;
        mouse().moveToElement(holder, start, 0)
                .clickAndHold()
                .moveByOffset(20, 0)
                .moveByOffset(40, 0)
                .release()
                .perform();
        settle();
        assertThat(BrowserTest.<String>script("return getSelection().toString()"))
                .isNotBlank();
    }

    @Test
    void autoWidthColumnsGrowForALaterPageAndStay() {
        openGrid(DropInIT::addAutoWidthColumn);
        assertThat(autoWidth()).isLessThan(100);
        controls().next();
        eventually(() -> assertThat(autoWidth()).isGreaterThan(300));
        int wide = autoWidth();
        assertThat(grid().getCell(4, 2).getDomProperty("scrollWidth")).isEqualTo(String.valueOf(wide));
        controls().next();
        assertThat(autoWidth()).isEqualTo(wide);
    }

    @Test
    void aWidthThatTheUserSetStays() {
        openGrid(DropInIT::addAutoWidthColumn);
        WebElement handle =
                script("return arguments[0].shadowRoot.querySelector('[part~=resize-handle]')", element("vaadin-grid"));
        mouse().clickAndHold(handle)
                .moveByOffset(-20, 0)
                .moveByOffset(-20, 0)
                .release()
                .perform();
        int chosen = autoWidth();
        controls().next();
        assertThat(autoWidth()).isEqualTo(chosen).isLessThan(300);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recalculatingInAPageListenerMeasuresTheNewPage(boolean background) {
        openGrid(grid -> {
            addAutoWidthColumn(grid);
            grid.addPageChangeListener(event -> grid.recalculateColumnWidths());
            if (background) {
                grid.getLoadOptions().setExecutor(ForkJoinPool.commonPool());
            }
        });
        controls().next();
        eventually(() -> assertThat(autoWidth()).isGreaterThan(300));
        controls().next();
        eventually(() -> assertThat(autoWidth()).isLessThan(100));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theAutomaticPageSizeIsAppliedToAnInertOrDisabledGrid(boolean disabled) {
        openGrid(grid -> {
            grid.setAutoPageSize(true);
            if (disabled) {
                grid.setEnabled(false);
            } else {
                new Dialog(new Span("Welcome")).open();
            }
        });
        eventually(() -> assertThat(grid().getRowCount()).isGreaterThan(12));
    }

    @Test
    void theRowThatWasScrolledToSurvivesTheAutomaticPageSize() {
        openGrid(grid -> {
            grid.setAutoPageSize(true);
            grid.scrollToIndex(77);
        });
        eventually(() -> assertThat(grid().getRowCount()).isGreaterThan(12));
        assertThat(grid().getColumnTexts(0)).contains("78");
    }

    @InEveryEngine
    void highlightingTextIsNoClick() {
        openGrid(grid -> {
            grid.addColumn(row -> "Some text to copy");
            SelectionColumn.addTo(grid);
        });
        SelectionColumnElement rows = new SelectionColumnElement(element("vaadin-grid"));
        List.of(0, 1, 2).forEach(rows::clickCheckbox);
        dragOverText(grid().getCell(5, 3));
        assertThat(rows.getCheckedRows()).containsExactly(0, 1, 2);
        rows.clickCheckbox(3);
        assertThat(rows.getCheckedRows())
                .as("while the text is still highlighted")
                .containsExactly(0, 1, 2, 3);
        mouse().moveToElement(grid().getCell(7, 2))
                .clickAndHold()
                .moveByOffset(2, 1)
                .release()
                .perform();
        assertThat(rows.getCheckedRows())
                .as("after a click by an unsteady hand")
                .containsExactly(7);
    }

    @InEveryEngine
    void aDoubleClickCountsOnce() {
        openGrid(grid -> SelectionColumn.addTo(grid).getSelection().setMode(ClickMode.MULTIPLE_ADDITIVE));
        SelectionColumnElement rows = new SelectionColumnElement(element("vaadin-grid"));
        mouse().doubleClick(grid().getCell(3, 1)).perform();
        assertThat(rows.getCheckedRows()).containsExactly(3);
        rows.clickRow(5);
        rows.clickRow(5);
        assertThat(rows.getCheckedRows()).as("after a page object's two clicks").containsExactly(3);
    }

    @Test
    void listsHaveTheSameHabits() {
        open(() -> {
            PaginatedList<Integer> list =
                    new PaginatedList<>((number, onPage, absolute) -> new Div("Some text to copy"));
            list.setItems(Row.range(1, 10));
            list.setSelectionType(SelectionType.BASIC);
            list.getSelection().setMode(ClickMode.MULTIPLE_ADDITIVE);
            return list;
        });
        List<WebElement> items = elements("[data-pagewise-key]");
        mouse().doubleClick(items.get(1)).perform();
        dragOverText(items.get(4));
        assertThat(new PaginatedListElement(element("pagewise-list")).getSelectedItems())
                .containsExactly(1);
    }
}
