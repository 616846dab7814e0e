package org.vaadin.addons.pagewise.internal.query;

/** Why the rows on show are no longer valid. */
public enum QueryChange {
    PROVIDER,
    FILTER,
    SORT,
    /** The same query may have another answer. */
    REFRESH,
    /** The data may have changed, and the filter is known to be the same. */
    DATA;

    /** Returns whether the same rows are wanted as before, in the same order. */
    public boolean isRefresh() {
        return this == REFRESH || this == DATA;
    }
}
