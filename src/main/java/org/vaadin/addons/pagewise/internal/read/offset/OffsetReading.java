package org.vaadin.addons.pagewise.internal.read.offset;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.internal.read.Habits;
import org.vaadin.addons.pagewise.internal.read.Reader;
import org.vaadin.addons.pagewise.internal.read.Sequel;
import org.vaadin.addons.pagewise.internal.read.Slice;
import org.vaadin.addons.pagewise.internal.read.Total;
import org.vaadin.addons.pagewise.internal.read.Window;

/**
 * Makes one window whole. A short answer with rows after it is never continued, only read again in smaller pieces: a back
 * end that lowers the page size also takes the page number to mean other rows.
 */
final class OffsetReading<T> implements Serializable {
    private final OffsetBackEnd<T> backEnd;
    private final Habits habits;
    private final Reader<T> reader;
    private final Window whole;

    OffsetReading(OffsetBackEnd<T> backEnd, Reader<T> reader, Window whole) {
        this.backEnd = backEnd;
        this.reader = reader;
        this.whole = whole;
        habits = backEnd.habits();
    }

    Slice<T> read() {
        return whole.limit() <= habits.cap() ? readPiece(whole) : readInPieces(whole, habits.cap());
    }

    private Slice<T> readInPieces(Window window, int most) {
        int even = Window.longestAt(window.limit(), most).limit();
        int size = even * 2 >= most ? even : most;
        List<T> rows = new ArrayList<>();
        long at = window.offset();
        Slice<T> piece;
        do {
            piece = readPiece(Window.longestAt(at, Math.min(Math.min(size, habits.cap()), window.end() - at)));
            rows.addAll(piece.items());
            at = piece.end();
        } while (!piece.isLast() && at < window.end());
        return new Slice<>(window.offset(), rows, at, piece.sequel());
    }

    private Slice<T> readPiece(Window window) {
        Answer<T> answer = backEnd.ask(reader, window);
        List<T> items = answer.items();
        long end = window.offset() + items.size();
        if (items.size() < window.limit() && habits.dropsWithin(window.limit()) && goesOnPast(window)) {
            return withGaps(window, answer);
        }
        if (!answer.total().isExact() && disagreesWithTotal(window, answer)) {
            reader.recount();
        }
        if (isAnotherPage(window, items.size())) {
            habits.cutAt(items.size());
            return readInPieces(window, items.size());
        }
        if (reader.total().isUnder(end) && !items.isEmpty()) {
            return beyondTotal(window, answer);
        }
        if (items.size() == window.limit()
                || (reader.total().isExact() && !reader.total().isOver(end))) {
            return Slice.of(window.offset(), items, sequelAt(end, answer));
        }
        if (!rowsFollow(end, answer)) {
            return reader.endAt(window.offset(), items);
        }
        if (window.limit() == 1) {
            habits.dropped(1);
        }
        return habits.dropsWithin(window.limit()) ? withGaps(window, answer) : readAgain(window, items.size());
    }

    /** Smaller pieces tell a cap, which they get round, from dropped rows, which they lack as well. */
    private Slice<T> readAgain(Window window, int answered) {
        int half = (window.limit() + 1) / 2;
        Slice<T> pieces = readInPieces(window, answered == 0 ? half : Math.min(answered, half));
        int found = pieces.items().size();
        if (found < answered) {
            throw new IllegalStateException("The back end gave " + answered + " of the " + window.limit()
                    + " rows from row " + (window.offset() + 1) + " on although more follow, and only " + found
                    + " when asked in smaller pieces. It must apply the query's offset and limit exactly.");
        }
        if (found == answered && pieces.end() > window.offset() + found) {
            habits.dropped((int) (pieces.end() - window.offset()));
        } else if (found > answered && backEnd.ask(reader, window).items().size() == answered) {
            // Asked twice, as rows that were inserted meanwhile must not pass for a cap.
            habits.cutAt(answered);
        }
        return pieces;
    }

    private boolean disagreesWithTotal(Window window, Answer<T> answer) {
        Total total = reader.total();
        int size = answer.items().size();
        long end = window.offset() + size;
        return total.isExact()
                && (size != promised(window)
                        || answer.sequel() == Sequel.of(!total.isOver(end))
                        || (size == window.limit() && reader.doubtsEndAt(end)));
    }

    /** A last page looks right if it is just as long as the cap. The first page, which must be full, tells. */
    private boolean isAnotherPage(Window window, int size) {
        if (window.offset() == 0 || size == window.limit() || !habits.mayBeCap(size)) {
            return false;
        }
        // Where the count agrees, only a likely case is worth a call.
        boolean usualCap = backEnd.tellsTotal() && size >= 10 && (size % 5 == 0 || size % 16 == 0);
        boolean suspect =
                !reader.total().isExact() || size > promised(window) || (size == promised(window) && usualCap);
        return suspect
                && backEnd.ask(reader, new Window(0, window.limit())).items().size() == size;
    }

    private Slice<T> beyondTotal(Window window, Answer<T> answer) {
        if (!answer.total().isExact()) {
            // A repeated count wins, as on Grid.
            return Slice.of(window.offset(), answer.items().subList(0, promised(window)), Sequel.NONE);
        }
        // The total of this very answer is older than its rows.
        reader.setTotal(new Total.Exact(window.offset() + answer.items().size()));
        return Slice.of(window.offset(), answer.items(), Sequel.NONE);
    }

    private boolean rowsFollow(long end, Answer<T> answer) {
        Total total = reader.total();
        int size = answer.items().size();
        if (total.isExact()) {
            // Where rows are dropped, the last ones may be among them.
            return (habits.drops() && !total.isOver(whole.end()))
                    || hasRowsFrom(end, Math.min(size, total.known() - end))
                    || (reader.total().isOver(end + 1)
                            && reader.hasRowAt(reader.total().known() - 1));
        }
        if (answer.sequel() == Sequel.MORE) {
            return size > 0 || hasRowsFrom(whole.end(), 1);
        }
        boolean doubtful = habits.mayBeCap(size)
                || (answer.sequel() == Sequel.UNKNOWN && (reader.isWalk() || habits.drops() || total.known() > end));
        if (size == 0) {
            return end < whole.end() - 1 && habits.drops() && hasRowsFrom(end + 1, whole.end() - end - 1);
        }
        return doubtful && hasRowsFrom(end, habits.drops() ? Math.min(size, whole.limit()) : 1);
    }

    /** Spares a back end that drops rows a count and a look further for each window. */
    private boolean goesOnPast(Window window) {
        return reader.hasPassed(window)
                || (!(reader.total().isExact() && !reader.total().isOver(window.end()))
                        && hasRowsFrom(window.end(), window.limit()));
    }

    private boolean hasRowsFrom(long index, long most) {
        return !backEnd.ask(reader, Window.longestAt(index, Math.min(most, habits.cap())))
                .items()
                .isEmpty();
    }

    private Slice<T> withGaps(Window window, Answer<T> answer) {
        long end = reader.total().isExact() ? window.offset() + promised(window) : window.end();
        Sequel sequel = reader.total().isExact() ? sequelAt(end, answer) : Sequel.UNKNOWN;
        return new Slice<>(
                window.offset(),
                answer.items(),
                Math.max(end, window.offset() + answer.items().size()),
                sequel);
    }

    private Sequel sequelAt(long end, Answer<T> answer) {
        return reader.total().isExact() ? Sequel.of(reader.total().isOver(end)) : answer.sequel();
    }

    private int promised(Window window) {
        return (int) Math.max(0, Math.min(window.limit(), reader.total().known() - window.offset()));
    }
}
