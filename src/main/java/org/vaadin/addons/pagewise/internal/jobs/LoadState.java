package org.vaadin.addons.pagewise.internal.jobs;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether rows are on their way, or why they are not. */
public sealed interface LoadState extends Serializable {
    /** Returns whether the latest load failed. */
    default boolean isFailed() {
        return this instanceof Failed;
    }

    /** Repeats the load if it failed. */
    default void retry() {}

    /** The states that carry nothing. */
    enum Plain implements LoadState {
        IDLE,
        LOADING
    }

    /** A load threw or timed out. */
    final class Failed implements LoadState {
        // An exception may hold anything, and must not keep a session from being stored.
        private final transient @Nullable Throwable cause;
        private final SerializableRunnable retry;

        /** Creates the state. */
        public Failed(@Nullable Throwable cause, SerializableRunnable retry) {
            this.cause = cause;
            this.retry = retry;
        }

        /** Returns what was thrown, unless the session was restored since. */
        public Optional<Throwable> cause() {
            return Optional.ofNullable(cause);
        }

        /** Returns what {@link #retry()} runs. */
        public SerializableRunnable recovery() {
            return retry;
        }

        @Override
        public void retry() {
            retry.run();
        }
    }
}
