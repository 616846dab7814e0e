package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Function;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.jooq.JooqSource;

/** A range or a choice on an indexed column reads the index on PostgreSQL, and not the table. */
class FilterPlansIT {
    private static final Map<String, RowFilter> FILTERS = Map.of(
            "amount", RowFilter.and(RowFilter.atLeast("amount", 99.5), RowFilter.atMost("amount", 110)),
            "price", RowFilter.atMost("price", 0.1),
            "code", RowFilter.oneOf("code", "c7", "c8"),
            "grade", RowFilter.oneOf("grade", Reading.Grade.HIGH),
            "taken", RowFilter.oneOf("taken", LocalDate.of(2024, 3, 31)));

    @Test
    void everyLayerUsesTheIndex() throws IOException {
        try (ParcelDatabase database = new ParcelDatabase(Engine.POSTGRESQL)) {
            database.jdbc.execute("""
                    INSERT INTO reading (id, amount, price, code, grade, taken)
                    SELECT n, n, n / 100.0, 'c' || n, CASE WHEN n % 5000 = 0 THEN 'HIGH' ELSE 'LOW' END,
                           TIMESTAMPTZ '2024-01-01 00:00Z' + n * INTERVAL '1 hour'
                    FROM generate_series(1, 50000) n""");
            FILTERS.keySet()
                    .forEach(key -> database.jdbc.execute("CREATE INDEX by_" + key + " ON reading (" + key + ")"));
            database.jdbc.execute("ANALYZE reading");
            Table<?> table = database.jooq.meta().getTables("reading").get(0);
            FILTERS.forEach((key, filter) -> {
                BoundSql where = JdbcSource.toSql(filter, Reading.class, Map.of(key, key));
                assertThat(database.client
                                .sql("EXPLAIN SELECT * FROM reading WHERE " + where.sql())
                                .params(where.parameters())
                                .query(String.class)
                                .list()
                                .toString())
                        .contains("by_" + key)
                        .doesNotContain("Seq Scan");
                assertThat(database.jooq
                                .explain(DSL.selectFrom(table)
                                        .where(JooqSource.toCondition(
                                                filter, Reading.class, Map.of(key, table.field(key)))))
                                .plan())
                        .contains("by_" + key)
                        .doesNotContain("Seq Scan");
                // Hibernate shows no plan, but the transaction's counters show what was read.
                database.inTransaction(entities -> {
                    Function<String, Long> scans = name -> (Long) entities.createNativeQuery(
                                    "SELECT pg_stat_get_xact_numscans(CAST('" + name + "' AS regclass))")
                            .getSingleResult();
                    long ofTable = scans.apply("reading");
                    long ofIndex = scans.apply("by_" + key);
                    assertThat(new SimpleJpaRepository<Reading, Long>(Reading.class, entities)
                                    .findAll(SpringSources.toSpecification(filter, Reading.class)))
                            .isNotEmpty();
                    assertThat(scans.apply("reading")).as(key).isEqualTo(ofTable);
                    assertThat(scans.apply("by_" + key)).as(key).isGreaterThan(ofIndex);
                });
            });
        }
    }
}
