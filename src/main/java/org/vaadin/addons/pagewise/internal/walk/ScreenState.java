package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Total;

/**
 * What a component shows at one moment, apart from the rows.
 *
 * @param total the total on show, which spares a walk its count
 */
public record ScreenState<T>(RowQuery<T> query, int batchSize, Total total, ShownRowIds shownIds)
        implements Serializable {
    /** The most rows per query of a walk, until the application sets another size. */
    public static final int DEFAULT_BATCH_SIZE = 500;
}
