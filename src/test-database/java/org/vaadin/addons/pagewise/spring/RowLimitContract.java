package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.jooq.JooqSource;

/** A limit on the rows of every statement, as applications set for safety, loses none. */
abstract class RowLimitContract extends DatabaseContract {
    private static final int ROWS = 1_300;
    private static final Field<Long> ID = DSL.field(DSL.unquotedName("id"), Long.class);
    private static final Field<Integer> WEIGHT = DSL.field(DSL.unquotedName("weight"), Integer.class);

    @BeforeEach
    void fill() {
        database().jdbc.execute("CREATE TABLE crate (id BIGINT PRIMARY KEY, weight INT)");
        database()
                .jdbc
                .execute(IntStream.rangeClosed(1, ROWS)
                        .mapToObj(id -> "(" + id + ", " + (id % 10 == 0 ? null : id * 7 % 50) + ")")
                        .collect(Collectors.joining(", ", "INSERT INTO crate VALUES ", "")));
    }

    @AfterEach
    void drop() {
        database().jdbc.execute("DROP TABLE crate");
    }

    @ParameterizedTest
    @CsvSource({"false, weight", "false, -weight", "true, weight", "true, -weight"})
    void aNullableSortGivesAllRows(boolean jooq, String sort) {
        List<Long> expected = oracle("SELECT id FROM crate", endedWith(sort, "id"), true);

        assertThat(gridOf(limited(jooq), null, sort, 20).getLazyDataView().getItems())
                .hasSize(ROWS)
                .containsExactlyElementsOf(expected);
        assertWalks(limited(jooq), null, sort, id -> id, expected);
    }

    @ParameterizedTest
    @CsvSource({"false, weight", "true, -weight"})
    void soDoPagesWithoutACount(boolean jooq, String sort) {
        PaginatedGrid<Long> grid = gridOf(limited(jooq), null, sort, 260);
        grid.getLazyDataView().setItemCountUnknown();
        List<Long> seen = new ArrayList<>();

        for (int page = 1; page <= 5; page++) {
            grid.setCurrentPage(page);
            seen.addAll(grid.getPageItems());
        }

        assertThat(seen).isEqualTo(oracle("SELECT id FROM crate", endedWith(sort, "id"), true));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readingAgainLeavesOutOnlyWhatIsGone(boolean jooq) {
        List<Long> all = oracle("SELECT id FROM crate", "-id", false);
        database().jdbc.update("DELETE FROM crate WHERE weight = 7");

        assertThat(readAgain(limited(jooq), all, null)).hasValue(oracle("SELECT id FROM crate", "-id", false));
    }

    private PageSource<Long, ?> limited(boolean jooq) {
        if (jooq) {
            DSLContext sql = database()
                    .jooq
                    .configuration()
                    .derive(new Settings().withMaxRows(100))
                    .dsl();
            return JooqSource.of(
                    () -> sql,
                    where -> DSL.select(ID, WEIGHT).from("crate").where(where),
                    row -> row.get(ID),
                    Map.of("id", ID, "weight", WEIGHT),
                    "id",
                    id -> id);
        }
        JdbcTemplate template = new JdbcTemplate(database().jdbc.getDataSource());
        template.setMaxRows(100);
        return JdbcSource.<Long>of(
                JdbcClient.create(template),
                BoundSql.of("SELECT * FROM crate"),
                (row, number) -> row.getLong("id"),
                Map.of("id", "id", "weight", "weight"),
                "id",
                id -> id);
    }
}
