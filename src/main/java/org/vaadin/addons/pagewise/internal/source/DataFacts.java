package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;

/** What earlier reads have learned about the data. */
public record DataFacts(Total total, Positions positions) implements Serializable {
    /** Nothing. */
    public static final DataFacts NONE = new DataFacts(Total.unknown(), Positions.NONE);

    public DataFacts with(Total otherTotal) {
        return new DataFacts(otherTotal, positions);
    }

    public DataFacts with(Positions otherPositions) {
        return new DataFacts(total, otherPositions);
    }
}
