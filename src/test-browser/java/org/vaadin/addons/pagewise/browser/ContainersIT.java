package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.TabSheet;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;
import org.vaadin.addons.pagewise.testing.VirtualRepeatElement;

/** Components keep working where Vaadin moves, hides or detaches them. */
class ContainersIT extends BrowserTest {
    private final Backend backend = new Backend(950);

    private Component everything() {
        PaginatedGrid<Row> grid = Fixtures.grid(backend);
        grid.setHeight("300px");
        SelectionColumn.addTo(grid);
        VirtualRepeat<Row> repeat = new VirtualRepeat<>();
        repeat.setItems(backend);
        repeat.setItemSize(30);
        repeat.setHeight("150px");
        Div all = new Div(grid, new PaginationControls(), repeat);
        all.setWidth("700px");
        return all;
    }

    private static VirtualRepeatElement repeat() {
        return new VirtualRepeatElement(element("pagewise-virtual-repeat"));
    }

    private void useBeforeAndAfter(Runnable leaveAndReturn) {
        controls().clickPage(3);
        new SelectionColumnElement(element("vaadin-grid")).clickRow(1);
        repeat().scrollBy(30 * 400);
        leaveAndReturn.run();
        SelectionColumnElement selection = new SelectionColumnElement(element("vaadin-grid"));
        assertThat(grid().getCellText(0, 1)).isEqualTo("21");
        assertThat(repeat().getVisibleIndexes()).startsWith(400);
        selection.clickRow(3, Keys.CONTROL);
        assertThat(selection.getCheckedRows()).containsExactly(1, 3);
        controls().next();
        assertThat(grid().getCellText(0, 1)).isEqualTo("31");
        repeat().scrollBy(30 * 100);
        assertThat(repeat().getVisibleIndexes()).startsWith(500);
    }

    @Test
    void preserveOnRefresh() {
        open("/preserved", this::everything);
        eventually(() -> element("vaadin-grid"));
        useBeforeAndAfter(() -> {
            DRIVER.navigate().refresh();
            eventually(() -> element("vaadin-grid"));
        });
    }

    @Test
    void dialog() {
        open(() -> {
            Dialog dialog = new Dialog(everything());
            return new Button("Open", event -> dialog.open());
        });
        Runnable openDialog = () -> {
            clickButton("Open");
            eventually(() -> assertThat(elements("vaadin-dialog-overlay[opened]:not([opening])"))
                    .hasSize(1));
        };
        openDialog.run();
        useBeforeAndAfter(() -> {
            press(Keys.ESCAPE);
            eventually(() -> assertThat(backend.listenerCount()).isZero());
            openDialog.run();
        });
    }

    @Test
    void tabSheet() {
        open(() -> {
            TabSheet tabs = new TabSheet();
            tabs.add("Other", new Span("Other content"));
            tabs.add("Ours", everything());
            return tabs;
        });
        IntConsumer selectTab = index -> {
            elements("vaadin-tab").get(index).click();
            settle();
        };
        selectTab.accept(1);
        useBeforeAndAfter(() -> {
            selectTab.accept(0);
            selectTab.accept(1);
        });
    }
}
