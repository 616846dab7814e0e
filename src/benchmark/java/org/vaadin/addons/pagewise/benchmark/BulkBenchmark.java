package org.vaadin.addons.pagewise.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.bulk.BulkFinishedEvent;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.spring.ParcelDatabase;
import org.vaadin.addons.pagewise.spring.SpringSources;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/** A bulk action that does nothing, over a million rows. It keeps to the API of 1.1.0, so that it runs there too. */
class BulkBenchmark extends UiTest {
    private static final int ROWS = 1_000_000;
    private static final int ROUNDS = 5;

    private final Queue<Runnable> tasks = new ArrayDeque<>();

    @Test
    void byKeyset() throws IOException {
        try (ParcelDatabase database = ParcelTable.filled(ROWS)) {
            measure("by keyset", () -> SpringSources.keyset(database.repository));
        }
    }

    /** The rows are made up, as a database would spend far longer on the offsets than the action does on anything. */
    @Test
    void byOffset() throws IOException {
        measure(
                "by offset",
                () -> new CallbackDataProvider<Row, Void>(
                        query -> IntStream.range(query.getOffset(), ROWS)
                                .limit(query.getLimit())
                                .mapToObj(Row::new),
                        query -> ROWS,
                        Row::getId));
    }

    private <T> void measure(String how, Supplier<DataProvider<T, ?>> provider) throws IOException {
        Samples samples = new Samples();
        String name = "BulkAction over a million rows " + how;
        run(provider.get(), done -> {});
        for (int round = 0; round < ROUNDS; round++) {
            samples.record(name + " (ms)", run(provider.get(), done -> {}));
        }
        long[] quarters = {0};
        run(provider.get(), done -> {
            if (done * 4 / ROWS > quarters[0]) {
                quarters[0]++;
                System.gc();
                samples.record(
                        name + ", heap (MB)",
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
            }
        });
        samples.report();
    }

    /** Returns the milliseconds from the confirmation to the report. */
    private <T> double run(DataProvider<T, ?> provider, LongConsumer afterBatch) {
        PaginatedGrid<T> grid = new PaginatedGrid<>(50);
        grid.setDataProvider(provider);
        Selection<T> selection = SelectionColumn.addTo(grid).getSelection();
        long[] done = {0};
        BulkAction<T> action =
                new BulkAction<>("Visit", selection, tasks::add, batch -> afterBatch.accept(done[0] += batch.size()));
        List<BulkFinishedEvent> finished = new ArrayList<>();
        action.addFinishedListener(finished::add);
        show(grid, action);
        selection.selectAllMatching();
        action.click();
        work();

        Button confirm = LocatorJ._get(
                Button.class,
                spec -> spec.withPredicate(button -> button.getElement().hasAttribute("data-bulk-confirm")));
        long start = System.nanoTime();
        ComponentUtil.fireEvent(confirm, new ClickEvent<>(confirm));
        work();
        double millis = (System.nanoTime() - start) / 1e6;

        assertThat(done[0]).isEqualTo(ROWS);
        assertThat(finished).extracting(BulkFinishedEvent::getDone).containsExactly((long) ROWS);
        LocatorJ._get(Dialog.class).close();
        ui.removeAll();
        respond();
        return millis;
    }

    private void work() {
        respond();
        while (!tasks.isEmpty()) {
            tasks.remove().run();
            followUp();
        }
    }
}
