package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.events.ListenerList;
import org.vaadin.addons.pagewise.selection.SelectionChangeEvent;

/** The listeners of one selection, on one queue. */
public final class SelectionListeners<T> implements Serializable {
    private final EventQueue queue = new EventQueue();
    private final ListenerList<SelectionChangeEvent<T>> onChange = new ListenerList<>(queue);
    private final ListenerList<Boolean> onState = new ListenerList<>(queue);
    private final ListenerList<Boolean> onLocks = new ListenerList<>(queue);

    public Registration onChange(SerializableConsumer<SelectionChangeEvent<T>> listener) {
        return onChange.add(listener);
    }

    public Registration onState(SerializableRunnable listener) {
        return onState.add(any -> listener.run());
    }

    public Registration onLocks(SerializableRunnable listener) {
        return onLocks.add(any -> listener.run());
    }

    /** Makes a change, and only then lets listeners hear of it. */
    public void hold(Runnable change) {
        queue.hold(change);
    }

    void changed(SelectionChangeEvent<T> event) {
        hold(() -> {
            stateChanged();
            onChange.fire(event);
        });
    }

    public void stateChanged() {
        onState.fire(true);
    }

    void redrawRows() {
        hold(() -> {
            stateChanged();
            onLocks.fire(true);
        });
    }
}
