package org.vaadin.addons.pagewise.internal.grid;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column's footer that shows totals, which an export can ask for. */
public interface FooterTotals {
    /**
     * Returns the totals with the query and the texts of this moment. Call it with the session lock.
     *
     * @param exportedWhole the component whose matching rows are all exported, if any
     */
    List<Line> freeze(@Nullable Object exportedWhole);

    /** One total. */
    interface Line extends Serializable {
        /** Returns the text that names it, with {0} for the value. */
        String wording();

        /** Starts to add up one file's rows. All lines of a file share the map, so that they share a query. */
        Tally start(Map<Object, Object> answers);
    }

    /** One total of one file. */
    interface Tally {
        void add(List<?> items);

        /** Returns whether a row's cell is known to show another number than the one that is added, such as euros for cents. */
        boolean differsFrom(Object item, double inCell);

        /** Returns the value as rounded on screen, the application's own text for it, or null. */
        @Nullable
        Object result();
    }
}
