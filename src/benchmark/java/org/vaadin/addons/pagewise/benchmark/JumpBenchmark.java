package org.vaadin.addons.pagewise.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.IOException;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.jooq.JooqSource;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.spring.BoundSql;
import org.vaadin.addons.pagewise.spring.JdbcSource;
import org.vaadin.addons.pagewise.spring.Parcel;
import org.vaadin.addons.pagewise.spring.ParcelDatabase;
import org.vaadin.addons.pagewise.spring.ParcelRepository;
import org.vaadin.addons.pagewise.spring.SpringSources;
import org.vaadin.addons.pagewise.support.UiTest;

/** Jumps and bulk reads on PostgreSQL, timed on the server. The property pagewise.rows sets the size of the table. */
class JumpBenchmark extends UiTest {
    private static final int ROWS = Integer.getInteger("pagewise.rows", 10_000_000);
    private static final int PAGE_SIZE = 50;
    private static final int MIDDLE = ROWS / PAGE_SIZE / 2;
    private static final int ROUNDS = 5;
    private static final int TURNS = 20;
    private static final Field<Long> ID = DSL.field("id", Long.class);
    private static final Field<Integer> ZONE = DSL.field("zone", Integer.class);

    private static ParcelDatabase database;

    private final Samples samples = new Samples();

    @BeforeAll
    static void createTable() {
        database = ParcelTable.filled(ROWS);
    }

    @AfterAll
    static void stop() throws IOException {
        database.close();
    }

    @AfterEach
    void report() throws IOException {
        samples.report();
    }

    private static Map<String, Contestant<?>> contestants() {
        Map<String, Contestant<?>> all = new LinkedHashMap<>();
        all.put(
                "Pageable",
                new Contestant<>(
                        () -> SpringSources.pages(database.repository, ParcelRepository::findAll), Parcel::getId));
        all.put("JPA", new Contestant<>(() -> SpringSources.keyset(database.repository), Parcel::getId));
        all.put(
                "JdbcClient",
                new Contestant<>(
                        () -> JdbcSource.of(
                                database.client,
                                BoundSql.of("SELECT * FROM parcel"),
                                Row.class,
                                Map.of("id", "id", "zone", "zone"),
                                "id",
                                Row::id),
                        Row::id));
        all.put(
                "jOOQ",
                new Contestant<>(
                        () -> JooqSource.of(
                                () -> database.jooq,
                                where -> DSL.select(ID, ZONE, DSL.field("label", String.class))
                                        .from("parcel")
                                        .where(where),
                                row -> row.into(Row.class),
                                Map.of("id", ID, "zone", ZONE),
                                "id",
                                Row::id),
                        Row::id));
        return all;
    }

    @Test
    void jumpToTheMiddle() {
        for (String column : List.of("zone", "id")) {
            List<Long> middle = database.jdbc.queryForList(
                    "SELECT id FROM parcel ORDER BY " + column + ", id LIMIT ? OFFSET ?",
                    Long.class,
                    PAGE_SIZE,
                    (MIDDLE - 1L) * PAGE_SIZE);
            // The first round warms up.
            for (int round = 0; round <= ROUNDS; round++) {
                Samples into = round == 0 ? new Samples() : samples;
                contestants()
                        .forEach((name, contestant) ->
                                jump(contestant, column, middle, name + " by " + column + ", ", into));
            }
        }
    }

    private <T> void jump(Contestant<T> contestant, String column, List<Long> middle, String name, Samples into) {
        PaginatedGrid<T> grid = gridOf(contestant, column);
        show(grid);
        // By Pageable, each turn counts and each deep one takes as long as the jump.
        int turns = name.startsWith("Pageable") ? 0 : TURNS;
        for (int turn = 0; turn < turns; turn++) {
            into.record(name + "turn to page 2 (ms)", millisToReach(grid, 2));
            millisToReach(grid, 1);
        }
        into.record(name + "first jump to the middle (ms)", millisToReach(grid, MIDDLE));
        assertThat(grid.getPageItems().stream().map(contestant.id()::applyAsLong))
                .containsExactlyElementsOf(middle);
        for (int turn = 0; turn < turns; turn++) {
            into.record(name + "Next after the jump (ms)", millisToReach(grid, MIDDLE + 1 + turn));
        }
        if (turns > 0) {
            T item = grid.getPageItems().get(0);
            long start = System.nanoTime();
            assertThat(grid.findItemIndex(item)).hasValue((MIDDLE + turns - 1L) * PAGE_SIZE);
            into.record(name + "index of a middle record (ms)", (System.nanoTime() - start) / 1e6);
        }
        ui.remove(grid);
    }

    private double millisToReach(PaginatedGrid<?> grid, int page) {
        long start = System.nanoTime();
        grid.setCurrentPage(page);
        respond();
        return (System.nanoTime() - start) / 1e6;
    }

    @Test
    void batches() {
        visit(ROWS / 10, new Samples());
        for (int round = 0; round < 3; round++) {
            visit(ROWS / 10, samples);
            visit(ROWS, samples);
        }
    }

    /** The heap is what a full collection leaves, at four points of the walk. Those collections are not timed. */
    private void visit(long rows, Samples into) {
        PaginatedGrid<Parcel> grid = new PaginatedGrid<>(PAGE_SIZE);
        grid.setItemsWithFilter(SpringSources.keyset(database.repository))
                .setFilter((parcel, query, builder) -> builder.le(parcel.get("id"), rows));
        Selection<Parcel> selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        selection.selectAllMatching();
        String name = String.format("forEachBatch over %,d rows, ", rows);
        long[] visited = {0};
        long[] paused = {0};
        long start = System.nanoTime();
        selection.forEachBatch(batch -> {
            long quarter = visited[0] * 4 / rows;
            visited[0] += batch.size();
            if (visited[0] * 4 / rows > quarter) {
                long pause = System.nanoTime();
                System.gc();
                into.record(
                        name + "heap (MB)",
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
                paused[0] += System.nanoTime() - pause;
            }
        });
        into.record(name + "per row (ns)", (System.nanoTime() - start - paused[0]) / (double) rows);
        assertThat(visited[0]).isEqualTo(rows);
        ui.remove(grid);
    }

    private static <T> PaginatedGrid<T> gridOf(Contestant<T> contestant, String column) {
        PaginatedGrid<T> grid = new PaginatedGrid<>(PAGE_SIZE);
        grid.addColumn(contestant.id()::applyAsLong).setKey(column).setSortable(true);
        grid.setDataProvider(contestant.source().get());
        grid.setSortKeys(QuerySortOrder.asc(column).build());
        return grid;
    }

    private record Contestant<T>(Supplier<PageSource<T, ?>> source, ToLongFunction<T> id) {}

    public record Row(long id, int zone, String label) implements Serializable {}
}
