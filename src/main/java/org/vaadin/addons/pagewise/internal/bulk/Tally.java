package org.vaadin.addons.pagewise.internal.bulk;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.bulk.BulkProblem;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** What became of the rows of one run. The numbers add up to the confirmed one, and those that earlier tries left behind. */
public final class Tally<T> implements Serializable {
    public static final int PROBLEMS_KEPT = 10_000;

    private final long confirmed;
    private final long leftBehind;
    private final List<Problem<T>> leftOut;
    private final boolean listsDone;
    private final List<T> doneItems = new ArrayList<>();
    private final List<Problem<T>> problems = new ArrayList<>();
    private final List<TreeNode<T>> toRetry = new ArrayList<>();

    /** The ids above rows that were not done. Deleting such a parent would take those with it. */
    private final Set<Object> aboveProblems = new HashSet<>();

    private long done;
    private long failed;
    private long skipped;
    private long heldBack;

    Tally(long confirmed, long leftBehind, List<Problem<T>> leftOut, boolean listsDone) {
        this.confirmed = confirmed;
        this.leftBehind = leftBehind;
        this.leftOut = leftOut;
        this.listsDone = listsDone;
    }

    /** Returns the rows of a batch that have nothing undone below them, and takes note of the others. */
    synchronized List<T> withoutHeldBack(
            List<T> batch, Function<T, Object> identity, Function<Object, List<Object>> above) {
        if (aboveProblems.isEmpty()) {
            return batch;
        }
        List<T> free = new ArrayList<>();
        for (T item : batch) {
            Object id = identity.apply(item);
            if (aboveProblems.contains(id)) {
                heldBack++;
                keepForRetry(item, id, above.apply(id));
            } else {
                free.add(item);
            }
        }
        return List.copyOf(free);
    }

    synchronized void add(Verdicts<T> batch, Function<Object, List<Object>> above) {
        Map<Integer, Problem<T>> byIndex = batch.problemsByIndex();
        done += batch.items().size() - byIndex.size();
        for (int i = 0; i < batch.items().size() && (listsDone || !byIndex.isEmpty()); i++) {
            Problem<T> problem = byIndex.get(i);
            if (problem != null) {
                add(problem, batch.idAt(i), above.apply(batch.idAt(i)));
            } else if (listsDone) {
                doneItems.add(batch.items().get(i));
            }
        }
    }

    public synchronized long done() {
        return done;
    }

    public synchronized long failed() {
        return failed;
    }

    public synchronized long skipped() {
        return skipped;
    }

    public synchronized long notReached() {
        return confirmed + leftBehind - done - failed - skipped;
    }

    /** Returns how many rows are not done, and will be no part of another try. */
    synchronized long beyondRetry() {
        return confirmed + leftBehind - done - toRetry.size();
    }

    /** Returns how many rows the run has come to. */
    synchronized long passed() {
        return done + failed + skipped + heldBack;
    }

    long confirmed() {
        return confirmed;
    }

    public List<Problem<T>> leftOut() {
        return leftOut;
    }

    /** To be read once the run has ended, as are the other lists. */
    public List<Problem<T>> problems() {
        return problems;
    }

    List<TreeNode<T>> toRetry() {
        return toRetry;
    }

    /** Returns the picked rows that need not stay selected. */
    List<T> settledItems() {
        return Stream.concat(doneItems.stream(), leftOut.stream().map(Problem::item))
                .toList();
    }

    private void add(Problem<T> problem, Object id, List<Object> above) {
        if (problem.kind() == BulkProblem.Kind.SKIPPED) {
            skipped++;
        } else {
            failed++;
        }
        aboveProblems.addAll(above);
        if (problems.size() < PROBLEMS_KEPT) {
            problems.add(problem);
        }
        keepForRetry(problem.item(), id, above);
    }

    /** A parent comes after its children, so none is kept without them. */
    private void keepForRetry(T item, Object id, List<Object> above) {
        if (toRetry.size() < PROBLEMS_KEPT) {
            toRetry.add(new TreeNode<>(item, id, above));
        }
    }
}
