package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.query.Identity;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Total;

/**
 * What a component shows at one moment, apart from the rows.
 *
 * @param total the total on show, which spares a walk its count
 */
public record ScreenState<T>(
        RowQuery<T> criteria,
        List<QuerySortOrder> tieBreaker,
        int batchSize,
        Total total,
        ShownRowIds shownIds,
        Identity<T> identity)
        implements Serializable {
    /** The most rows per query of a walk, until the application sets another size. */
    public static final int DEFAULT_BATCH_SIZE = 500;
}
