package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.function.SerializableRunnable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/**
 * A pass by offset, in either direction. Each window overlaps the one before, so that one answer holds a row that has come
 * already and those that follow it. No write between two queries can hide a gap there. If the border row is missing, rows
 * have moved, and the pass goes back until it meets one that it knows.
 */
abstract class OffsetPass<T> extends Pass<T> {
    private static final int MOST_READS_OF_A_WINDOW = 6;

    /** The latest slice that was joined to those before it. */
    @Nullable
    Slice<T> joined;

    private List<Object> joinedMarks = List.of();
    private Window window = new Window(0, 1);
    private int stepsOfSearch;

    OffsetPass(RowQuery<T> query, int batchSize, Total total, SerializableRunnable guard) {
        super(query, batchSize, total, guard);
    }

    OffsetPass(Pass<T> former, @Nullable Slice<T> latest) {
        super(former);
        joined = latest;
        joinedMarks = latest == null ? List.of() : marks(latest);
    }

    int size() {
        return Math.min(batchSize, query.backEnd().limits().cap());
    }

    /** Reads a window. What took several answers counts only once it has come twice alike. */
    Slice<T> readSteadily(Supplier<Window> wanted) {
        List<Object> before = null;
        for (int reads = 0; reads < MOST_READS_OF_A_WINDOW; reads++) {
            window = wanted.get();
            Slice<T> slice = read(window);
            if (blind || reader.isOneAnswer(slice)) {
                return slice;
            }
            List<Object> marks = marks(slice);
            if (marks.equals(before) || (before != null && turnsOutBlind())) {
                return slice;
            }
            before = marks;
        }
        throw failure("The same query kept giving other rows");
    }

    /** Returns whether nothing followed the latest slice when it was read. A full one only ends where an older count says so. */
    boolean isTheEnd(Slice<T> slice) {
        return slice.isLast() && (blind || slice.end() < window.end());
    }

    /** Returns whether a slice has a row that the pass knows at its start, or at its end. */
    boolean joins(Slice<T> slice, boolean atItsEnd) {
        List<T> rows = slice.items();
        boolean known = !rows.isEmpty() && seen.isRecent(mark(rows.get(atItsEnd ? rows.size() - 1 : 0)));
        recognizesRows |= known;
        return known;
    }

    /** Takes a slice that is known to leave no gap. Returns its new rows in the pass's direction, or null to read it again. */
    @Nullable
    List<T> join(Slice<T> slice, boolean backwards) {
        List<Object> marks = blind ? List.of() : marks(slice);
        Slice<T> before = joined;
        // On a quiet table, the overlap is just as it was in the slice before.
        int overlap = before == null || blind
                ? 0
                : (int) Math.max(
                        0,
                        Math.min(
                                Math.min(marks.size(), joinedMarks.size()),
                                backwards ? slice.end() - before.offset() : before.end() - slice.offset()));
        int from = backwards ? marks.size() - overlap : 0;
        int formerFrom = backwards ? 0 : joinedMarks.size() - overlap;
        boolean quiet = blind
                || query.backEnd().limits().drops()
                || marks.subList(from, from + overlap).equals(joinedMarks.subList(formerFrom, formerFrom + overlap));
        hasMoved |= !quiet;
        if (!blind && reader.isOneAnswer(slice) && hasTwins(slice, marks, from, from + overlap)) {
            blind = true;
            if (before != null) {
                return null;
            }
        }
        joined = slice;
        joinedMarks = marks;
        if (!blind) {
            List<T> fresh = takeNew(slice, marks, backwards);
            stepsOfSearch = fresh.isEmpty() ? stepsOfSearch : 0;
            return fresh;
        }
        List<T> rows = new ArrayList<>(slice.items());
        if (backwards) {
            Collections.reverse(rows);
        }
        handed += rows.size();
        return rows;
    }

    /** Takes note of a step in search of the place. Returns false if rows turn out to have no marks that last. */
    boolean search() {
        if (++stepsOfSearch > seen.capacity / size() + 2) {
            throw failure("The place was lost");
        }
        hasMoved = true;
        return !turnsOutBlind();
    }

    /** Returns how many more rows to overlap, so that a table which has moved once needs no search each time it does. */
    int margin(Slice<T> slice) {
        return hasMoved ? slice.items().size() / 4 : 0;
    }

    /** Returns whether the next window can hold a row of the last one and still get on. Dropped rows may prevent that. */
    boolean canOverlap(Slice<T> slice) {
        return !blind
                && !slice.items().isEmpty()
                && slice.end() - slice.offset() <= slice.items().size() * 2L;
    }
}
