package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.DataProvider;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.jdbc.core.JdbcTemplate;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.jooq.JooqSource;
import org.vaadin.addons.pagewise.support.UiTest;

/** The database stops when nobody waits any more, as pg_stat_activity shows. */
class CancelIT extends UiTest {
    private static final String SLOW = "slow(label)";
    private static ParcelDatabase database;
    private static JdbcTemplate observer;

    private final ExecutorService executor = Executors.newCachedThreadPool();
    private final PaginatedGrid<Object> grid = new PaginatedGrid<>(10);
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();

    enum Layer {
        JPA,
        JDBC,
        JOOQ
    }

    @BeforeAll
    static void start() {
        database = ParcelDatabase.postgres();
        Seed.fill(database);
        observer = database.jdbc;
        observer.execute("CREATE FUNCTION slow(text) RETURNS int AS 'SELECT 1 FROM pg_sleep(600)' LANGUAGE sql");
    }

    @AfterAll
    static void stop() throws IOException {
        database.close();
    }

    @AfterEach
    void endWork() {
        observer.queryForList("SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE wait_event = 'PgSleep'");
        executor.shutdown();
    }

    /** Returns what sets a filter that never ends, or with 0 none. */
    @SuppressWarnings("unchecked")
    private IntConsumer feed(Layer layer) {
        Field<Long> id = DSL.field("id", Long.class);
        DataProvider<?, ?> source =
                switch (layer) {
                    case JPA -> SpringSources.keyset(database.repository);
                    case JDBC ->
                        JdbcSource.<Long>of(
                                database.client,
                                BoundSql.of("SELECT * FROM parcel"),
                                (row, number) -> row.getLong("id"),
                                Map.of("id", "id"),
                                "id",
                                key -> key);
                    case JOOQ ->
                        JooqSource.of(
                                () -> database.jooq,
                                where -> DSL.select(id).from("parcel").where(where),
                                row -> row.get(id),
                                Map.of("id", id),
                                "id",
                                key -> key);
                };
        FilterSetter<Object> filter = grid.setItemsWithFilter((DataProvider<Object, Object>) source);
        grid.addLoadErrorListener(event -> errors.add(event.getError()));
        return letters -> filter.setFilter(
                letters == 0
                        ? null
                        : switch (layer) {
                            case JPA ->
                                (Specification<Parcel>) (row, query, builder) -> builder.equal(
                                        builder.function("slow", Integer.class, row.get("label")), letters);
                            case JDBC -> BoundSql.of(SLOW + " = ?", letters);
                            case JOOQ -> DSL.condition(SLOW + " = ?", letters);
                        });
    }

    private static List<String> running() {
        return observer.queryForList(
                "SELECT pid || ' ' || query_start FROM pg_stat_activity WHERE wait_event = 'PgSleep'", String.class);
    }

    private void await(String what, BooleanSupplier condition) {
        for (int looks = 0; !condition.getAsBoolean(); looks++) {
            assertThat(looks).as(what).isLessThan(3_000);
            LockSupport.parkNanos(10_000_000);
            respond();
            followUpIfAsked();
        }
    }

    @ParameterizedTest
    @EnumSource(Layer.class)
    void eachTypedLetterStopsTheSearchBeforeItAndLeavingStopsTheLast(Layer layer) {
        IntConsumer type = feed(layer);
        grid.getLoadOptions().setExecutor(executor);
        grid.getLoadOptions().setTimeout(Duration.ofHours(1));
        show(grid);
        for (int letters = 1; letters <= 5; letters++) {
            List<String> before = running();
            type.accept(letters);
            await("only the new query runs", () -> {
                List<String> now = running();
                return now.size() == 1 && !now.equals(before);
            });
        }
        type.accept(0);
        await(
                "the rows are back",
                () -> running().isEmpty() && !grid.getPagination().isLoading());
        assertThat(grid.getPageItems()).hasSize(10);

        type.accept(1);
        await("it runs", () -> !running().isEmpty());
        ui.remove(grid);
        await("it has stopped", () -> running().isEmpty());
        assertThat(errors).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Layer.class)
    void aTimeoutReachesTheStatementInTheRequestAndInTheBackground(Layer layer) {
        IntConsumer type = feed(layer);
        show(grid);
        grid.getLoadOptions().setTimeout(Duration.ofMillis(300));
        type.accept(1);
        respond();
        assertThat(errors).singleElement().isInstanceOf(TimeoutException.class);
        assertThat(running()).isEmpty();

        grid.getLoadOptions().setExecutor(executor);
        type.accept(2);
        await("it has timed out", () -> errors.size() == 2 && running().isEmpty());
        assertThat(errors).allMatch(TimeoutException.class::isInstance);
    }
}
