package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Direction;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.filter.FilterBar;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Axe;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Purchase;

class FilterBarIT extends BrowserTest {
    private static final String EDITOR = ".pagewise-filter-editor ";

    private static void openBar(String query, Locale locale) {
        open("/fixture" + query, () -> {
            UI.getCurrent().setLocale(locale);
            UI.getCurrent()
                    .setDirection(
                            locale.getLanguage().equals("ar") ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT);
            PaginatedGrid<Purchase> grid = Purchase.grid();
            grid.setItemsPerPage(100);
            Filtering<Purchase> filtering = Purchase.filtering(grid);
            FilterBar bar = new FilterBar(filtering);
            bar.setHeaderButtons(true);
            UrlBinding.bind(grid).withFiltering(filtering);
            return new VerticalLayout(bar, grid, new PaginationControls());
        });
    }

    @AfterEach
    void forgetZone() {
        DRIVER.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", ""));
        forgetUser();
    }

    private static void click(String selector) {
        eventually(() -> assertThat(element(selector).isDisplayed()).isTrue());
        awaitAnimations();
        element(selector).click();
        settle();
    }

    private static void awaitAnimations() {
        eventually(() -> assertThat(elements("[opening], [closing]")).isEmpty());
    }

    private static void add(String key) {
        click("[data-add]");
        click(".pagewise-filter-list [data-key='" + key + "']");
        awaitFocusIn(EDITOR);
    }

    private static void awaitFocusIn(String selector) {
        eventually(() -> assertThat(
                        BrowserTest.<Boolean>script("return !!document.activeElement.closest(arguments[0])", selector))
                .as("focus in " + selector)
                .isTrue());
        awaitAnimations();
    }

    private static void pick(String tag, String text) {
        By item = By.xpath("//" + tag + "[normalize-space()='" + text + "']");
        eventually(() -> assertThat(driver().findElements(item)).anyMatch(WebElement::isDisplayed));
        awaitAnimations();
        driver().findElements(item).stream()
                .filter(WebElement::isDisplayed)
                .reduce((first, last) -> last)
                .orElseThrow()
                .click();
        settle();
    }

    private static void choose(String mode) {
        click(EDITOR + "vaadin-select:not([hidden])");
        pick("vaadin-select-item", mode);
    }

    private static void type(int field, CharSequence... keys) {
        WebElement input = elements(".pagewise-filter-inputs input").get(field);
        input.sendKeys(Keys.chord(Keys.CONTROL, "a"));
        input.sendKeys(keys);
        settle();
    }

    private static void apply() {
        click("[data-apply]");
    }

    private static void expect(String query, String chip, int... ids) {
        eventually(() -> assertThat(elements(EDITOR)).isEmpty());
        eventually(() -> assertThat(query()).isEqualTo(query));
        // WebKit's driver gives no text for an element that clips its overflow.
        assertThat(element(".pagewise-filter-chip").getDomProperty("textContent"))
                .isEqualTo(chip);
        assertThat(grid().getRowCount()).isEqualTo(ids.length);
        assertThat(grid().getColumnTexts(0))
                .isEqualTo(IntStream.of(ids).mapToObj(String::valueOf).toList());
    }

    private static void clearAll() {
        click("pagewise-filter-bar > [data-clear]");
    }

    @InEveryEngine
    void aTextFilterIsAddedEditedAndRemovedByKeyboard() {
        openBar("", Locale.ENGLISH);
        element(".pagewise-filter-search input").click();
        press(Keys.TAB);
        press(Keys.ENTER);
        awaitFocusIn(".pagewise-filter-list");
        press(Keys.TAB);
        press(Keys.ENTER);
        awaitFocusIn(".pagewise-filter-inputs");
        press("OAK d");
        press(Keys.ENTER);
        expect("?note=OAK+d", "Remark: OAK d", 6, 12, 18, 24, 36, 42, 48, 54);
        awaitFocusIn("[data-add]");

        press(Keys.TAB, Keys.SHIFT);
        press(Keys.TAB, Keys.SHIFT);
        press(Keys.ENTER);
        awaitFocusIn(".pagewise-filter-inputs");
        assertThat(element(EDITOR + "input").getDomProperty("value")).isEqualTo("OAK d");
        press("x");
        press(Keys.ESCAPE);
        expect("?note=OAK+d", "Remark: OAK d", 6, 12, 18, 24, 36, 42, 48, 54);
        awaitFocusIn(".pagewise-filter-chip");
        screenshot("filters-keyboard-" + engine());

        press(Keys.TAB);
        press(Keys.ENTER);
        eventually(() -> assertThat(query()).isEmpty());
        awaitFocusIn("[data-add]");
    }

