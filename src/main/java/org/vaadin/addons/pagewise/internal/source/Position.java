package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in the data from which a back end can go on reading. */
public sealed interface Position extends Serializable {
    /** The two places that need no memory. */
    enum Edge implements Position {
        START,
        END
    }

    /** A place that was learned from an answer. */
    sealed interface Learned extends Position {
        /** Returns the index that the place had then. */
        long index();

        Learned at(long otherIndex);
    }

    /**
     * The sort values of a row, and of the rows before and after it where those came in the same window. Values are kept
     * and not rows, since a row that is edited in place would move the position.
     */
    record SortValues(
            long index,
            List<@Nullable Object> values,
            @Nullable List<@Nullable Object> before,
            @Nullable List<@Nullable Object> after)
            implements Learned {
        @Override
        public SortValues at(long otherIndex) {
            return new SortValues(otherIndex, values, before, after);
        }
    }

    /** The token that leads to a row. */
    record Token(long index, String token) implements Learned {
        @Override
        public Token at(long otherIndex) {
            return new Token(otherIndex, token);
        }
    }
}
