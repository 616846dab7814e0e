package org.vaadin.addons.pagewise.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.data.PageIndex;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.spring.Parcel;
import org.vaadin.addons.pagewise.spring.ParcelDatabase;
import org.vaadin.addons.pagewise.spring.SpringSources;

/** A whole visit on ten million rows in PostgreSQL, beside Spring Data's Pageable. The property pagewise.rows sets the size. */
class VisitBenchmark extends Benchmark {
    private static final int TABLE = Integer.getInteger("pagewise.rows", 10_000_000);
    private static final int PAGES = TABLE / ROWS;
    private static final Executor THREADS = task -> new Thread(task).start();

    /** It builds in the asking thread, which the first jumps wait for before anything is timed. */
    private static final PageIndex INDEX = new PageIndex(Runnable::run);

    private static ParcelDatabase database;

    @BeforeAll
    static void createTable() {
        database = ParcelTable.filled(TABLE);
        INDEX.setMaxAge(Duration.ofHours(1));
    }

    @AfterAll
    static void stop() throws IOException {
        database.close();
    }

    private static PaginatedGrid<Parcel> ours(String word) {
        PaginatedGrid<Parcel> grid = ParcelTable.emptyGrid();
        grid.setDataProvider(SpringSources.keyset(database.repository).withPageIndex(INDEX, "parcels"));
        grid.getLoadOptions().setCountLimit(10_000);
        Filtering.addTo(grid, Parcel.class).search("label").setValue(RowFilter.search(word));
        return grid;
    }

    /** Returns the milliseconds until a new grid has its page. */
    private static double visit(String word, String column, int page, List<Parcel> into) {
        PaginatedGrid<Parcel> grid = ours(word);
        grid.setSortKeys(QuerySortOrder.asc(column).build());
        grid.setCurrentPage(page);
        long start = System.nanoTime();
        into.addAll(grid.getPageItems());
        return (System.nanoTime() - start) / 1e6;
    }

    private void compare(String name, String word, String column, IntSupplier pages, int samples, int samplesOfPeer) {
        for (int sample = 0; sample < samples; sample++) {
            int page = pages.getAsInt();
            List<Parcel> shown = new ArrayList<>();
            record(name + ", Pagewise (ms)", visit(word, column, page, shown));
            if (sample % (samples / samplesOfPeer) == 0) {
                Specification<Parcel> search =
                        SpringSources.toSpecification(RowFilter.search(word, "label"), Parcel.class);
                Pageable pageable =
                        PageRequest.of(page - 1, ROWS, column.equals("id") ? Sort.by("id") : Sort.by(column, "id"));
                long start = System.nanoTime();
                Page<Parcel> peer = word.isEmpty()
                        ? database.repository.findAll(pageable)
                        : database.repository.findAll(search, pageable);
                record(name + ", Pageable (ms)", (System.nanoTime() - start) / 1e6);
                assertThat(shown.stream().map(Parcel::getId))
                        .containsExactlyElementsOf(peer.map(Parcel::getId).getContent());
            }
        }
    }

    @Test
    void onTheServer() {
        INDEX.invalidate("parcels");
        Random random = new Random(1);
        IntSupplier anyPage = () -> 100 + random.nextInt(PAGES - 200);
        for (String column : List.of("id", "zone")) {
            record(
                    "First far jump by " + column + ", with the index's build (ms)",
                    visit("", column, PAGES / 2, new ArrayList<>()));
        }
        for (int warmUp = 0; warmUp < 200; warmUp++) {
            visit(
                    warmUp % 8 == 0 ? "parcel" : "",
                    warmUp % 4 == 1 ? "zone" : "id",
                    warmUp % 2 == 0 ? 1 : anyPage.getAsInt(),
                    new ArrayList<>());
        }
        compare("Open", "", "id", () -> 1, 40, 5);
        compare("Search for a common word", "parcel", "id", () -> 1, 30, 3);
        compare("Search for a word that matches nothing", "walnut", "id", () -> 1, 3, 3);
        compare("A link to any page by the key", "", "id", anyPage, 40, 5);
        compare("A link to any page by an indexed column", "", "zone", anyPage, 30, 3);
    }

    @Test
    void jumpsInTheBrowser() {
        visit("", "zone", PAGES / 2, new ArrayList<>());
        Random random = new Random(2);
        for (int round = 0; round < 3; round++) {
            openTall(() -> {
                PaginatedGrid<Parcel> grid = ours("");
                grid.setSortKeys(QuerySortOrder.asc("zone").build());
                return new Div(
                        grid,
                        new PaginationControls(),
                        button("jump", () -> grid.setCurrentPage(100 + random.nextInt(PAGES - 200))),
                        button("first", () -> grid.setCurrentPage(1)));
            });
            for (int sample = -3; sample < SAMPLES_PER_ROUND; sample++) {
                for (String step : List.of("[data-action=next]", "#jump", "#first")) {
                    Number millis =
                            Benchmark.<List<Number>>await("turn", step, 100).get(0);
                    if (sample >= 0 && !step.equals("#first")) {
                        record(step.equals("#jump") ? "A jump to any page (ms)" : "The turn to page 2 (ms)", millis);
                    }
                }
            }
        }
    }

    @Test
    void firstRowsWithTotals() {
        for (int round = 0; round < 2; round++) {
            for (boolean totals : List.of(false, true)) {
                openTall(() -> {
                    PaginatedGrid<Parcel> grid = ParcelTable.emptyGrid();
                    grid.getLoadOptions().setExecutor(THREADS);
                    grid.getLoadOptions().setCountLimit(10_000);
                    if (totals) {
                        Aggregates.addTo(grid, Parcel.class).sum("weight").showIn(grid.getColumnByKey("weight"));
                    } else {
                        grid.getColumnByKey("weight").setFooter("Weight");
                    }
                    grid.setItems(List.of());
                    return new Div(
                            grid,
                            new PaginationControls(),
                            button(
                                    "go",
                                    () -> grid.setDataProvider(
                                            grid.getDataProvider().isInMemory()
                                                    ? SpringSources.keyset(database.repository)
                                                    : DataProvider.ofItems())));
                });
                for (int sample = -2; sample < SAMPLES_PER_ROUND; sample++) {
                    Number millis = turn("#go").get(0);
                    if (sample >= 0) {
                        record("First rows " + (totals ? "with" : "without") + " totals (ms)", millis);
                    }
                    if (totals) {
                        eventually(() -> assertThat(element("[data-aggregate]").getText())
                                .matches("Total: [1-9].*"));
                    }
                    element("#go").click();
                    eventually(() -> assertThat(grid().getRowCount()).isZero());
                }
            }
        }
    }

    private static NativeButton button(String id, SerializableRunnable action) {
        NativeButton button = new NativeButton(id, event -> action.run());
        button.setId(id);
        return button;
    }
}
