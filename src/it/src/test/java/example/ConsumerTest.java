package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.vaadin.addons.pagewise.selection.PageSelectionState;
import org.vaadin.addons.pagewise.support.Chromium;
import org.vaadin.addons.pagewise.testing.PagewiseElement;
import org.vaadin.addons.pagewise.testing.PaginatedGridElement;
import org.vaadin.addons.pagewise.testing.PaginatedListElement;
import org.vaadin.addons.pagewise.testing.PaginatedTreeGridElement;
import org.vaadin.addons.pagewise.testing.PaginationControlsElement;
import org.vaadin.addons.pagewise.testing.SelectionBarElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;
import org.vaadin.addons.pagewise.testing.VirtualRepeatElement;

/** Starts the application in a process of its own for each way to deploy it, and uses every component. */
class ConsumerTest {
    private static ChromeDriver driver;

    private Process application;
    private Path log;
    private String origin;

    @BeforeAll
    static void startBrowser() {
        driver = Chromium.start();
        Chromium.resize(driver, 1100, 1400);
    }

    @AfterAll
    static void stopBrowser() {
        driver.quit();
    }

    @AfterEach
    void stopApplication() throws Exception {
        List<String> errors = Chromium.takeConsoleErrors(driver);
        String logged = Files.readString(log);
        driver.get("about:blank");
        application.destroy();
        application.waitFor();
        assertThat(logged).doesNotContain("\tat ");
        assertThat(errors).isEmpty();
    }

    @Test
    void withSpringBoot() throws Exception {
        start(SpringApp.class, "aura", "--server.port=%d");
        useEverything("/", "boot");
        useOffice();
        useTrees();

        open("/books");
        PaginationControlsElement controls = new PaginationControlsElement(element("pagewise-controls", 0));
        PaginatedGridElement grid = new PaginatedGridElement(element("vaadin-grid", 0));
        grid.sortBy("By shelf");
        controls.clickPage(15);
        assertThat(grid.getColumnTexts(0)).containsExactly("90", "100");
        controls.clickPage(13);
        assertThat(grid.getColumnTexts(0)).containsExactly("83", "86", "89", "92", "95", "98", "10");
        assertThat(grid.getColumnTexts(1)).endsWith("Book 98", "Book 10");
        new PaginationControlsElement(element("pagewise-controls", 1)).next();
        assertThat(new PaginatedListElement(element("pagewise-list", 0)).getItemTexts())
                .hasSize(7)
                .startsWith("Book 8");
        useFilters(grid);
    }

    private void useFilters(PaginatedGridElement grid) {
        element(".pagewise-filter-search input", 0).sendKeys("BOOK 9");
        await(() ->
                grid.getColumnTexts(0).contains("9") && !grid.getColumnTexts(0).contains("83"));
        element(".pagewise-filter-header button", 0).click();
        awaitEditor();
        driver.switchTo().activeElement().sendKeys(Keys.SPACE);
        Chromium.screenshot(driver, "filters-choice");
        element("[data-apply]", 0).click();
        await(() -> grid.getColumnTexts(0).equals(List.of("9", "39", "69", "93", "96", "99")));
        assertThat(element(".pagewise-filter-chip", 0).getText()).isEqualTo("By shelf: Shelf 0");

        await(() -> driver.findElements(By.cssSelector(".pagewise-filter-editor, [closing]"))
                .isEmpty());
        element("[data-add]", 0).click();
        await(() -> "id".equals(driver.switchTo().activeElement().getDomAttribute("data-key")));
        element(".pagewise-filter-list [data-key=published]", 0).sendKeys(Keys.ENTER);
        awaitEditor();
        element("vaadin-date-picker input", 0).sendKeys("4/4/2024", Keys.ENTER);
        Chromium.screenshot(driver, "filters-dates");
        element("[data-apply]", 0).sendKeys(Keys.ENTER);
        await(() -> grid.getColumnTexts(0).equals(List.of("96", "99")));
    }

