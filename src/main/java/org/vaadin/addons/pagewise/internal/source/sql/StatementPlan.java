package org.vaadin.addons.pagewise.internal.source.sql;

import java.io.Serializable;
import java.util.Set;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;

/**
 * One statement over the rows of the application's filter, in no query language yet.
 *
 * @param nullable the sort properties that can be null among these rows; nulls sort as the largest value
 */
public record StatementPlan(
        Select select, RowCondition where, SeekOrder order, Set<String> nullable, long skip, int limit)
        implements Serializable {
    public StatementPlan selecting(Select other) {
        return new StatementPlan(other, where, order, nullable, skip, limit);
    }

    StatementPlan range(long otherSkip, int otherLimit) {
        return new StatementPlan(select, where, order, nullable, otherSkip, otherLimit);
    }

    /** Returns whether the condition keeps to the rows in which a property is null. */
    public boolean isAlwaysNull(String property) {
        return where instanceof RowCondition.Junction top
                && top.all()
                && top.parts().contains(new RowCondition.NullTest(property, true));
    }

    /** What each row of the result holds. */
    public enum Select {
        /** Items with their sort values. */
        ITEMS,
        /** Sort values alone, which an index can answer without the table. */
        SORT_VALUES,
        /** One row with the number of all rows, whatever the order, the skip and the limit. */
        COUNT,

        /** One row with the number of rows, counted in any order and no further than the limit. */
        COUNT_TO_LIMIT
    }
}
