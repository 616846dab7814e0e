package org.vaadin.addons.pagewise.internal.source.jpa;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableRunnable;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/**
 * What a Specification does to a query besides its condition.
 *
 * @param repeats whether the SQL may have several rows for one entity, which {@code findAll} returns once
 */
public record SpecificationShape(boolean repeats, boolean fetches, boolean groups, boolean orders)
        implements Serializable {
    /** Tries a Specification on a query that is never run. */
    static <E> SpecificationShape of(RepositoryCall<E> call, Class<E> entity) {
        CriteriaBuilder builder = call.entities().getCriteriaBuilder();
        CriteriaQuery<E> query = builder.createQuery(entity);
        Root<E> root = query.from(entity);
        apply(call.specification(), root, query, builder);
        List<From<?, ?>> joins = joinsBelow(root).toList();
        return new SpecificationShape(
                query.isDistinct()
                        || query.getRoots().size() > 1
                        || joins.stream().anyMatch(SpecificationShape::mayRepeat),
                isHibernate(root)
                        ? joins.stream().anyMatch(HibernateMapping::isFetch)
                        : !root.getFetches().isEmpty(),
                !query.getGroupList().isEmpty(),
                !query.getOrderList().isEmpty());
    }

    /** Returns the condition as Spring Data takes it: what is returned, or else what was given to {@code where}. */
    static <E> @Nullable Predicate apply(
            Specification<E> specification, Root<E> root, CriteriaQuery<?> query, CriteriaBuilder builder) {
        Predicate returned = specification.toPredicate(root, query, builder);
        return returned != null ? returned : query.getRestriction();
    }

    static boolean isHibernate(Object criteria) {
        return criteria.getClass().getName().startsWith("org.hibernate.");
    }

    /** Returns whether one statement can select entities with their sort values, and stop at a limit. */
    boolean isPlain() {
        return !repeats && !fetches && !groups;
    }

    private static Stream<From<?, ?>> joinsBelow(From<?, ?> from) {
        List<From<?, ?>> children =
                isHibernate(from) ? HibernateMapping.childrenOf(from) : new ArrayList<>(from.getJoins());
        return children.stream().flatMap(child -> Stream.concat(Stream.of(child), joinsBelow(child)));
    }

    private static boolean mayRepeat(From<?, ?> from) {
        return !(from instanceof Join<?, ?> join)
                || join.getAttribute() == null
                || join.getAttribute().isCollection();
    }

    /** Returns a Specification that adds some paths to the order that another one has set. Callers need no JPA type. */
    @SuppressWarnings("unchecked")
    public static Object endingOrderWith(Object specification, List<String> paths, SerializableRunnable onOwnOrder) {
        return (Specification<Object>) (root, query, builder) -> {
            Predicate where = ((Specification<Object>) specification).toPredicate(root, query, builder);
            List<Order> orders = new ArrayList<>(requireNonNull(query).getOrderList());
            if (!orders.isEmpty()) {
                onOwnOrder.run();
            }
            JpaConditions keys = new JpaConditions(root, builder, paths);
            paths.forEach(path -> orders.add(builder.asc(keys.path(path))));
            query.orderBy(JpaConditions.withoutRepeats(orders));
            return where;
        };
    }
}
