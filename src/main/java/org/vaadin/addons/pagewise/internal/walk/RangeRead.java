package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/** Reads the rows between two indexes, in queries that align to a page size. */
public record RangeRead<T>(RowQuery<T> query, int unit, int batchSize, DataFacts facts) implements Serializable {
    /** Extends some rows at hand to the whole pages that hold the indexes {@code first} and {@code last}. */
    public List<T> covering(long first, long last, List<T> atHand, long atHandFrom) {
        long atHandTo = atHandFrom + atHand.size();
        if (first < atHandFrom || (last >= atHandTo && !query.backEnd().can(Capability.RESUME))) {
            // Rows that were read at another time may not join those at hand, unless they go on from the last of them.
            return readWhole(first / unit * unit, (last / unit + 1) * unit);
        }
        List<T> rows = new ArrayList<>(atHand);
        if (last >= atHandTo) {
            rows.addAll(read(atHandTo, (last / unit + 1) * unit));
        }
        return rows;
    }

    /** Reads rows that must have no gap, whatever others write meanwhile. */
    public List<T> readWhole(long from, long to) {
        if (query.backEnd().can(Capability.RESUME) || query.backEnd().limits().drops()) {
            return read(from, to);
        }
        int size = (int) Math.min(batchSize, from % Math.max(1, to - from) == 0 ? to - from : 2 * (to - from));
        long rows = to - from;
        return rows <= 0
                ? List.of()
                : new Walk<>(query, size, facts.total(), () -> {})
                        .streamFrom(from)
                        .limit(rows)
                        .toList();
    }

    /** Returns where a row is, from an index on. Dropped rows keep their places, so it may lie well past its index. */
    public OptionalLong findFrom(long index, Predicate<T> wanted) {
        DataFacts known = query.isCountable() ? facts.with(new Total.Exact(query.count())) : facts;
        for (long offset = index / unit * unit; ; offset += unit) {
            // A new reader for each page takes the way there that a jump will take.
            Reader<T> reader = new Reader<>(query, Reader.Purpose.SCREEN, known);
            Slice<T> slice = reader.read(new Window(offset, unit));
            for (int i = 0; i < slice.items().size(); i++) {
                if (wanted.test(slice.items().get(i))) {
                    return OptionalLong.of(offset + i);
                }
            }
            if (slice.isLast() && !known.total().isOver(offset + unit)) {
                return OptionalLong.empty();
            }
        }
    }

    /** Doubles the query size wherever the offset stays a multiple of it, so many pages take few aligned queries. */
    public List<T> read(long from, long to) {
        Reader<T> reader = new Reader<>(query, Reader.Purpose.SCREEN, facts);
        long start = from / unit * unit;
        long end = (to + unit - 1) / unit * unit;
        List<T> rows = new ArrayList<>();
        long offset = start;
        while (offset < end && !reader.total().isUnder(offset + 1)) {
            int limit = unit;
            while (limit * 2 <= batchSize && offset % (limit * 2L) == 0 && offset + limit * 2L <= end) {
                limit *= 2;
            }
            Slice<T> slice = reader.read(new Window(offset, limit));
            rows.addAll(slice.items());
            offset = slice.isLast() ? end : offset + limit;
        }
        return rows.subList((int) Math.min(rows.size(), from - start), (int) Math.min(rows.size(), to - start));
    }
}
