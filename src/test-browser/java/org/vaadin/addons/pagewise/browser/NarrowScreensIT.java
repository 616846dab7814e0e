package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Direction;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.export.ExportButton;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.SelectionBarElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** The bar, the pager and cards, from a phone's width up. */
class NarrowScreensIT extends BrowserTest {
    private final Backend backend = new Backend(1_000_000);

    @AfterEach
    void useTheMouseAgain() {
        DRIVER.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
    }

    private void openScreen(Locale locale, boolean responsive) {
        open("/fixture?page=50000", () -> {
            UI.getCurrent().setLocale(locale);
            UI.getCurrent()
                    .setDirection(
                            locale.getLanguage().equals("ar") ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT);
            PaginatedGrid<Row> grid = Fixtures.grid(backend);
            grid.setHeight("16rem");
            grid.setCardRenderer(
                    LitRenderer.<Row>of("<b>Card ${item.id}</b><br>of a row").withProperty("id", Row::getId));
            UrlBinding.bind(grid);
            SelectionBar bar = new SelectionBar(SelectionColumn.addTo(grid).getSelection());
            bar.addActions(new Button("Archive"), new ExportButton("Export", "rows.csv", () -> Export.page(grid)));
            PaginationControls controls = new PaginationControls();
            controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY, ControlsPart.PAGE_SIZE, ControlsPart.JUMP);
            controls.setBoundaryLinks(true);
            controls.setResponsive(responsive);
            controls.setDirectionLabels(responsive);
            return new VerticalLayout(bar, grid, controls);
        });
    }

    private static int gridTop() {
        settle();
        return element("vaadin-grid").getRect().getY();
    }

    @ParameterizedTest
    @CsvSource({"de, true", "de, false", "en, true", "ar, true", "fr, true"})
    void nothingOverflowsAndTickingMovesNoRow(String language, boolean responsive) {
        DRIVER.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        for (int width : List.of(320, 420, 600, 800, 1100)) {
            resize(width, 760);
            openScreen(Locale.forLanguageTag(language), responsive);
            eventually(() -> assertThat(elements("[data-pagewise-cards]")).hasSize(width <= 600 ? 1 : 0));
            int top = gridTop();
            script("document.querySelector('[data-pagewise-checkbox]').click()");
            assertThat(gridTop()).as("after a tick at " + width).isEqualTo(top);
            element("[data-action=next]").click();
            assertThat(gridTop()).as("with a row on another page at " + width).isEqualTo(top);
            screenshot("narrow-" + language + "-" + responsive + "-" + width);

            List<String> faults = script("""
                    const all = [...document.querySelectorAll('pagewise-controls :not([slot=sr-label]), pagewise-selection-bar *')];
                    return all.filter(part => {
                      if (part.matches('.pagewise-selection-actions > *')) {
                            part.parentElement.scrollLeft += part.getBoundingClientRect().left - part.parentElement.getBoundingClientRect().left;
                        }
                        const box = part.getBoundingClientRect();
                      const small = part.matches('.pagewise-button') && box.width > 0 && (box.height < 44 || box.width < 36);
                      return small || box.right > innerWidth || box.left < -1 || (part.matches('.pagewise-button') && part.scrollWidth > part.clientWidth + 1);
                    }).map(part => part.outerHTML.slice(0, 120));
                    """);
            assertThat(faults).as("at " + width).isEmpty();
        }
    }

    @Test
    void cardsShareThePageAndTheSelectionWithTheColumns() {
        openScreen(Locale.ENGLISH, true);
        assertThat(element("[data-action=next]").getText()).isEqualTo("Next page");
        new SelectionColumnElement(element("vaadin-grid")).clickCheckbox(1);
        backend.takeCalls();

        resize(400, 760);
        eventually(() -> assertThat(element("vaadin-grid").getText())
                .contains("Card 499991")
                .doesNotContain("Group"));
        assertThat(
                        BrowserTest.<Boolean>script(
                                "const table = document.querySelector('vaadin-grid').$.table; return table.scrollWidth <= table.clientWidth"))
                .isTrue();

        new Actions(DRIVER)
                .keyDown(Keys.CONTROL)
                .click(DRIVER.findElement(By.xpath("//b[normalize-space()='Card 499991']")))
                .keyUp(Keys.CONTROL)
                .perform();

        resize(1000, 760);
        eventually(() ->
                assertThat(element("vaadin-grid").getText()).contains("Group").doesNotContain("Card"));
        assertThat(new SelectionBarElement(element("pagewise-selection-bar")).getCountText())
                .isEqualTo("2 selected");
        assertThat(backend.takeCalls()).isEmpty();
    }

    @Test
    void turningAPhoneKeepsTheSortAndThePage() {
        backend.keepOnly(95);
        openScreen(Locale.ENGLISH, true);
        grid().sortBy("Id");
        grid().sortBy("Id");
        controls().next();
        for (int width : List.of(400, 1000, 400, 1000)) {
            resize(width, 760);
            eventually(() -> assertThat(element("vaadin-grid").getText()).contains(width == 400 ? "Card 85" : "Group"));
            onServer(() -> {});
            assertThat(query()).as("at " + width).isEqualTo("?page=2&sort=id,desc");
        }
        assertThat(element("vaadin-grid-sorter").getDomAttribute("direction")).isEqualTo("desc");
    }

    @Test
    void aListItemsOwnCheckboxShowsAndDrivesTheSelection() {
        AtomicReference<Selection<Row>> selection = new AtomicReference<>();
        open(() -> {
            PaginatedList<Row> list = new PaginatedList<>();
            list.setRenderer((row, onPage, index) ->
                    new Div(new Span(row.toString()), list.asSelectionCheckbox(new Checkbox("Pick " + row.getId()))));
            list.setItems(new Backend(30));
            selection.set(list.getSelection());
            list.getSelection().setRowClickSelects(false);
            list.getSelection().setSelectablePredicate(row -> row.getId() != 4);
            return list;
        });
        List<WebElement> boxes = elements("vaadin-checkbox");
        assertThat(elements("input[data-pagewise-checkbox]")).isEmpty();
        boxes.get(0).findElement(By.tagName("label")).click();
        boxes.get(1).findElement(By.tagName("input")).sendKeys(Keys.SPACE);
        elements("pagewise-list span").get(2).click();
        settle();
        onServer(() -> {
            assertThat(Row.ids(selection.get().getItems())).containsExactly(1, 2);
            selection.get().deselect(new Row(1));
        });
        assertThat(boxes.subList(0, 3))
                .extracting(box -> box.getDomProperty("checked"))
                .containsExactly("false", "true", "false");
        assertThat(boxes.get(3).getDomProperty("disabled")).isEqualTo("true");
    }
}
