package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.query.Counting;
import org.vaadin.addons.pagewise.internal.query.FilterWatch;
import org.vaadin.addons.pagewise.internal.query.Identity;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.rows.MatchingRows;
import org.vaadin.addons.pagewise.internal.source.BackEnds;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.walk.RangeRead;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;
import org.vaadin.addons.pagewise.selection.SelectableRows;

/**
 * Internal, not API: reads rows beyond those on show, for a component that has no loader.
 *
 * @hidden
 */
public final class RowReader<T> implements Serializable {
    private final DataProvider<T, ?> provider;
    private final RowQuery<T> criteria;
    private final int pageSize;

    private RowReader(DataProvider<T, ?> provider, RowQuery<T> criteria, int pageSize) {
        this.provider = provider;
        this.criteria = criteria;
        this.pageSize = pageSize;
    }

    /** Creates a reader whose queries align to {@code pageSize}. */
    public static <T> RowReader<T> of(DataProvider<T, ?> provider, Query<T, ?> query, boolean counted, int pageSize) {
        Counting counting = counted ? Counting.BY_SOURCE : Counting.OFF;
        return new RowReader<>(provider, RowQuery.of(BackEnds.of(provider), query, counting), pageSize);
    }

    /** Returns all rows. */
    public SelectableRows.Matching<T> matching() {
        ScreenState<T> view = new ScreenState<>(
                criteria,
                List.of(),
                ScreenState.DEFAULT_BATCH_SIZE,
                Total.unknown(),
                ShownRowIds.NONE,
                new Identity<>(provider, null));
        return new MatchingRows<>(view, new FilterWatch(provider, criteria.backEnd()));
    }

    /** Extends the shown rows to the whole pages that hold the indexes {@code first} and {@code last}. */
    public List<T> covering(long first, long last, List<T> shown, long shownFrom) {
        return new RangeRead<>(criteria, pageSize, ScreenState.DEFAULT_BATCH_SIZE, DataFacts.NONE)
                .covering(first, last, shown, shownFrom);
    }
}
