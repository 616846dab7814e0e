package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.VaadinSession;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.bulk.BulkFinishedEvent;
import org.vaadin.addons.pagewise.bulk.BulkForm;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.export.ExportButton;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Axe;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.SelectionBarElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** A bulk action's dialog, and an export's check of its rows. */
class BulkIT extends BrowserTest {
    private static final Executor THREADS = task -> new Thread(task).start();

    private final Backend backend = new Backend(95);
    private final List<BulkFinishedEvent> finished = new CopyOnWriteArrayList<>();

    @AfterEach
    void endSession() {
        forgetUser();
    }

    private void openWith(String path, Function<Selection<Row>, BulkAction<Row>> newAction) {
        open(path, () -> {
            PaginatedGrid<Row> grid = Fixtures.grid(backend);
            grid.getLoadOptions().setBatchSize(10);
            Selection<Row> selection = SelectionColumn.addTo(grid).getSelection();
            BulkAction<Row> action = newAction.apply(selection);
            action.setItemLabelGenerator(row -> "Order " + row.getId());
            action.addFinishedListener(finished::add);
            SelectionBar bar = new SelectionBar(selection);
            bar.addActions(action);
            return new VerticalLayout(bar, grid, new PaginationControls());
        });
        new SelectionColumnElement(element("vaadin-grid")).clickCheckbox(0);
        new SelectionBarElement(element("pagewise-selection-bar")).selectAllMatching();
    }

    private static void awaitMessage(String text) {
        eventually(() -> assertThat(element("[data-bulk-message]").getText()).endsWith(text));
    }

    @Test
    void itAsksForAValueListsWhatFailedAndTriesThatAgain() {
        Map<Integer, String> assigned = new ConcurrentHashMap<>();
        openWith(
                "/fixture",
                selection -> BulkAction.asking(
                        "Assign",
                        selection,
                        THREADS,
                        BulkForm.of(new TextField("Assignee")),
                        (batch, name) -> batch.getItems().forEach(row -> {
                            if (name.equals("Ada") && row.getId() % 6 == 0) {
                                batch.fail(row, "Ada may not see <b>this</b> customer");
                            } else if (row.getId() == 7) {
                                batch.skip(row, "Already closed");
                            } else {
                                assigned.put(row.getId(), name);
                            }
                        })));
        clickButton("Assign");
        awaitMessage(": 95");
        element("[data-bulk-confirm]").click();
        eventually(() -> assertThat(element(".pagewise-bulk-form").getText()).contains("Enter a value"));
        screenshot("bulk-form");
        element(".pagewise-bulk-form input").sendKeys("Ada");
        element("[data-bulk-confirm]").click();
        awaitMessage("Done: 79. Failed: 15. Skipped: 1. Not reached: 0.");
        assertThat(element("[data-bulk-list=failed]").getText())
                .contains("Order 90", "Ada may not see <b>this</b> customer");
        assertThat(Axe.violations(DRIVER, "vaadin-dialog-overlay")).isEmpty();
        screenshot("bulk-report");
        resize(390, 844);
        screenshot("bulk-report-phone");

        element("[data-bulk-retry]").click();
        awaitMessage(": 16");
        element(".pagewise-bulk-form input").sendKeys(Keys.chord(Keys.CONTROL, "a"), "Grace");
        element("[data-bulk-confirm]").click();
        awaitMessage("Done: 15. Failed: 0. Skipped: 1. Not reached: 0.");
        assertThat(assigned).hasSize(94).containsEntry(90, "Grace").containsEntry(91, "Ada");

        element("[data-bulk-cancel]").click();
        eventually(() -> assertThat(elements("vaadin-dialog-overlay")).isEmpty());
        new SelectionColumnElement(element("vaadin-grid")).clickCheckbox(0);
        clickButton("Assign");
        eventually(() -> assertThat(element(".pagewise-bulk-form input").getDomProperty("value"))
                .isEmpty());
    }

    @Test
    void aReloadDuringARunEndsInTheReportAndFreshRows() {
        CompletableFuture<Boolean> working = new CompletableFuture<>();
        CompletableFuture<Boolean> reloaded = new CompletableFuture<>();
        openWith(
                "/preserved",
                selection -> new BulkAction<>("Delete", selection, THREADS, batch -> {
                    working.complete(true);
                    reloaded.join();
                    backend.ids.removeAll(Row.ids(batch));
                }));
        clickButton("Delete");
        awaitMessage(": 95");
        element("[data-bulk-confirm]").click();
        eventually(() -> assertThat(working).isDone());
        DRIVER.navigate().refresh();
        awaitMessage("Stopping…");
        reloaded.complete(true);
        awaitMessage("Done: 10. Failed: 0. Not reached: 85.");
        assertThat(elements("vaadin-dialog-overlay")).hasSize(1);
        assertThat(finished).hasSize(1);
        element("[data-bulk-cancel]").click();
        eventually(() -> assertThat(elements("vaadin-dialog-overlay")).isEmpty());
        controls().clickPage(9);
        assertThat(grid().getColumnTexts(1)).isEqualTo(texts(81, 85));
    }

    @Test
    void aDownloadThatSeesAnotherTenantFailsAndOneThatSeesNewerRowsDoesNot(@TempDir Path downloads) {
        DRIVER.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        Backend ofOthers = new Backend(94);
        AtomicBoolean dependsOnTheLock = new AtomicBoolean(true);
        List<Throwable> errors = new CopyOnWriteArrayList<>();
        open(() -> {
            VaadinSession session = VaadinSession.getCurrent();
            session.setErrorHandler(event -> errors.add(event.getThrowable()));
            Supplier<Backend> current = () -> session.hasLock() || !dependsOnTheLock.get() ? backend : ofOthers;
            PaginatedGrid<Row> grid = Fixtures.grid();
            grid.setItems(
                            query -> current.get().fetchUnfiltered(query),
                            query -> current.get().ids.size())
                    .setIdentifierProvider(Row::getId);
            return new VerticalLayout(new ExportButton("Export", "rows.csv", () -> Export.allRows(grid)), grid);
        });
        element("a.pagewise-export").click();
        eventually(
                () -> assertThat(errors).singleElement().asString().contains("94 in place of 95", "setTaskDecorator"));

        eventually(() -> assertThat(element("[data-export-message]").getText()).isEqualTo("The export failed."));
        dependsOnTheLock.set(false);
        backend.ids.subList(0, 70).clear();
        element("a.pagewise-export").click();
        eventually(() -> assertThat(downloads.resolve("rows.csv")).content().hasLineCount(26));
        assertThat(errors).hasSize(1);
    }
}
