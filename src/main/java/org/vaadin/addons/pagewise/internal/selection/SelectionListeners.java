package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.selection.SelectionChangeEvent;

/** The listeners of one selection. */
public final class SelectionListeners<T> implements Serializable {
    private final EventQueue queue = new EventQueue();
    private final List<Entry<SerializableConsumer<SelectionChangeEvent<T>>>> onChange = new ArrayList<>();
    private final List<Entry<SerializableRunnable>> onState = new ArrayList<>();
    private final List<Entry<SerializableRunnable>> onLocks = new ArrayList<>();

    public Registration onChange(SerializableConsumer<SelectionChangeEvent<T>> listener) {
        return Registration.addAndRemove(onChange, new Entry<>(listener));
    }

    public Registration onState(SerializableRunnable listener) {
        return Registration.addAndRemove(onState, new Entry<>(listener));
    }

    public Registration onLocks(SerializableRunnable listener) {
        return Registration.addAndRemove(onLocks, new Entry<>(listener));
    }

    /** Makes a change, and only then lets listeners hear of it. */
    public void hold(Runnable change) {
        queue.hold(change);
    }

    void changed(SelectionChangeEvent<T> event) {
        hold(() -> {
            stateChanged();
            queue.post(onChange, entry -> entry.listener.accept(event));
        });
    }

    public void stateChanged() {
        queue.post(onState, entry -> entry.listener.run());
    }

    void redrawRows() {
        hold(() -> {
            stateChanged();
            queue.post(onLocks, entry -> entry.listener.run());
        });
    }

    // Java cannot restore a lambda that is referenced twice within a cycle, so each has this one holder.
    private static final class Entry<L> implements Serializable {
        private final L listener;

        Entry(L listener) {
            this.listener = listener;
        }
    }
}
