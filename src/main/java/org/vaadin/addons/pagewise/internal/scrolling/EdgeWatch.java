package org.vaadin.addons.pagewise.internal.scrolling;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;

/** Fires once per arrival at one edge of the data. */
final class EdgeWatch implements Serializable {
    private final int offset;
    private final SerializableRunnable listener;
    private boolean armed;
    private boolean fired;

    EdgeWatch(int offset, boolean armed, SerializableRunnable listener) {
        if (offset < 0) {
            throw new IllegalArgumentException("The offset must not be negative, but was " + offset);
        }
        this.offset = offset;
        this.armed = armed;
        this.listener = listener;
    }

    /** The edge is another one now. */
    void rearm() {
        armed = true;
    }

    /** Takes the number of items between the view and the edge. Less than a screenful away does not count as leaving. */
    void update(long distance, int screenful) {
        if (distance > (long) offset + (fired ? screenful : 0)) {
            armed = true;
        } else if (armed && distance <= offset) {
            armed = false;
            fired = true;
            listener.run();
        }
    }
}
