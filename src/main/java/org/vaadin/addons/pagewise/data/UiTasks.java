package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.VaadinSession;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.jobs.SessionTasks;

/**
 * Internal, not API: gets work that starts on any thread under the session lock.
 *
 * @hidden
 */
public final class UiTasks {
    private UiTasks() {}

    /** Runs a task at once if there is no UI or this thread has its lock, and else queues it. */
    public static void runLocked(@Nullable UI ui, Command task) {
        VaadinSession session = ui == null ? null : ui.getSession();
        if (ui == null || (session != null && session.hasLock())) {
            task.execute();
        } else {
            SessionTasks.queue(ui, task);
        }
    }
}
