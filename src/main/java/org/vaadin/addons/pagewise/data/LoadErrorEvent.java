package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import java.util.concurrent.TimeoutException;

/** Tells that a fetch or count threw or timed out. The last good rows stay on show. */
public final class LoadErrorEvent extends ComponentEvent<Component> {
    private final Throwable error;

    /** Creates the event. */
    public LoadErrorEvent(Component source, Throwable error) {
        super(source, false);
        this.error = error;
    }

    /** Returns what was thrown, or a {@link TimeoutException}. */
    public Throwable getError() {
        return error;
    }
}
