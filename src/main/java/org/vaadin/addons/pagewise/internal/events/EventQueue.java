package org.vaadin.addons.pagewise.internal.events;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Delivers the events of one owner in the order of their changes. A change that a listener makes takes effect at once,
 * and its events wait for their turn. A listener that throws stops no other; its exception is thrown at the end.
 */
public final class EventQueue implements Serializable {
    private static final int MAX_DELIVERIES = 1_000_000;

    private transient @Nullable Deque<Runnable> waiting;

    /** Runs all steps in order, whichever of them throw, and then throws the first exception. */
    public static void runAll(Runnable... steps) {
        drain(new ArrayDeque<>(List.of(steps)));
    }

    /** Makes a change, and keeps back the events that it posts until it is complete. */
    public void hold(Runnable change) {
        if (waiting != null) {
            change.run();
            return;
        }
        Deque<Runnable> queue = new ArrayDeque<>(List.of(change));
        waiting = queue;
        try {
            drain(queue);
        } finally {
            waiting = null;
        }
    }

    /** Calls each of some listeners, now or after the events before it. */
    public <L> void post(List<L> listeners, Consumer<L> call) {
        hold(() -> listeners.forEach(listener -> requireNonNull(waiting).add(() -> call.accept(listener))));
    }

    private static void drain(Deque<Runnable> queue) {
        Throwable first = null;
        for (int delivered = 0; !queue.isEmpty(); delivered++) {
            if (delivered == MAX_DELIVERIES) {
                throw new IllegalStateException(
                        "Listeners have been undoing each other's changes for " + MAX_DELIVERIES + " calls", first);
            }
            try {
                queue.remove().run();
            } catch (Throwable thrown) {
                if (first == null) {
                    first = thrown;
                } else if (first != thrown && first.getSuppressed().length < 10) {
                    first.addSuppressed(thrown);
                }
            }
        }
        if (first != null) {
            EventQueue.<RuntimeException>rethrow(first);
        }
    }

    @SuppressWarnings("unchecked") // Listeners in other JVM languages throw checked exceptions undeclared.
    private static <E extends Throwable> void rethrow(Throwable thrown) throws E {
        throw (E) thrown;
    }
}
