package org.vaadin.addons.pagewise.internal.export;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.Work;

/** How far one file is. The writing thread sets it, and the user's requests read it. */
public final class ExportRun implements Serializable {
    /** It is gone once the session has moved, and so is the download. */
    private final transient @Nullable Cancellation cancellation = new Cancellation();

    private volatile State state = State.WORKING;
    volatile long rows;
    volatile long expected = -1;
    volatile int leftOut;
    volatile int unchecked;
    volatile List<String> uncheckedNames = List.of();

    /** Whether the browser has got a part of the file. */
    volatile boolean begun;

    enum State {
        WORKING,
        DONE,
        FAILED,
        CANCELLED
    }

    State state() {
        return state == State.WORKING && cancellation == null ? State.FAILED : state;
    }

    <R, X extends Exception> R call(Work<R, X> work) throws X {
        return requireNonNull(cancellation).call(work);
    }

    /** The first ending counts. Returns whether this was it. */
    synchronized boolean end(State ending) {
        if (state != State.WORKING) {
            return false;
        }
        state = ending;
        if (ending == State.CANCELLED && cancellation != null) {
            cancellation.cancel();
        }
        return true;
    }

    void expect(long count) {
        expected = count;
    }

    void note(int leftOutRows, int uncheckedRows, List<String> names) {
        leftOut = leftOutRows;
        unchecked = uncheckedRows;
        uncheckedNames = names;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes.
    void advance(int written) {
        rows += written;
        if (state == State.CANCELLED) {
            throw new CancellationException();
        }
    }
}
