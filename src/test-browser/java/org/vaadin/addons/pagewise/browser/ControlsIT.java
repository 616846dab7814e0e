package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Direction;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.PaginationControlsVariant;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

class ControlsIT extends BrowserTest {
    private final Pagination pagination = new Pagination();

    private void openControls(long total, int page, Consumer<PaginationControls> setUp) {
        pagination.setItemsPerPage(10);
        pagination.setTotalItems(total);
        pagination.setCurrentPage(page);
        open(() -> {
            PaginationControls controls = new PaginationControls(pagination);
            setUp.accept(controls);
            return controls;
        });
    }

    private static int left(String selector) {
        return element(selector).getRect().getX();
    }

    @Test
    void focusStaysAndTheNewPageIsAnnouncedOnce() {
        openControls(30, 2, controls -> {});
        script(
                "window.said = []; const status = document.querySelector('[role=status]');"
                        + "new MutationObserver(() => said.push(status.textContent)).observe(status, {childList: true, characterData: true, subtree: true})");
        element("[data-action=next]").sendKeys(Keys.ENTER);
        press(Keys.ENTER);
        assertThat(controls().hasNext()).isFalse();
        assertThat(DRIVER.switchTo().activeElement()).isEqualTo(element("[data-action=next]"));
        assertThat(element("[data-action=next]").getCssValue("outline-style")).isEqualTo("solid");
        assertThat(ControlsIT.<List<String>>script("return said")).containsExactly("Page 3 of 3");
    }

    @Test
    void oneLandmarkOneCurrentPageAndANameOnEveryButton() {
        openControls(200, 5, controls -> controls.addThemeVariants(PaginationControlsVariant.SMALL));
        WebElement landmark = element("pagewise-controls");
        assertThat(List.of(landmark.getAriaRole(), landmark.getAccessibleName()))
                .containsExactly("navigation", "Pagination");
        assertThat(elements("[aria-current]"))
                .singleElement()
                .extracting(WebElement::getText)
                .isEqualTo("5");
        assertThat(elements("pagewise-controls button"))
                .extracting(WebElement::getAccessibleName)
                .containsExactly(
                        "Previous page",
                        "Page 1",
                        "Skip to page 3",
                        "Page 4",
                        "Page 5",
                        "Page 6",
                        "Skip to page 7",
                        "Page 20",
                        "Next page");
        assertThat(elements("pagewise-controls button"))
                .allMatch(button ->
                        button.getSize().getWidth() >= 24 && button.getSize().getHeight() >= 24);

        element("[data-page='6']").sendKeys(Keys.ENTER);
        settle();
        assertThat(DRIVER.switchTo().activeElement().getText()).isEqualTo("6");
    }

    @Test
    void rightToLeft() {
        openControls(200, 1, controls -> UI.getCurrent().setDirection(Direction.RIGHT_TO_LEFT));
        assertThat(left("[data-page='1']")).isGreaterThan(left("[data-page='2']"));
        assertThat(left("[data-action=next]")).isLessThan(left("[data-page='20']"));
        String arrow = script(
                "const s = getComputedStyle(arguments[0], '::after'); return s.borderLeftStyle + ' ' + s.borderRightStyle",
                element("[data-action=next]"));
        assertThat(arrow).isEqualTo("solid none");
        controls().next();
        assertThat(controls().getCurrentPage()).isEqualTo(2);
    }

    @Test
    void linksCollapseWithTheContainerAndEveryPageStaysReachable() {
        openControls(120, 3, controls -> controls.setDirectionLinks(false));
        assertThat(element("[data-action=next]").isDisplayed()).isFalse();
        script("arguments[0].parentElement.style.width = '300px'", element("pagewise-controls"));
        assertThat(element("[data-page='1']").isDisplayed()).isFalse();
        controls().next();
        assertThat(element(".pagewise-compact").getText()).isEqualTo("4 / 12");
        controls().previous();
        assertThat(element(".pagewise-compact").getText()).isEqualTo("3 / 12");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nextStaysUnderThePointer(boolean counted) {
        Backend backend = new Backend(12_000);
        open(() -> {
            PaginatedGrid<Row> grid = Fixtures.grid(backend);
            if (!counted) {
                grid.setItems(backend::fetchUnfiltered);
            }
            PaginationControls controls = new PaginationControls();
            controls.setParts(ControlsPart.SUMMARY, ControlsPart.LINKS);
            return new Div(grid, controls);
        });
        Set<Integer> positions = new HashSet<>();
        for (int click = 0; click < 12; click++) {
            positions.add(left("[data-action=next]"));
            controls().next();
        }
        assertThat(controls().getCurrentPage()).isEqualTo(13);
        assertThat(positions).hasSize(1);
    }

    @Test
    void jumpFieldAndSizeSelect() {
        openControls(20_000, 1, controls -> controls.setParts(ControlsPart.values()));
        controls().jumpTo("1,234");
        assertThat(controls().getSummary()).isEqualTo("12,331–12,340 of 20,000");
        controls().jumpTo("abc");
        assertThat(element("pagewise-jump").getText()).contains("Enter a page number");
        screenshot("controls-jump-error");
        controls().selectPageSize("100");
        assertThat(controls().getCurrentPage()).isEqualTo(124);
        controls().jumpTo("5");
        controls().next();
        controls().jumpTo("5");
        assertThat(controls().getCurrentPage()).isEqualTo(5);
    }

    @Test
    void theCurrentPageStandsOutInForcedColours() {
        DRIVER.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "forced-colors", "value", "active"))));
        try {
            openControls(200, 5, controls -> controls.setBoundaryLinks(true));
            screenshot("controls-forced-colours");
            assertThat(element("[aria-current]").getCssValue("background-color"))
                    .isNotEqualTo(element("[data-page='4']").getCssValue("background-color"));
        } finally {
            DRIVER.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
        }
    }

    @Test
    void demoControlsShareOnePageAndFollowTheLanguage() {
        open("/controls");
        DRIVER.findElement(By.xpath("//button[text()='Next page']")).click();
        settle();
        assertThat(elements("[aria-current=page].pagewise-button"))
                .extracting(WebElement::getText)
                .containsExactly("2", "2", "2");
        assertThat(element("[aria-label='From a template']").getText()).contains("Page 2 of 106");
        element("#language").click();
        settle();
        DRIVER.findElement(By.xpath("//vaadin-select-item[text()='Deutsch']")).click();
        eventually(() -> assertThat(element("pagewise-summary").getText()).isEqualTo("6–10 von 530"));
    }

    @Test
    void demoTotalFollowsAFilter() {
        open("/totals");
        assertThat(element("#total").getText()).isEqualTo("102 products in all");
        element("pagewise-controls vaadin-checkbox").click();
        settle();
        assertThat(element("#total").getText()).isEqualTo("93 products in all");
    }
}
