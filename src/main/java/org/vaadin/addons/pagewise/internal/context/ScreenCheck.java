package org.vaadin.addons.pagewise.internal.context;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;

/**
 * Holds what a worker sees against what the screen shows, to find a thread-local that was not carried. If they differ,
 * the worker and the request look in turns, until the difference turns out to come from writes or to be steady.
 */
public final class ScreenCheck<T> implements Serializable {
    private static final int ROUNDS = 5;
    private static final int ROWS_AROUND = 1_000;

    private final @Nullable ScreenState<T> screen;
    private final List<DataSample> ofRequests = new ArrayList<>();
    private final List<DataSample> ofWorkers = new ArrayList<>();

    /** What the screen showed, or what a worker has rightly seen since. */
    private @Nullable DataSample agreed;

    private boolean needsRequest;
    private int rounds;

    /**
     * Prepares a check.
     *
     * @param screen null if there is nothing to check
     * @param shownByWorker the screen was itself loaded on a worker, and so proves nothing
     */
    public ScreenCheck(@Nullable ScreenState<T> screen, List<T> shown, boolean shownByWorker) {
        this.screen = screen == null || screen.query().backEnd().can(Capability.IN_MEMORY) ? null : screen;
        if (this.screen != null
                && (!this.screen.shownIds().ids().isEmpty()
                        || this.screen.total().is(0))) {
            agreed = DataSample.of(this.screen, this.screen.total().exact().orElse(-1), shown);
        }
        needsRequest = shownByWorker || agreed == null;
    }

    boolean isNeeded() {
        return screen != null;
    }

    /**
     * Looks from a worker. If this returns false, call {@link #lookInRequest} and then this again.
     *
     * @throws IllegalStateException if the threads keep disagreeing
     */
    public synchronized boolean agreesOnWorker() {
        if (screen == null) {
            return true;
        }
        DataSample seen = DataSample.read(screen);
        ofWorkers.add(seen);
        if (ofRequests.isEmpty()
                ? !needsRequest && seen.equals(agreed)
                : !DataSample.differSteadily(ofRequests, ofWorkers)) {
            agreed = seen;
            needsRequest = false;
            rounds = 0;
            ofRequests.clear();
            ofWorkers.clear();
            return true;
        }
        if (ofRequests.size() >= ROUNDS || ++rounds > 4 * ROUNDS) {
            throw otherRows(ofRequests.get(ofRequests.size() - 1), seen, "");
        }
        return false;
    }

    /** Takes a total that is newer than the screen's. */
    public synchronized void countedInRequest(long total) {
        if (agreed != null && agreed.total() >= 0) {
            agreed = new DataSample(total, agreed.marks());
        }
    }

    public synchronized void lookInRequest() {
        DataSample seen = DataSample.read(requireNonNull(screen));
        if (ofWorkers.contains(seen)) {
            // That worker was right, which says nothing of the pool's next thread.
            ofWorkers.clear();
            ofRequests.clear();
        }
        ofRequests.add(seen);
    }

    /** Makes the whole check on this thread, and waits for the browser to send the requests that it needs. */
    public void verify(TaskContext context) {
        if (context.isHome()) {
            return;
        }
        Optional<RequestRelay> relay = context.ui().flatMap(RequestRelay::find);
        relay.ifPresent(RequestRelay::begin);
        try {
            while (!agreesOnWorker()) {
                if (!relay.filter(open -> open.runInRequest(this::lookInRequest))
                        .isPresent()) {
                    judgeAlone(context);
                    return;
                }
            }
        } finally {
            relay.ifPresent(RequestRelay::end);
        }
    }

    /** With no request to ask, only a difference that is too great for some writes since the screen was loaded counts. */
    private synchronized void judgeAlone(TaskContext context) {
        DataSample seen = ofWorkers.get(ofWorkers.size() - 1);
        DataSample shown = ofRequests.isEmpty() ? agreed : ofRequests.get(ofRequests.size() - 1);
        ofWorkers.clear();
        ofRequests.clear();
        rounds = 0;
        if (shown == null || screen == null || context.hasDecorator()) {
            return;
        }
        long change = Math.abs(seen.total() - shown.total());
        if (change > Math.max(10, shown.total() / 5)
                || (change > 0 && Math.min(seen.total(), shown.total()) == 0)
                || !recognizesAnyRow(screen, shown, seen)) {
            throw otherRows(
                    shown, seen, " If it is the data that has changed this much, refresh the rows and try again.");
        }
    }

    private static <T> boolean recognizesAnyRow(ScreenState<T> screen, DataSample shown, DataSample seen) {
        Set<Object> contents =
                shown.marks().stream().filter(List.class::isInstance).collect(Collectors.toSet());
        if (contents.isEmpty() || !Collections.disjoint(contents, seen.marks())) {
            return true;
        }
        Set<Object> around =
                DataSample.marks(screen, screen.shownIds().readAgain(screen.query(), ROWS_AROUND, ROWS_AROUND));
        // Rows that carry the time of their reading are never the same twice.
        return !Collections.disjoint(contents, around)
                || seen.marks().stream().anyMatch(mark -> !around.contains(mark));
    }

    private static IllegalStateException otherRows(DataSample shown, DataSample seen, String otherwise) {
        return new IllegalStateException(
                "The thread '" + Thread.currentThread().getName() + "' sees other rows than the user does"
                        + (shown.total() == seen.total() ? "" : ": " + seen.total() + " in place of " + shown.total())
                        + ". It lacks something that the request keeps in a thread-local, such as the tenant. Carry that with setTaskDecorator, on the LoadOptions or on PagewiseDefaults."
                        + otherwise);
    }
}
