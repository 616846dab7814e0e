package org.vaadin.addons.pagewise.internal.source.sql;

import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekBackEnd;

/** A keyset source with a back end in place of the callbacks that an application would write. */
public final class BackEndSource<T, F> extends KeysetSource<T, F> implements SeekBackEnd.Owner<T, F> {
    private final SeekBackEnd<T, F> backEnd;
    private final List<String> keys = new ArrayList<>();

    public BackEndSource(String keyProperty, ValueProvider<T, ?> key, SeekBackEnd<T, F> backEnd) {
        super(keyProperty, key, query -> {
            throw new IllegalStateException("The back end answers the seeks of this source");
        });
        this.backEnd = backEnd;
        keys.add(keyProperty);
    }

    @Override
    public KeysetSource<T, F> withKeyProperty(String property, ValueProvider<T, ?> value) {
        super.withKeyProperty(property, value);
        keys.add(property);
        return this;
    }

    List<String> keys() {
        return keys;
    }

    List<@Nullable Object> keyOf(T item) {
        return keys.stream()
                .<@Nullable Object>map(key -> getSortValueProvider(key).apply(item))
                .toList();
    }

    @Override
    public SeekBackEnd<T, F> ownBackEnd() {
        return backEnd;
    }
}
