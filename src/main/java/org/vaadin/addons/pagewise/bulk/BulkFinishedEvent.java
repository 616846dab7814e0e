package org.vaadin.addons.pagewise.bulk;

import com.vaadin.flow.component.ComponentEvent;

/** Tells how a {@link BulkAction} ended. The three numbers add up to the one that the user confirmed. */
public final class BulkFinishedEvent extends ComponentEvent<BulkAction<?>> {
    private final long done;
    private final long failed;
    private final long notReached;

    BulkFinishedEvent(BulkAction<?> source, long done, long failed, long notReached) {
        super(source, false);
        this.done = done;
        this.failed = failed;
        this.notReached = notReached;
    }

    /** Returns how many rows were in batches that the action took. */
    public long getDone() {
        return done;
    }

    /** Returns how many rows were in batches on which the action threw. */
    public long getFailed() {
        return failed;
    }

    /** Returns how many rows the action never got: because of Cancel or an error, or because they had gone. */
    public long getNotReached() {
        return notReached;
    }
}
