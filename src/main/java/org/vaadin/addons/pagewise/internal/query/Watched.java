package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Notices that some objects were replaced by others. It looks when it is asked, so it needs no event. */
public final class Watched implements Serializable {
    private final SerializableSupplier<List<@Nullable Object>> parts;

    // Not serialized: Java cannot restore a lambda that is referenced twice within a cycle.
    private transient @Nullable List<@Nullable Object> seen;

    /** Watches the objects that a supplier lists. */
    public Watched(SerializableSupplier<List<@Nullable Object>> parts) {
        this.parts = parts;
    }

    /** Returns whether anything was replaced since the last call. */
    public synchronized boolean takeChange() {
        List<@Nullable Object> before = seen;
        List<@Nullable Object> now = parts.get();
        seen = now;
        return before != null && !areSame(before, now);
    }

    /** Returns whether a filter cannot be changed in place, so that an equal one is the same. */
    public static boolean isImmutable(@Nullable Object filter) {
        return filter == null
                || filter instanceof String
                || filter instanceof Number
                || filter instanceof Enum
                || filter instanceof Boolean
                || filter instanceof Temporal
                || filter instanceof UUID;
    }

    private static boolean areSame(List<@Nullable Object> some, List<@Nullable Object> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> isSame(some.get(i), others.get(i)));
    }

    private static boolean isSame(@Nullable Object one, @Nullable Object other) {
        return one == other || (isImmutable(one) && Objects.equals(one, other));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        in.registerValidation(this::takeChange, 0);
    }
}
