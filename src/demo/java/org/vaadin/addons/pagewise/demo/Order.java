package org.vaadin.addons.pagewise.demo;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

@Entity(name = "DemoOrder")
@Table(name = "orders")
public class Order implements Serializable {
    @Id
    private long id;

    // Saying that a column is never null lets the keyset query stay simple.
    @Column(nullable = false)
    private String customer;

    @Column(nullable = false)
    private String product;

    @Column(nullable = false)
    private LocalDate placed;

    @Column(nullable = false)
    private BigDecimal total;

    @Column(nullable = false)
    @Enumerated(EnumType.STRING)
    private Status status;

    public enum Status {
        OPEN,
        PAID,
        SHIPPED
    }

    public Status getStatus() {
        return status;
    }

    public long getId() {
        return id;
    }

    public String getCustomer() {
        return customer;
    }

    public String getProduct() {
        return product;
    }

    public LocalDate getPlaced() {
        return placed;
    }

    public BigDecimal getTotal() {
        return total;
    }

    public static BigDecimal sum(List<Order> orders) {
        return orders.stream().map(Order::getTotal).reduce(BigDecimal.valueOf(0, 2), BigDecimal::add);
    }

    @Override
    public String toString() {
        return "No. " + id + ": " + product + " for " + customer + ", placed on " + placed + ", " + getTotal();
    }
}
