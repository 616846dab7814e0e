package org.vaadin.addons.pagewise.internal.query;

/** Why the rows on show are no longer valid. */
public enum QueryChange {
    PROVIDER,
    FILTER,
    SORT,
    /** The same query may have another answer. */
    REFRESH
}
