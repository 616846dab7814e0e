package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import java.util.List;

/**
 * All the rows of a window.
 *
 * @param offset short of the window's only if a token source gave up on a long way
 * @param end the index after the last one accounted for; beyond the items if the back end dropped some
 */
public record Slice<T>(long offset, List<T> items, long end, FurtherRows furtherRows) implements Serializable {
    /** Returns rows that follow each other without a gap. */
    public static <T> Slice<T> of(long offset, List<T> items, FurtherRows furtherRows) {
        return new Slice<>(offset, items, offset + items.size(), furtherRows);
    }

    /** Returns whether the data ends within this slice, or before it. */
    public boolean isLast() {
        return furtherRows == FurtherRows.NONE;
    }

    /** Returns whether the data ends before this slice. */
    public boolean isPastTheEnd() {
        return isLast() && end == offset;
    }
}
