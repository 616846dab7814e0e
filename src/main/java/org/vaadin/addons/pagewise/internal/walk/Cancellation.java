package org.vaadin.addons.pagewise.internal.walk;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets work that nobody waits for any more stop before its next query, without an interrupt. */
public final class Cancellation {
    private static final ThreadLocal<BooleanSupplier> CANCELLED = new ThreadLocal<>();

    private Cancellation() {}

    /** Runs work in which a walk throws {@link CancellationException} once {@code cancelled} says so. */
    public static void run(BooleanSupplier cancelled, Runnable work) {
        BooleanSupplier outer = CANCELLED.get();
        CANCELLED.set(cancelled);
        try {
            work.run();
        } finally {
            CANCELLED.set(outer);
        }
    }

    public static void check() {
        BooleanSupplier cancelled = CANCELLED.get();
        if (cancelled != null && cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
