package org.vaadin.addons.pagewise.spring;

import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.ParameterExpression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.pagewise.data.SeekConditions;

/** Paths and seek conditions as JPA criteria, for one query. */
final class JpaConditions implements SeekConditions<Predicate> {
    private final Root<?> root;
    private final CriteriaBuilder builder;
    private final List<String> keys;
    private final Set<String> nullable;
    private final IdentityHashMap<ParameterExpression<Object>, Object> parameters = new IdentityHashMap<>();

    JpaConditions(Root<?> root, CriteriaBuilder builder, List<String> keys, Set<String> nullable) {
        this.root = root;
        this.builder = builder;
        this.keys = keys;
        this.nullable = nullable;
    }

    /** Returns 1 for null and 0 for a value. JPA 3.1 has no NULLS LAST, and a converter may turn null into a value. */
    Expression<?> nullness(String property) {
        return builder.selectCase().when(isNull(property), builder.literal(1)).otherwise(builder.literal(0));
    }

    <R> TypedQuery<R> bind(TypedQuery<R> query) {
        parameters.forEach(query::setParameter);
        return query;
    }

    @Override
    public boolean isNullable(String property) {
        return nullable.contains(property);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Predicate compare(String property, boolean greater, boolean orEqual, Object value) {
        Path<Comparable<Object>> path = path(property);
        if (value instanceof Comparable) {
            Comparable<Object> bound = (Comparable<Object>) value;
            if (greater) {
                return orEqual ? builder.greaterThanOrEqualTo(path, bound) : builder.greaterThan(path, bound);
            }
            return orEqual ? builder.lessThanOrEqualTo(path, bound) : builder.lessThan(path, bound);
        }
        // The database compares the column, whatever type a converter makes of it.
        ParameterExpression<?> parameter = builder.parameter(path.getJavaType());
        parameters.put((ParameterExpression<Object>) parameter, value);
        Expression<Comparable<Object>> bound = (Expression<Comparable<Object>>) parameter;
        if (greater) {
            return orEqual ? builder.greaterThanOrEqualTo(path, bound) : builder.greaterThan(path, bound);
        }
        return orEqual ? builder.lessThanOrEqualTo(path, bound) : builder.lessThan(path, bound);
    }

    @Override
    public Predicate isNull(String property) {
        return builder.isNull(path(property));
    }

    @Override
    public Predicate isNotNull(String property) {
        return builder.isNotNull(path(property));
    }

    @Override
    public Predicate and(Predicate left, Predicate right) {
        return builder.and(left, right);
    }

    @Override
    public Predicate or(Predicate left, Predicate right) {
        return builder.or(left, right);
    }

    /** Joins are outer, or sorting by an association would hide the rows that have none. The key needs no join. */
    <V> Path<V> path(String property) {
        Path<?> path = root;
        String[] names = property.split("\\.", -1);
        for (int i = 0; i < names.length - 1; i++) {
            path = keys.contains(property) ? path.get(names[i]) : leftJoin((From<?, ?>) path, names[i]);
        }
        return path.get(names[names.length - 1]);
    }

    private static From<?, ?> leftJoin(From<?, ?> from, String name) {
        for (Join<?, ?> join : from.getJoins()) {
            if (join.getAttribute() != null
                    && join.getAttribute().getName().equals(name)
                    && join.getJoinType() == JoinType.LEFT
                    && join.getOn() == null) {
                return join;
            }
        }
        return from.join(name, JoinType.LEFT);
    }
}
