package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;

/** A page of one version of the data. Two equal targets have the same rows. */
public record PageTarget(int page, int size, boolean allItems, int version) implements Serializable {
    /** The page number that stands for the last page, whichever that is. */
    public static final int LAST = Integer.MAX_VALUE;

    public long offset() {
        return (page - 1L) * size;
    }

    public PageTarget withPage(int otherPage) {
        return new PageTarget(otherPage, size, allItems, version);
    }

    /** Returns whether something is the page before or after this one, of the same size and version. */
    public boolean isBeside(Object other) {
        return withPage(page - 1).equals(other) || withPage(page + 1).equals(other);
    }

    /** Returns whether the page is so far out that it can only mean the end of the data. */
    public boolean meansTheEnd() {
        return offset() > Integer.MAX_VALUE / 2;
    }
}
