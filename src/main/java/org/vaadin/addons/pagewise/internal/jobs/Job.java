package org.vaadin.addons.pagewise.internal.jobs;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vaadin.addons.pagewise.internal.source.Cancellation;

/** One back-end call off the request. It keeps its place from when it is submitted until its work really ends. */
final class Job<R> {
    final Object key;

    private final Callable<R> work;
    private final Consumer<R> onResult;
    private final Consumer<Throwable> onError;
    private final CompletableFuture<R> outcome = new CompletableFuture<>();
    private final CompletableFuture<Boolean> inTime = new CompletableFuture<>();
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final FutureTask<?> task = new FutureTask<>(this::run, null);
    private final Cancellation cancellation = new Cancellation();
    private final Runnable onNews;
    private boolean due;
    private boolean submitted;
    private volatile boolean ended;

    /** {@code onNews} is called on any thread when there is an outcome, and when the place is free. */
    Job(Object key, Callable<R> work, Consumer<R> onResult, Consumer<Throwable> onError, Runnable onNews) {
        this.key = key;
        this.work = work;
        this.onResult = onResult;
        this.onError = onError;
        this.onNews = onNews;
    }

    boolean isDue() {
        return due;
    }

    boolean waitsForPlace() {
        return due && !submitted && !outcome.isDone();
    }

    boolean holdsPlace() {
        return submitted && !ended;
    }

    boolean hasOutcome() {
        return outcome.isDone();
    }

    /** Starts the clock, which also runs while the job waits for a place. */
    @SuppressWarnings("FutureReturnValueIgnored") // The handler is the end of the chain.
    void makeDue(Duration timeout, boolean interrupts) {
        due = true;
        inTime.completeOnTimeout(false, timeout.toMillis(), TimeUnit.MILLISECONDS)
                .thenAccept(met -> {
                    if (!met && outcome.completeExceptionally(Cancellation.timedOut(timeout))) {
                        // The JDK has one timer thread for everybody, and delivering runs the application's listeners.
                        Thread messenger = new Thread(
                                () -> {
                                    abandon(interrupts);
                                    onNews.run();
                                },
                                "pagewise-timeout");
                        messenger.setDaemon(true);
                        messenger.start();
                    }
                });
    }

    void submit(Supplier<Executor> executor) {
        submitted = true;
        try {
            executor.get().execute(task);
        } catch (RuntimeException rejected) {
            outcome.completeExceptionally(rejected);
            withdraw();
            onNews.run();
        }
    }

    /** With a timeout, it is meant for work that can be stopped. */
    void runHere(Optional<Duration> timeout) {
        due = true;
        timeout.ifPresent(limit -> makeDue(limit, false));
        call();
    }

    /** Takes the job back, and returns whether that was before its work began. */
    boolean withdraw() {
        if (!claimed.compareAndSet(false, true)) {
            return false;
        }
        ended = true;
        inTime.complete(true);
        task.cancel(false);
        return true;
    }

    void abandon(boolean interrupt) {
        inTime.complete(true);
        cancellation.cancel();
        if (!withdraw() && interrupt) {
            task.cancel(true);
        }
    }

    void deliver() {
        Throwable error = outcome.handle((result, thrown) -> thrown).join();
        if (error == null) {
            onResult.accept(outcome.join());
        } else {
            onError.accept(error);
        }
    }

    private void run() {
        if (call()) {
            // An interrupt that was meant for the work must not hit the listeners that may run on this thread next.
            Thread.interrupted();
            onNews.run();
        }
    }

    private boolean call() {
        if (!claimed.compareAndSet(false, true)) {
            return false;
        }
        try {
            R result = cancellation.call(work::call);
            ended = true;
            outcome.complete(result);
        } catch (Throwable error) {
            ended = true;
            outcome.completeExceptionally(error);
        }
        inTime.complete(true);
        return true;
    }
}
