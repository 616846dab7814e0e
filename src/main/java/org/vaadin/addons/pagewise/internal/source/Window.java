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
}
