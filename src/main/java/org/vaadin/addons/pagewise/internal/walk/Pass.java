package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/** One pass over the rows of a query. It hands on each row once, and fails if it cannot show that none was missed. */
abstract class Pass<T> implements Serializable {
    static final String MOVING =
            "Rows are moving, so some would be missed or come twice. Others may be changing the values that they are sorted by, or their order is not fixed: call setTieBreaker, and let the query apply no order of its own before it.";

    private static final int LOOKS = 3;
    private static final int ROWS_OF_A_LOOK = 50;

    final RowQuery<T> query;
    final Reader<T> reader;
    final int batchSize;
    final SerializableRunnable guard;
    final SeenRows seen;
    /** The total that the pass began with. */
    Total expected;
    /** Rows cannot be told apart, as they have no ids or share them, so only their number is checked. */
    boolean blind;

    boolean recognizesRows;
    boolean hasMoved;
    long handed;

    Pass(RowQuery<T> query, int batchSize, Total total, SerializableRunnable guard) {
        this.query = query;
        this.batchSize = batchSize;
        this.guard = guard;
        expected = total;
        seen = new SeenRows(batchSize);
        reader = new Reader<>(query, Reader.Purpose.WALK, DataFacts.NONE.with(total));
    }

    /** Goes on where another pass has come to, and only by offset. */
    Pass(Pass<T> former) {
        query = former.query;
        batchSize = former.batchSize;
        guard = former.guard;
        expected = former.expected;
        seen = former.seen;
        blind = former.blind;
        handed = former.handed;
        reader = new Reader<>(query, Reader.Purpose.WALK, new DataFacts(former.reader.total(), Positions.DISTRUSTED));
    }

    /** Returns the next rows, which may be none, or null after the last. */
    abstract @Nullable List<T> next();

    Slice<T> read(Window window) {
        Cancellation.check();
        guard.run();
        Slice<T> slice = reader.read(window);
        guard.run();
        if (!expected.isExact() && query.backEnd().can(Capability.TOTAL_IN_ANSWER)) {
            expected = reader.total();
        }
        return slice;
    }

    /** Reads one row apart from the pass, with the positions that it has learned. */
    Optional<Object> markAt(long index, Total total) {
        return readApart(new Window(index, 1), new DataFacts(total, reader.positions())).items().stream()
                .findFirst()
                .map(this::mark);
    }

    /** Finds out whether the marks last, by reading the first rows again and again. */
    boolean turnsOutBlind() {
        Set<Object> met = new HashSet<>();
        for (int look = 0; look < LOOKS && !recognizesRows && !blind; look++) {
            List<Object> now = marks(readApart(new Window(0, ROWS_OF_A_LOOK), DataFacts.NONE));
            recognizesRows = now.isEmpty() || !Collections.disjoint(met, now);
            met.addAll(now);
        }
        blind |= !recognizesRows;
        return blind;
    }

    private Slice<T> readApart(Window window, DataFacts facts) {
        return new Reader<>(query, Reader.Purpose.SCREEN, facts).read(window);
    }

    Object mark(T row) {
        return RowMarks.of(query, row);
    }

    List<Object> marks(Slice<T> slice) {
        return slice.items().stream().map(this::mark).toList();
    }

    /** Returns whether rows share their mark: within a slice, or with an earlier row that is still where it was. */
    boolean hasTwins(Slice<T> slice, List<Object> marks, int overlapFrom, int overlapTo) {
        if (new HashSet<>(marks).size() < marks.size()) {
            return true;
        }
        for (int i = 0;
                i < marks.size() && !hasMoved && !query.backEnd().limits().drops();
                i++) {
            Long former = i >= overlapFrom && i < overlapTo ? null : seen.indexOf(marks.get(i));
            if (former != null) {
                Optional<Object> mark = Optional.of(marks.get(i));
                List<Long> places = List.of(former, slice.offset() + i);
                // Several times, or a row that others push back and forth would pass for two.
                return (former < slice.offset() || former >= slice.end())
                        && IntStream.range(0, 2 * LOOKS)
                                .allMatch(look -> markAt(places.get(look % 2), Total.unknown())
                                        .equals(mark));
            }
        }
        return false;
    }

    /** Returns the rows that the pass has not had yet, and takes note of them. */
    List<T> takeNew(Slice<T> slice, List<Object> marks, boolean backwards) {
        List<T> fresh = new ArrayList<>(marks.size());
        for (int n = 0; n < marks.size(); n++) {
            int i = backwards ? marks.size() - 1 - n : n;
            if (seen.add(marks.get(i), slice.offset() + i)) {
                fresh.add(slice.items().get(i));
            } else if (!seen.isRecent(marks.get(i))) {
                throw failure("A row came a second time");
            }
        }
        handed += fresh.size();
        return fresh;
    }

    /** Holds the rows that came against the count. It asks again only if their number is not the one that was expected. */
    void checkCount(boolean acts, boolean backwards) {
        if (!expected.isExact()
                || expected.is(handed)
                || query.backEnd().limits().drops()) {
            return;
        }
        long before = expected.known();
        boolean mayMove = !acts && (blind || query.canRowsMove());
        if (handed > before && !mayMove) {
            return;
        }
        Total total = query.isCountable() ? new Total.Exact(query.count()) : reader.total();
        long now = total.known();
        if (!total.isExact()) {
            return;
        }
        // Where rows keep their order, others' inserts and deletes explain any number, unless the far end was never
        // reached.
        boolean wrong = mayMove
                ? handed < Math.min(before, now) || (handed > Math.max(before, now) && (blind || seen.hasForgotten()))
                : now == before
                        || (!blind
                                && now >= before - handed
                                && markAt(backwards ? 0 : now - 1, total)
                                        .filter(mark -> seen.indexOf(mark) == null)
                                        .isPresent());
        if (wrong && !dropsLastRows(total)) {
            throw new IllegalStateException("The back end counted " + before + " rows before the reading and " + now
                    + " after it, but gave " + handed + ". " + MOVING);
        }
    }

    /** Rows that a back end leaves out of its last answer show nowhere else. */
    private boolean dropsLastRows(Total total) {
        long offset = Math.max(0, total.known() - 1) / batchSize * batchSize;
        // With a total, a keyset would read from the far end, and fill the window up from the one before.
        DataFacts facts = query.backEnd().can(Capability.SEEK) ? DataFacts.NONE : DataFacts.NONE.with(total);
        return total.equals(expected)
                && IntStream.range(0, LOOKS)
                        .allMatch(look -> readApart(new Window(offset, batchSize), facts)
                                        .items()
                                        .size()
                                == handed - offset);
    }

    IllegalStateException failure(String symptom) {
        return new IllegalStateException(symptom + " after " + handed + " rows. " + MOVING);
    }
}
