package org.vaadin.addons.pagewise.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.spring.Parcel;
import org.vaadin.addons.pagewise.spring.ParcelDatabase;
import org.vaadin.addons.pagewise.spring.SpringSources;
import org.vaadin.addons.pagewise.support.Fixtures;

/** Ten million rows in PostgreSQL, through a JPA repository. */
class DeepPageBenchmark extends Benchmark {
    private static ParcelDatabase large;
    private static ParcelDatabase small;

    @BeforeAll
    static void createTables() {
        large = ParcelTable.filled(10_000_000);
        small = ParcelTable.filled(1_000);
    }

    @AfterAll
    static void stop() throws IOException {
        large.close();
        small.close();
    }

    private static Component view(PaginatedGrid<Parcel> grid, SerializableRunnable action) {
        PaginationControls controls = new PaginationControls();
        controls.setBoundaryLinks(true);
        controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY);
        NativeButton button = new NativeButton("Go", event -> action.run());
        button.setId("go");
        return new Div(grid, controls, button);
    }

    @Test
    void lastThenPrevious() {
        for (int round = 0; round < ROUNDS; round++) {
            for (String column : List.of("id", "zone")) {
                openTall(() -> {
                    PaginatedGrid<Parcel> grid = ParcelTable.emptyGrid();
                    grid.setDataProvider(SpringSources.keyset(large.repository));
                    // Sorting anew forgets every remembered position.
                    return view(grid, () -> {
                        grid.sort(List.of());
                        grid.setSortKeys(QuerySortOrder.asc(column).build());
                    });
                });
                for (int sample = -2; sample < SAMPLES_PER_ROUND; sample++) {
                    element("#go").click();
                    settle();
                    for (String action : List.of("next", "last", "previous")) {
                        Number millis = Benchmark.<List<Number>>await("turn", "[data-action=" + action + "]", 100)
                                .get(0);
                        if (sample >= 0) {
                            record("10 million rows by " + column + ", " + action + " (ms)", millis);
                        }
                    }
                }
                assertThat(controls().getCurrentPage()).isEqualTo(199_999);
            }
        }
    }

    @Test
    void firstRowsWithADeferredCount() {
        for (int round = 0; round < 3; round++) {
            for (boolean background : List.of(false, true)) {
                firstRows("1,000", small, background);
                firstRows("10,000,000", large, background);
            }
        }
    }

    private void firstRows(String total, ParcelDatabase database, boolean background) {
        openTall(() -> {
            PaginatedGrid<Parcel> grid = ParcelTable.emptyGrid();
            grid.getLoadOptions().setDeferredCount(true);
            grid.getLoadOptions()
                    .setExecutor(background ? APPLICATION.getBean("applicationTaskExecutor", Executor.class) : null);
            return view(
                    grid,
                    () -> grid.setDataProvider(
                            grid.getDataProvider().isInMemory()
                                    ? SpringSources.keyset(database.repository)
                                    : DataProvider.ofItems()));
        });
        for (int sample = -2; sample < SAMPLES_PER_ROUND; sample++) {
            Number millis = turn("#go").get(0);
            if (sample >= 0) {
                record(
                        "First rows of " + total + (background ? ", on an executor" : ", in the request") + " (ms)",
                        millis);
            }
            eventually(() -> assertThat(controls().getSummary()).endsWith("of " + total));
            element("#go").click();
            eventually(() -> assertThat(grid().getRowCount()).isZero());
        }
    }

    @Test
    void serializedSession() {
        record("Session, 1,000 rows after 10 turns (bytes)", sessionBytes(small, 10));
        record("Session, 10 million rows after 1,000 turns (bytes)", sessionBytes(large, 1_000));
    }

    private static int sessionBytes(ParcelDatabase database, int turns) {
        DRIVER.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        openTall(() -> {
            PaginatedGrid<Parcel> grid = ParcelTable.emptyGrid();
            grid.setDataProvider(SpringSources.keyset(database.repository));
            return view(grid, () -> {});
        });
        for (int turn = 0; turn < turns; turn++) {
            await("turn", "[data-action=next]", 0);
        }
        assertThat(controls().getCurrentPage()).isEqualTo(turns + 1);
        AtomicInteger bytes = new AtomicInteger();
        onServer(() -> bytes.set(Fixtures.serialize(VaadinSession.getCurrent()).length));
        return bytes.get();
    }
}
