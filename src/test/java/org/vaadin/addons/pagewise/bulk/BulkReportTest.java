package org.vaadin.addons.pagewise.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.BulkTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.Trees;

/** A bulk action's questions, reasons, retries and ends. */
class BulkReportTest extends BulkTest {
    private final Table table = new Table(95);
    private PaginatedGrid<Row> grid;
    private Selection<Row> selection;

    @BeforeEach
    void selectAll() {
        grid = Fixtures.grid();
        table.feed(grid, Table.Kind.KEYSET);
        grid.getLoadOptions().setBatchSize(10);
        selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        selection.selectAllMatching();
    }

    private BulkAction<Row> openReporting(SerializableConsumer<BulkBatch<Row>> action) {
        BulkAction<Row> button = offer(BulkAction.reporting("Do", selection, tasks::add, action));
        open(button);
        return button;
    }

    private void delete(BulkBatch<Row> batch) {
        Row.ids(batch.getItems()).forEach(table.ids::remove);
    }

    @Test
    void singleRowsFailOrAreSkippedAndCanBeTriedAgain() {
        Set<Integer> busy = new HashSet<>(Set.of(7, 50, 51));
        openReporting(batch -> batch.getItems().forEach(row -> {
                    if (busy.contains(row.getId())) {
                        batch.fail(new Row(row.getId()), "<b>In use</b>");
                    } else if (row.getId() == 90) {
                        batch.skip(row, "Paid");
                    } else {
                        table.ids.remove(row.getId());
                    }
                }))
                .setItemLabelGenerator(row -> "Order " + row.getId());
        press("confirm");
        assertThat(message()).isEqualTo("Done: 91. Failed: 3. Skipped: 1. Not reached: 0.");
        assertThat(list("failed"))
                .containsExactly(
                        "Failed: 3", "Order 51 <b>In use</b>", "Order 50 <b>In use</b>", "Order 7 <b>In use</b>");
        assertThat(list("skipped")).containsExactly("Skipped: 1", "Order 90 Paid");
        assertThat(finished.get(0).getProblems(Row.class))
                .extracting(problem -> problem.getItem().getId() + " " + problem.getKind())
                .containsExactly("90 SKIPPED", "51 FAILED", "50 FAILED", "7 FAILED");
        assertThat(finished.get(0).getSkipped()).isEqualTo(1);

        busy.remove(7);
        table.ids.add(96);
        press("retry");
        assertThat(message()).isEqualTo("Done: 1. Failed: 2. Skipped: 1. Not reached: 0.");
        assertThat(table.ids).containsExactly(50, 51, 90, 96);

        table.ids.remove(50);
        busy.clear();
        press("retry");
        assertThat(list("left-out")).contains("Order 50 No longer in the list");
        press("confirm");
        assertThat(table.ids).containsExactly(90, 96);
        assertThat(finished).hasSize(3);
    }

    @Test
    void theListsAreBounded() {
        IntStream.rangeClosed(96, 10_500).forEach(table.ids::add);
        grid.getLoadOptions().setBatchSize(5_000);
        grid.getDataProvider().refreshAll();
        respond();
        selection.selectAllMatching();
        openReporting(batch -> batch.getItems().forEach(row -> batch.fail(row, "No")));
        press("confirm");
        assertThat(list("failed")).hasSize(102).startsWith("Failed: 10,500").endsWith("… and 10,400 more");
        assertThat(button("retry").getText()).isEqualTo("Try again (10,000)");
        assertThat(finished.get(0).getProblems(Row.class)).hasSize(10_000);
    }

    @Test
    void aCheckedExceptionFailsItsBatchAndItsTextStaysOnTheServer() {
        openReporting(batch -> {
            if (batch.getItems().get(0).getId() == 85) {
                batch.skip(batch.getItems().get(0), "Paid");
                BulkReportTest.<RuntimeException>sneak(new IOException("secret"));
            }
        });
        press("confirm");
        assertThat(message()).isEqualTo("An error occurred. Done: 85. Failed: 9. Skipped: 1. Not reached: 0.");
        assertThat(list("failed")).contains("84 An error occurred.");
        assertThat(takeErrors()).singleElement().isInstanceOf(IOException.class);
    }

    @SuppressWarnings("unchecked")
    private static <X extends Throwable> void sneak(Throwable thrown) throws X {
        throw (X) thrown;
    }

    @Test
    void aRowOfAnotherBatchCannotBeReported() {
        List<BulkBatch<Row>> batches = new ArrayList<>();
        openReporting(batch -> {
            batches.add(batch);
            batch.fail(new Row(1_000), "No");
        });
        press("confirm");
        assertThat(takeErrors()).first().asString().contains("1000 is not in this batch");
        assertThatThrownBy(() -> batches.get(0).fail(new Row(95), "Late"))
                .hasMessageContaining("while the action is working");
    }

    @Test
    void aValueIsAskedForAndChecked() {
        TextField assignee = new TextField("Assignee");
        Set<String> got = new HashSet<>();
        BulkAction<Row> assign = offer(BulkAction.asking(
                "Assign",
                selection,
                tasks::add,
                BulkForm.of(assignee, Validator.from(name -> name.length() > 2, "Too short")),
                (batch, name) -> got.add(name)));
        open(assign);
        assertThat(assignee.isInvalid()).isFalse();
        press("confirm");
        assertThat(assignee.getErrorMessage()).isEqualTo("Enter a value");
        assignee.setValue("Al");
        press("confirm");
        assertThat(assignee.getErrorMessage()).isEqualTo("Too short");
        assertThat(got).isEmpty();
        assignee.setValue("Ada");
        press("confirm");
        assertThat(got).containsExactly("Ada");
        press("cancel");

        selection.select(new Row(1));
        open(assign);
        assertThat(assignee.getValue()).isEmpty();
        assertThat(assignee.findAncestor(Dialog.class)).isSameAs(dialog().orElseThrow());
    }

