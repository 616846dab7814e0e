package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.BigDecimalField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.Tasks;
import org.vaadin.addons.pagewise.support.Tasks.Task;

class LiveDataIT extends BrowserTest {
    private final Tasks tasks = new Tasks(500);
    private PaginatedGrid<Task> grid;

    private void openGrid(Consumer<PaginatedGrid<Task>> setUp) {
        open(() -> {
            grid = new PaginatedGrid<>(50);
            grid.addColumn(Task::title).setHeader("Title");
            tasks.feed(grid, Table.Kind.OFFSET);
            setUp.accept(grid);
            return new Div(grid, new PaginationControls());
        });
    }

    private void change(Runnable write) {
        onServer(() -> {
            write.run();
            grid.dataChanged();
        });
    }

    private static String shownText() {
        return script("return document.querySelector('vaadin-grid').textContent");
    }

    private static void expectFocusOn(String value) {
        eventually(() -> assertThat(BrowserTest.<String>script(
                        "return document.activeElement.value ?? document.activeElement.textContent"))
                .isEqualTo(value));
    }

    @InEveryEngine
    void anEditorKeepsItsTextAndTheFocusWhileRowsChangeAndMove() {
        openGrid(grid -> {
            grid.getColumns().get(0).setEditorComponent(task -> new TextField());
            grid.getEditor().setBinder(new Binder<>()).setBuffered(true);
        });
        onServer(() -> grid.getEditor().editItem(grid.getPageItems().get(2)));
        element("vaadin-grid vaadin-text-field input").click();
        press("half");
        change(() -> tasks.rename(1, "Renamed"));
        eventually(() -> assertThat(shownText()).contains("Renamed"));
        expectFocusOn("half");
        change(() -> tasks.add(0));
        eventually(() -> assertThat(shownText()).contains("Task 501"));
        expectFocusOn("half");
        press(" done");
        expectFocusOn("half done");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theScrollPositionDetailsAndTheFocusInAChangedRowStay(boolean instant) {
        openGrid(grid -> {
            grid.getLoadOptions().setInstantTurns(instant);
            grid.addComponentColumn(task -> new Button("Open " + task.title()));
            grid.setItemDetailsRenderer(new ComponentRenderer<>(task -> new TextField()));
            grid.setDetailsVisibleOnClick(false);
            grid.setCurrentPage(2);
        });
        onServer(() -> {
            grid.setDetailsVisible(grid.getPageItems().get(22), true);
            grid.scrollToIndex(70);
        });
        eventually(() -> element("vaadin-grid vaadin-text-field input").sendKeys("note"));
        clickButton("Open Task 72");
        Number top = script("return document.querySelector('vaadin-grid').$.table.scrollTop");
        assertThat(top.intValue()).isPositive();
        change(() -> tasks.rename(72, "Changed"));
        expectFocusOn("Open Changed");
        change(() -> tasks.byId.remove(3));
        eventually(() -> assertThat(grid().getCellText(20, 0)).isEqualTo("Changed"));
        expectFocusOn("Open Changed");
        assertThat(element("vaadin-grid vaadin-text-field input").getDomProperty("value"))
                .isEqualTo("note");
        assertThat(BrowserTest.<Number>script("return document.querySelector('vaadin-grid').$.table.scrollTop")
                        .doubleValue())
                .isCloseTo(top.doubleValue(), org.assertj.core.data.Offset.offset(2.0));
        controls().next();
        eventually(() -> assertThat(grid().getCellText(0, 0)).isEqualTo("Task 102"));
    }

    @Test
    void aFocusedCellFollowsItsRow() {
        openGrid(grid -> {});
        script("document.querySelector('vaadin-grid').$.items.children[3].children[0].focus()");
        press(Keys.ARROW_DOWN);
        change(() -> tasks.add(0));
        eventually(() -> assertThat(BrowserTest.<String>script(
                        "return document.querySelector('vaadin-grid').shadowRoot.activeElement._content.textContent"))
                .isEqualTo("Task 5"));
    }

    @Test
    void aListGivesTheFocusBackToAnItemThatWasRenderedAnew() {
        AtomicReference<PaginatedList<Task>> list = new AtomicReference<>();
        open(() -> {
            list.set(new PaginatedList<>((task, onPage, index) -> new Div(new Button(task.title()))));
            tasks.feed(list.get(), Table.Kind.KEYSET);
            return list.get();
        });
        clickButton("Task 3");
        onServer(() -> {
            tasks.add(0);
            tasks.rename(3, "Changed");
            list.get().dataChanged();
        });
        expectFocusOn("Changed");
    }

    @Test
    void theIntervalNeedsNoPushAndRestsWhileTheTabIsHidden() {
        openGrid(grid -> grid.getLoadOptions().setRefreshInterval(Duration.ofMillis(500)));
        onServer(() -> tasks.rename(1, "First"));
        eventually(() -> assertThat(shownText()).contains("First"));
        // The wait that finds the tab hidden adds this listener, and no load can follow until it is called.
        script("""
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    const add = document.addEventListener;
    document.addEventListener = (type, ...rest) => (window.resting ||= type === 'visibilitychange', add.call(document, type, ...rest));""");
        eventually(() -> assertThat(BrowserTest.<Boolean>script("return !!window.resting"))
                .isTrue());
        onServer(() -> tasks.rename(1, "Second"));
        assertThat(shownText()).doesNotContain("Second");
        script("delete document.hidden; document.dispatchEvent(new Event('visibilitychange'))");
        eventually(() -> assertThat(shownText()).contains("Second"));
        onServer(() -> grid.getLoadOptions().setRefreshInterval(null));
    }

    @Test
    void aMailedLinkIsTidiedAndNamesWhatItCouldNotApply() {
        open("/fixture?min=1234,5&amp;day=01/02/2026&amp;page=2.", () -> {
            PaginatedGrid<Task> bound = new PaginatedGrid<>(tasks.all());
            bound.addColumn(Task::title);
            BigDecimalField min = new BigDecimalField("At least");
            DatePicker day = new DatePicker("Due");
            UrlBinding.bind(bound)
                    .withParameter("min", min, BigDecimal.class)
                    .withParameter("day", day, LocalDate.class);
            return new Div(min, day, bound);
        });
        eventually(() -> assertThat(query()).isEqualTo("?min=1234.5&page=2"));
        eventually(() -> assertThat(element(".pagewise-link-notice").getText()).contains("left out: Due"));
        screenshot("link-notice");
        clickButton("Close");
        eventually(() -> assertThat(elements(".pagewise-link-notice")).isEmpty());
    }
}
