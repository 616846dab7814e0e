package org.vaadin.addons.pagewise.internal.source.sql;

import com.vaadin.flow.function.ValueProvider;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekBackEnd;

/** A keyset source with a back end in place of the callbacks that an application would write. */
public final class BackEndSource<T, F> extends KeysetSource<T, F> implements SeekBackEnd.Owner<T, F> {
    private final SeekBackEnd<T, F> backEnd;

    public BackEndSource(String keyProperty, ValueProvider<T, ?> key, SeekBackEnd<T, F> backEnd) {
        super(keyProperty, key, query -> {
            throw new IllegalStateException("The back end answers the seeks of this source");
        });
        this.backEnd = backEnd;
    }

    @Override
    public SeekBackEnd<T, F> ownBackEnd() {
        return backEnd;
    }
}
