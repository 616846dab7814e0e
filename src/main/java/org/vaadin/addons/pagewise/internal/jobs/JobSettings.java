package org.vaadin.addons.pagewise.internal.jobs;

import java.io.Serializable;
import java.time.Duration;
import java.util.concurrent.Executor;

/** How background work is run, as the application has it set now. */
public interface JobSettings extends Serializable {
    /** Returns whether there is an executor. */
    boolean isBackground();

    /** Returns the executor, if {@link #isBackground()}. */
    Executor executor();

    /** Returns how long a job may take. */
    Duration timeout();

    /** Returns whether the thread of an abandoned job is interrupted. */
    boolean interrupts();
}
