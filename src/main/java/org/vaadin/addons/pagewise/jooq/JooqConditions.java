package org.vaadin.addons.pagewise.jooq;

import com.vaadin.flow.function.SerializableFunction;
import java.util.Map;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.QueryPart;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.SeekConditions;

/** Seek conditions in jOOQ, with every value bound. */
record JooqConditions(
        SerializableFunction<String, Field<?>> fields, Set<String> nullable, Map<String, String> castTypes)
        implements SeekConditions<Condition> {
    @Override
    public boolean isNullable(String property) {
        return nullable.contains(property);
    }

    @Override
    public Condition compare(String property, boolean greater, boolean orEqual, Object value) {
        return compareField(fields.apply(property), castTypes.get(property), greater, orEqual, value);
    }

    private static <V> Condition compareField(
            Field<V> field, @Nullable String castType, boolean greater, boolean orEqual, Object value) {
        Field<V> bound = bind(field, castType, value);
        if (greater) {
            return orEqual ? field.ge(bound) : field.gt(bound);
        }
        return orEqual ? field.le(bound) : field.lt(bound);
    }

    @SuppressWarnings("unchecked") // The value was read from this field.
    private static <V> Field<V> bind(Field<V> field, @Nullable String castType, Object value) {
        Object stored = field.getConverter().to((V) value);
        boolean text = stored instanceof String
                || (stored != null && stored.getClass().getSimpleName().equals("PGobject"));
        if (castType == null || !text) {
            return DSL.val(value, field);
        }
        // The driver quotes a type's name only if its schema is not on the search path.
        QueryPart type = castType.startsWith("\"") ? DSL.sql(castType) : DSL.quotedName(castType);
        return DSL.field("cast({0} as {1})", field.getDataType(), DSL.val(String.valueOf(stored)), type);
    }

    @Override
    public Condition isNull(String property) {
        return fields.apply(property).isNull();
    }

    @Override
    public Condition isNotNull(String property) {
        return fields.apply(property).isNotNull();
    }

    @Override
    public Condition and(Condition left, Condition right) {
        return left.and(right);
    }

    @Override
    public Condition or(Condition left, Condition right) {
        return left.or(right);
    }
}
