package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Purchase;

class CardsIT extends BrowserTest {
    private PaginatedGrid<Purchase> grid;
    private SelectionColumn<Purchase> checkboxes;

    private void openCards(Runnable setUp) {
        open(() -> {
            grid = new PaginatedGrid<>(Purchase.sixty());
            grid.addColumn(Purchase::id).setKey("id").setHeader("Number").setSortable(true);
            grid.addColumn(Purchase::note).setKey("note").setHeader("Remark");
            grid.setCardRenderer(new ComponentRenderer<>(row -> new Span("Card " + row.id())));
            setUp.run();
            // Not every browser's window can be as narrow as a phone.
            grid.setMaxWidth("390px");
            return new VerticalLayout(grid);
        });
        expectText("Card 1");
    }

    private static void expectText(String text) {
        eventually(() -> assertThat(element("vaadin-grid").getText()).contains(text));
    }

    private static long heightOf(String section) {
        return script("return document.querySelector('vaadin-grid').$[arguments[0]].offsetHeight", section);
    }

    @Test
    void cardsAreNoColumnOfTheGridAndOutlastItsColumnApi() {
        openCards(() -> {
            checkboxes = SelectionColumn.addTo(grid);
            checkboxes.setCheckboxLabelGenerator(row -> "purchase " + row.id());
        });
        onServer(() -> {
            assertThat(grid.getColumns()).hasSize(3);
            grid.setColumnOrder(
                    List.of(checkboxes.getColumn(), grid.getColumnByKey("note"), grid.getColumnByKey("id")));
            grid.prependHeaderRow()
                    .join(checkboxes.getColumn(), grid.getColumnByKey("note"))
                    .setText("Joined");
            grid.addColumn(Purchase::gift).setHeader("Gift");
        });
        expectText("Card 2");
        WebElement box = elements("[data-pagewise-checkbox]").stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow();
        assertThat(box.findElement(By.tagName("input")).getAccessibleName()).isEqualTo("Select purchase 1");
        box.click();
        settle();
        screenshot("cards-joined");
        assertThat(element("vaadin-grid").getText()).doesNotContain("Joined", "Remark", "Elm");
        onServer(() -> assertThat(checkboxes.getSelection().getCount()).isOne());
        onServer(() -> grid.setMaxWidth(null));
        expectText("Joined");
        assertThat(grid().getCellText(0, 1)).isEqualTo("Elm lamp");
    }

    @Test
    void aDraggedOrderOutlastsCards() {
        openCards(() -> grid.setColumnReorderingAllowed(true));
        onServer(() -> grid.setMaxWidth(null));
        expectText("Remark");
        new Actions(DRIVER)
                .clickAndHold(DRIVER.findElement(By.xpath("//*[text()='Remark']")))
                .moveByOffset(-30, 0)
                .moveByOffset(-200, 0)
                .moveByOffset(-250, 0)
                .pause(Duration.ofMillis(100))
                .release()
                .perform();
        String leftHeader =
                "return [...document.querySelector('vaadin-grid').$.header.querySelectorAll('th')].filter(cell => cell.offsetWidth).sort((a, b) => a.offsetLeft - b.offsetLeft)[0]._content.textContent";
        eventually(() -> assertThat(BrowserTest.<String>script(leftHeader)).isEqualTo("Remark"));
        onServer(() -> grid.setMaxWidth("390px"));
        expectText("Card 1");
        onServer(() -> grid.setMaxWidth(null));
        expectText("Elm lamp");
        assertThat(BrowserTest.<String>script(leftHeader)).isEqualTo("Remark");
    }

    @InEveryEngine
    void cardsAreSortedByTheirSelect() {
        openCards(() -> {});
        element(".pagewise-card-sort").click();
        By item = By.xpath("//vaadin-select-list-box/*[normalize-space()='Number, descending']");
        eventually(() -> assertThat(driver().findElement(item).getRect().getHeight() > 0
                        && elements("[opening]").isEmpty())
                .isTrue());
        // By pointer: on Vaadin 25, a driver takes the open list for cut off by its cell.
        new Actions(driver()).click(driver().findElement(item)).perform();
        expectText("Card 60");
        onServer(() -> assertThat(grid.getSortKeys())
                .singleElement()
                .matches(order -> order.getDirection() == SortDirection.DESCENDING));
        onServer(() -> grid.sort(List.of()));
        expectText("Default order");
    }

    @Test
    void anOpenEditorShowsItsFieldsUnderTheCard() {
        TextField field = new TextField();
        openCards(() -> {
            grid.getColumnByKey("note").setEditorComponent(field);
            grid.getEditor().setBinder(new Binder<>());
        });
        onServer(() -> grid.getEditor().editItem(grid.getPageItems().get(1)));
        eventually(() -> assertThat(element("vaadin-grid vaadin-text-field").isDisplayed())
                .isTrue());
        element("vaadin-grid vaadin-text-field input").sendKeys("typed", Keys.ENTER);
        screenshot("cards-editor");
        onServer(() -> assertThat(field.getValue()).isEqualTo("typed"));
    }

    @Test
    void onlyAHeaderOrFooterWithSomethingInItShows() {
        openCards(() -> {
            grid.getColumnByKey("id").setSortable(false);
            grid.appendFooterRow();
        });
        eventually(() -> assertThat(heightOf("header") + heightOf("footer")).isZero());
        onServer(() -> Aggregates.addTo(grid, Purchase.class).max("id").showIn(grid.getColumnByKey("id")));
        eventually(() -> assertThat(heightOf("footer")).isPositive());
        screenshot("cards-totals");
    }
}
