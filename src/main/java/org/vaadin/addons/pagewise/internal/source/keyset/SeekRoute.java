package org.vaadin.addons.pagewise.internal.source.keyset;

import java.io.Serializable;
import java.util.function.Predicate;
import org.vaadin.addons.pagewise.internal.source.Position;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.Total;

/** How to reach rows: from where, which way, and past how many. */
record SeekRoute(Position from, boolean backward, long skip) implements Serializable {
    static SeekRoute byOffset(long offset) {
        return new SeekRoute(Position.Edge.START, false, offset);
    }

    /** Finds the way to the rows from {@code offset} to {@code end} that skips the fewest. */
    static SeekRoute cheapest(long offset, long end, Total total, Positions positions, Predicate<SeekRoute> possible) {
        SeekRoute best = byOffset(offset);
        if (offset == 0 || !positions.isTrusted()) {
            return best;
        }
        if (total.isOver(offset) && Math.max(0, total.known() - end) < best.skip) {
            best = new SeekRoute(Position.Edge.END, true, Math.max(0, total.known() - end));
        }
        // The newest position wins a tie: going on from the page on show neither repeats nor skips a row.
        for (Position.Learned position : positions.oldestFirst()) {
            boolean backward = position.index() >= end;
            long skip = backward ? position.index() - end : offset - position.index() - 1;
            SeekRoute route = new SeekRoute(position, backward, skip);
            if (skip >= 0 && skip <= best.skip && possible.test(route)) {
                best = route;
            }
        }
        return best;
    }

    /** Returns whether it skips five times as many rows as it reads, which is further than the page links reach. */
    boolean isFar(int rows) {
        return skip >= 5L * Math.max(1, rows - 1);
    }

    boolean startsAtRow() {
        return from instanceof Position.SortValues;
    }
}
