package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.Command;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;

/**
 * Internal, not API: gets work that starts on any thread under the session lock.
 *
 * @deprecated Use {@link UI#access}.
 * @hidden
 */
@Deprecated(since = "1.2")
public final class UiTasks {
    private UiTasks() {}

    /** Runs a task at once if there is no UI or this thread has its lock, and else queues it. */
    public static void runLocked(@Nullable UI ui, Command task) {
        SessionTasks.runLocked(ui, task);
    }
}
