package org.vaadin.addons.pagewise.internal.source.jooq;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Param;
import org.jooq.impl.DSL;
import org.vaadin.addons.pagewise.internal.source.sql.FilterRenderer;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;

/** Writes a user's filter as a jOOQ condition. */
public record JooqFilter(Function<String, Field<?>> fields) implements FilterRenderer<Condition> {
    @Override
    public Condition join(boolean all, List<Condition> parts) {
        if (parts.isEmpty()) {
            return all ? DSL.trueCondition() : DSL.falseCondition();
        }
        return all ? DSL.and(parts) : DSL.or(parts);
    }

    @Override
    public Condition not(Condition part) {
        return DSL.not(part);
    }

    @Override
    public Condition contains(String property, String text) {
        return field(property).likeIgnoreCase(DSL.val(FilterRenderer.pattern(text)), ESCAPE);
    }

    @Override
    public Condition compare(String property, RowCondition.Operator operator, Object value) {
        Field<Object> field = field(property);
        Field<Object> bound = bind(value, field);
        return switch (operator) {
            case LESS -> field.lt(bound);
            case AT_MOST -> field.le(bound);
            case EQUAL -> field.eq(bound);
            case AT_LEAST -> field.ge(bound);
            case GREATER -> field.gt(bound);
        };
    }

    @Override
    public Condition oneOf(String property, List<Object> values) {
        Field<Object> field = field(property);
        return field.in(values.stream().map(value -> bind(value, field)).toArray(Field<?>[]::new));
    }

    @Override
    public Condition isNull(String property, boolean isNull) {
        return isNull ? field(property).isNull() : field(property).isNotNull();
    }

    /** A field without a type cannot tell jOOQ how to bind an enum. */
    private static Field<Object> bind(Object value, Field<Object> field) {
        if (!field.getConverter().toSupported()) {
            throw new IllegalArgumentException("Cannot filter by the field '" + field.getName()
                    + "', whose converter only reads. Use convert in place of convertFrom.");
        }
        Param<Object> bound = DSL.val(
                value instanceof Enum<?> constant && field.getType() == Object.class ? constant.name() : value, field);
        // jOOQ turns what it cannot convert into null, and cuts a number down to the field's type.
        if (bound.getValue() == null) {
            throw new IllegalArgumentException("Cannot filter by the field '" + field.getName() + "': its type "
                    + field.getType().getSimpleName() + " does not take '" + value + "'. Give the field a converter.");
        }
        return isCut(value, bound.getValue()) ? DSL.val(value) : bound;
    }

    private static boolean isCut(Object value, Object converted) {
        return value instanceof Number given
                && converted instanceof Number number
                && !(number instanceof Float || number instanceof Double)
                && new BigDecimal(given.toString()).compareTo(new BigDecimal(number.toString())) != 0;
    }

    @SuppressWarnings("unchecked") // jOOQ converts each value to the field's type.
    private Field<Object> field(String property) {
        return (Field<Object>) fields.apply(property);
    }
}
