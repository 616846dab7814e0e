package org.vaadin.addons.pagewise.internal.query;

/** What a change of the {@link DataVersion} can spoil. */
public enum Aspect {
    /** The rows on show, and all that was read with them. */
    ROWS,
    /** Which rows match and can be selected, and what their ids are. A sort leaves this alone. */
    MATCH,
    /** What a user means by "all matching". It changes with {@link #MATCH}, except where only the data has. */
    SCOPE,
    /** A filter that does not travel in the query. */
    HIDDEN_FILTER,
    /** The data, by a refresh that no bulk action made. It may hide a new filter. */
    DATA,
    /** The content of a single row. */
    ROW_CONTENT
}
