package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.read.Sequel;
import org.vaadin.addons.pagewise.internal.read.Total;
import org.vaadin.addons.pagewise.internal.read.offset.Answer;

/** A {@link PagedSource}'s answer: one page, with the total or with word of whether another follows. */
public final class PageResult<T> implements Serializable {
    final Answer<T> answer;

    private PageResult(List<T> items, Total total, Sequel sequel) {
        answer = new Answer<>(requireNonNull(items, "items is null"), total, sequel);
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
        return new PageResult<>(items, new Total.Exact(total), Sequel.UNKNOWN);
    }

    /** Returns a page's items where the total is unknown. */
    public static <T> PageResult<T> slice(List<T> items, boolean hasNext) {
        return new PageResult<>(items, Total.unknown(), Sequel.of(hasNext));
    }
}
