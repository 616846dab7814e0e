package org.vaadin.addons.pagewise.internal.context;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.Serializable;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Lets a worker have a task run in a request of one UI. The browser calls back for as long as that may be needed. */
public final class RequestRelay implements Serializable {
    private static final int POLL_MILLIS = 200;
    private static final int SLOWEST_POLL_MILLIS = 1_600;
    private static final int POLLS_WITHOUT_A_WORKER = 9;
    private static final long WAIT_FOR_REQUEST_MILLIS = 3_000;

    /** A download can be over before the click that began it arrives. */
    private static final long CLICK_LAG_MILLIS = 1_000;

    private final UI ui;
    private final AtomicInteger workers = new AtomicInteger();
    private transient @Nullable Queue<FutureTask<?>> tasks;
    private volatile long lastEnd;
    private long expectedSince;
    private boolean polling;
    private int idlePolls;

    private RequestRelay(UI ui) {
        this.ui = ui;
    }

    /** Announces a worker. Call it with the session lock. */
    public static void expectWorker(UI ui) {
        RequestRelay relay = ComponentUtil.getData(ui, RequestRelay.class);
        if (relay == null) {
            relay = new RequestRelay(ui);
            ComponentUtil.setData(ui, RequestRelay.class, relay);
        }
        relay.expectedSince = System.currentTimeMillis();
        relay.idlePolls = 0;
        if (!relay.polling) {
            relay.poll();
        }
    }

    static Optional<RequestRelay> find(UI ui) {
        return Optional.ofNullable(ComponentUtil.getData(ui, RequestRelay.class));
    }

    void begin() {
        workers.incrementAndGet();
    }

    void end() {
        lastEnd = System.currentTimeMillis();
        workers.decrementAndGet();
    }

    /** Waits for a task to be run, and returns false if no request came for it. */
    boolean runInRequest(Runnable work) {
        CountDownLatch begun = new CountDownLatch(1);
        FutureTask<?> task = new FutureTask<>(
                () -> {
                    begun.countDown();
                    work.run();
                },
                null);
        tasks().add(task);
        try {
            if (!begun.await(WAIT_FOR_REQUEST_MILLIS, TimeUnit.MILLISECONDS) && tasks().remove(task)) {
                return false;
            }
            task.get();
            return true;
        } catch (ExecutionException failure) {
            throw new IllegalStateException("The rows could not be read in the user's request", failure.getCause());
        } catch (InterruptedException interrupted) {
            tasks().remove(task);
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for the user's request", interrupted);
        }
    }

    private void poll() {
        polling = true;
        int pauseMillis = workers.get() > 0 ? POLL_MILLIS : Math.min(SLOWEST_POLL_MILLIS, POLL_MILLIS << idlePolls++);
        ui.getPage()
                .executeJs(
                        "return window.Pagewise?.afterPaint?.($0) ?? new Promise(done => setTimeout(done, $0, true))",
                        pauseMillis)
                .then(Boolean.class, ignored -> onPoll());
    }

    private void onPoll() {
        polling = false;
        // Only those that wait now. A worker that is answered has to look again before it asks again.
        for (int waiting = tasks().size(); waiting > 0; waiting--) {
            Optional.ofNullable(tasks().poll()).ifPresent(FutureTask::run);
        }
        boolean yetToCome = lastEnd < expectedSince - CLICK_LAG_MILLIS && idlePolls < POLLS_WITHOUT_A_WORKER;
        if (workers.get() > 0 || yetToCome) {
            poll();
        }
    }

    private synchronized Queue<FutureTask<?>> tasks() {
        if (tasks == null) {
            tasks = new ConcurrentLinkedQueue<>();
        }
        return tasks;
    }
}
