package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.pagewise.internal.walk.RowSet;

/** All that the engine knows of a tree, beyond its rows. Indexes there are those of roots. */
public interface RowTree<T> extends Serializable {

    /** Returns the ancestors of a row that is on show or was just read, root first. Never fetches. */
    Optional<List<T>> ancestorsAtHand(T item);

    /** Returns any row's ancestors, if the provider can tell them. */
    Optional<List<T>> askAncestors(T item);

    /** Returns whether the rows at hand are where the provider has them, with no refresh on its way to the browser. */
    boolean isSettled();

    /** Returns the roots of the page on show. Never fetches. */
    List<T> shownRoots();

    /** Freezes some or all rows, under the current filter and sort. */
    RowSet<T> freeze(TreeScope<T> scope);

    long countChildren(T parent);

    /** Returns whether a root that is read again has the id that it had on show. */
    boolean recognizesRows();

    /** Reads the page's roots and all rows that are open below them, up to a number of rows. */
    List<T> readOpenRows(int most);

    /**
     * Reads the rows between two as they are shown, up to a number of rows; nothing if an end is gone.
     *
     * @param roots from the first end's to the second's
     * @param one the way from a root down to an end, as is {@code other}
     */
    Optional<List<T>> readBetween(List<T> roots, List<T> one, List<T> other, int most);
}
