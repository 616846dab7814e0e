package org.vaadin.addons.pagewise.bulk;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ComponentEvent;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.bulk.Tally;
import org.vaadin.addons.pagewise.scope.Texts;

/** Tells how a {@link BulkAction} ended. Done, failed, skipped and not reached add up to the number that the user confirmed. After "Try again", not reached also has the undone rows that were no part of that try. */
public final class BulkFinishedEvent extends ComponentEvent<BulkAction<?>> {
    private final long done;
    private final long failed;
    private final long skipped;
    private final long notReached;
    private final long leftOut;
    private final List<BulkProblem<?>> problems;

    BulkFinishedEvent(BulkAction<?> source, Tally<?> tally, Texts texts) {
        super(source, false);
        done = tally.done();
        failed = tally.failed();
        skipped = tally.skipped();
        notReached = tally.notReached();
        leftOut = tally.leftOut().size();
        problems = Stream.concat(tally.problems().stream(), tally.leftOut().stream())
                .limit(Tally.PROBLEMS_KEPT)
                .<BulkProblem<?>>map(
                        problem -> new BulkProblem<>(problem.item(), problem.kind(), problem.reason(texts)))
                .toList();
    }

    /** Returns how many rows the action was applied to. */
    public long getDone() {
        return done;
    }

    /** Returns how many rows the action reported as failed, or were in batches on which it threw. */
    public long getFailed() {
        return failed;
    }

    /** Returns how many rows the action reported as skipped. */
    public long getSkipped() {
        return skipped;
    }

    /**
     * Returns how many rows the action never got: because of Cancel or an error, because they had gone since the user
     * confirmed, or because a row below them in a tree was not done.
     */
    public long getNotReached() {
        return notReached;
    }

    /** Returns how many picked rows were gone or locked. They are not part of the number that the user confirmed. */
    public long getLeftOut() {
        return leftOut;
    }

    /**
     * Returns the rows that failed, were skipped or were left out; the first 10,000 of them.
     *
     * @throws ClassCastException if the rows are not of this type
     */
    public <T> List<BulkProblem<T>> getProblems(Class<T> itemType) {
        requireNonNull(itemType, "itemType is null");
        return problems.stream()
                .map(problem ->
                        new BulkProblem<>(itemType.cast(problem.getItem()), problem.getKind(), problem.getReason()))
                .toList();
    }
}
