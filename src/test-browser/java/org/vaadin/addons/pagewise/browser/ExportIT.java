package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.server.VaadinSession;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.export.ExportButton;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

/** The export button, as a user meets it. */
class ExportIT extends BrowserTest {
    private static final String BUTTON = "a.pagewise-export";

    private final Backend backend = new Backend(1_000);
    private final AtomicInteger exports = new AtomicInteger();
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> mayGoOn = new CompletableFuture<>();
    private PaginatedGrid<Row> grid;
    private Selection<Row> selection;

    @TempDir
    private Path downloads;

    @BeforeEach
    void allowDownloads() {
        DRIVER.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    }

    @AfterEach
    void release() {
        mayGoOn.complete(true);
        // The session has this test's error handler.
        forgetUser();
        assertThat(errors).isEmpty();
    }

    private void openWith(String fileName, Supplier<Export<?>> export) {
        open(() -> {
            VaadinSession.getCurrent().setErrorHandler(event -> errors.add(event.getThrowable()));
            grid = Fixtures.grid(backend);
            grid.setColumnReorderingAllowed(true);
            selection = SelectionColumn.addTo(grid).getSelection();
            ExportButton button =
                    new ExportButton("Export", () -> fileName.formatted(exports.incrementAndGet()), export::get);
            return new VerticalLayout(button, grid);
        });
    }

    /** Waits at row 401, and then goes on or fails. */
    private Export<Row> pausing(int cellLength) {
        return Export.allRows(grid).column("Text", row -> {
            if (row.getId() == 401 && !mayGoOn.join()) {
                throw new IllegalStateException("The secret back end is down");
            }
            return "x".repeat(cellLength);
        });
    }

    private List<String> files() {
        return Stream.of(downloads.toFile().list()).sorted().toList();
    }

    private static void awaitText(String selector, String text) {
        eventually(() -> assertThat(element(selector).getText()).isEqualTo(text));
    }

    private static void awaitRest() {
        eventually(() -> assertThat(elements(".pagewise-export[aria-busy], .pagewise-export-notice"))
                .isEmpty());
    }

    @Test
    void aDoubleClickGivesOneFileWithTheColumnsAsDragged() {
        openWith("rows-%d.csv", () -> Export.page(grid));
        By header = By.xpath("//vaadin-grid-sorter[normalize-space()='Group']");
        new Actions(DRIVER)
                .clickAndHold(DRIVER.findElement(header))
                .moveByOffset(-20, 0)
                .pause(200)
                .moveToElement(DRIVER.findElement(By.xpath("//vaadin-grid-sorter[normalize-space()='Id']")))
                .pause(200)
                .moveByOffset(-5, 0)
                .release()
                .perform();
        settle();
        new Actions(DRIVER).doubleClick(element(BUTTON)).perform();
        awaitRest();
        eventually(() -> assertThat(files()).containsExactly("rows-1.csv"));
        assertThat(downloads.resolve("rows-1.csv")).content().startsWith("Group,Id\r\n");

        onServer(() -> grid.addColumn(Row::isFlagged).setHeader("Flag"));
        assertThat(DRIVER.findElement(header).getRect().x)
                .as("a new column undoes the drag on screen")
                .isGreaterThan(DRIVER.findElement(By.xpath("//vaadin-grid-sorter[normalize-space()='Id']"))
                        .getRect()
                        .x);
        element(BUTTON).sendKeys(Keys.ENTER);
        eventually(() -> assertThat(files()).containsExactly("rows-1.csv", "rows-2.csv"));
        assertThat(downloads.resolve("rows-2.csv")).content().startsWith("Id,Group,Flag\r\n");
    }

    @Test
    void itShowsProgressIgnoresClicksAndCanBeCancelled() {
        openWith("rows-%d.csv", () -> pausing(1));
        element(BUTTON).click();
        awaitText("[data-export-count]", "400 of 1,000");
        screenshot("export-progress");
        element(BUTTON).click();
        element("[data-export-cancel]").click();
        awaitRest();
        assertThat(DRIVER.switchTo().activeElement()).isEqualTo(element(BUTTON));

        mayGoOn.complete(true);
        element(BUTTON).click();
        awaitRest();
        eventually(() -> assertThat(files()).containsExactly("rows-2.csv"));
        assertThat(downloads.resolve("rows-2.csv")).content().hasLineCount(1_001);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20_000})
    void aFailureIsToldOnScreenAndAnEarlyOneLeavesNoFile(int cellLength) {
        openWith("rows.csv", () -> pausing(cellLength));
        mayGoOn.complete(false);
        element(BUTTON).click();
        boolean early = cellLength == 1;
        awaitText(
                "[data-export-message]", "The export failed." + (early ? "" : "\nThe downloaded file is incomplete."));
        screenshot("export-failed");
        assertThat(errors).singleElement().asString().contains("secret back end");
        errors.clear();
        eventually(() -> assertThat(files()).isEqualTo(early ? List.of() : List.of("rows.csv")));
        // The other notification is still open when the user leaves.
        if (early) {
            element("[data-export-cancel]").click();
            awaitRest();
        }
    }

    @Test
    void aRowThatCouldNotBeReadAgainIsNamed() {
        backend.ids.addAll(Row.range(1_001, 120_000));
        openWith("rows.csv", () -> Export.selected(selection).columnsOf(grid));
        onServer(() -> grid.setCurrentPage(11_000));
        onServer(() -> selection.select(grid.getPageItems().get(0)));
        onServer(() -> {
            grid.setCurrentPage(1);
            backend.ids.remove((Object) 109_991);
            backend.refreshAll();
        });
        element(BUTTON).click();
        awaitText("[data-export-message]", "Included, but may have changed or been removed: 1\n109991");
        screenshot("export-unchecked");
        eventually(() -> assertThat(files()).containsExactly("rows.csv"));
        onServer(() -> grid.getParent().orElseThrow().removeFromParent());
        awaitRest();
    }

    @Test
    void instantsComeInTheBrowsersZone() throws IOException {
        forgetUser();
        DRIVER.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "Asia/Tokyo"));
        try {
            openWith(
                    "rows.xlsx",
                    () -> Export.page(grid).column("At", row -> Instant.EPOCH).withUserZone());
            element(BUTTON).click();
            eventually(() -> assertThat(files()).containsExactly("rows.xlsx"));
        } finally {
            DRIVER.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", ""));
        }
        try (XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(downloads.resolve("rows.xlsx"))))) {
            assertThat(book.getSheetAt(0).getRow(1).getCell(0).getLocalDateTimeCellValue())
                    .isEqualTo("1970-01-01T09:00");
        }
    }
}
