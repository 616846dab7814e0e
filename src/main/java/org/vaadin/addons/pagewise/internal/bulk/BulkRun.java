package org.vaadin.addons.pagewise.internal.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.selection.SelectionSnapshot;

/** One run of an action over a snapshot. It touches no component; the dialog looks at it from time to time. */
public final class BulkRun<T> implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(BulkRun.class);
    private static final int FAILURES_IN_A_ROW = 3;
    private static final int ERRORS_KEPT = 10;

    private final SelectionSnapshot<T> snapshot;
    private final long confirmed;
    private final boolean listsDone;
    private final Consumer<List<T>> action;
    private final AtomicLong done = new AtomicLong();
    private final AtomicLong failed = new AtomicLong();
    private final List<T> doneItems = new ArrayList<>();
    private final List<Throwable> errors = new ArrayList<>();
    private int failuresInARow;
    private volatile boolean cancelled;
    private boolean watched = true;
    private boolean ended;

    public BulkRun(SelectionSnapshot<T> snapshot, long confirmed, boolean listsDone, Consumer<List<T>> action) {
        this.listsDone = listsDone;
        this.snapshot = snapshot;
        this.confirmed = confirmed;
        this.action = action;
    }

    @Override
    public void run() {
        try {
            snapshot.forEachBatch(confirmed, this::apply);
            end(null);
        } catch (Stop stop) {
            end(null);
        } catch (Throwable error) {
            end(error);
        }
    }

    public synchronized void end(@Nullable Throwable error) {
        if (error != null) {
            errors.add(error);
        }
        ended = true;
        logIfUnwatched();
    }

    /** Stops before the next batch. */
    public void cancel() {
        cancelled = true;
    }

    /** Stops, with nobody left to report errors to. */
    public synchronized void abandon() {
        cancel();
        watched = false;
        logIfUnwatched();
    }

    public synchronized boolean hasEnded() {
        return ended;
    }

    public long done() {
        return done.get();
    }

    public long failed() {
        return failed.get();
    }

    /** To be read once it has ended, as is {@link #errors()}. Empty for "all matching" and with cascading. */
    public List<T> doneItems() {
        return doneItems;
    }

    public List<Throwable> errors() {
        return errors;
    }

    private void apply(List<T> batch) {
        if (cancelled) {
            throw new Stop();
        }
        try {
            action.accept(batch);
        } catch (RuntimeException error) {
            failed.addAndGet(batch.size());
            if (errors.size() < ERRORS_KEPT) {
                errors.add(error);
            }
            if (++failuresInARow == FAILURES_IN_A_ROW) {
                throw new Stop();
            }
            return;
        }
        failuresInARow = 0;
        done.addAndGet(batch.size());
        if (listsDone) {
            doneItems.addAll(batch);
        }
    }

    private void logIfUnwatched() {
        if (ended && !watched) {
            errors.forEach(error -> LOG.error("A bulk action failed after its view was left", error));
        }
    }

    private static final class Stop extends RuntimeException {}
}