    private void awaitEditor() {
        await(
                () -> (Boolean)
                        driver.executeScript(
                                "return !!document.activeElement.closest('.pagewise-filter-editor') && !document.querySelector('[opening]')"));
    }

    @Test
    void underAContextPathAndASubPathBehindSpringSecurity() throws Exception {
        start(
                SpringApp.class,
                "lumo",
                "--server.port=%d",
                "--secured=true",
                "--server.servlet.context-path=/shop",
                "--vaadin.url-mapping=/ui/*");
        assertThat(status("/shop/pagewise/paging.js")).isEqualTo(200);
        assertThat(status("/shop/pagewise/anything-else")).isIn(302, 401, 403);
        useEverything("/shop/ui/", "secured");
    }

    @Test
    void withoutSpring() throws Exception {
        start(PlainApp.class, "", "%d");
        useEverything("/", "plain");
    }

    private void useEverything(String path, String name) {
        open(path + "?page=3&q=x");
        PaginatedGridElement grid = new PaginatedGridElement(element("vaadin-grid", 0));
        PaginationControlsElement controls = new PaginationControlsElement(element("pagewise-controls", 0));
        SelectionColumnElement selection = new SelectionColumnElement(element("vaadin-grid", 0));
        assertThat(element("[data-action=next]", 0).getCssValue("cursor"))
                .as("our style sheet applies")
                .isEqualTo("pointer");
        selection.clickRow(8);
        controls.next();
        selection.clickRow(1, Keys.SHIFT);
        assertThat(selection.getCheckedRows()).containsExactly(0, 1);
        assertThat(driver.getCurrentUrl()).isEqualTo(origin + path + "?q=x&page=4");
        assertThat(press("fetches")).isEqualTo("3 fetches, [29, 30, 31, 32]");

        press("add-column");
        press("refresh-item");
        assertThat(grid.getColumnTexts(2)).startsWith("31/1", "32/0");
        assertThat(press("fetches")).startsWith("0 fetches");
        assertThat(press("serialize")).isEqualTo("serialized");

        driver.navigate().back();
        await(() -> controls.getCurrentPage() == 3);
        assertThat(selection.getSelectedRows()).containsExactly(8, 9);
        SelectionBarElement bar = new SelectionBarElement(element("pagewise-selection-bar", 0));
        bar.selectAllMatching();
        selection.clickCheckbox(2);
        assertThat(selection.getHeaderState()).isEqualTo(PageSelectionState.SOME);
        useLists();
        Chromium.screenshot(driver, name);
        driver.executeScript(
                "document.documentElement.setAttribute('theme', 'dark'); document.documentElement.style.colorScheme = 'dark'");
        Chromium.screenshot(driver, name + "-dark");
        bar.clear();

        int width = grid.getCell(0, 1).getRect().width;
        controls.last();
        await(() -> grid.getCell(0, 1).getRect().width > width);
        assertThat(grid.getCellText(9, 1)).isEqualTo("1000000");
        press("background");
        grid.sortBy("No");
        grid.sortBy("No");
        controls.jumpTo("1,000");
        controls.selectPageSize("20");
        assertThat(controls.getSummary()).isEqualTo("9,981–10,000 of 1,000,000");
        assertThat(grid.getColumnTexts(1)).hasSize(20).startsWith("990020");
        await(() -> driver.getCurrentUrl().endsWith("?q=x&page=500&size=20&sort=number,desc"));

        press("search");
        await(() -> driver.getCurrentUrl().endsWith(path + "?q=y&size=20&sort=number,desc"));
        controls.next();
        await(() -> driver.getCurrentUrl().endsWith("?q=y&page=2&size=20&sort=number,desc"));
        press("refresh-route");
        assertThat(new PaginatedGridElement(element("vaadin-grid", 0)).getColumnTexts(1))
                .startsWith("999980");
    }

