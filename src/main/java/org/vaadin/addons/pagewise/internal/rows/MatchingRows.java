package org.vaadin.addons.pagewise.internal.rows;

import org.vaadin.addons.pagewise.internal.query.FilterWatch;
import org.vaadin.addons.pagewise.internal.walk.AllRows;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.selection.SelectableRows;

/** All rows of a view, as a selection takes them. */
public final class MatchingRows<T> extends AllRows<T> implements SelectableRows.Matching<T> {
    /** Freezes a view. */
    public MatchingRows(ScreenState<T> view, FilterWatch watch) {
        super(view, watch);
    }
}
