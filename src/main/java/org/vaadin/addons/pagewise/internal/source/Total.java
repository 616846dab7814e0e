package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import java.util.OptionalLong;

/** How many rows there are, as far as that is known. */
public sealed interface Total extends Serializable {
    static Total unknown() {
        return new AtLeast(0);
    }

    /** Returns how many rows are known to exist. */
    long known();

    default OptionalLong exact() {
        return isExact() ? OptionalLong.of(known()) : OptionalLong.empty();
    }

    /** Returns whether no row lies beyond the known ones. */
    default boolean isExact() {
        return this instanceof Exact || this instanceof Indexed;
    }

    /** Returns whether there are exactly this many rows. */
    default boolean is(long rows) {
        return isExact() && known() == rows;
    }

    /** Returns whether the number is exact and greater than {@code rows}. */
    default boolean isOver(long rows) {
        return isExact() && known() > rows;
    }

    /** Returns whether the number is exact and less than {@code rows}. */
    default boolean isUnder(long rows) {
        return isExact() && known() < rows;
    }

    /** Returns whether it was counted, if only up to a limit. */
    default boolean isCounted() {
        return isExact() || this instanceof Bounded;
    }

    /** Returns whether this came from a page index, and the other from a count since. */
    default boolean yieldsTo(Total other) {
        return this instanceof Indexed && other instanceof Exact;
    }

    /** Returns that there are at least this many rows, and perhaps more. */
    default Total raisedTo(long rows) {
        return this instanceof Bounded ? new Bounded(Math.max(known(), rows)) : new AtLeast(Math.max(known(), rows));
    }

    /** Adds a guess, unless the number is exact or has passed it. */
    default Total orEstimate(long guess) {
        return isCounted() || guess < Math.max(1, known()) ? this : new Estimated(known(), guess);
    }

    /** Returns the best single figure. */
    default long likely() {
        return this instanceof Estimated estimated ? estimated.guess() : known();
    }

    /** Returns an exact total if one is given, else a lower bound. */
    static Total of(OptionalLong exact, long known) {
        return exact.isPresent() ? new Exact(exact.getAsLong()) : new AtLeast(known);
    }

    /** Counted, or seen to the end. */
    record Exact(long known) implements Total {}

    /** Counted when a page index was built. It will do for paging, but not for acting on the rows. */
    record Indexed(long known) implements Total {}

    /** More may follow. */
    record AtLeast(long known) implements Total {}

    /** The count stopped at its limit, and more may follow. */
    record Bounded(long known) implements Total {}

    /** More may follow, and the application has guessed how many there are in all. */
    record Estimated(long known, long guess) implements Total {}
}
