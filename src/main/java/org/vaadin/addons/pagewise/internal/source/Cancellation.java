package org.vaadin.addons.pagewise.internal.source;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stops work that nobody waits for, without an interrupt: before its next query, and at the database in the one that runs. */
public final class Cancellation {
    private static final Logger LOG = LoggerFactory.getLogger(Cancellation.class);
    private static final ThreadLocal<Cancellation> CURRENT = new ThreadLocal<>();
    private static final long REPEAT_MILLIS = 50;

    /** Held while a statement is told to stop, so that this cannot hit the next one on its connection. */
    private final Object stopping = new Object();

    private volatile boolean cancelled;
    private volatile @Nullable Stoppable running;

    /** A statement that another thread can stop. */
    public interface Stoppable {
        void stop() throws Exception;
    }

    /** Runs work on this thread under this cancellation. */
    public <R, X extends Exception> R call(Work<R, X> work) throws X {
        return under(this, work);
    }

    /** Runs the application's own work, which is not ours to stop halfway. */
    public static void suspended(Runnable work) {
        under(null, () -> {
            work.run();
            return true;
        });
    }

    /** Runs work, and stops its statements once it has taken too long. */
    public static <R> R within(Duration timeout, Supplier<R> work) throws TimeoutException {
        Cancellation clock = new Cancellation();
        CompletableFuture<Boolean> inTime = new CompletableFuture<>();
        CompletableFuture<?> alarm = inTime.completeOnTimeout(false, timeout.toMillis(), TimeUnit.MILLISECONDS)
                .thenAccept(met -> {
                    if (!met) {
                        clock.cancel();
                    }
                });
        try {
            return clock.call(work::get);
        } catch (RuntimeException failure) {
            if (!clock.cancelled) {
                throw failure;
            }
            TimeoutException late = timedOut(timeout);
            late.initCause(failure);
            throw late;
        } finally {
            inTime.complete(true);
            alarm.cancel(false);
        }
    }

    public static TimeoutException timedOut(Duration timeout) {
        return new TimeoutException("The back end did not answer within " + timeout.toMillis() + " ms");
    }

    /** Throws {@link CancellationException} if this thread's work was cancelled. */
    public static void check() {
        Cancellation current = CURRENT.get();
        if (current != null && current.cancelled) {
            throw new CancellationException();
        }
    }

    public static boolean isPossible() {
        return CURRENT.get() != null;
    }

    /** Runs one statement, which tells how to stop it as soon as it can. */
    public static <R> R statement(Function<Consumer<Stoppable>, R> work) {
        check();
        Cancellation current = CURRENT.get();
        if (current == null) {
            return work.apply(any -> {});
        }
        try {
            return work.apply(statement -> {
                current.running = statement;
                check();
            });
        } finally {
            synchronized (current.stopping) {
                current.running = null;
            }
        }
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Returns at once, although a driver opens a connection to cancel. */
    public synchronized void cancel() {
        boolean first = !cancelled;
        cancelled = true;
        if (first && running != null) {
            Thread stopper = new Thread(this::stopUntilItEnds, "pagewise-cancel");
            stopper.setDaemon(true);
            stopper.start();
        }
    }

    /** Again and again, as a statement that has not reached the database yet takes no notice. */
    private void stopUntilItEnds() {
        for (long pause = REPEAT_MILLIS; ; pause = Math.min(2 * pause, 20 * REPEAT_MILLIS)) {
            synchronized (stopping) {
                Stoppable statement = running;
                if (statement == null) {
                    return;
                }
                try {
                    statement.stop();
                } catch (Exception refused) {
                    LOG.debug("A statement could not be cancelled", refused);
                }
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
        }
    }

    private static <R, X extends Exception> R under(@Nullable Cancellation cancellation, Work<R, X> work) throws X {
        Cancellation outer = CURRENT.get();
        CURRENT.set(cancellation);
        try {
            return work.call();
        } finally {
            CURRENT.set(outer);
        }
    }
}
