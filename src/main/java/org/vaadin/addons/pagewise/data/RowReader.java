package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.query.Counting;
import org.vaadin.addons.pagewise.internal.query.Identity;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.shells.ReleasedMatching;
import org.vaadin.addons.pagewise.internal.source.BackEnds;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.walk.AllRows;
import org.vaadin.addons.pagewise.internal.walk.RangeRead;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;
import org.vaadin.addons.pagewise.selection.SelectableRows;

/**
 * Internal, not API: reads rows beyond those on show, for a component that has no loader.
 *
 * @deprecated Pagewise no longer works through it.
 * @hidden
 */
@Deprecated(since = "1.2")
public final class RowReader<T> implements Serializable {
    private final DataProvider<T, ?> provider;
    private final RowQuery<T> rows;
    private final int pageSize;

    private RowReader(DataProvider<T, ?> provider, RowQuery<T> rows, int pageSize) {
        this.provider = provider;
        this.rows = rows;
        this.pageSize = pageSize;
    }

    /** Creates a reader whose queries align to {@code pageSize}. */
    public static <T> RowReader<T> of(DataProvider<T, ?> provider, Query<T, ?> query, boolean counted, int pageSize) {
        return new RowReader<>(
                provider,
                RowQuery.of(BackEnds.of(provider), query, counted ? Counting.BY_SOURCE : Counting.OFF)
                        .with(new Identity<>(provider, null)),
                pageSize);
    }

    /** Returns all rows. */
    public SelectableRows.Matching<T> matching() {
        return new ReleasedMatching<>(new AllRows<>(
                new ScreenState<>(rows, ScreenState.DEFAULT_BATCH_SIZE, Total.unknown(), ShownRowIds.NONE),
                new WatchedProvider(provider, rows.backEnd())));
    }

    /** Extends the shown rows to the whole pages that hold the indexes {@code first} and {@code last}. */
    public List<T> covering(long first, long last, List<T> shown, long shownFrom) {
        return new RangeRead<>(rows, pageSize, ScreenState.DEFAULT_BATCH_SIZE, DataFacts.NONE)
                .covering(first, last, shown, shownFrom);
    }
}
