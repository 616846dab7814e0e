package org.vaadin.addons.pagewise.internal.source.jpa;

import com.vaadin.flow.function.SerializablePredicate;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.ParameterExpression;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;

/** Renders paths and conditions as JPA criteria, for one query. */
final class JpaConditions implements RowCondition.Renderer<Predicate> {
    private final Root<?> root;
    private final CriteriaBuilder builder;
    private final List<String> keys;
    private final SerializablePredicate<String> mayHaveZeroDates;

    private final IdentityHashMap<ParameterExpression<Object>, Object> parameters = new IdentityHashMap<>();

    JpaConditions(Root<?> root, CriteriaBuilder builder, List<String> keys) {
        this(root, builder, keys, property -> false);
    }

    JpaConditions(
            Root<?> root, CriteriaBuilder builder, List<String> keys, SerializablePredicate<String> mayHaveZeroDates) {
        this.mayHaveZeroDates = mayHaveZeroDates;
        this.root = root;
        this.builder = builder;
        this.keys = keys;
    }

    /** SQL Server refuses a column twice, as when a Specification's own order has the id. */
    static List<Order> withoutRepeats(List<Order> orders) {
        Set<Expression<?>> sorted = new HashSet<>();
        return orders.stream()
                .filter(order -> sorted.add(order.getExpression()))
                .toList();
    }

    /** Returns 1 for null and 0 for a value. JPA 3.1 has no NULLS LAST, and a converter may turn null into a value. */
    Expression<?> nullness(String property) {
        return builder.selectCase()
                .when(builder.isNull(path(property)), builder.literal(1))
                .otherwise(builder.literal(0));
    }

    <R> TypedQuery<R> bind(TypedQuery<R> query) {
        parameters.forEach(query::setParameter);
        return query;
    }

    @Override
    public Predicate compare(String property, RowCondition.Operator operator, Object value) {
        Path<Comparable<Object>> path = path(property);
        // A parameter has the declared type, which Hibernate 7 erases and refuses for the id of a generic superclass.
        Comparable<Object> plain = asComparable(value);
        return switch (operator) {
            case LESS -> plain != null ? builder.lessThan(path, plain) : builder.lessThan(path, parameter(path, value));
            case AT_MOST ->
                plain != null
                        ? builder.lessThanOrEqualTo(path, plain)
                        : builder.lessThanOrEqualTo(path, parameter(path, value));
            // A query by key is run by the repository, which would not bind a parameter of ours.
            case EQUAL -> builder.equal(path, value);
            case AT_LEAST ->
                plain != null
                        ? builder.greaterThanOrEqualTo(path, plain)
                        : builder.greaterThanOrEqualTo(path, parameter(path, value));
            case GREATER ->
                plain != null ? builder.greaterThan(path, plain) : builder.greaterThan(path, parameter(path, value));
        };
    }

    @SuppressWarnings("unchecked") // Only the database compares it.
    private static @Nullable Comparable<Object> asComparable(Object value) {
        return value instanceof Comparable ? (Comparable<Object>) value : null;
    }

    @SuppressWarnings("unchecked") // The database compares the column, whatever type a converter makes of it.
    private Expression<Comparable<Object>> parameter(Path<?> path, Object value) {
        ParameterExpression<?> parameter = builder.parameter(path.getJavaType());
        parameters.put((ParameterExpression<Object>) parameter, value);
        return (Expression<Comparable<Object>>) parameter;
    }

    @Override
    public Predicate oneOf(String property, List<Object> values) {
        return path(property).in(values);
    }

    @Override
    public Predicate isNull(String property, boolean isNull) {
        Path<Object> path = path(property);
        if (isNull && mayHaveZeroDates.test(property)) {
            return builder.and(builder.isNull(path), builder.isNull(builder.coalesce(path, path)));
        }
        return isNull ? builder.isNull(path) : builder.isNotNull(path);
    }

    @Override
    public Predicate join(boolean all, List<Predicate> parts) {
        Predicate[] array = parts.toArray(Predicate[]::new);
        return all ? builder.and(array) : builder.or(array);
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
