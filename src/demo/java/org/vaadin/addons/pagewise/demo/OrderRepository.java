package org.vaadin.addons.pagewise.demo;

import java.util.Locale;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;

public interface OrderRepository extends JpaRepository<Order, Long>, JpaSpecificationExecutor<Order> {
    /** Orders that contain a text and have a status. A blank text and a null status leave none out. */
    static Specification<Order> matching(String text, Order.Status status) {
        Specification<Order> all = (order, query, builder) -> null;
        Specification<Order> found = text.isBlank() ? all : containing(text);
        return status == null
                ? found
                : found.and((order, query, builder) -> builder.equal(order.get("status"), status));
    }

    /** Orders whose customer or product contains a text, in which % and _ are plain characters. */
    static Specification<Order> containing(String text) {
        String pattern = "%" + text.strip().toLowerCase(Locale.ROOT).replaceAll("[!%_]", "!$0") + "%";
        return (order, query, builder) -> builder.or(
                builder.like(builder.lower(order.get("customer")), pattern, '!'),
                builder.like(builder.lower(order.get("product")), pattern, '!'));
    }
}
