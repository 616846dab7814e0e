package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.BulkDialogElement;
import org.vaadin.addons.pagewise.testing.ColumnChooserElement;
import org.vaadin.addons.pagewise.testing.FilterBarElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** The demo's first screen, worked through the page objects. */
class BackOfficeIT extends BrowserTest {
    @AfterEach
    void forgetTheSavedView() {
        forgetUser();
    }

    private static List<String> shownParts() {
        return elements(".pagewise-parts > *").stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getTagName)
                .toList();
    }

    @Test
    void thePagerGivesUpPartsAndStaysOnOneLine() {
        open("/?page=777");
        List<String> before = shownParts();
        assertThat(before).hasSize(4);
        for (int width : List.of(1280, 1100, 768, 600, 390, 320)) {
            resize(width, 844);
            eventually(() -> assertThat(element("pagewise-controls").getRect().getHeight())
                    .as("at " + width)
                    .isLessThan(50));
            assertThat(shownParts()).isSubsetOf(before).contains("pagewise-links");
        }
        resize(1280, 844);
        eventually(() -> assertThat(shownParts()).isEqualTo(before));
    }

    @Test
    void aPhoneShowsSixRowsABarOfOneLineAndTheWholePager() {
        resize(390, 844);
        open("/");
        eventually(() -> assertThat(elements("[data-pagewise-cards]")).hasSize(1));
        eventually(() -> assertThat(grid().getVisibleRows()).hasSizeGreaterThan(6));
        int top = element("vaadin-grid").getRect().getY();
        new SelectionColumnElement(element("vaadin-grid")).clickCheckbox(1);
        assertThat(element("vaadin-grid").getRect().getY()).isEqualTo(top);
        assertThat(element("pagewise-selection-bar").getRect().getHeight()).isLessThan(56);
        assertThat(BrowserTest.<Number>script(
                                "return document.querySelector('pagewise-controls').getBoundingClientRect().bottom")
                        .intValue())
                .isLessThan(844);
    }

    @Test
    void twoActionsShareTheLineOfTheBarOnATablet() {
        resize(768, 844);
        open("/tree");
        assertThat(element("pagewise-selection-bar").getRect().getHeight()).isLessThan(56);
    }

    @Test
    void filtersAndColumnsAreChosenAndComeBack() {
        open("/");
        FilterBarElement filters = new FilterBarElement(element("pagewise-filter-bar"));
        filters.search("oak desk");
        eventually(() -> assertThat(grid().getColumnTexts(3)).containsOnly("Desk"));
        filters.search("oak d");
        eventually(() -> assertThat(query()).isEqualTo("?q=oak+d"));
        assertThat(grid().getColumnTexts(3)).contains("Desk");
        assertThat(grid().getColumnTexts(2)).allMatch(customer -> customer.startsWith("Oak"));
        filters.edit("status");
        filters.chooseCondition("Is not");
        filters.toggleOption("OPEN");
        filters.apply();
        filters.edit("total");
        filters.type(1, "100");
        filters.apply();
        assertThat(filters.getChips()).containsExactly("Status: not OPEN", "Total: up to 100");
        filters.remove("total");
        assertThat(filters.getNotice()).isEmpty();
        new ColumnChooserElement(element("pagewise-column-chooser")).toggle("Product");
        open("/");
        ColumnChooserElement chooser = new ColumnChooserElement(element("pagewise-column-chooser"));
        assertThat(chooser.getColumns()).contains("Product");
        assertThat(chooser.getShownColumns()).contains("Customer").doesNotContain("Product");
        filters = new FilterBarElement(element("pagewise-filter-bar"));
        assertThat(filters.getChips()).hasSize(1);
        filters.clearAll();
        assertThat(query()).isEmpty();
    }

    @InEveryEngine
    void afterABulkActionTheFocusIsInTheGrid() {
        AtomicBoolean failing = new AtomicBoolean(true);
        open(() -> {
            PaginatedGrid<Row> grid = Fixtures.grid(new Backend(30));
            Selection<Row> selection = SelectionColumn.addTo(grid).getSelection();
            SelectionBar bar = new SelectionBar(selection);
            bar.addActions(BulkAction.reporting("Archive", selection, task -> new Thread(task).start(), batch -> {
                if (failing.getAndSet(false)) {
                    batch.fail(batch.getItems().get(0), "Busy");
                }
            }));
            return new Div(bar, grid);
        });
        new SelectionColumnElement(element("vaadin-grid")).clickCheckbox(1);
        BulkDialogElement dialog = BulkDialogElement.open(element("pagewise-selection-bar vaadin-button"));
        assertThat(dialog.getMessage()).contains("1");
        dialog.confirm();
        assertThat(dialog.getListedRows()).singleElement().asString().contains("Busy");
        dialog.retry();
        assertThat(dialog.getListedRows()).isEmpty();
        dialog.close();
        eventually(
                () -> assertThat(BrowserTest.<Boolean>script("return !!document.activeElement.closest('vaadin-grid')"))
                        .isTrue());
    }

    @Test
    void aButtonThatDeletesItsRowPassesTheFocusOn() {
        open(() -> {
            Backend backend = new Backend(30);
            PaginatedGrid<Row> grid = Fixtures.grid(backend);
            grid.addComponentColumn(row -> new Button("Delete " + row.getId(), event -> {
                backend.ids.remove((Integer) row.getId());
                backend.refreshAll();
            }));
            return grid;
        });
        clickButton("Delete 3");
        eventually(() -> assertThat(BrowserTest.<String>script("return document.activeElement.textContent"))
                .isEqualTo("Delete 4"));
    }
}
