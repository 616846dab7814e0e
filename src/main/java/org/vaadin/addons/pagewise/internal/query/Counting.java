package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.Capability;

/** Whether a component counts its rows, and through what. */
public final class Counting implements Serializable {
    /** By the source, if that can. */
    public static final Counting BY_SOURCE = new Counting(true, null);

    /** Never. */
    public static final Counting OFF = new Counting(false, null);

    private final boolean bySource;
    private final CallbackDataProvider.@Nullable CountCallback<?, ?> callback;

    /** Counts by a callback if there is one, else by the source if {@code bySource}. */
    public Counting(boolean bySource, CallbackDataProvider.@Nullable CountCallback<?, ?> callback) {
        this.bySource = bySource;
        this.callback = callback;
    }

    public boolean isLike(Counting other) {
        return bySource == other.bySource && callback == other.callback;
    }

    boolean isPossible(BackEnd<?> backEnd) {
        return callback != null || (bySource && backEnd.can(Capability.COUNT));
    }

    @SuppressWarnings("unchecked") // The filter's type was checked where it was set.
    long count(BackEnd<?> backEnd, @Nullable Object filter) {
        return callback == null
                ? backEnd.count(filter)
                : ((CallbackDataProvider.CountCallback<Object, Object>) callback).count(new Query<>(filter));
    }
}
