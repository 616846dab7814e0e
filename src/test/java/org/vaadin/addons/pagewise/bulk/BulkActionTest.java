package org.vaadin.addons.pagewise.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.button.Button;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.internal.bulk.BulkFlow;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.BulkTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;

class BulkActionTest extends BulkTest {
    private final Table table = new Table(95);

    private Consumer<List<Row>> beforeBatch = batch -> {};
    private PaginatedGrid<Row> grid;
    private Selection<Row> selection;
    private BulkAction<Row> action;

    @BeforeEach
    void showGrid() {
        grid = Fixtures.grid();
        table.feed(grid, Table.Kind.KEYSET);
        grid.getLoadOptions().setBatchSize(10);
        selection = SelectionColumn.addTo(grid).getSelection();
        action = new BulkAction<>("Delete", selection, tasks::add, batch -> {
            beforeBatch.accept(batch);
            Row.ids(batch).forEach(table.ids::remove);
        });
        action.addFinishedListener(finished::add);
        SelectionBar bar = new SelectionBar(selection);
        bar.addActions(action);
        show(bar, grid);
    }

    private void open() {
        respond();
        action.click();
        respond();
    }

    private void work() {
        respond();
        tasks.remove(0).run();
        followUp();
    }

    private void askAboutAll() {
        selection.selectAllMatching();
        open();
        work();
    }

    @Test
    void itConfirmsTheExactCountAndRunsOnceHoweverOftenItIsClicked() {
        selection.setSelectablePredicate(row -> row.getId() > 5);
        selection.selectAllMatching();
        selection.deselect(new Row(6));
        open();
        action.click();
        work();
        assertThat(message()).endsWith(": 89");
        Button confirm = button("confirm");
        ComponentUtil.fireEvent(confirm, new ClickEvent<>(confirm));
        ComponentUtil.fireEvent(confirm, new ClickEvent<>(confirm));
        work();

        assertThat(tasks).isEmpty();
        assertThat(message()).isEqualTo("Done: 89. Failed: 0. Not reached: 0.");
        assertThat(sentIds(grid)).isEqualTo(Row.range(1, 6));
        assertThat(selection.isEmpty()).isTrue();
        assertThat(finished)
                .singleElement()
                .extracting(BulkFinishedEvent::getDone)
                .isEqualTo(89L);
    }

    @Test
    void itHoldsToTheConfirmedCount() {
        askAboutAll();
        table.ids.add(96);
        button("confirm").click();
        work();
        assertThat(message()).startsWith("More items match").endsWith("Done: 0. Failed: 0. Not reached: 95.");
        assertThat(table.ids).hasSize(96);
    }

    @Test
    void aRunThatStayedOnAnotherNodeIsNotSaidToHaveEnded() throws ReflectiveOperationException {
        askAboutAll();
        button("confirm").click();
        respond();
        // As serialization leaves the dialog.
        Field flow = BulkAction.class.getDeclaredField("flow");
        Field job = BulkFlow.class.getDeclaredField("job");
        flow.setAccessible(true);
        job.setAccessible(true);
        job.set(flow.get(action), null);
        work();
        assertThat(table.ids).isEmpty();
        assertThat(message()).contains("may still be running");
        assertThat(sentIds(grid)).isEmpty();
        assertThat(finished).isEmpty();
    }

    @Test
    void cancelStopsAfterTheCurrentBatch() {
        askAboutAll();
        button("confirm").click();
        beforeBatch = batch -> button("cancel").click();
        work();
        assertThat(message()).isEqualTo("Done: 10. Failed: 0. Not reached: 85.");
    }

    @Test
    void aBatchThatFailsIsCountedAndStaysSelected() {
        ui.setLocale(Locale.GERMAN);
        selection.setItems(Row.range(1, 25).stream().map(Row::new).toList());
        beforeBatch = batch -> assertNotEleven(batch.get(0));
        open();
        button("confirm").click();
        work();
        assertThat(message())
                .isEqualTo("Ein Fehler ist aufgetreten. Erledigt: 15. Fehlgeschlagen: 10. Nicht erreicht: 0.");
        assertThat(takeErrors()).singleElement().asString().contains("secret");
        assertThat(Row.ids(selection.getItems())).isEqualTo(Row.range(11, 20));
    }

    private static void assertNotEleven(Row row) {
        if (row.getId() == 11) {
            throw new IllegalStateException("secret");
        }
    }

    @Test
    void threeFailuresInARowEndTheRun() {
        askAboutAll();
        beforeBatch = batch -> assertNotEleven(new Row(11));
        button("confirm").click();
        work();
        assertThat(message()).endsWith("Done: 0. Failed: 30. Not reached: 65.");
        assertThat(takeErrors()).hasSize(3);
    }

    @Test
    void aCountThatFailsOffersNothingToConfirm() {
        table.failing = true;
        askAboutAll();
        assertThat(message()).isEqualTo("An error occurred.");
        assertThat(takeErrors()).hasSize(1);
    }

    @Test
    void leavingTheViewStopsTheRun() {
        askAboutAll();
        button("confirm").click();
        beforeBatch = batch -> action.removeFromParent();
        tasks.remove(0).run();
        assertThat(table.ids).hasSize(85);
    }
}
