package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Window;

/** Consecutive rows as they were at one moment, with their ids and the index of the first. */
public final class RowRun<T> implements Serializable {
    public final long offset;
    public final List<T> items;
    public final List<Object> ids;
    public final boolean reachesEnd;

    public RowRun(long offset, List<T> items, Function<T, Object> identity, boolean reachesEnd) {
        this.offset = offset;
        this.items = List.copyOf(items);
        this.reachesEnd = reachesEnd;
        ids = items.stream().map(identity).toList();
    }

    /** Reads at least {@code reach} rows on each side of an index, in one window, so that no write can come between them. */
    static <T> RowRun<T> read(RowQuery<T> query, DataFacts facts, long index, int reach) {
        long from = Math.max(0, index - reach);
        int limit = 2 * reach + 1;
        while (from - from % limit + limit <= index + reach) {
            limit++;
        }
        Slice<T> slice = new Reader<>(query, Reader.Purpose.SCREEN, facts).read(new Window(from - from % limit, limit));
        return new RowRun<>(slice.offset(), slice.items(), query::idOf, slice.isLast());
    }
}
