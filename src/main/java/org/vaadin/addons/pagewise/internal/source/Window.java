package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;

/** A run of rows whose offset is a multiple of its limit, so that it is also a page. */
public record Window(long offset, int limit) implements Serializable {
    /** Refuses a window that is not aligned. */
    public Window {
        if (limit < 1 || offset < 0 || offset % limit != 0) {
            throw new IllegalArgumentException("Not an aligned window: offset " + offset + ", limit " + limit);
        }
    }

    /** Returns the longest window that starts at an offset and has at most {@code most} rows. */
    public static Window longestAt(long offset, long most) {
        int limit = (int) Math.max(1, most);
        while (offset % limit != 0) {
            limit--;
        }
        return new Window(offset, limit);
    }

    /** Returns the index after the last row. */
    public long end() {
        return offset + limit;
    }

    /** Returns the window of up to {@code most} rows that holds an index and reaches furthest past it. */
    public static Window onwardFrom(long index, int most) {
        Window best = holding(index, most);
        for (int limit = most - 1; index + limit > best.end(); limit--) {
            best = holding(index, limit).end() > best.end() ? holding(index, limit) : best;
        }
        // A very small size may have no window with a further row.
        return best.end() > index + 1 ? best : onwardFrom(index, most + 1);
    }

    /** Returns the window of up to {@code most} rows that holds an index and reaches furthest before it. */
    public static Window backFrom(long index, int most) {
        Window best = holding(index, most);
        for (int limit = most - 1; index - limit + 1 < best.offset && best.offset > 0; limit--) {
            best = holding(index, limit).offset < best.offset ? holding(index, limit) : best;
        }
        return best.offset < index || index == 0 ? best : backFrom(index, most + 1);
    }

    private static Window holding(long index, int limit) {
        return new Window(index - index % limit, limit);
    }
}
