package org.vaadin.addons.pagewise.internal.source.offset;

import java.util.List;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.FurtherRows;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Window;

/** A back end that is asked for a window by its offset or page number. */
public abstract class OffsetBackEnd<T> extends BackEnd<T> {
    /** Without a total, this many dropped rows in a run are taken for the end of the data. */
    private static final int LONGEST_GAP = 50;

    /** Some back ends say that more follow whatever the page. */
    private static final int MOST_LOOKS = 100;

    /** Makes one call. */
    protected abstract Answer<T> answer(RowQuery<T> query, Window window);

    @Override
    protected final Slice<T> read(Reader<T> reader, Window window) {
        return new OffsetReading<>(this, reader, window).read();
    }

    @Override
    protected final boolean hasRowAt(Reader<T> reader, long index) {
        return (limits().drops() && !reader.total().isExact())
                ? hasRowsNear(reader, index)
                : !ask(reader, new Window(index, 1)).items().isEmpty();
    }

    /** Looks for rows from an index on, where the first few may have been dropped. */
    final boolean hasRowsNear(Reader<T> reader, long index) {
        long at = index;
        boolean promised = false;
        for (int calls = 0;
                (at < index + LONGEST_GAP || promised)
                        && calls < MOST_LOOKS
                        && !reader.total().isUnder(at + 1);
                calls++) {
            Window window = Window.longestAt(at, Math.min(LONGEST_GAP, limits().safeSize()));
            Answer<T> answer = ask(reader, window);
            if (!answer.items().isEmpty() || answer.furtherRows() == FurtherRows.NONE) {
                return !answer.items().isEmpty();
            }
            at = window.end();
            promised = answer.furtherRows() == FurtherRows.MORE;
        }
        return false;
    }

    final Answer<T> ask(Reader<T> reader, Window window) {
        Answer<T> answer = answer(reader.query(), window);
        if (answer.total().isExact()) {
            reader.setTotal(answer.total());
        }
        List<T> items = checked(answer.items(), window.limit());
        reader.answered(items);
        return new Answer<>(items, answer.total(), answer.furtherRows());
    }
}
