package org.vaadin.addons.pagewise.model;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;

/**
 * Internal, not API: runs a task once just before the response, however often it is requested.
 *
 * @deprecated Pagewise no longer works through it.
 * @hidden
 */
@Deprecated(since = "1.2")
public final class BeforeResponse implements Serializable {
    private final ResponseTask task;

    /** Creates a task that runs only while its owner is attached. */
    public BeforeResponse(Element owner, SerializableRunnable task) {
        this.task = new ResponseTask(owner, task);
    }

    /** Schedules the task. */
    public void request() {
        task.request();
    }
}
