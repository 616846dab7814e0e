package org.vaadin.addons.pagewise.internal.events;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A list of listeners whose registrations still work after deserialization. */
public final class ListenerList<E> implements Serializable {
    private final List<Entry> entries = new ArrayList<>();
    private final EventQueue queue;

    public ListenerList() {
        this(new EventQueue());
    }

    public ListenerList(EventQueue queue) {
        this.queue = queue;
    }

    public Registration add(SerializableConsumer<E> listener) {
        Entry entry = new Entry(requireNonNull(listener, "listener is null"));
        entries.add(entry);
        return entry;
    }

    /** Calls the listeners in the order they were added, once they have all had the events before this one. */
    public void fire(E event) {
        queue.post(entries, entry -> entry.listener.accept(event));
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    // Java cannot restore a lambda that is referenced twice within a cycle, so each has this one holder.
    private final class Entry implements Registration {
        private final SerializableConsumer<E> listener;

        Entry(SerializableConsumer<E> listener) {
            this.listener = listener;
        }

        @Override
        public void remove() {
            entries.remove(this);
        }
    }
}
