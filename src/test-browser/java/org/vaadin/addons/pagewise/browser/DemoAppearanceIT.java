package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.pagewise.support.Axe;
import org.vaadin.addons.pagewise.support.BrowserTest;

/** Every demo view, light, dark, right-to-left and narrow. The screenshots go to target/screenshots. */
class DemoAppearanceIT extends BrowserTest {
    private static final String OURS =
            "pagewise-controls, pagewise-summary, pagewise-jump, pagewise-list, pagewise-virtual-repeat,"
                    + " pagewise-selection-bar, [data-pagewise-checkbox], [data-pagewise-page-checkbox]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "controls",
                "lists",
                "url",
                "auto-size",
                "totals",
                "selection",
                "tree",
                "slow",
                "virtual",
                "gallery",
                "chat",
                "groups",
                "feed"
            })
    void hasNoAccessibilityViolationAndFitsANarrowScreen(String view) throws IOException {
        String name = view.isEmpty() ? "orders" : view;
        open("/" + view);
        eventually(() -> assertThat(elements("[aria-busy], .pagewise-progress")).isEmpty());
        if (!elements("pagewise-selection-bar").isEmpty()) {
            elements("[data-pagewise-checkbox]").stream()
                    .filter(WebElement::isDisplayed)
                    .skip(1)
                    .findFirst()
                    .orElseThrow()
                    .click();
        }
        screenshot(name + "-light");
        assertThat(violations()).as("light").isEmpty();

        element("#dark").click();
        screenshot(name + "-dark");
        assertThat(violations()).as("dark").isEmpty();

        element("#dark").click();
        element("#language").click();
        settle();
        element("vaadin-select-overlay vaadin-select-item:last-child").click();
        eventually(() -> assertThat(elements("vaadin-select-overlay[opened], vaadin-select-overlay[closing]"))
                .isEmpty());
        screenshot(name + "-rtl");
        assertThat(element("html").getDomAttribute("dir")).isEqualTo("rtl");

        resize(360, 760);
        open("/" + view);
        eventually(() -> assertThat(elements("[aria-busy]")).isEmpty());
        screenshot(name + "-360");
        List<String> overflowing = script(
                "return [...document.querySelectorAll('pagewise-controls *, pagewise-selection-bar :not(.pagewise-selection-actions *)')]"
                        + ".filter(e => e.getBoundingClientRect().right > 360).map(e => e.localName)");
        assertThat(overflowing).isEmpty();
    }

    @Test
    void axeSeesOurComponents() throws IOException {
        open("/controls");
        script("document.querySelector('[data-action=next]').removeAttribute('aria-label')");
        assertThat(violations()).singleElement().asString().startsWith("button-name");
    }

    private static List<String> violations() {
        return Axe.violations(DRIVER, OURS);
    }
}
