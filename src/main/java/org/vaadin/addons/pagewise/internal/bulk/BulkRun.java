package org.vaadin.addons.pagewise.internal.bulk;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vaadin.addons.pagewise.internal.selection.ChosenRows;

/** One run of an action over some rows. It touches no component; the flow looks at its tally from time to time. */
final class BulkRun<T> {
    private static final int FAILURES_IN_A_ROW = 3;

    final Tally<T> tally;
    private final ChosenRows<T> rows;
    private final Consumer<Verdicts<T>> action;
    private int failuresInARow;
    private volatile boolean moreThanConfirmed;

    BulkRun(ChosenRows<T> rows, Tally<T> tally, Consumer<Verdicts<T>> action) {
        this.rows = rows;
        this.tally = tally;
        this.action = action;
    }

    void run(BulkJob job) {
        moreThanConfirmed = rows.count() > tally.confirmed();
        if (moreThanConfirmed) {
            return;
        }
        rows.forEachBatch((batch, above) -> {
            moreThanConfirmed = tally.passed() + batch.size() > tally.confirmed();
            if (moreThanConfirmed) {
                job.cancel();
            }
            job.act(() -> apply(job, tally.withoutHeldBack(batch, rows.identity, above), above));
        });
    }

    boolean metMoreThanConfirmed() {
        return moreThanConfirmed;
    }

    private void apply(BulkJob job, List<T> items, Function<Object, List<Object>> above) {
        if (items.isEmpty()) {
            return;
        }
        Verdicts<T> batch = new Verdicts<>(items, rows.identity);
        try {
            action.accept(batch);
            failuresInARow = 0;
        } catch (Throwable error) {
            // Not only unchecked ones: Kotlin and Lombok throw any.
            job.addError(error);
            failuresInARow = error instanceof Error || error instanceof InterruptedException
                    ? FAILURES_IN_A_ROW
                    : failuresInARow + 1;
        }
        batch.close(failuresInARow > 0);
        tally.add(batch, above);
        if (failuresInARow == FAILURES_IN_A_ROW) {
            job.cancel();
        }
    }
}
