package org.vaadin.addons.pagewise.spring;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Selection;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;
import org.vaadin.addons.pagewise.internal.source.sql.Run;

/** One criteria query: a Specification, narrowed to a run. */
final class JpaStatement<E> {
    private final EntityManager entities;
    private final CriteriaBuilder builder;
    private final Class<E> entity;
    private final SpecificationShape shape;
    private final Run run;
    private final CriteriaQuery<Tuple> query;
    private final Root<E> root;
    private final JpaConditions conditions;

    JpaStatement(RepositoryCall<E> call, Class<E> entity, SpecificationShape shape, Run run) {
        this.entity = entity;
        this.shape = shape;
        this.run = run;
        entities = call.entities();
        builder = entities.getCriteriaBuilder();
        query = builder.createTupleQuery();
        root = query.from(entity);
        conditions = new JpaConditions(root, builder, run.order().keys(), run.nullable());
        List<Predicate> where = new ArrayList<>();
        Optional.ofNullable(SpecificationShape.apply(
                        call.specification(),
                        root,
                        shape.isPlain() && !shape.orders() ? query : asEntityQuery(),
                        builder))
                .ifPresent(where::add);
        if (shape.fetches() && SpecificationShape.isHibernate(root)) {
            HibernateMapping.clearFetches(root);
        }
        where.addAll(run.conditions(conditions));
        if (!where.isEmpty()) {
            query.where(where.toArray(Predicate[]::new));
        }
    }

    List<SortedRow<E>> rows(long skip, int limit) {
        return select(true, skip, limit).stream()
                .map(row -> new SortedRow<>(entity.cast(row.get(0)), toSortValues(row, 1)))
                .toList();
    }

    List<List<@Nullable Object>> sortValues(long skip, int limit) {
        return select(false, skip, limit).stream()
                .map(row -> toSortValues(row, 0))
                .toList();
    }

    long count() {
        query.orderBy(List.of());
        boolean composite = run.order().keys().size() > 1;
        if ((shape.groups() || (shape.repeats() && composite)) && SpecificationShape.isHibernate(root)) {
            List<Selection<?>> key = new ArrayList<>();
            run.order().keys().forEach(part -> key.add(conditions.path(part).alias("key" + key.size())));
            return conditions
                    .bind(entities.createQuery(
                            HibernateMapping.countOf(query.multiselect(key).distinct(true))))
                    .getSingleResult();
        }
        query.distinct(false).multiselect(shape.repeats() ? builder.countDistinct(root) : builder.count(root));
        return conditions.bind(entities.createQuery(query)).getSingleResult().get(0, Long.class);
    }

    private List<Tuple> select(boolean withEntity, long skip, int limit) {
        if (skip >= Integer.MAX_VALUE) {
            // More than JPA can skip.
            return List.of();
        }
        List<Order> own = run.order().chosen() ? List.of() : List.copyOf(query.getOrderList());
        List<Order> orders = new ArrayList<>(own);
        List<Expression<?>> sorted = new ArrayList<>();
        for (QuerySortOrder order : run.order().orders()) {
            Function<Expression<?>, Order> direction =
                    order.getDirection() == SortDirection.ASCENDING ? builder::asc : builder::desc;
            Expression<?> path = conditions.path(order.getSorted());
            sorted.add(path);
            if (conditions.isNullable(order.getSorted())) {
                Expression<?> nullness = conditions.nullness(order.getSorted());
                sorted.add(nullness);
                orders.add(direction.apply(nullness));
            }
            orders.add(direction.apply(path));
        }
        if (shape.groups()) {
            List<Expression<?>> groups = new ArrayList<>(query.getGroupList());
            run.order().properties().forEach(property -> groups.add(conditions.path(property)));
            query.groupBy(groups);
        }
        List<Selection<?>> selected = new ArrayList<>(withEntity ? List.of(root) : List.of());
        selected.addAll(sorted);
        if (shape.repeats()) {
            // A distinct query can be sorted only by what it selects.
            own.forEach(order -> selected.add(order.getExpression()));
        }
        query.multiselect(selected).distinct(shape.repeats()).orderBy(orders);
        return conditions
                .bind(entities.createQuery(query))
                .setFirstResult((int) skip)
                .setMaxResults(limit)
                .getResultList();
    }

    private List<@Nullable Object> toSortValues(Tuple row, int first) {
        List<@Nullable Object> values = new ArrayList<>();
        int index = first;
        for (String property : run.order().properties()) {
            Object value = row.get(index++);
            boolean isNull = conditions.isNullable(property)
                    ? ((Number) row.get(index++)).intValue() == 1
                    : values.isEmpty() && run.lead() == Run.Lead.NULLS;
            values.add(isNull ? null : value);
        }
        return values;
    }

    /** Specifications tell a count from a select by the result type, and must join here as they do for findAll. */
    private CriteriaQuery<?> asEntityQuery() {
        return (CriteriaQuery<?>) Proxy.newProxyInstance(
                query.getClass().getClassLoader(),
                new Class<?>[] {
                    SpecificationShape.isHibernate(query) ? HibernateMapping.queryType() : CriteriaQuery.class
                },
                (proxy, method, arguments) -> method.getName().equals("getResultType")
                        ? entity
                        : ReflectionUtils.invokeMethod(method, query, arguments));
    }
}
