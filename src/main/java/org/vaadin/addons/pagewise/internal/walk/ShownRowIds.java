package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Positions;

/** The ids of some rows that were on show, by which the same data can be recognized later. */
public record ShownRowIds(long firstIndex, int unit, List<Object> ids, Positions positions) implements Serializable {
    /** No rows. */
    public static final ShownRowIds NONE = new ShownRowIds(0, 1, List.of(), Positions.NONE);

    /** Reads those rows' places again, and returns whether the same rows are there. */
    <T> boolean confirms(RowQuery<T> query) {
        return !ids.isEmpty() && idsNow(query).containsAll(ids);
    }

    /** Reads those rows' places again, and returns whether any row has an id that was seen before. */
    <T> boolean recognizesAny(RowQuery<T> query) {
        return !Collections.disjoint(idsNow(query), ids);
    }

    /** Returns whether this is of rows that were up to date, be they none. */
    @SuppressWarnings("ReferenceEquality") // An empty page is equal to NONE.
    public boolean isKnown() {
        return this != NONE;
    }

    public ShownRowIds withoutPositions() {
        return new ShownRowIds(firstIndex, unit, ids, Positions.NONE);
    }

    /** Reads from some rows before the first of these up to some rows after it. */
    public <T> List<T> readAgain(RowQuery<T> query, int before, int after) {
        return new RangeRead<>(
                        query,
                        unit,
                        before == 0 ? unit : ScreenState.DEFAULT_BATCH_SIZE,
                        DataFacts.NONE.with(positions))
                .read(Math.max(0, firstIndex - before), firstIndex + after);
    }

    private <T> Set<Object> idsNow(RowQuery<T> query) {
        return readAgain(query, 0, ids.size()).stream().map(query::idOf).collect(Collectors.toSet());
    }
}
