package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.walk.RowSet;

/** Chosen rows as they were last seen, with what it takes to read the picked ones again at any later time. */
final class FrozenPicks<T> implements Serializable {
    final RowSet<T> rows;
    final List<SightedRow<T>> picks;
    final @Nullable WatchedProvider watch;
    final int match;
    final int singleRefreshes;

    FrozenPicks(
            RowSet<T> rows,
            List<SightedRow<T>> picks,
            @Nullable WatchedProvider watch,
            int match,
            int singleRefreshes) {
        this.rows = rows;
        this.picks = picks;
        this.watch = watch;
        this.match = match;
        this.singleRefreshes = singleRefreshes;
    }
}