    @Test
    void textCanBeExcludedOrEmptyAndStaysText() {
        openBar("", Locale.ENGLISH);
        add("note");
        choose("Empty");
        apply();
        expect("?note.empty=true", "Remark: Empty", 10, 20, 30, 40, 50, 60);
        click(".pagewise-filter-chip > button");
        choose("Does not contain");
        type(0, "L", Keys.ENTER);
        assertThat(element(".pagewise-filter-chip").getText()).isEqualTo("Remark: not L");
        assertThat(grid().getRowCount()).isEqualTo(14);

        openBar("?note=%3Cb%3E%7B0%7D", Locale.ENGLISH);
        assertThat(element(".pagewise-filter-chip").getText()).isEqualTo("Remark: <b>{0}");
        assertThat(element("vaadin-grid").getText()).contains("Nothing matches the filters.");
        screenshot("filters-no-match");
        click(".pagewise-no-match [data-clear]");
        assertThat(grid().getRowCount()).isEqualTo(60);
    }

    @Test
    void numbersAndDatesAreTypedInTheUsersLocale() {
        openBar("", Locale.GERMANY);
        add("total");
        type(0, "1.5", Keys.ENTER);
        assertThat(element(EDITOR).getText()).contains("Geben Sie eine Zahl wie 1.234,5 ein");
        type(0, "1.105,5");
        type(1, "900", Keys.ENTER);
        assertThat(element(EDITOR).getText()).contains("Der Bereich endet vor seinem Anfang.");
        screenshot("filters-numbers");
        type(1, "1306,50", Keys.ENTER);
        expect("?total.gte=1105.5&total.lte=1306.5", "Total: 1.105,5 – 1.306,5", 11, 12, 13);
        clearAll();

        add("due");
        type(1, "gestern", Keys.ENTER);
        apply();
        assertThat(element(EDITOR).getText()).contains("Geben Sie ein Datum ein");
        type(1, "4.3.2024", Keys.ENTER);
        apply();
        expect("?due.lte=2024-03-04", "Due: bis 04.03.2024", 1, 2, 3);
        click(".pagewise-filter-chip > button");
        choose("Letzte 7 Tage");
        apply();
        expect("?due.within=last-7-days", "Due: Letzte 7 Tage");
    }