    @Test
    void severalValuesComeThroughABinder() {
        TextField from = new TextField();
        TextField to = new TextField();
        Binder<String[]> binder =
                new Binder<String[]>().withValidator(pair -> !pair[0].equals(pair[1]), "They must differ");
        binder.bind(from, pair -> pair[0], (pair, value) -> pair[0] = value);
        binder.bind(to, pair -> pair[1], (pair, value) -> pair[1] = value);
        Set<String> got = new HashSet<>();
        open(offer(BulkAction.asking(
                "Move",
                selection,
                tasks::add,
                BulkForm.of(new Div(from, to), binder, () -> new String[] {"a", "a"}),
                (batch, pair) -> got.add(pair[0] + pair[1]))));
        press("confirm");
        assertThat(find(dialog().orElseThrow(), "role", "alert").get(0).getText())
                .isEqualTo("They must differ");
        to.setValue("b");
        press("confirm");
        assertThat(got).containsExactly("ab");
    }

    @Test
    void cancelEndsARunThatWaitsInTheQueueAtOnce() {
        openReporting(this::delete);
        button("confirm").click();
        button("cancel").click();
        assertThat(message()).isEqualTo("Done: 0. Failed: 0. Not reached: 95.");
        assertThat(finished).hasSize(1);
        onWorker(tasks.remove(0));
        assertThat(table.ids).hasSize(95);
    }

    @Test
    void cancelStopsACountThatReadsEveryRow() {
        selection.setSelectablePredicate(row -> true);
        selection.selectAllMatching();
        offer(BulkAction.reporting("Do", selection, tasks::add, this::delete)).click();
        respond();
        table.calls.clear();
        table.beforeCall = () -> {
            if (table.calls.size() == 3) {
                button("cancel").click();
            }
        };
        tasks.remove(0).run();
        assertThat(dialog()).isEmpty();
        assertThat(table.calls).hasSize(4);
    }

    @Test
    void aViewThatIsLeftGetsItsEventAndShowsTheReportWhenItReturns() throws InterruptedException {
        CountDownLatch working = new CountDownLatch(1);
        CompletableFuture<Boolean> left = new CompletableFuture<>();
        BulkAction<Row> action = openReporting(batch -> {
            working.countDown();
            left.join();
            delete(batch);
        });
        button("confirm").click();
        Thread worker = new Thread(tasks.remove(0));
        worker.start();
        working.await();
        ui.remove(grid, action);
        respond();
        assertThat(dialog()).isEmpty();
        assertThat(finished).isEmpty();
        left.complete(true);
        ManualExecutor.join(worker);
        respond();
        assertThat(finished)
                .singleElement()
                .extracting(BulkFinishedEvent::getDone, BulkFinishedEvent::getNotReached)
                .containsExactly(10L, 85L);

        show(grid, action);
        assertThat(message()).isEqualTo("Done: 10. Failed: 0. Not reached: 85.");
        assertThat(grid.getPagination().getTotalItems()).hasValue(85);
        assertThat(finished).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cascading", "picked", "all"})
    void aParentIsNotReachedIfARowBelowItFails(String way) {
        Forest forest = new Forest(2);
        PaginatedTreeGrid<Row> tree = Trees.withColumns(new PaginatedTreeGrid<>(10));
        tree.setDataProvider(forest);
        selection = SelectionColumn.addTo(tree).getSelection();
        selection.setCascading(way.equals("cascading"));
        show(tree);
        tree.expandRecursively(tree.getPageItems(), 3);
        List<Row> shown = Trees.shown(tree, this::respond);
        if (way.equals("all")) {
            selection.selectAllMatching();
        } else {
            shown.forEach(selection::select);
        }
        Set<Integer> busy = new HashSet<>(Set.of(1_001_002));
        openReporting(batch -> batch.getItems().forEach(row -> {
            if (busy.contains(row.getId())) {
                batch.fail(row, "In use");
            } else {
                forest.delete(List.of(row));
            }
        }));
        press("confirm");
        assertThat(message()).isEqualTo("Done: 9. Failed: 1. Not reached: 2.");
        assertThat(forest.all()).containsExactly(1, 1_001, 1_001_002);
        busy.clear();
        press("retry");
        assertThat(message()).isEqualTo("Done: 3. Failed: 0. Not reached: 0.");
        assertThat(forest.all()).isEmpty();
    }

    @Test
    void rowsThatAnAbortedRunNeverReachedStayInTheReportOfTheNextTry() {
        boolean[] down = {true};
        openReporting(batch -> {
            if (down[0]) {
                throw new IllegalStateException("The service is down");
            }
            delete(batch);
        });
        press("confirm");
        assertThat(takeErrors()).hasSize(3);
        assertThat(message()).endsWith("Done: 0. Failed: 30. Not reached: 65.");
        down[0] = false;
        press("retry");
        assertThat(message()).isEqualTo("Done: 30. Failed: 0. Not reached: 65.");
        assertThat(finished.get(1).getNotReached()).isEqualTo(table.ids.size());
    }
}
