package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;

/** A row that was ticked or unticked by itself, and where that instance was seen. Not a record, which Java cannot restore within a cycle. */
final class SightedRow<T> implements Serializable {
    final Object id;
    final T item;
    final Sighting<T> seen;

    /** Code can also select a row that the filter hides. */
    final boolean knownToMatch;

    SightedRow(Object id, T item, Sighting<T> seen, boolean knownToMatch) {
        this.id = id;
        this.item = item;
        this.seen = seen;
        this.knownToMatch = knownToMatch;
    }
}