    @Test
    void aDayOnAnInstantIsTheBrowsersDayAndMayHaveATime() {
        forgetUser();
        DRIVER.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "Asia/Tokyo"));
        openBar("?placed=2024-03-02", Locale.GERMANY);
        expect("?placed=2024-03-02", "Placed: 02.03.2024", 3, 4, 5, 6);
        click(".pagewise-filter-chip > button");
        awaitFocusIn(EDITOR);
        type(1, "10:00", Keys.ENTER);
        screenshot("filters-timestamp");
        apply();
        expect("?placed.gte=2024-03-02T10%3A00&placed.lte=2024-03-02", "Placed: 02.03.2024, 10:00 – 02.03.2024", 5, 6);
        clearAll();

        add("slot");
        type(0, "23:00", Keys.ENTER);
        apply();
        expect("?slot.gte=23%3A00", "Slot: ab 23:00", 23, 47);
    }

    @Test
    void choicesBooleansLookupsIdentifiersAndCustomFields() {
        openBar("?id.lte=9", Locale.ENGLISH);
        add("status");
        pick("label", "SHIPPED");
        pick("label", "OPEN");
        assertThat(Axe.violations(DRIVER, "vaadin-popover-overlay")).isEmpty();
        screenshot("filters-choice");
        apply();
        expect("?id.lte=9&status=OPEN&status=SHIPPED", "No.: up to 9", 2, 3, 5, 6, 8, 9);
        add("gift");
        pick("label", "No");
        apply();
        expect("?id.lte=9&status=OPEN&status=SHIPPED&gift=false", "No.: up to 9", 2, 3, 5, 6, 9);
        assertThat(Axe.violations(DRIVER, "vaadin-vertical-layout")).isEmpty();
        screenshot("filters-desktop");
        clearAll();

        add("buyer.id");
        type(0, "Buyer 0");
        pick("vaadin-multi-select-combo-box-item", "Buyer 0");
        press(Keys.ESCAPE);
        apply();
        expect("?buyer.id=0", "Bought by: Buyer 0", 5, 15, 25, 35, 45, 55);
        clearAll();

        add("token");
        type(0, "7", Keys.ENTER);
        assertThat(element(EDITOR).getText()).contains("This value cannot be used.");
        type(0, new UUID(0, 7).toString(), Keys.ENTER);
        expect("?token=" + new UUID(0, 7), "Token: " + new UUID(0, 7), 7);
        clearAll();

        add("bulk");
        choose("small");
        apply();
        expect("?bulk=small", "Bulk: small", 1, 2);
        click(".pagewise-filter-chip > button");
        choose("large");
        apply();
        expect("?bulk=large", "Bulk: large", 55, 56, 57, 58, 59);
        back();
        expect("?bulk=small", "Bulk: small", 1, 2);
    }

    @Test
    void aHeaderButtonFiltersWithoutSorting() {
        openBar("", Locale.ENGLISH);
        String button = ".pagewise-filter-header [data-key=id]";
        assertThat(element(button).getAccessibleName()).isEqualTo("Filter by No.");
        click(button);
        awaitFocusIn(EDITOR);
        type(1, "2", Keys.ENTER);
        expect("?id.lte=2", "No.: up to 2", 1, 2);
        assertThat(element(button).getDomAttribute("data-active")).isNotNull();
        assertThat(element("pagewise-filter-bar [role=status]").getDomProperty("textContent"))
                .isEqualTo("Matching items: 2");
        awaitFocusIn(button);
        press(Keys.SPACE);
        awaitFocusIn(EDITOR);
        press(Keys.ESCAPE);
        expect("?id.lte=2", "No.: up to 2", 1, 2);
        grid().sortBy("No.");
        assertThat(query()).isEqualTo("?id.lte=2&sort=id,asc");
    }

    @Test
    void itFitsAPhoneInBothDirections() {
        resize(390, 844);
        for (String language : List.of("en", "ar")) {
            openBar(
                    "?q=oak&status=OPEN&status=PAID&placed.gte=2024-03-02T10:00&placed.lte=2024-03-12T10:00&total.gte=much",
                    Locale.forLanguageTag(language));
            assertThat(element(".pagewise-filter-notice").getText()).endsWith("Total");
            screenshot("filters-phone-" + language);
            click(".pagewise-filter-chip[data-key=placed] > button");
            awaitFocusIn(EDITOR);
            screenshot("filters-phone-editor-" + language);
            assertThat(element(EDITOR + "vaadin-date-picker input").getDomProperty("value"))
                    .isEqualTo(language.equals("ar") ? "2/3/2024" : "3/2/2024");
            assertThat(elements("pagewise-filter-bar button, " + EDITOR + "input, [data-apply]"))
                    .allSatisfy(part -> {
                        assertThat(part.getRect().getX()).isNotNegative();
                        assertThat(part.getRect().getX() + part.getRect().getWidth())
                                .isLessThanOrEqualTo(390);
                    });
            assertThat(Axe.violations(DRIVER, "vaadin-popover-overlay")).isEmpty();
            List<WebElement> ends = elements(".pagewise-filter-chip[data-key=status] > button");
            assertThat(ends.get(0).getRect().getX() > ends.get(1).getRect().getX())
                    .isEqualTo(language.equals("ar"));
        }
    }
}
