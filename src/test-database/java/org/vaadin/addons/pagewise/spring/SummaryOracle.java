package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.aggregate.Aggregate;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.list.PaginatedList;

/** Holds a component's bounded counts, aggregates and counts by value against plain Java. */
final class SummaryOracle {
    private final Map<String, Aggregate<?>> aggregates = new LinkedHashMap<>();

    SummaryOracle(PaginatedList<?> list) {
        Aggregates<?> all = Aggregates.addTo(list, Reading.class);
        aggregates.put("sum of amount", all.sum("amount"));
        aggregates.put("sum of price", all.sum("price"));
        aggregates.put("average of price", all.average("price"));
        aggregates.put("least amount", all.min("amount"));
        aggregates.put("greatest price", all.max("price"));
        aggregates.put("least due", all.min("due"));
        aggregates.put("greatest taken", all.max("taken"));
        aggregates.put("greatest logged", all.max("logged"));
    }

    private static <V> List<V> values(List<Reading> rows, Function<Reading, V> property) {
        return rows.stream().map(property).filter(Objects::nonNull).toList();
    }

    private static Optional<?> plain(Optional<?> value) {
        return value.map(found -> found instanceof BigDecimal number ? number.stripTrailingZeros() : found);
    }

    void check(PaginatedList<?> list, Filtering<?> filtering, List<Reading> rows, boolean collections) {
        List<BigDecimal> prices = values(rows, row -> row.price);
        BigDecimal sum = prices.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        Iterator<Optional<?>> expected = List.<Optional<?>>of(
                        Optional.of(BigDecimal.valueOf(values(rows, row -> row.amount).stream()
                                .mapToLong(amount -> amount)
                                .sum())),
                        Optional.of(sum),
                        prices.stream()
                                .findAny()
                                .map(any -> sum.divide(BigDecimal.valueOf(prices.size()), MathContext.DECIMAL128)),
                        values(rows, row -> row.amount).stream().min(Comparator.naturalOrder()),
                        prices.stream().max(Comparator.naturalOrder()),
                        values(rows, row -> row.due).stream().min(Comparator.naturalOrder()),
                        values(rows, row -> row.taken).stream().max(Comparator.naturalOrder()),
                        values(rows, row -> row.logged).stream().max(Comparator.naturalOrder()))
                .iterator();
        aggregates.forEach((name, aggregate) -> assertThat(plain(aggregate.getValue()))
                .as("%s under %s", name, filtering.getValue())
                .isEqualTo(plain(expected.next())));

        RowQuery<?> query = RowLoader.of(list).query().get();
        if (query.backEnd().can(Capability.AGGREGATE)) {
            assertThat(query.countUpTo(20))
                    .isEqualTo(rows.size() > 20 ? new Total.Bounded(21) : new Total.Exact(rows.size()));
            assertCounts(query, "grade", List.of(Reading.Grade.values()), rows, row -> Stream.ofNullable(row.grade));
            assertCounts(query, "checked", List.of(true, false), rows, row -> Stream.ofNullable(row.checked));
            if (collections) {
                assertCounts(
                        query,
                        "spares.id",
                        List.of(1L, 2L, 99L),
                        rows,
                        row -> row.spares.stream().map(spare -> spare.id));
            }
        }
    }

    private static void assertCounts(
            RowQuery<?> query, String key, List<?> options, List<Reading> rows, Function<Reading, Stream<?>> values) {
        assertThat(query.backEnd().countEach(query.filter(), key, List.copyOf(options)))
                .as("counts of " + key)
                .isEqualTo(options.stream()
                        .map(option -> rows.stream()
                                .filter(row -> values.apply(row).anyMatch(option::equals))
                                .count())
                        .toList());
    }
}
