package org.vaadin.addons.pagewise.internal.source.jpa;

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
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTrait;
import org.vaadin.addons.pagewise.internal.source.sql.PlanRunner.Row;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;
import org.vaadin.addons.pagewise.internal.source.sql.SortColumns;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan.Select;

/** One criteria query: a Specification, narrowed to a plan. */
final class JpaStatement<E> {
    private final EntityManager entities;
    private final CriteriaBuilder builder;
    private final Class<E> entity;
    private final SpecificationShape shape;
    private final StatementPlan plan;
    private final SortColumns columns;
    private final CriteriaQuery<Tuple> query;
    private final Root<E> root;
    private final JpaConditions conditions;

    JpaStatement(
            RepositoryCall<E> call,
            Class<E> entity,
            SpecificationShape shape,
            StatementPlan plan,
            SortColumns columns) {
        this.columns = columns;
        this.entity = entity;
        this.shape = shape;
        this.plan = plan;
        entities = call.entities();
        builder = entities.getCriteriaBuilder();
        query = builder.createTupleQuery();
        root = query.from(entity);
        conditions = new JpaConditions(
                root, builder, plan.order().keys(), property -> columns.has(property, ColumnTrait.ZERO_DATES));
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
        if (!plan.where().equals(RowCondition.ALWAYS)) {
            where.add(plan.where().render(conditions));
        }
        if (!where.isEmpty()) {
            query.where(where.toArray(Predicate[]::new));
        }
    }

    <T> List<Row<T>> run(Class<T> itemType) {
        if (plan.select() == Select.COUNT) {
            return Row.count(count());
        }
        if (plan.select() == Select.COUNT_TO_LIMIT) {
            return Row.count(countToLimit());
        }
        boolean items = plan.select() == Select.ITEMS;
        return select(items).stream()
                .map(row -> new Row<>(items ? itemType.cast(row.get(0)) : null, toSortValues(row, items ? 1 : 0)))
                .toList();
    }

    private long count() {
        query.orderBy(List.of());
        boolean composite = plan.order().keys().size() > 1;
        if ((shape.groups() || (shape.repeats() && composite)) && SpecificationShape.isHibernate(root)) {
            List<Selection<?>> key = new ArrayList<>();
            plan.order().keys().forEach(part -> key.add(conditions.path(part).alias("key" + key.size())));
            return conditions
                    .bind(entities.createQuery(
                            HibernateMapping.countOf(query.multiselect(key).distinct(true))))
                    .getSingleResult();
        }
        query.distinct(false).multiselect(shape.repeats() ? builder.countDistinct(root) : builder.count(root));
        return conditions.bind(entities.createQuery(query)).getSingleResult().get(0, Long.class);
    }

    /** In Java, as JPA has no derived tables. */
    private long countToLimit() {
        List<Selection<?>> key = new ArrayList<>();
        plan.order().keys().forEach(part -> key.add(conditions.path(part)));
        query.multiselect(key).distinct(shape.repeats() || shape.groups()).orderBy(List.of());
        return conditions
                .bind(entities.createQuery(query))
                .setMaxResults(plan.limit())
                .getResultList()
                .size();
    }

    private List<Tuple> select(boolean withEntity) {
        if (plan.skip() >= Integer.MAX_VALUE) {
            // More than JPA can skip.
            return List.of();
        }
        List<Order> own = plan.order().chosen() ? List.of() : List.copyOf(query.getOrderList());
        List<Order> orders = new ArrayList<>(own);
        List<Expression<?>> sorted = new ArrayList<>();
        for (QuerySortOrder order : plan.order().orders()) {
            Function<Expression<?>, Order> direction =
                    order.getDirection() == SortDirection.ASCENDING ? builder::asc : builder::desc;
            Expression<?> path = conditions.path(order.getSorted());
            sorted.add(path);
            if (plan.nullable().contains(order.getSorted())) {
                Expression<?> nullness = conditions.nullness(order.getSorted());
                sorted.add(nullness);
                orders.add(direction.apply(nullness));
            }
            orders.add(direction.apply(path));
        }
        if (shape.groups()) {
            List<Expression<?>> groups = new ArrayList<>(query.getGroupList());
            plan.order().properties().forEach(property -> groups.add(conditions.path(property)));
            query.groupBy(groups);
        }
        List<Selection<?>> selected = new ArrayList<>(withEntity ? List.of(root) : List.of());
        selected.addAll(sorted);
        if (shape.repeats()) {
            // A distinct query can be sorted only by what it selects.
            own.forEach(order -> selected.add(order.getExpression()));
        }
        query.multiselect(selected).distinct(shape.repeats()).orderBy(JpaConditions.withoutRepeats(orders));
        return conditions
                .bind(entities.createQuery(query))
                .setFirstResult((int) plan.skip())
                .setMaxResults(plan.limit())
                .getResultList();
    }

    private List<@Nullable Object> toSortValues(Tuple row, int first) {
        List<@Nullable Object> values = new ArrayList<>();
        int index = first;
        for (String property : plan.order().properties()) {
            Object value = row.get(index++);
            boolean isNull = plan.nullable().contains(property)
                    ? ((Number) row.get(index++)).intValue() == 1
                    : plan.isAlwaysNull(property);
            if (value == null && !isNull) {
                columns.note(property, Set.of(ColumnTrait.NOT_COMPARABLE));
            }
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
