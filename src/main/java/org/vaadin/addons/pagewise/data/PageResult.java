package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.source.FurtherRows;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.offset.Answer;

/** A {@link PagedSource}'s answer: one page, with the total or with word of whether another follows. */
public final class PageResult<T> implements Serializable {
    final Answer<T> answer;

    private PageResult(List<T> items, Total total, FurtherRows furtherRows) {
        answer = new Answer<>(requireNonNull(items, "items is null"), total, furtherRows);
    }

    /**
     * Returns a page's items with the number of items on all pages.
     *
     * @throws IllegalArgumentException if the total is negative
     */
    public static <T> PageResult<T> of(List<T> items, long total) {
        if (total < 0) {
            throw new IllegalArgumentException("Total items must not be negative, but was " + total);
        }
        return new PageResult<>(items, new Total.Exact(total), FurtherRows.UNKNOWN);
    }

    /** Returns a page's items where the total is unknown. */
    public static <T> PageResult<T> slice(List<T> items, boolean hasNext) {
        return new PageResult<>(items, Total.unknown(), FurtherRows.of(hasNext));
    }
}
