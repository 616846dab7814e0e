package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.IgnoredClicks;
import org.vaadin.addons.pagewise.selection.PageSelectionState;
import org.vaadin.addons.pagewise.selection.SelectionType;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.ClickTrace;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.PaginatedListElement;
import org.vaadin.addons.pagewise.testing.SelectionBarElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

class SelectionIT extends BrowserTest {
    private final Backend backend = new Backend(95);
    private SelectionColumn<Row> column;
    private SelectionColumnElement rows;

    private void openGrid(boolean paginated, Consumer<Grid<Row>> setUp) {
        open(() -> {
            Grid<Row> grid = paginated ? Fixtures.grid() : Fixtures.withColumns(new Grid<>());
            grid.setDataProvider(backend);
            grid.setHeight("600px");
            column = SelectionColumn.addTo(grid);
            setUp.accept(grid);
            return paginated ? new Div(grid, new PaginationControls()) : grid;
        });
        rows = new SelectionColumnElement(element("vaadin-grid"));
    }

    private void expect(Integer... selected) {
        assertThat(rows.getSelectedRows()).containsExactly(selected);
        assertThat(rows.getCheckedRows()).containsExactly(selected);
    }

    @ParameterizedTest
    @CsvSource({"2,true", "3,true", "4,true", "12,false"})
    void referenceTracesWithRealClicks(int line, boolean paginated) {
        ClickTrace trace = ClickTrace.parse(Fixtures.vectors("clicks.tsv").get(line));
        openGrid(paginated, grid -> {
            grid.setPageSize(50);
            column.getSelection().setMode(trace.mode());
        });
        backend.takeCalls();
        for (ClickTrace.Step step : trace.steps()) {
            switch (step.gesture()) {
                case PLAIN -> rows.clickRow(step.row());
                case CTRL -> rows.clickRow(step.row(), Keys.CONTROL);
                case SHIFT -> rows.clickRow(step.row(), Keys.SHIFT);
                case CTRL_SHIFT -> rows.clickRow(step.row(), Keys.CONTROL, Keys.SHIFT);
                case CHECKBOX -> rows.clickCheckbox(step.row());
            }
            expect(step.selected().toArray(Integer[]::new));
        }
        assertThat((String) script("return getSelection().toString()")).isEmpty();
        assertThat(backend.takeCalls()).isEmpty();
        assertThat((String) script("return arguments[0].$.table.ariaMultiSelectable", element("vaadin-grid")))
                .isEqualTo(String.valueOf(trace.mode() != ClickMode.SINGLE));
    }

    @Test
    void headerRowsAndModelAgree() {
        openGrid(true, grid -> column.getSelection().setSelectablePredicate(row -> row.getId() % 3 != 0));
        rows.clickHeaderCheckbox();
        expect(0, 1, 3, 4, 6, 7, 9);
        assertThat(rows.getHeaderState()).isEqualTo(PageSelectionState.ALL);
        controls().next();
        expect();
        assertThat(rows.getHeaderState()).isEqualTo(PageSelectionState.NONE);
        controls().previous();
        rows.clickCheckbox(1);
        rows.clickRow(2);
        expect(0, 3, 4, 6, 7, 9);
        assertThat(rows.getHeaderState()).isEqualTo(PageSelectionState.SOME);
        rows.clickHeaderCheckbox();
        rows.clickHeaderCheckbox();
        expect();
        assertThat(rows.getHeaderState()).isEqualTo(PageSelectionState.NONE);
    }

    @Test
    void keyboard() {
        openGrid(true, grid -> {});
        rows.clickRow(1);
        press(Keys.ARROW_DOWN, Keys.SHIFT);
        expect(1, 2);
        press(Keys.ARROW_DOWN);
        press(Keys.ARROW_DOWN);
        press(Keys.SPACE);
        expect(1, 2, 4);
        press(Keys.ARROW_LEFT);
        press(Keys.ARROW_DOWN);
        press(Keys.ARROW_DOWN);
        press(Keys.SPACE, Keys.SHIFT);
        expect(1, 2, 4, 5, 6);
        press(Keys.SPACE);
        expect(1, 2, 4, 5);
        press("a", Keys.CONTROL);
        assertThat(rows.getSelectedRows()).hasSize(10);
    }

