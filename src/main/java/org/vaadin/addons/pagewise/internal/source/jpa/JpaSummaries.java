package org.vaadin.addons.pagewise.internal.source.jpa;

import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Selection;
import jakarta.persistence.criteria.Subquery;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.vaadin.addons.pagewise.internal.source.Measure;

/** Totals and counts by value over the entities of a Specification, each of them once. */
final class JpaSummaries<E> {
    private static final Set<String> OF_THE_ROWS = Set.of(
            "from",
            "subquery",
            "where",
            "groupBy",
            "having",
            "getRestriction",
            "getGroupList",
            "getGroupRestriction",
            "getRoots");

    private final RepositoryCall<E> call;
    private final Class<E> entity;
    private final CriteriaBuilder builder;
    private final CriteriaQuery<Tuple> query;
    private final Root<E> root;
    private final List<Predicate> where = new ArrayList<>();

    JpaSummaries(RepositoryCall<E> call, Class<E> entity, SpecificationShape shape) {
        this.call = call;
        this.entity = entity;
        builder = call.entities().getCriteriaBuilder();
        query = builder.createTupleQuery();
        root = query.from(entity);
        if (shape.repeats() || shape.groups()) {
            // Its joins would have a row added once for each element.
            Subquery<Integer> rows = query.subquery(Integer.class);
            Root<E> row = rows.from(entity);
            Predicate same = builder.equal(row, root);
            rows.where(
                    apply(row, rows).map(matches -> builder.and(matches, same)).orElse(same));
            where.add(builder.exists(rows.select(builder.literal(1))));
        } else {
            apply(root, query).ifPresent(where::add);
        }
    }

    List<@Nullable Object> measure(List<Measure> measures) {
        query.multiselect(measures.stream().<Selection<?>>map(this::expression).toList());
        return Arrays.asList(run().get(0).toArray());
    }

    /** The database tells which value each group has, as only it knows how its columns compare. */
    Map<Integer, Long> countEach(String property, List<Object> values) {
        boolean toMany = false;
        Path<?> path = root;
        String[] names = property.split("\\.", -1);
        for (int i = 0; i < names.length; i++) {
            boolean collection =
                    Collection.class.isAssignableFrom(path.get(names[i]).getJavaType());
            toMany |= collection;
            path = collection || i < names.length - 1 ? ((From<?, ?>) path).join(names[i]) : path.get(names[i]);
        }
        CriteriaBuilder.Case<Integer> index = builder.selectCase();
        for (int i = 0; i < values.size(); i++) {
            index.when(path.in(values.subList(i, i + 1)), builder.literal(i));
        }
        where.add(path.in(values));
        query.multiselect(
                        index.otherwise(builder.literal(-1)),
                        toMany ? builder.countDistinct(root) : builder.count(root))
                .groupBy(path);
        Map<Integer, Long> counts = new HashMap<>();
        run().forEach(group ->
                counts.merge(((Number) group.get(0)).intValue(), ((Number) group.get(1)).longValue(), Long::sum));
        return counts;
    }

    private List<Tuple> run() {
        return call.entities()
                .createQuery(query.where(where.toArray(Predicate[]::new)))
                .getResultList();
    }

    private Expression<?> expression(Measure measure) {
        JpaConditions paths = new JpaConditions(root, builder, List.of());
        String property = measure.property();
        if (measure.operation() == Measure.Operation.SUM
                && SpecificationShape.isHibernate(builder)
                && HibernateMapping.isConverted(call.entities(), entity, property)) {
            throw new IllegalArgumentException("Cannot add up '" + property
                    + "', which has a converter. Map the stored number as an attribute as well, and name that.");
        }
        if (measure.addsDecimals()
                && SpecificationShape.isHibernate(builder)
                && HibernateMapping.isOnSqlite(call.entities())) {
            Expression<BigDecimal> parts = builder.literal(BigDecimal.valueOf(Measure.PARTS_OF_ONE));
            return builder.quot(
                    builder.sum(builder.round(builder.prod(paths.<BigDecimal>path(property), parts), 0)), parts);
        }
        if (measure.addsFloats()) {
            return builder.sum(builder.prod(paths.<Number>path(property), builder.literal(1.0)));
        }
        return switch (measure.operation()) {
            case SUM ->
                measure.addsWholeNumbers()
                        ? builder.sum(builder.toBigDecimal(paths.<Number>path(property)))
                        : builder.sum(paths.<Number>path(property));
            case COUNT -> builder.count(paths.path(property));
            case MIN -> builder.least(paths.<Comparable<Object>>path(property));
            case MAX -> builder.greatest(paths.<Comparable<Object>>path(property));
        };
    }

    /** The Specification joins as it does for findAll. What it does to the selection and the order is dropped. */
    private Optional<Predicate> apply(Root<E> row, AbstractQuery<?> rows) {
        CriteriaQuery<E> dropped = builder.createQuery(entity);
        boolean hibernate = SpecificationShape.isHibernate(query);
        CriteriaQuery<?> given = (CriteriaQuery<?>) Proxy.newProxyInstance(
                query.getClass().getClassLoader(),
                new Class<?>[] {hibernate ? HibernateMapping.queryType() : CriteriaQuery.class},
                (proxy, method, arguments) -> {
                    Object result = OF_THE_ROWS.contains(method.getName())
                            ? ReflectionUtils.invokeMethod(
                                    AbstractQuery.class.getMethod(method.getName(), method.getParameterTypes()),
                                    rows,
                                    arguments)
                            : ReflectionUtils.invokeMethod(method, dropped, arguments);
                    return result == rows || result == dropped ? proxy : result;
                });
        Optional<Predicate> matches =
                Optional.ofNullable(SpecificationShape.apply(call.specification(), row, given, builder));
        if (hibernate) {
            HibernateMapping.clearFetches(row);
        }
        return matches;
    }
}
