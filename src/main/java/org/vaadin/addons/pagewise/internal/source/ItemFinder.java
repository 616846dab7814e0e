package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalLong;

/** Finds an item among all the rows for one sort and filter. One that is not among them has no index or neighbour. */
public interface ItemFinder<T> extends Serializable {
    OptionalLong indexOf(T item);

    /** Returns the item after another, or the one before it. */
    Optional<T> nextTo(T item, boolean after);
}
