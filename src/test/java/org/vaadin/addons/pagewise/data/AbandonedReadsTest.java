package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Gate;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/** Reads that time out, are left behind or are overtaken. */
class AbandonedReadsTest extends UiTest {
    private final Backend backend = new Backend(95);
    private final ManualExecutor executor = new ManualExecutor();
    private final List<Thread> failures = new CopyOnWriteArrayList<>();
    private PaginatedGrid<Row> grid;

    @BeforeEach
    void showGrid() {
        grid = Fixtures.grid(backend);
        grid.addLoadErrorListener(event -> failures.add(Thread.currentThread()));
        show(grid);
        grid.getLoadOptions().setExecutor(executor);
    }

    /** Gives up the session lock meanwhile, as a browser that sends nothing does. */
    private void awaitFailures(int count) {
        ui.getSession().unlock();
        try {
            Instant deadline = Instant.now().plusSeconds(60);
            while (failures.size() < count && Instant.now().isBefore(deadline)) {
                Thread.yield();
            }
        } finally {
            ui.getSession().lock();
        }
        respond();
        assertThat(failures).hasSize(count);
    }

    @Test
    void leavingTheViewDoesNotCloseAFileDatabase(@TempDir Path folder) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:" + folder.resolve("db"));
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE t (id INT)");
            Gate gate = new Gate();
            backend.onCall = call -> {
                gate.pass();
                try {
                    statement.execute("INSERT INTO t VALUES (1); CHECKPOINT SYNC");
                } catch (SQLException e) {
                    throw new IllegalStateException(e);
                }
            };
            grid.setCurrentPage(2);
            respond();
            Thread read = executor.startNext();
            gate.awaitArrival();
            ui.remove(grid);
            gate.open();
            ManualExecutor.join(read);

            assertThat(gate.wasInterrupted()).isFalse();
            assertThat(statement.executeUpdate("DELETE FROM t")).isOne();
        }
    }

    @Test
    void retriesAfterTimeoutsRunTwoQueriesAtMost() {
        Gate gate = new Gate();
        backend.takeCalls();
        backend.onCall = call -> gate.pass();
        List<Thread> threads = new CopyOnWriteArrayList<>();
        grid.getLoadOptions().setExecutor(task -> {
            threads.add(new Thread(task));
            threads.get(threads.size() - 1).start();
            // The query has begun before its time can run out.
            while (!((Future<?>) task).isDone()
                    && threads.get(threads.size() - 1).getState() != Thread.State.WAITING) {
                Thread.yield();
            }
        });
        grid.getLoadOptions().setTimeout(Duration.ofMillis(50));
        grid.setCurrentPage(2);
        for (int attempt = 1; attempt <= 10; attempt++) {
            grid.getPagination().retry();
            respond();
            awaitFailures(attempt);
        }
        assertThat(backend.takeCalls()).hasSizeBetween(1, 2);
        assertThat(failures).extracting(Thread::getName).noneMatch(name -> name.contains("Delay"));

        grid.getLoadOptions().setExecutor(executor);
        grid.getLoadOptions().setTimeout(Duration.ofMinutes(1));
        grid.getPagination().retry();
        respond();
        gate.open();
        threads.forEach(ManualExecutor::join);
        respond();
        executor.runNext();
        respond();
        assertThat(sentIds(grid)).isEqualTo(Row.range(11, 20));
    }

    @Test
    void aRowRefreshedWhileItsPageIsUnderWayStaysNew() {
        backend.refreshAll();
        respond();
        executor.runNext();
        Row newer = new Row(3);
        backend.refreshItem(newer);
        respond();
        assertThat(grid.getLoader().isUpToDate()).isTrue();
        assertThat(grid.getPageItems().get(2)).isSameAs(newer);
    }

    @Test
    void aPrefetchThatWasOvertakenFailsUnheard() {
        grid.getLoadOptions().setExecutor(null);
        grid.getLoadOptions().setPrefetch(true);
        grid.setCurrentPage(9);
        respond();
        grid.setCurrentPage(10);
        respond();
        backend.failing = true;
        followUp();
        assertThat(failures).isEmpty();
        assertThat(grid.getPagination().isFailed()).isFalse();
        assertThat(sentIds(grid)).isEqualTo(Row.range(91, 95));
    }
}
