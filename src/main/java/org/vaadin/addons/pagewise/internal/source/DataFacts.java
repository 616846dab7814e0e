package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;

/** What earlier reads have learned about the data. */
public record DataFacts(Total total, Positions positions) implements Serializable {
    /** Nothing. */
    public static final DataFacts NONE = new DataFacts(Total.unknown(), Positions.NONE);

    /** Returns whether any of it is as old as a page index. */
    public boolean areFromIndex() {
        return positions.areFromIndex() || total instanceof Total.Indexed;
    }

    /** Returns the total, unless that is as old as a page index. */
    public Total ownTotal() {
        return total instanceof Total.Indexed ? Total.unknown() : total;
    }

    public DataFacts with(Total otherTotal) {
        return new DataFacts(otherTotal, positions);
    }

    public DataFacts with(Positions otherPositions) {
        return new DataFacts(total, otherPositions);
    }

    /** Takes a deferred count that arrived while rows were being read, if that tells more. */
    public DataFacts withLatest(Total counted, boolean countable) {
        if (counted instanceof Total.Bounded && !total.isExact()) {
            return with(counted.raisedTo(total.known()));
        }
        boolean newer = !total.isExact() && counted.isExact() && counted.known() >= total.known();
        return (newer || total.yieldsTo(counted)) && countable ? with(counted) : this;
    }
}
