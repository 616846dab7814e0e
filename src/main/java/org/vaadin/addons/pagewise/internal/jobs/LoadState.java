package org.vaadin.addons.pagewise.internal.jobs;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;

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

    /** A load threw or timed out. The exception is reported and not kept, as it may not be serializable. */
    final class Failed implements LoadState {

        private final SerializableRunnable retry;

        /** Creates the state. */
        public Failed(SerializableRunnable retry) {
            this.retry = retry;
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