    @Test
    void buttonsFieldsLinksAndMarkedComponentsDoNotSelect() {
        List<Span> marked = new CopyOnWriteArrayList<>();
        openGrid(true, grid -> {
            grid.addComponentColumn(row -> new Button("Open"));
            grid.addComponentColumn(row -> new TextField());
            grid.addColumn(LitRenderer.of("<a href='javascript:void 0' router-ignore>link</a>"));
            grid.addComponentColumn(row -> {
                Span span = new Span("marked");
                IgnoredClicks.set(span, true);
                marked.add(span);
                return span;
            });
        });
        for (int cell = 3; cell <= 6; cell++) {
            grid().getCell(2, cell).findElement(By.xpath("*")).click();
        }
        grid().getCell(2, 4).findElement(By.tagName("input")).sendKeys("a b", Keys.chord(Keys.CONTROL, "a"));
        expect();
        assertThat(grid().getCell(2, 4).findElement(By.tagName("input")).getDomProperty("value"))
                .isEqualTo("a b");
        script("arguments[0].querySelector('label').click()", grid().getCell(1, 0));
        expect(1);
        onServer(() -> marked.forEach(span -> IgnoredClicks.set(span, false)));
        grid().getCell(2, 6).findElement(By.tagName("span")).click();
        expect(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void changesFromCodeShowAtOnceWithTheChosenPart(boolean paginated) {
        openGrid(paginated, grid -> {
            grid.setPartNameGenerator(row -> "mine");
            column.setType(SelectionType.BASIC);
            column.setSelectedPartName("picked");
        });
        onServer(() -> column.getSelection().select(new Row(4)));
        assertThat(rows.getSelectedRows()).containsExactly(3);
        rows.clickRow(5);
        assertThat(SelectionIT.<List<String>>script(
                        "return [...arguments[0].shadowRoot.querySelectorAll('[part~=picked][part~=mine][part~=selected-row-cell]')].map(c => '' + c.parentElement.index)",
                        element("vaadin-grid")))
                .containsExactly("5", "5");
        assertThat(elements("[data-pagewise-checkbox]")).noneMatch(WebElement::isDisplayed);
    }

    @Test
    void theHeaderOfAPlainLazyGridSelectsAllMatching() {
        backend.ids.addAll(Row.range(96, 100));
        openGrid(false, grid -> {});
        rows.clickHeaderCheckbox();
        rows.clickCheckbox(90);
        assertThat(rows.getSelectedRows()).contains(89, 91).doesNotContain(90);
        assertThat(rows.getHeaderState()).isEqualTo(PageSelectionState.SOME);
        onServer(() -> assertThat(column.getSelection().getCount()).isEqualTo(99));
    }

    @Test
    void cardsInTheDemoSelectAcrossPages() {
        open("/lists");
        PaginatedListElement cards = new PaginatedListElement(element("pagewise-list"));
        cards.clickItem(10);
        controls().next();
        assertThat(cards.getItemTexts().get(0)).contains("No. 13");
        cards.clickItem(1, Keys.SHIFT);
        cards.getItems().get(5).findElement(By.tagName("input")).click();
        assertThat(cards.getSelectedItems()).containsExactly(0, 1, 5);
        press(Keys.ARROW_RIGHT);
        press(Keys.SPACE);
        assertThat(elements("pagewise-list input:checked")).hasSize(4);
        SelectionBarElement bar = new SelectionBarElement(element("pagewise-selection-bar"));
        assertThat(bar.getCountText()).isEqualTo("6 selected (2 on other pages)");
        bar.clear();
        assertThat(elements("pagewise-list input:checked")).isEmpty();
    }
}
