package org.vaadin.addons.pagewise.internal.rows;

import org.vaadin.addons.pagewise.internal.read.walk.AllRows;
import org.vaadin.addons.pagewise.internal.read.walk.FilterWatch;
import org.vaadin.addons.pagewise.internal.read.walk.View;
import org.vaadin.addons.pagewise.selection.SelectableRows;

/** All rows of a view, as a selection takes them. */
public final class MatchingRows<T> extends AllRows<T> implements SelectableRows.Matching<T> {
    /** Freezes a view. */
    public MatchingRows(View<T> view, FilterWatch watch) {
        super(view, watch);
    }
}
