package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.springframework.jdbc.core.JdbcTemplate;
import org.vaadin.addons.pagewise.support.Axe;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.testing.SelectionBarElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** The main view, on a million rows in H2. */
class OrdersDemoIT extends BrowserTest {
    @AfterEach
    void dropSavedState() {
        forgetUser();
    }

    private static void deleteSelected(long expected) {
        clickButton("Delete selected");
        eventually(() -> assertThat(element("[data-bulk-message]").getText()).endsWith(": " + grouped(expected)));
        screenshot("orders-confirm");
        assertThat(Axe.violations(DRIVER, "vaadin-dialog-overlay")).isEmpty();
        new Actions(DRIVER).doubleClick(element("[data-bulk-confirm]")).perform();
        Instant deadline = Instant.now().plusSeconds(600);
        while (!element("[data-bulk-message]").getText().contains("Done")
                && Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
        assertThat(element("[data-bulk-message]").getText())
                .isEqualTo("Done: " + grouped(expected) + ". Failed: 0. Not reached: 0.");
        element("[data-bulk-cancel]").click();
        eventually(() -> assertThat(elements("vaadin-dialog-overlay")).isEmpty());
    }

    private static void search(String text) {
        WebElement input = element("vaadin-text-field input");
        input.sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
    }

    private static long count(String where) {
        return APPLICATION
                .getBean(JdbcTemplate.class)
                .queryForObject("SELECT COUNT(*) FROM orders WHERE " + where, Long.class);
    }

    private static String grouped(long number) {
        return String.format(Locale.ENGLISH, "%,d", number);
    }

    @Test
    void pagesSortsAndSearches() {
        open("/");
        long total = count("TRUE");
        assertThat(total).isGreaterThan(900_000);
        controls().next();
        assertThat(controls().getSummary()).isEqualTo("21–40 of " + grouped(total));
        controls().last();
        controls().previous();
        assertThat(controls().getCurrentPage()).isEqualTo((total + 19) / 20 - 1);
        screenshot("orders-deep-page");

        grid().sortBy("Total");
        assertThat(controls().getCurrentPage()).isEqualTo(1);
        assertThat(grid().getCellText(0, 5)).isEqualTo("5.00");
        assertThat(query()).isEqualTo("?sort=total,asc");

        controls().clickPage(3);
        search("oak labs");
        eventually(() ->
                assertThat(controls().getSummary()).isEqualTo("1–20 of " + grouped(count("customer = 'Oak Labs'"))));
        assertThat(grid().getColumnTexts(2)).containsOnly("Oak Labs");
        screenshot("orders-filtered");
        search("%");
        eventually(() -> assertThat(controls().getSummary()).isEqualTo("No items"));
        assertThat(grid().getWrappedElement().getText()).contains("Nothing matches the filters.");
        search("oak d");
        eventually(() -> assertThat(controls().getSummary())
                .isEqualTo(
                        "1–20 of " + grouped(count("customer LIKE 'Oak%' AND LOWER(customer || product) LIKE '%d%'"))));
        assertThat(grid().getColumnTexts(3)).contains("Desk");
    }

    @Test
    void deletingTheLastRowOfTheLastPageCorrectsThePage() {
        long total = count("TRUE");
        open("/?size=10&page=999999");
        int lastPage = controls().getCurrentPage();
        for (int left = grid().getRowCount(); left > 0; left--) {
            grid().getCell(0, 7).findElement(By.tagName("vaadin-button")).click();
        }
        assertThat(controls().getCurrentPage()).isEqualTo(lastPage - 1);
        assertThat(grid().getRowCount()).isEqualTo(10);
        assertThat(count("TRUE")).isEqualTo((lastPage - 1) * 10L).isLessThan(total);
        eventually(() -> assertThat(query()).isEqualTo("?page=" + (lastPage - 1) + "&size=10"));
        screenshot("orders-corrected");
    }

    @Test
    void selectsAllMatchingAndDeletesInBulk() {
        long matching = count("customer = 'Elm Print'");
        long others = count("customer <> 'Elm Print'");
        open("/");
        search("elm print");
        eventually(() -> assertThat(controls().getSummary()).endsWith("of " + grouped(matching)));
        SelectionColumnElement selection = new SelectionColumnElement(element("vaadin-grid"));
        SelectionBarElement bar = new SelectionBarElement(element("pagewise-selection-bar"));
        selection.clickCheckbox(3);
        controls().next();
        selection.clickCheckbox(2);
        assertThat(bar.getCountText()).isEqualTo("2 selected (1 on other pages)");
        bar.selectAllMatching();
        selection.clickCheckbox(5);
        String spared = grid().getCellText(5, 1);
        assertThat(bar.getCountText()).startsWith(grouped(matching - 1) + " selected");
        screenshot("orders-all-matching");

        deleteSelected(matching - 1);
        assertThat(controls().getSummary()).isEqualTo("1–1 of 1");
        assertThat(grid().getCellText(0, 1)).isEqualTo(spared);
        assertThat(count("TRUE")).isEqualTo(others + 1);
    }

    @Test
    void deletesTheMillionButForTheRowsThatWereUnticked() {
        JdbcTemplate jdbc = APPLICATION.getBean(JdbcTemplate.class);
        try {
            open("/");
            SelectionColumnElement selection = new SelectionColumnElement(element("vaadin-grid"));
            selection.clickCheckbox(0);
            new SelectionBarElement(element("pagewise-selection-bar")).selectAllMatching();
            List<String> spared = new ArrayList<>();
            for (Runnable turn : List.<Runnable>of(controls()::next, controls()::next, () -> grid().sortBy("Total"))) {
                turn.run();
                selection.clickCheckbox(1);
                spared.add(grid().getCellText(1, 1));
            }
            deleteSelected(count("TRUE") - 3);
            assertThat(jdbc.queryForList("SELECT id FROM orders", String.class))
                    .containsExactlyInAnyOrderElementsOf(spared);
        } finally {
            jdbc.execute("DROP TABLE orders");
            jdbc.execute("RUNSCRIPT FROM 'classpath:demo/orders.sql'");
        }
    }

    @Test
    void filtersAreInTheUrlAndTypingMakesOneHistoryEntry() {
        open("/?q=oak&status=PAID&page=3");
        String where = "status = 'PAID' AND customer LIKE 'Oak%'";
        assertThat(controls().getSummary()).isEqualTo("41–60 of " + grouped(count(where)));
        WebElement input = element("vaadin-text-field input");
        assertThat(input.getDomProperty("value")).isEqualTo("oak");

        input.sendKeys(" l");
        eventually(() -> assertThat(query()).isEqualTo("?status=PAID&q=oak+l"));
        input.sendKeys("abs");
        eventually(() -> assertThat(query()).isEqualTo("?status=PAID&q=oak+labs"));
        input.sendKeys(Keys.ENTER);
        settle();
        search("fir");
        eventually(() -> assertThat(query()).isEqualTo("?status=PAID&q=fir"));

        back();
        eventually(() -> assertThat(input.getDomProperty("value")).isEqualTo("oak labs"));
        back();
        eventually(() -> assertThat(controls().getSummary()).isEqualTo("41–60 of " + grouped(count(where))));
        assertThat(input.getDomProperty("value")).isEqualTo("oak");

        forgetUser();
        open("/?status=LOST&other=1");
        eventually(() -> assertThat(query()).isEqualTo("?other=1"));
        assertThat(element(".pagewise-filter-notice").getText()).endsWith("left out: Status");
    }

    @Test
    void theDetailStepsAcrossPagesAndTheFooterSumsThePage() {
        open("/?status=OPEN&size=10");
        grid().getCell(9, 2).click();
        eventually(() -> assertThat(element("vaadin-dialog-overlay").getText()).contains("No. 30:"));
        assertThat(Axe.violations(DRIVER, "vaadin-dialog-overlay")).isEmpty();
        element("pagewise-item-navigator [data-action=next]").click();
        eventually(() -> assertThat(element("vaadin-dialog-overlay").getText()).contains("No. 33:"));
        screenshot("orders-detail");
        press(Keys.ESCAPE);
        eventually(() -> assertThat(elements("vaadin-dialog-overlay")).isEmpty());

        assertThat(query()).isEqualTo("?status=OPEN&page=2&size=10");
        assertThat(new SelectionBarElement(element("pagewise-selection-bar")).getCountText())
                .isEqualTo("0 selected");
        BigDecimal sum =
                grid().getColumnTexts(5).stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(element("vaadin-grid").getText()).contains(sum.toString());

        new SelectionColumnElement(element("vaadin-grid")).clickCheckbox(0);
        assertThat(elements("vaadin-dialog-overlay"))
                .as("a tick opens no detail")
                .isEmpty();
        assertThat(Axe.violations(DRIVER, "vaadin-vertical-layout")).isEmpty();
    }

    @Test
    void theArrangementIsBackOnTheNextVisit() {
        open("/");
        search("oak");
        grid().sortBy("Placed");
        WebElement product = DRIVER.findElement(By.xpath("//vaadin-grid-cell-content[normalize-space()='Product']"));
        WebElement customer = DRIVER.findElement(By.xpath("//vaadin-grid-cell-content[normalize-space()='Customer']"));
        new Actions(DRIVER)
                // By its text, as the filter button lies in the middle.
                .moveToElement(product, -35, 0)
                .clickAndHold()
                .moveByOffset(-20, 0)
                .pause(200)
                .moveToElement(customer)
                .pause(200)
                .moveByOffset(-5, 0)
                .release()
                .perform();
        settle();

        open("/");
        eventually(() -> assertThat(query()).isEqualTo("?q=oak&sort=placed,asc"));
        assertThat(grid().getColumnTexts(3)).allMatch(text -> text.startsWith("Oak"));
        open("/?q=fir");
        assertThat(grid().getColumnTexts(3)).allMatch(text -> text.startsWith("Fir"));
    }

    @Test
    void theExportHasAllMatchingRowsInTheirOrder() {
        open("/?q=oak+labs&status=PAID&sort=id,desc");
        List<String> download = (List<String>) DRIVER.executeAsyncScript("""
                const done = arguments[0];
                fetch(document.querySelector('a.pagewise-export[download]').href)
                    .then(async answer => done([answer.headers.get('Content-Disposition'), await answer.text()]));
                """);
        assertThat(download.get(0)).startsWith("attachment; filename=\"orders.csv\"");
        assertThat(download.get(1)).startsWith("Order,Customer,Product,Placed,Total,Status\r\n");
        assertThat(download.get(1).lines().skip(1).map(line -> line.split(",")[0]))
                .isEqualTo(APPLICATION
                        .getBean(JdbcTemplate.class)
                        .queryForList(
                                "SELECT id FROM orders WHERE customer = 'Oak Labs' AND status = 'PAID' ORDER BY id DESC",
                                String.class));
    }

    @Test
    void theViewHasAtMostFiftyLinesBesidesImportsAndColumns() throws IOException {
        assertThat(Files.readAllLines(Path.of("src/demo/java/org/vaadin/addons/pagewise/demo/OrdersView.java")).stream()
                        .takeWhile(line -> !line.contains("private void addColumns"))
                        .filter(line -> !line.isBlank() && !line.matches("(import|package) .*")))
                .hasSizeBetween(20, 49);
    }
}
