package org.vaadin.addons.pagewise.internal.read.walk;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.read.Criteria;
import org.vaadin.addons.pagewise.internal.read.Identity;
import org.vaadin.addons.pagewise.internal.read.Total;

/**
 * What a component shows at one moment, apart from the rows.
 *
 * @param total the total on show, which spares a walk its count
 */
public record View<T>(
        Criteria<T> criteria,
        List<QuerySortOrder> tieBreaker,
        int batchSize,
        Total total,
        Witness witness,
        Identity<T> identity)
        implements Serializable {
    /** The most rows per query of a walk, until the application sets another size. */
    public static final int DEFAULT_BATCH_SIZE = 500;
}
