package org.vaadin.addons.pagewise.internal.source.sql;

import java.util.List;
import java.util.Set;
import org.vaadin.addons.pagewise.data.SeekConditions;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition.Operator;

/** Builds "after this row" as a tree. */
record SeekTree(Set<String> nullable) implements SeekConditions<RowCondition> {
    @Override
    public boolean isNullable(String property) {
        return nullable.contains(property);
    }

    @Override
    public RowCondition compare(String property, boolean greater, boolean orEqual, Object value) {
        Operator inclusive = greater ? Operator.AT_LEAST : Operator.AT_MOST;
        Operator exclusive = greater ? Operator.GREATER : Operator.LESS;
        return new RowCondition.Comparison(property, orEqual ? inclusive : exclusive, value);
    }

    @Override
    public RowCondition isNull(String property) {
        return new RowCondition.NullTest(property, true);
    }

    @Override
    public RowCondition isNotNull(String property) {
        return new RowCondition.NullTest(property, false);
    }

    @Override
    public RowCondition and(RowCondition left, RowCondition right) {
        return RowCondition.and(List.of(left, right));
    }

    @Override
    public RowCondition or(RowCondition left, RowCondition right) {
        return RowCondition.or(List.of(left, right));
    }
}
