package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;

/**
 * The one way to rows: every page, block, range and batch is a window read here. It holds the answers against the total,
 * counts again when they differ, and rules on what is left. Each technique only adds how to make a short answer whole.
 */
public final class Reader<T> implements Serializable {
    /** What the rows are for, which decides what happens when there are fewer than were counted. */
    public enum Purpose {
        /** The data ends where the rows end. */
        SCREEN,
        /** Reading fails, since an action must not miss rows unnoticed. */
        WALK
    }

    private final RowQuery<T> query;
    private final Purpose purpose;
    private Total total;
    private Positions positions;
    private long reached;
    private boolean counted;
    private boolean recounted;
    private boolean countChanged;
    private @Nullable List<T> firstAnswer;

    /** Creates a reader for one page or one walk. */
    public Reader(RowQuery<T> query, Purpose purpose, DataFacts facts) {
        this.query = query;
        this.purpose = purpose;
        total = facts.total();
        positions = facts.positions();
    }

    /** Reads all rows of a window. */
    public Slice<T> read(Window window) {
        Slice<T> slice = readTowards(window);
        while (slice.offset() < window.offset()) {
            slice = readTowards(window);
        }
        return slice;
    }

    /** Returns whether a row exists, with one call. */
    public boolean hasRowAt(long index) {
        return query.backEnd().hasRowAt(this, index);
    }

    /** Counts, and takes the result as the total. */
    public long count() {
        total = new Total.Exact(query.count());
        counted = true;
        return total.known();
    }

    /** Counts up to a limit, or with 0 all the way, and takes the result as the total. */
    Total countUpTo(int limit) {
        Total found = query.countUpTo(limit);
        total = found.isExact() ? found : found.raisedTo(total.known());
        counted = found.isExact();
        return total;
    }

    public RowQuery<T> query() {
        return query;
    }

    public boolean isWalk() {
        return purpose == Purpose.WALK;
    }

    public Total total() {
        return total;
    }

    /** Takes a total that an answer gave or showed. */
    public void setTotal(Total newTotal) {
        total = newTotal;
    }

    public Positions positions() {
        return positions;
    }

    public void setPositions(Positions newPositions) {
        positions = newPositions;
    }

    /** Returns whether this reader has had rows from beyond a window, which then does not lie at the end. */
    public boolean hasPassed(Window window) {
        return reached > window.end();
    }

    /** Counts again because an answer disagrees with the total; once per window. Without a count, drops the total. */
    public void recount() {
        if (recounted) {
            return;
        }
        recounted = true;
        long former = total.known();
        if (query.isCountable()) {
            countChanged |= count() != former;
        } else {
            total = Total.unknown();
        }
    }

    public void answered(List<T> items) {
        firstAnswer = firstAnswer == null ? items : firstAnswer;
    }

    /** Returns whether the latest slice is one whole answer, and so shows the data of one moment. */
    @SuppressWarnings("ReferenceEquality") // Whatever is cut or joined is another list.
    public boolean isOneAnswer(Slice<T> slice) {
        return slice.items() == firstAnswer;
    }

    /** Returns whether a recount has differed, so that the data is known to have changed under this reader. */
    public boolean hasCountChanged() {
        return countChanged;
    }

    /** Returns whether a walk that has come to an index must count before it may take that for the end. */
    public boolean doubtsEndAt(long end) {
        return isWalk() && total.is(end) && !counted;
    }

    /**
     * Rules on rows that nothing follows.
     *
     * @throws IllegalStateException in a walk, if a repeated count says that there are more
     */
    public Slice<T> endAt(long offset, List<T> items) {
        long end = offset + items.size();
        // Others may have deleted rows since the last count.
        if (total.isOver(end) && isWalk() && (!query.isCountable() || count() > end)) {
            throw new IllegalStateException(
                    "The back end counts " + total.known() + " rows, but gives none from row " + (end + 1)
                            + " on. Its count and its fetch must agree, and it must not limit how deep a query goes.");
        }
        if (total.isOver(end)) {
            query.backEnd().limits().overcounted();
        }
        return Slice.of(offset, items, FurtherRows.NONE);
    }

    /** Reads a window, or an earlier one if the way there is too long for one request. */
    Slice<T> readTowards(Window window) {
        recounted = false;
        firstAnswer = null;
        Slice<T> slice = query.backEnd().read(this, window);
        if (!slice.isPastTheEnd()) {
            reached = Math.max(reached, slice.end());
        }
        return slice;
    }
}
