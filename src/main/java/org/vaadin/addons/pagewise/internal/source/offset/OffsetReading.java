package org.vaadin.addons.pagewise.internal.source.offset;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.FurtherRows;
import org.vaadin.addons.pagewise.internal.source.ObservedLimits;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/**
 * Makes one window whole. A short answer with rows after it is never continued, only read again in smaller pieces: a back
 * end that lowers the page size also takes the page number to mean other rows.
 */
final class OffsetReading<T> implements Serializable {
    private final OffsetBackEnd<T> backEnd;
    private final ObservedLimits limits;
    private final Reader<T> reader;
    private final Window whole;

    /** Whether a short answer has had rows after it, so that an empty piece need not be the end either. */
    private boolean expectsGaps;

    OffsetReading(OffsetBackEnd<T> backEnd, Reader<T> reader, Window whole) {
        this.backEnd = backEnd;
        this.reader = reader;
        this.whole = whole;
        limits = backEnd.limits();
    }

    Slice<T> read() {
        return whole.limit() <= limits.cap() ? readPiece(whole) : readInPieces(whole, limits.cap());
    }

    private Slice<T> readInPieces(Window window, int most) {
        int even = Window.longestAt(window.limit(), most).limit();
        int size = even * 2 >= most ? even : most;
        List<T> rows = new ArrayList<>();
        long at = window.offset();
        Slice<T> piece;
        do {
            piece = readPiece(Window.longestAt(at, Math.min(Math.min(size, limits.cap()), window.end() - at)));
            rows.addAll(piece.items());
            at = piece.end();
        } while (!piece.isLast() && at < window.end());
        return new Slice<>(window.offset(), rows, at, piece.furtherRows());
    }

    private Slice<T> readPiece(Window window) {
        Answer<T> answer = backEnd.ask(reader, window);
        List<T> items = answer.items();
        long end = window.offset() + items.size();
        if (items.size() < window.limit() && limits.dropsWithin(window.limit()) && goesOnPast(window, answer)) {
            return new Slice<>(window.offset(), items, window.end(), FurtherRows.MORE);
        }
        if (!answer.total().isExact() && disagreesWithTotal(window, answer)) {
            reader.recount();
        }
        if (mayBeAnotherPage(window, items.size())) {
            // The first page must be full, since rows were found after it.
            int first =
                    backEnd.ask(reader, new Window(0, window.limit())).items().size();
            if (first < window.limit()) {
                return readInPieces(window, Math.max(1, first));
            }
        }
        if (reader.total().isUnder(end) && !items.isEmpty()) {
            return beyondTotal(window, answer);
        }
        if (items.size() == window.limit()
                || (reader.total().isExact() && !reader.total().isOver(end))) {
            return Slice.of(window.offset(), items, furtherRowsAt(end, answer));
        }
        if (!rowsFollow(end, answer)) {
            return reader.endAt(window.offset(), items);
        }
        if (window.limit() == 1) {
            limits.dropped(1);
        }
        return limits.dropsWithin(window.limit()) ? withGaps(window, answer) : readAgain(window, items.size());
    }

    /** Smaller pieces tell a cap, which they get round, from dropped rows, which they lack as well. */
    private Slice<T> readAgain(Window window, int answered) {
        expectsGaps = true;
        int half = (window.limit() + 1) / 2;
        Slice<T> pieces = readInPieces(window, answered == 0 ? half : Math.min(answered, half));
        int found = pieces.items().size();
        // A walk reads a window again if others have changed it meanwhile.
        if (found < answered
                && !(reader.isWalk() && backEnd.ask(reader, window).items().size() != answered)) {
            throw new IllegalStateException("The back end gave " + answered + " of the " + window.limit()
                    + " rows from row " + (window.offset() + 1) + " on although more follow, and only " + found
                    + " when asked in smaller pieces. It must apply the query's offset and limit exactly.");
        }
        if (found == answered && pieces.end() > window.offset() + found) {
            limits.dropped((int) (pieces.end() - window.offset()));
        } else if (found > answered && backEnd.ask(reader, window).items().size() == answered) {
            // Asked twice, as rows that were inserted meanwhile must not pass for a cap.
            limits.cutAt(answered);
        }
        return pieces;
    }

