package org.vaadin.addons.pagewise.internal.events;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.communication.PushMode;
import org.jspecify.annotations.Nullable;

/** Gets work that starts on any thread under the session lock. */
public final class SessionTasks {
    private SessionTasks() {}

    /** Queues a task, and pushes its changes. Does nothing once the UI is detached. */
    public static void queue(UI ui, Command task) {
        ui.accessLater(
                        () -> {
                            task.execute();
                            if (ui.getPushConfiguration().getPushMode() == PushMode.MANUAL) {
                                ui.push();
                            }
                        },
                        () -> {})
                .run();
    }

    /** Queues a task that must run even if its UI is closed by then. */
    @SuppressWarnings("FutureReturnValueIgnored") // A failure goes to the error handler.
    public static void queue(VaadinSession session, SerializableSupplier<UI> ui, Command task) {
        session.access(() -> {
            if (ui.get().getSession() == session) {
                queue(ui.get(), task);
            } else {
                task.execute();
            }
        });
    }

    /** Hands an error to the session's error handler, or throws it if there is no session. */
    public static void report(Component source, Throwable error) {
        VaadinSession session = source.getUI().map(UI::getSession).orElseGet(VaadinSession::getCurrent);
        if (session == null) {
            throw error instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(error);
        }
        session.getErrorHandler().error(new ErrorEvent(error));
    }

    /** Runs a task at once if there is no UI or this thread has its lock, and else queues it. */
    public static void runLocked(@Nullable UI ui, Command task) {
        VaadinSession session = ui == null ? null : ui.getSession();
        if (ui == null || (session != null && session.hasLock())) {
            task.execute();
        } else {
            queue(ui, task);
        }
    }
}
