package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Pause;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;
import org.vaadin.addons.pagewise.testing.VirtualRepeatElement;

/** Chromium as a phone of 375 × 667, worked by touch alone. */
class PhoneIT extends BrowserTest {
    private static final PointerInput FINGER = new PointerInput(PointerInput.Kind.TOUCH, "finger");

    @BeforeEach
    void becomeAPhone() {
        DRIVER.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 667, "deviceScaleFactor", 2, "mobile", true));
        DRIVER.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
    }

    @AfterEach
    void becomeADesktop() {
        DRIVER.resetInputState();
        DRIVER.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
    }

    private static void tap(WebElement target) {
        swipeUp(target, 0, Duration.ZERO);
    }

    private static void swipeUp(WebElement target, int pixels, Duration restBeforeLifting) {
        Sequence touch = new Sequence(FINGER, 0)
                .addAction(
                        FINGER.createPointerMove(Duration.ZERO, PointerInput.Origin.fromElement(target), 0, pixels / 2))
                .addAction(FINGER.createPointerDown(0));
        for (int moved = 0; moved < pixels; moved += 50) {
            touch.addAction(FINGER.createPointerMove(Duration.ofMillis(20), PointerInput.Origin.pointer(), 0, -50));
        }
        touch.addAction(new Pause(FINGER, restBeforeLifting));
        DRIVER.perform(List.of(touch.addAction(FINGER.createPointerUp(0))));
        settle();
    }

    @Test
    void tapsTurnPagesAndSelectAndASwipeOnlyScrolls() {
        open(() -> {
            PaginatedGrid<Row> grid = Fixtures.grid(new Backend(950));
            grid.setItemsPerPage(50);
            PaginationControls controls = new PaginationControls();
            controls.setParts(ControlsPart.SUMMARY, ControlsPart.LINKS);
            controls.setResponsive(true);
            return new Div(new SelectionBar(SelectionColumn.addTo(grid).getSelection()), grid, controls);
        });
        assertThat(BrowserTest.<Boolean>script("return matchMedia('(pointer: coarse)').matches"))
                .isTrue();
        SelectionColumnElement rows = new SelectionColumnElement(element("vaadin-grid"));
        tap(element("[data-action=next]"));
        eventually(() -> assertThat(grid().getCellText(0, 1)).isEqualTo("51"));
        int top = element("vaadin-grid").getRect().y;
        tap(grid().getCell(1, 1));
        eventually(() -> assertThat(rows.getCheckedRows()).containsExactly(1));
        tap(grid().getCell(4, 0).findElement(By.tagName("vaadin-checkbox")));
        eventually(() -> assertThat(rows.getCheckedRows()).containsExactly(1, 4));
        assertThat(element("vaadin-grid").getRect().y)
                .as("the rows have not moved")
                .isEqualTo(top);
        screenshot("phone");
        assertThat(BrowserTest.<Long>script("return document.documentElement.scrollWidth"))
                .as("nothing is wider than the screen")
                .isEqualTo(375);

        // Without the rest the rows would glide on, and the browser takes a tap meanwhile only to stop them.
        swipeUp(element("vaadin-grid"), 200, Duration.ofMillis(500));
        eventually(() -> assertThat(grid().getVisibleRows()).doesNotContain(0, 1));
        assertThat(element(".pagewise-selection-count").getText()).startsWith("2 ");
        tap(element("[data-select-all]"));
        eventually(
                () -> assertThat(element(".pagewise-selection-count").getText()).startsWith("950 "));
    }

    @Test
    void swipesTakeAVirtualListToItsEnd() {
        open(() -> {
            VirtualRepeat<Integer> repeat = new VirtualRepeat<>();
            repeat.setItems(Row.range(1, 120));
            repeat.setHeight("600px");
            return repeat;
        });
        VirtualRepeatElement repeat = new VirtualRepeatElement(element("pagewise-virtual-repeat"));
        assertThat(repeat.getRenderedIndexes()).doesNotContain(119);
        eventually(() -> {
            swipeUp(repeat.getWrappedElement(), 500, Duration.ZERO);
            assertThat(repeat.getVisibleIndexes()).endsWith(119);
        });
    }
}
