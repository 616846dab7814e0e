package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A number that goes up when any of some objects is replaced by another. It looks when it is read, so it is right even
 * before an event has told of the change, and where there is no event.
 */
public final class Revision implements Serializable {
    private final SerializableSupplier<List<@Nullable Object>> parts;
    private long number;

    // Not serialized: Java cannot restore a lambda that is referenced twice within a cycle.
    private transient @Nullable List<@Nullable Object> seen;

    /** Watches the objects that a supplier lists. */
    public Revision(SerializableSupplier<List<@Nullable Object>> parts) {
        this.parts = parts;
    }

    /** Returns the number for the objects as they are now. */
    public synchronized long current() {
        List<@Nullable Object> now = parts.get();
        if (seen != null && !areSame(seen, now)) {
            number++;
        }
        seen = now;
        return number;
    }

    /** Takes note of a change that does not show in the objects. */
    public synchronized void advance() {
        number++;
    }

    private static boolean areSame(List<@Nullable Object> some, List<@Nullable Object> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> isSame(some.get(i), others.get(i)));
    }

    private static boolean isSame(@Nullable Object one, @Nullable Object other) {
        return one == other || (FilterWatch.isImmutable(one) && Objects.equals(one, other));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        in.registerValidation(this::current, 0);
    }
}
