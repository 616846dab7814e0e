package org.vaadin.addons.pagewise.spring;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableRunnable;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.springframework.data.jpa.domain.Specification;

/** The one part of paging by Pageable that needs JPA, in a class of its own so that other stores never load it. */
final class Specifications {
    private Specifications() {}

    /** Returns a Specification that adds some paths to the order that another one has set. */
    @SuppressWarnings("unchecked")
    static Object endingOrderWith(Object specification, List<String> paths, SerializableRunnable onOwnOrder) {
        return (Specification<Object>) (root, query, builder) -> {
            Predicate where = ((Specification<Object>) specification).toPredicate(root, query, builder);
            List<Order> orders = new ArrayList<>(requireNonNull(query).getOrderList());
            if (!orders.isEmpty()) {
                onOwnOrder.run();
            }
            JpaConditions keys = new JpaConditions(root, builder, paths, Set.of());
            paths.forEach(path -> orders.add(builder.asc(keys.path(path))));
            query.orderBy(orders);
            return where;
        };
    }
}
