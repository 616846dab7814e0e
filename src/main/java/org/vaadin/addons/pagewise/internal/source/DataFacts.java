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
}