    private boolean disagreesWithTotal(Window window, Answer<T> answer) {
        Total total = reader.total();
        int size = answer.items().size();
        long end = window.offset() + size;
        return total.isExact()
                && (size != promised(window)
                        || answer.furtherRows() == FurtherRows.of(!total.isOver(end))
                        || (size == window.limit() && reader.doubtsEndAt(end)));
    }

    /** Where the page size was lowered, an earlier page can look just like the last one. */
    private boolean mayBeAnotherPage(Window window, int size) {
        if (window.offset() == 0
                || size == 0
                || limits.hasAnswered(window.limit())
                || limits.dropsWithin(window.limit())) {
            return false;
        }
        // Where the total agrees, it takes a back end that goes by page numbers, and a last page as long as its cap.
        return !reader.total().isExact()
                || size > promised(window)
                || (size == promised(window) && backEnd.can(Capability.TOTAL_IN_ANSWER) && limits.mayBeCap(size));
    }

    private Slice<T> beyondTotal(Window window, Answer<T> answer) {
        if (!answer.total().isExact()) {
            // A repeated count wins, as on Grid.
            return Slice.of(window.offset(), answer.items().subList(0, promised(window)), FurtherRows.NONE);
        }
        // The total of this very answer is older than its rows.
        reader.setTotal(new Total.Exact(window.offset() + answer.items().size()));
        return Slice.of(window.offset(), answer.items(), FurtherRows.NONE);
    }

    private boolean rowsFollow(long end, Answer<T> answer) {
        Total total = reader.total();
        int size = answer.items().size();
        if (total.isExact()) {
            // Where rows are dropped, the last ones may be among them.
            return (limits.drops() && !total.isOver(whole.end()))
                    || looksFurther(end, size)
                    || (reader.total().isOver(end + 1)
                            && reader.hasRowAt(reader.total().known() - 1));
        }
        if (answer.furtherRows() == FurtherRows.MORE) {
            return size > 0 || backEnd.hasRowsNear(reader, end);
        }
        if (answer.furtherRows() == FurtherRows.UNKNOWN && (expectsGaps || limits.drops())) {
            return backEnd.hasRowsNear(reader, end);
        }
        boolean doubtful = limits.mayBeCap(size)
                || (answer.furtherRows() == FurtherRows.UNKNOWN
                        && size > 0
                        && (reader.isWalk() || total.known() > end));
        return doubtful && looksFurther(end, size);
    }

    /** One call, for as many rows as stay aligned, since the very next row may be a dropped one. */
    private boolean looksFurther(long end, int answered) {
        return !backEnd.ask(reader, Window.longestAt(end, answered)).items().isEmpty();
    }

    /** Spares a back end that is known to drop rows a count for each window. */
    private boolean goesOnPast(Window window, Answer<T> answer) {
        return answer.furtherRows() != FurtherRows.NONE
                && !reader.total().isUnder(window.end() + 1)
                && (reader.hasPassed(window) || backEnd.hasRowsNear(reader, window.end()));
    }

    private Slice<T> withGaps(Window window, Answer<T> answer) {
        long end = reader.total().isExact() ? window.offset() + promised(window) : window.end();
        return new Slice<>(window.offset(), answer.items(), end, furtherRowsAt(end, answer));
    }

    private FurtherRows furtherRowsAt(long end, Answer<T> answer) {
        return reader.total().isExact() ? FurtherRows.of(reader.total().isOver(end)) : answer.furtherRows();
    }

    private int promised(Window window) {
        return (int) Math.max(0, Math.min(window.limit(), reader.total().known() - window.offset()));
    }
}
