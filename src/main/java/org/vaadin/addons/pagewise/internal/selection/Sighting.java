package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;

/** The screen on which some rows were last seen, by which they can be found again. */
final class Sighting<T> implements Serializable {
    /** The version of the match that the rows were read at; -1 if they were already out of date. */
    final int match;

    final int hiddenFilter;
    final Total total;
    final ShownRowIds place;
    final Set<Object> ids;

    /** Null if it is not known. Not serialized, as Java cannot restore a lambda that is referenced twice within a cycle. */
    final transient @Nullable RowQuery<T> query;

    Sighting(int match, int hiddenFilter, ScreenState<T> screen) {
        this.match = match;
        this.hiddenFilter = hiddenFilter;
        total = screen.total();
        place = screen.shownIds();
        ids = new HashSet<>(place.ids());
        query = match < 0 ? null : screen.query();
    }
}
