package org.vaadin.addons.pagewise.internal.source;

/** What a back end can do beyond giving a window of rows. The engine asks for these, and never for a back end's class. */
public enum Capability {
    /** Counting is a call of its own. Without it, the total stays unknown until an answer shows it. */
    COUNT,
    /** Answers may carry the total. */
    TOTAL_IN_ANSWER,
    /** It goes on from a learned position, so that deleting earlier rows moves nothing. Others are read by offset. */
    RESUME,
    /** It finds rows by their sort values, in either direction. */
    SEEK,
    /** It reads given rows again by their keys. */
    FIND_BY_KEY,

    /** A running query can be stopped at the database. */
    CANCEL,

    /** It adds up and groups rows by itself. */
    AGGREGATE,

    /** Sessions share the places of its rows. */
    PAGE_INDEX,

    /** The rows are in memory, and are listed in one pass. */
    IN_MEMORY,
    /** It adds a user's filter to the application's by itself. */
    FILTER
}
