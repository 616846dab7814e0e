package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.Capability;

/** Whether a component counts its rows, and through what. */
public final class Counting implements Serializable {
    /** By the source, if that can. */
    public static final Counting BY_SOURCE = new Counting(true, null);

    /** Never. */
    public static final Counting OFF = new Counting(false, null);

    private static final int HIGHEST_LIMIT = 1_000_000;

    private final boolean bySource;
    private final CallbackDataProvider.@Nullable CountCallback<?, ?> callback;

    /** Counts by a callback if there is one, else by the source if {@code bySource}. */
    public Counting(boolean bySource, CallbackDataProvider.@Nullable CountCallback<?, ?> callback) {
        this.bySource = bySource;
        this.callback = callback;
    }

    public static int checkLimit(int limit) {
        if (limit < 0 || limit > HIGHEST_LIMIT) {
            throw new IllegalArgumentException(
                    "The count limit must be from 0 to " + HIGHEST_LIMIT + ", but was " + limit);
        }
        return limit;
    }

    public boolean isLike(Counting other) {
        return bySource == other.bySource && callback == other.callback;
    }

    boolean isPossible(BackEnd<?> backEnd) {
        return callback != null || (bySource && backEnd.can(Capability.COUNT));
    }

    @SuppressWarnings("unchecked") // The filter's type was checked where it was set.
    long count(BackEnd<?> backEnd, @Nullable Object filter, int most) {
        if (callback != null) {
            return ((CallbackDataProvider.CountCallback<Object, Object>) callback)
                    .count(new Query<>(0, most, List.of(), null, filter));
        }
        return most == Integer.MAX_VALUE ? backEnd.count(filter) : backEnd.countUpTo(filter, most);
    }
}
