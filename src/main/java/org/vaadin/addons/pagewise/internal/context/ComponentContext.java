package org.vaadin.addons.pagewise.internal.context;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.PagewiseTaskDecorator;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;

/**
 * A component's task decorator, and the context of its latest request. Work that starts elsewhere, as after a push or
 * in a download, gets that context and not the one of whichever thread started it.
 */
public final class ComponentContext implements Serializable {
    private final @Nullable Component owner;
    private @Nullable PagewiseTaskDecorator decorator;
    private transient @Nullable TaskContext latest;

    private ComponentContext(@Nullable Component owner) {
        this.owner = owner;
    }

    public static ComponentContext of(@Nullable Component owner) {
        ComponentContext context = owner == null ? null : ComponentUtil.getData(owner, ComponentContext.class);
        if (context == null) {
            context = new ComponentContext(owner);
            if (owner != null) {
                ComponentUtil.setData(owner, ComponentContext.class, context);
            }
        }
        return context;
    }

    public void setDecorator(@Nullable PagewiseTaskDecorator decorator) {
        this.decorator = decorator;
        latest = null;
        remember();
    }

    /** Takes note of the context, if this is a request of the component's UI. */
    public void remember() {
        UI ui = ui();
        if (isRequestOf(ui)) {
            latest = capture(ui);
        }
    }

    /** Returns the context for work that is created now. */
    public TaskContext forNewWork() {
        remember();
        return latest == null ? capture(ui()) : latest;
    }

    /** Returns whether this thread handles what the user did in a UI, as a download or another user's request does not. */
    private static boolean isRequestOf(@Nullable UI ui) {
        VaadinRequest request = VaadinRequest.getCurrent();
        VaadinSession session = ui == null ? null : ui.getSession();
        if (request == null
                || session == null
                || !session.hasLock()
                || String.valueOf(request.getPathInfo()).contains("/VAADIN/dynamic/")) {
            return false;
        }
        WrappedSession own = session.getSession();
        WrappedSession asking = request.getWrappedSession(false);
        return own == null || (asking != null && Objects.equals(own.getId(), asking.getId()));
    }

    private TaskContext capture(@Nullable UI ui) {
        return new TaskContext(
                ui,
                decorator != null || owner == null
                        ? decorator
                        : PagewiseDefaults.inForce(owner).getTaskDecorator());
    }

    private @Nullable UI ui() {
        return owner == null ? UI.getCurrent() : owner.getUI().orElseGet(UI::getCurrent);
    }
}