    private void useOffice() {
        open("/office?most=1500&page=2");
        PaginationControlsElement controls = new PaginationControlsElement(element("pagewise-controls", 0));
        SelectionColumnElement selection = new SelectionColumnElement(element("vaadin-grid", 0));
        assertThat(controls.getSummary()).isEqualTo("11–20 of 1,500");
        selection.clickCheckbox(1);
        selection.clickCheckbox(0);
        assertThat(download()).isEqualTo("No\n11\n12\n");

        element("pagewise-item-navigator [data-action=next]", 0).click();
        await(() -> element("#record", 0).getText().equals("2"));
        controls.clickPage(2);

        new SelectionBarElement(element("pagewise-selection-bar", 0)).selectAllMatching();
        selection.clickCheckbox(0);
        element("pagewise-selection-bar vaadin-button", 0).click();
        await(() -> bulkMessage().endsWith("1,499"));
        Chromium.screenshot(driver, "office-confirm");
        element("[data-bulk-confirm]", 0).click();
        await(() -> bulkMessage().startsWith("Done: 1,499."));
        assertThat(controls.getSummary()).isEqualTo("1–1 of 1");

        Chromium.resize(driver, 320, 760);
        for (String language : List.of("de", "ar")) {
            open("/office?page=100&lang=" + language);
            await(() -> element("vaadin-grid", 0).getText().contains("Card 991"));
            new SelectionColumnElement(element("vaadin-grid", 0)).clickCheckbox(0);
            driver.executeScript(
                    "document.documentElement.style.colorScheme = arguments[0]",
                    language.equals("ar") ? "dark" : "light");
            Chromium.screenshot(driver, "office-" + language);
            assertThat((Long) driver.executeScript("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(320);
        }
        Chromium.resize(driver, 1100, 1400);
    }

    private void useTrees() {
        open("/tree?page=2");
        PaginatedTreeGridElement tree = new PaginatedTreeGridElement(element("vaadin-grid", 0));
        SelectionColumnElement selection = new SelectionColumnElement(element("vaadin-grid", 0));
        PaginationControlsElement controls = new PaginationControlsElement(element("pagewise-controls", 0));
        assertThat(press("queries")).isEqualTo("2 for roots");
        selection.clickCheckbox(1);
        tree.expand(1);
        tree.expand(2);
        assertThat(selection.getCheckedRows()).containsExactly(1, 2, 3, 4, 5, 6, 7);
        selection.clickCheckbox(4);
        selection.clickCheckbox(7);
        assertThat(selection.getMixedRows()).containsExactly(1, 2);
        assertThat(press("queries")).isEqualTo("0 for roots");
        controls.next();
        assertThat(tree.getColumnTexts(1)).containsExactly("11", "12", "13", "14", "15");
        assertThat(selection.getCheckedRows()).isEmpty();
        assertThat(press("queries")).isEqualTo("1 for roots");
        controls.previous();
        assertThat(tree.getColumnTexts(1)).startsWith("6", "7", "7.1", "7.1.1", "7.1.2", "7.1.3", "7.2", "7.3", "8");
        assertThat(selection.getCheckedRows()).containsExactly(3, 5, 6);
        assertThat(selection.getMixedRows()).containsExactly(1, 2);
        assertThat(download()).isEqualTo("Section,Length\n7.1.1,5\n7.1.3,5\n7.2,3\n7.2.1,5\n7.2.2,5\n7.2.3,5\n");

        PaginatedTreeGridElement plain = new PaginatedTreeGridElement(element("vaadin-grid", 1));
        SelectionColumnElement plainSelection = new SelectionColumnElement(element("vaadin-grid", 1));
        plain.expand(0);
        assertThat(plainSelection.getSelectedRows()).isEmpty();
        plainSelection.clickRow(2);
        plainSelection.clickRow(5, Keys.SHIFT);
        assertThat(plainSelection.getCheckedRows()).containsExactly(2, 3, 4, 5);
        Chromium.screenshot(driver, "tree");

        press("find");
        await(() -> tree.getColumnTexts(1).contains("48.3.3"));
        assertThat(controls.getCurrentPage()).isEqualTo(10);
        selection.clickHeaderCheckbox();
        element("pagewise-selection-bar vaadin-button", 0).click();
        await(() -> bulkMessage().endsWith("71"));
        element("[data-bulk-confirm]", 0).click();
        await(() -> bulkMessage().startsWith("Done: 71."));
        assertThat(tree.getColumnTexts(1)).containsExactly("51", "52", "53", "54", "55");

        open("/tree");
        press("end");
        PaginatedTreeGridElement last = new PaginatedTreeGridElement(element("vaadin-grid", 0));
        await(() -> last.getColumnTexts(1).contains("1000.250"));
        assertThat(last.getRowCount()).isEqualTo(255);
        assertThat(last.getCellText(120, 1)).isEqualTo("1000.116");
    }

    private static Object download() {
        return driver.executeAsyncScript(
                "fetch(document.querySelector('a[download]').href).then(file => file.text()).then(arguments[0])");
    }

    private static String bulkMessage() {
        return driver.findElements(By.cssSelector("[data-bulk-message]")).stream()
                .map(WebElement::getText)
                .collect(Collectors.joining());
    }

    private void useLists() {
        PaginatedListElement list = new PaginatedListElement(element("pagewise-list", 0));
        new PaginationControlsElement(element("pagewise-controls", 1)).next();
        list.clickItem(1);
        assertThat(list.getItemTexts()).containsExactly("Card 4", "Card 5", "Card 6");
        assertThat(list.getSelectedItems()).containsExactly(1);

        VirtualRepeatElement repeat = new VirtualRepeatElement(element("pagewise-virtual-repeat", 0));
        repeat.scrollToFraction(1);
        repeat.clickItem(999_998);
        assertThat(repeat.getVisibleIndexes()).endsWith(999_999);
        assertThat(repeat.getSelectedIndexes()).containsExactly(999_998);

        SelectionColumnElement plain = new SelectionColumnElement(element("vaadin-grid", 1));
        plain.clickRow(0);
        plain.clickRow(2, Keys.SHIFT);
        assertThat(plain.getCheckedRows()).containsExactly(0, 1, 2);
    }

    private void start(Class<?> main, String theme, String... arguments) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        origin = "http://127.0.0.1:" + port;
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(selenium|surefire|junit|test-classes).*"))
                .filter(entry -> main == SpringApp.class
                        || !entry.matches(".*(springframework|vaadin-spring|hibernate|jakarta.persistence).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dtheme=" + theme,
                "-cp",
                classPath,
                main.getName()));
        Stream.of(arguments)
                .map(argument -> String.format(Locale.ROOT, argument, port))
                .forEach(command::add);
        log = Path.of("target", "application-" + port + ".log");
        application = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await(() -> {
            assertThat(application.isAlive())
                    .as("the application runs; see " + log)
                    .isTrue();
            return status("/") > 0;
        });
    }

    private int status(String path) {
        try {
            return HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(URI.create(origin + path)).build(),
                            HttpResponse.BodyHandlers.discarding())
                    .statusCode();
        } catch (IOException notUpYet) {
            return 0;
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void open(String path) {
        driver.get(origin + path);
        await(() -> !driver.findElements(By.tagName("pagewise-controls")).isEmpty());
    }

    private static String press(String id) {
        element("#" + id, 0).click();
        PagewiseElement.waitForVaadin(driver);
        return element("#report", 0).getText();
    }

    private static WebElement element(String selector, int index) {
        return driver.findElements(By.cssSelector(selector)).get(index);
    }

    private static void await(BooleanSupplier condition) {
        Instant deadline = Instant.now().plusSeconds(60);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("still waiting").isBefore(deadline);
            LockSupport.parkNanos(200_000_000);
        }
    }
}
