package org.vaadin.addons.pagewise.internal.source;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/** A page index as one query sees it. */
public interface IndexedQuery {
    /** How many rows lie between two entries at least. */
    int STEP = 2_000;

    /** Returns the count and the entries around an index, if the page index has this query and is young enough. */
    Optional<DataFacts> around(long index);

    /** Has the entries built in the background, given a row and perhaps a count that the builder must see as well. */
    void build(Position.SortValues seen, OptionalLong count, UnaryOperator<Runnable> context);

    void forget();

    /** Counts the rows before one. It is meant for a row near the start. */
    long indexOf(Position.SortValues row);
}
