package org.vaadin.addons.pagewise.internal.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vaadin.addons.pagewise.internal.context.ScreenCheck;
import org.vaadin.addons.pagewise.internal.context.TaskContext;
import org.vaadin.addons.pagewise.internal.source.Cancellation;

/**
 * One task of a bulk action on the executor: the count or the run. It first checks that its thread sees the user's rows.
 * Cancel ends it at once, unless the application's action is at work on a batch.
 */
final class BulkJob implements Runnable {
    private static final int ERRORS_KEPT = 10;

    private final TaskContext context;
    private final ScreenCheck<?> check;
    private final Consumer<BulkJob> work;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final List<Throwable> errors = new ArrayList<>();
    private final Cancellation cancellation = new Cancellation();
    private volatile boolean needsRequest;
    private boolean acting;

    BulkJob(TaskContext context, ScreenCheck<?> check, Consumer<BulkJob> work) {
        this.context = context;
        this.check = check;
        this.work = work;
    }

    void submit(Supplier<Executor> executor) {
        try {
            if (needsRequest) {
                needsRequest = false;
                check.lookInRequest();
            }
            executor.get().execute(this);
        } catch (RuntimeException refused) {
            addError(refused);
            ended.complete(true);
        }
    }

    @Override
    public void run() {
        try {
            if (!isCancelled() && !context.call(() -> cancellation.call(this::checkAndWork))) {
                needsRequest = true;
                return;
            }
        } catch (Throwable error) {
            if (!isCancelled()) {
                addError(error);
            }
        }
        ended.complete(true);
    }

    /** Runs the action on a batch, unless the job was cancelled. */
    void act(Runnable batch) {
        synchronized (this) {
            if (isCancelled()) {
                throw new CancellationException();
            }
            acting = true;
        }
        try {
            Cancellation.suspended(batch);
        } finally {
            synchronized (this) {
                acting = false;
            }
        }
        Cancellation.check();
    }

    void cancel() {
        boolean idle;
        synchronized (this) {
            cancellation.cancel();
            idle = !acting;
        }
        if (idle) {
            ended.complete(true);
        }
    }

    synchronized void addError(Throwable error) {
        if (errors.size() < ERRORS_KEPT) {
            errors.add(error);
        }
    }

    synchronized List<Throwable> errors() {
        return List.copyOf(errors);
    }

    boolean isCancelled() {
        return cancellation.isCancelled();
    }

    /** Returns whether it waits to be submitted again, from a request. */
    boolean needsRequest() {
        return needsRequest && !isCancelled();
    }

    boolean hasEnded() {
        return ended.isDone();
    }

    /** Calls back on any thread, and if it can, in the context. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback is the end of the chain.
    void whenEnded(Runnable callback) {
        ended.thenRun(() -> context.runAnyway(callback));
    }

    private boolean checkAndWork() {
        boolean agrees = context.isHome() || check.agreesOnWorker();
        if (agrees) {
            work.accept(this);
        }
        return agrees;
    }
}
