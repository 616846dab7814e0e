package org.vaadin.addons.pagewise.internal.filter;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.function.SerializableBiFunction;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.RowFilter;

/** The application's way to make one provider's filter of a user's. */
public final class SourceCallback<F> implements Serializable {
    private final DataProvider<?, F> provider;
    private final SerializableBiFunction<@Nullable F, RowFilter, F> callback;

    public SourceCallback(DataProvider<?, F> provider, SerializableBiFunction<@Nullable F, RowFilter, F> callback) {
        this.provider = provider;
        this.callback = callback;
    }

    boolean isFor(DataProvider<?, ?> other) {
        return provider == other;
    }

    @SuppressWarnings("unchecked") // The filter's type was checked where it was set.
    Object narrow(@Nullable Object own, RowFilter condition) {
        return requireNonNull(
                callback.apply((F) own, condition),
                "The callback of Filtering.setItems returned null, which would show all rows. Return the provider's filter.");
    }
}
