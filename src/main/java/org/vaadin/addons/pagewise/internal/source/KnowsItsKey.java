package org.vaadin.addons.pagewise.internal.source;

import java.util.List;

/** A source that pages by offset, and ends each sort with the key of its rows by itself. */
public interface KnowsItsKey {
    /** Returns the key's properties, or none while it has not found them. */
    List<String> keyProperties();

    /** Tells that the application has named a tie-breaker, so that a missing key is no cause for a warning. */
    void tiesAreBroken();

    /** Returns whether it is known that a property cannot be sorted by. */
    boolean refusesToSortBy(String property);
}
