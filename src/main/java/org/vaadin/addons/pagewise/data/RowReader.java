package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.read.Counting;
import org.vaadin.addons.pagewise.internal.read.Criteria;
import org.vaadin.addons.pagewise.internal.read.DataFacts;
import org.vaadin.addons.pagewise.internal.read.Identity;
import org.vaadin.addons.pagewise.internal.read.Total;
import org.vaadin.addons.pagewise.internal.read.walk.BackEnds;
import org.vaadin.addons.pagewise.internal.read.walk.FilterWatch;
import org.vaadin.addons.pagewise.internal.read.walk.RangeRead;
import org.vaadin.addons.pagewise.internal.read.walk.View;
import org.vaadin.addons.pagewise.internal.read.walk.Witness;
import org.vaadin.addons.pagewise.internal.rows.MatchingRows;
import org.vaadin.addons.pagewise.selection.SelectableRows;

/**
 * Internal, not API: reads rows beyond those on show, for a component that has no loader.
 *
 * @hidden
 */
public final class RowReader<T> implements Serializable {
    private final DataProvider<T, ?> provider;
    private final Criteria<T> criteria;
    private final int pageSize;

    private RowReader(DataProvider<T, ?> provider, Criteria<T> criteria, int pageSize) {
        this.provider = provider;
        this.criteria = criteria;
        this.pageSize = pageSize;
    }

    /** Creates a reader whose queries align to {@code pageSize}. */
    public static <T> RowReader<T> of(DataProvider<T, ?> provider, Query<T, ?> query, boolean counted, int pageSize) {
        Counting counting = counted ? Counting.BY_SOURCE : Counting.OFF;
        return new RowReader<>(provider, Criteria.of(BackEnds.of(provider), query, counting), pageSize);
    }

    /** Returns all rows. */
    public SelectableRows.Matching<T> matching() {
        View<T> view = new View<>(
                criteria,
                List.of(),
                View.DEFAULT_BATCH_SIZE,
                Total.unknown(),
                Witness.NONE,
                new Identity<>(provider, null));
        return new MatchingRows<>(view, new FilterWatch(provider, criteria.backEnd()));
    }

    /** Extends the shown rows to the whole pages that hold the indexes {@code first} and {@code last}. */
    public List<T> covering(long first, long last, List<T> shown, long shownFrom) {
        return new RangeRead<>(criteria, pageSize, View.DEFAULT_BATCH_SIZE, DataFacts.NONE)
                .covering(first, last, shown, shownFrom);
    }
}
