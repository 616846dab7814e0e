package org.vaadin.addons.pagewise.internal.scrolling;

import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the browser's reports of what is in view into a virtual repeat's events. */
public final class ScrollEvents implements Serializable {
    private final SerializableBiConsumer<Integer, Integer> onRange;
    private final List<EdgeWatch> endWatches = new ArrayList<>();
    private final List<EdgeWatch> beginningWatches = new ArrayList<>();
    private int start;
    private int end;
    private long total = -1;
    private long shift;
    private @Nullable ItemsInView held;

    public ScrollEvents(SerializableBiConsumer<Integer, Integer> onRange) {
        this.onRange = onRange;
    }

    public Registration watchEnd(int offset, SerializableRunnable listener) {
        return Registration.addAndRemove(endWatches, new EdgeWatch(offset, true, listener));
    }

    /** Starting out at the beginning is no arrival. */
    public Registration watchBeginning(int offset, SerializableRunnable listener) {
        return Registration.addAndRemove(beginningWatches, new EdgeWatch(offset, start > offset, listener));
    }

    /** Other rows take the place of these, from the start. */
    void restart() {
        total = -1;
        held = null;
    }

    /** Keeps a report of the range in view until {@link #deliver}, in place of any earlier one. */
    void hold(int newStart, int newEnd, long newShift) {
        held = new ItemsInView(newStart, newEnd, newShift);
    }

    /** Forgets a report that the server has overtaken by scrolling. */
    void drop() {
        held = null;
    }

    /** Fires the events for the report that is held. It takes the total or -1, and how far refreshes have moved the rows. */
    void deliver(long newTotal, long newShift) {
        ItemsInView report = held;
        held = null;
        // The browser reports again when rows have moved.
        if (report != null && report.shift() == newShift) {
            if (newShift > shift) {
                beginningWatches.forEach(EdgeWatch::rearm);
            }
            shift = newShift;
            update(report.start(), report.end(), newTotal);
        }
    }

    private record ItemsInView(int start, int end, long shift) implements Serializable {}

    private void update(int newStart, int newEnd, long newTotal) {
        if (newStart != start || newEnd != end) {
            start = newStart;
            end = newEnd;
            onRange.accept(start, end);
        }
        if (newTotal >= 0 && newTotal != total) {
            total = newTotal;
            endWatches.forEach(EdgeWatch::rearm);
        }
        List.copyOf(beginningWatches).forEach(watch -> watch.update(start, end - start));
        if (newTotal >= 0) {
            List.copyOf(endWatches).forEach(watch -> watch.update(newTotal - end, end - start));
        }
    }
}
