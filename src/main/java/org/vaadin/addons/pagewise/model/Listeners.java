package org.vaadin.addons.pagewise.model;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.pagewise.internal.events.ListenerList;

/**
 * Internal, not API: a list of listeners whose registrations still work after deserialization.
 *
 * @deprecated Pagewise no longer works through it.
 * @hidden
 */
@Deprecated(since = "1.2")
public final class Listeners<E> implements Serializable {
    private final ListenerList<E> list = new ListenerList<>();

    /** Creates an empty list. */
    public Listeners() {}

    /** Adds a listener. */
    public Registration add(SerializableConsumer<E> listener) {
        return list.add(listener);
    }

    /** Calls the listeners in the order they were added. */
    public void fire(E event) {
        list.fire(event);
    }

    /** Returns whether nobody listens. */
    public boolean isEmpty() {
        return list.isEmpty();
    }
}
