package org.vaadin.addons.pagewise.spring;

import java.time.LocalTime;
import java.util.List;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** DuckDB has no JPA dialect, so it is read through JdbcClient and jOOQ alone. */
class DuckDbIT extends SqlWalks {
    private final SingleConnectionDataSource connection = new SingleConnectionDataSource("jdbc:duckdb:", true);
    private final OddTable table = new OddTable(jdbc(), DSL.using(connection, SQLDialect.DUCKDB), "odd");

    @Override
    JdbcTemplate jdbc() {
        return new JdbcTemplate(connection);
    }

    @AfterEach
    void close() {
        connection.destroy();
    }

    @Test
    void anEnum() {
        assertWalksByV(
                table.create("ENUM('NEW', 'PAID', 'BOXED')", "id", List.of("'NEW'", "'PAID'", "NULL", "'BOXED'")),
                String.class);
    }

    @Test
    void anEnumAsTheFirstPartOfAKey() {
        table.keyedByBoth()
                .forEach(source -> assertWalksAndDeletes(
                        () -> table.create(
                                "ENUM('NEW', 'PAID', 'BOXED')", "v, id", List.of("'NEW'", "'PAID'", "'BOXED'")),
                        source,
                        OddTable.Pair::id));
    }

    @Test
    void aTime() {
        assertWalksByV(
                table.create("TIME", "id", List.of("'10:00:00.123'", "'07:00:00'", "NULL", "'10:00:00.5'")),
                LocalTime.class);
    }

    @Test
    void aText() {
        assertWalksByV(table.create("VARCHAR", "id", List.of("'b'", "'A'", "NULL", "'a'")), String.class);
    }
}
