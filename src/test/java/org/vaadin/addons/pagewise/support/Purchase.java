package org.vaadin.addons.pagewise.support;

import com.vaadin.flow.component.select.Select;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;

/** An item with a property of each type that filters know. */
public record Purchase(
        int id,
        String note,
        BigDecimal total,
        Status status,
        boolean gift,
        LocalDate due,
        Instant placed,
        LocalTime slot,
        UUID token,
        Buyer buyer,
        List<String> tags)
        implements Serializable {
    public enum Status {
        OPEN,
        PAID,
        SHIPPED
    }

    public record Buyer(long id, String name) implements Serializable {}

    public static final List<Buyer> BUYERS =
            IntStream.range(0, 300).mapToObj(n -> new Buyer(n, "Buyer " + n)).toList();

    /** One every six hours from the start of March 2024. Every tenth lacks all that it can. */
    public static List<Purchase> sixty() {
        return IntStream.rangeClosed(1, 60)
                .mapToObj(n -> n % 10 == 0
                        ? new Purchase(
                                n, n == 60 ? "" : null, null, null, false, null, null, null, null, null, List.of())
                        : new Purchase(
                                n,
                                (n % 2 == 0 ? "Oak " : "Elm ") + (n % 3 == 0 ? "desk" : "lamp"),
                                BigDecimal.valueOf(n * 10_050L, 2),
                                Status.values()[n % 3],
                                n % 4 == 0,
                                LocalDate.of(2024, 3, 1).plusDays(n),
                                Instant.parse("2024-03-01T00:00:00Z").plusSeconds(n * 21_600L),
                                LocalTime.of(n % 24, 0),
                                new UUID(0, n),
                                BUYERS.get(n % 5),
                                List.of("t" + n % 2, "u" + n % 7)))
                .toList();
    }

    public static PaginatedGrid<Purchase> grid() {
        PaginatedGrid<Purchase> grid = new PaginatedGrid<>();
        grid.addColumn(Purchase::id).setKey("id").setHeader("No.").setSortable(true);
        grid.addColumn(Purchase::note).setKey("note").setHeader("Remark").setSortable(true);
        grid.addColumn(Purchase::total).setKey("total").setHeader("Total");
        grid.addColumn(Purchase::status).setKey("status").setHeader("Status");
        grid.addColumn(item -> item.buyer() == null ? "" : item.buyer().name())
                .setKey("buyer")
                .setHeader("Bought by");
        grid.setItems(sixty());
        return grid;
    }

    /** Declares a filter of every kind. */
    public static Filtering<Purchase> filtering(HasRows<Purchase> rows) {
        Select<String> size = new Select<>();
        size.setAriaLabel("Size");
        size.setItems("small", "large");
        return Filtering.addTo(rows, Purchase.class)
                .add("id", "note", "total", "status", "gift", "due", "placed", "slot", "token", "tags")
                .addLookup(
                        "buyer.id",
                        query -> BUYERS.stream()
                                .filter(buyer ->
                                        buyer.name().contains(query.getFilter().orElse("")))
                                .skip(query.getOffset())
                                .limit(query.getLimit()),
                        Buyer::id,
                        id -> BUYERS.stream().filter(buyer -> buyer.id() == id).findFirst(),
                        Buyer::name)
                .addCustom(
                        "bulk",
                        size,
                        String.class,
                        value -> value.equals("large")
                                ? RowFilter.atLeast("total", 5_500)
                                : RowFilter.atMost("total", 300))
                .search("note", "buyer.name");
    }
}
