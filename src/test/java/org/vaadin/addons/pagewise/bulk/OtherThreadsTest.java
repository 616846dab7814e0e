package org.vaadin.addons.pagewise.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.internal.CurrentInstance;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinService;
import io.micrometer.context.ContextRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.vaadin.addons.pagewise.data.PagewiseTaskDecorator;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionSnapshot;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BulkTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Tenants;

/** Work on other threads sees the rows of the request that made it, or fails. */
class OtherThreadsTest extends BulkTest {
    private final Tenants tenants = new Tenants();
    private PaginatedGrid<Row> grid;
    private Selection<Row> selection;
    private BulkAction<Row> delete;

    @BeforeEach
    void showTenantB() {
        Tenants.CURRENT.set("b");
        grid = Fixtures.grid();
        grid.setDataProvider(tenants.provider());
        selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        delete = offer(new BulkAction<>(
                "Delete", selection, tasks::add, batch -> tenants.current().ids.removeAll(Row.ids(batch))));
    }

    @AfterEach
    void endRequest() {
        Tenants.CURRENT.remove();
        SecurityContextHolder.clearContext();
        LocaleContextHolder.resetLocaleContext();
        ContextRegistry.getInstance().removeThreadLocalAccessor("tenant");
    }

    private void assertRefused() {
        assertThat(message()).startsWith("An error occurred.");
        assertThat(takeErrors()).singleElement().asString().contains("other rows", "setTaskDecorator");
    }

    private void assertAllOfBIsDeleted() {
        selection.selectAllMatching();
        open(delete);
        press("confirm");
        assertThat(message()).isEqualTo("Done: 60. Failed: 0. Not reached: 0.");
        assertThat(tenants.ofB.ids).isEmpty();
        assertThat(tenants.ofDefault.ids).hasSize(45);
    }

    private static long lines(Export<Row> export) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            export.writeCsv(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toString(StandardCharsets.UTF_8).lines().count() - 1;
    }

    /** Writes on another thread, while the browser calls back. */
    private CompletableFuture<Long> exportWithBrowser() {
        Export<Row> export = Export.allRows(grid);
        respond();
        CompletableFuture<Long> written =
                CompletableFuture.supplyAsync(() -> lines(export), task -> new Thread(task).start());
        while (!written.isDone() && followUpIfAsked()) {
            LockSupport.parkNanos(2_000_000);
        }
        return written;
    }

    @Test
    void withoutADecoratorTheErrorComesBeforeTheQuestion() {
        selection.selectAllMatching();
        open(delete);
        assertRefused();
        assertThat(button("confirm").isVisible()).isFalse();
        assertThat(tenants.ofDefault.ids).hasSize(45);
    }

    @Test
    void pickedRowsAreNotHandedToAnotherTenant() {
        selection.select(grid.getPageItems().get(2));
        open(delete);
        press("confirm");
        assertRefused();
        assertThat(message()).endsWith("Done: 0. Failed: 0. Not reached: 1.");
        assertThat(tenants.ofDefault.ids).hasSize(45);
    }

    @Test
    void aTenantWithTheSameIdsAndTotalIsToldByItsValues() {
        grid.setItems(
                        query -> tenants.ofB
                                .fetchUnfiltered(query)
                                .peek(row -> row.setFlagged(Tenants.CURRENT.get() != null)),
                        query -> 60)
                .setIdentifierProvider(Row::getId);
        selection.selectAllMatching();
        open(delete);
        assertRefused();
    }

    @Test
    void aPoolThreadThatLacksTheTenantIsFoundAtTheStartOfTheRun() {
        selection.selectAllMatching();
        delete.click();
        respond();
        onWorker(Tenants.DECORATOR.decorate(tasks.remove(0)));
        followUp();
        assertThat(message()).endsWith(": 60");
        press("confirm");
        assertRefused();
        assertThat(tenants.ofDefault.ids).hasSize(45);
    }

    @Test
    void aScreenThatWasLoadedOnAWorkerProvesNothing() {
        grid.getLoadOptions().setExecutor(tasks::add);
        grid.getDataProvider().refreshAll();
        settle();
        selection.selectAllMatching();
        open(delete);
        assertRefused();
    }

    @Test
    void theComponentsDecoratorCarriesTheTenant() {
        grid.getLoadOptions().setTaskDecorator(Tenants.DECORATOR);
        assertAllOfBIsDeleted();
    }

    @Test
    void soDoesTheApplications() {
        PagewiseDefaults.of(VaadinService.getCurrent()).setTaskDecorator(Tenants.DECORATOR);
        assertAllOfBIsDeleted();
    }

    @Test
    void soDoesMicrometer() {
        ContextRegistry.getInstance().registerThreadLocalAccessor("tenant", Tenants.CURRENT);
        assertAllOfBIsDeleted();
    }

    @Test
    void theUserAndTheLocaleTravelAndAreTakenBack() {
        SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken("ada", ""));
        LocaleContextHolder.setLocale(Locale.FRENCH);
        grid.getLoadOptions().setTaskDecorator(Tenants.DECORATOR);
        selection.select(new Row(1));
        SelectionSnapshot<Row> snapshot = selection.snapshot();
        SecurityContextHolder.getContext().setAuthentication(null);
        List<Object> seen = new ArrayList<>();
        onWorker(() -> {
            snapshot.forEachBatch(batch -> seen.add(
                    SecurityContextHolder.getContext().getAuthentication().getName() + " "
                            + LocaleContextHolder.getLocale()));
            seen.add(SecurityContextHolder.getContext().getAuthentication());
            seen.add(LocaleContextHolder.getLocaleContext());
        });
        assertThat(seen).containsExactly("ada fr", null, null);
    }

    @Test
    void backgroundLoadsAndCountsKeepTheTenantWhoeverStartsThem() {
        grid.getLoadOptions().setTaskDecorator(Tenants.DECORATOR);
        grid.getLoadOptions().setExecutor(tasks::add);
        grid.getLoadOptions().setDeferredCount(true);
        // As after a push, where no request of the user is current.
        VaadinRequest request = VaadinRequest.getCurrent();
        CurrentInstance.set(VaadinRequest.class, null);
        Tenants.CURRENT.remove();
        grid.getDataProvider().refreshAll();
        settle();
        followUp();
        settle();
        CurrentInstance.set(VaadinRequest.class, request);
        assertThat(grid.getPagination().getTotalItems()).hasValue(60);
        assertThat(tenants.ofDefault.takeCalls()).isEmpty();
    }

    @Test
    void snapshotsAndExportsAreReadForTheirTenant() {
        grid.getLoadOptions().setTaskDecorator(Tenants.DECORATOR);
        selection.selectAllMatching();
        SelectionSnapshot<Row> snapshot = selection.snapshot();
        Export<Row> export = Export.allRows(grid);
        onWorker(() -> assertThat(List.of(snapshot.getCount(), snapshot.stream().count(), lines(export)))
                .containsOnly(60L));
        assertThat(lines(export)).isEqualTo(60);
        assertThat(Tenants.CURRENT.get()).as("the request's own").isEqualTo("b");
    }

    @Test
    void anExportForAnotherTenantFails() {
        tenants.ofDefault.ids.addAll(Row.range(46, 59));
        assertThatThrownBy(exportWithBrowser()::join).hasMessageContainingAll("59 in place of 60", "setTaskDecorator");
    }

    @Test
    void withNoBrowserToAskAGreatDifferenceFails() {
        selection.selectAllMatching();
        SelectionSnapshot<Row> snapshot = selection.snapshot();
        assertThatThrownBy(() -> onWorker(() ->
                        snapshot.forEachBatch(batch -> tenants.current().ids.clear())))
                .hasMessageContaining("setTaskDecorator");
        assertThat(tenants.ofDefault.ids).hasSize(45);
    }

    @Test
    void aSnapshotIsHeldToTheRequestsCountAndNotToAnOldScreen() {
        Backend backend = new Backend(40);
        grid.setDataProvider(backend);
        respond();
        selection.selectAllMatching();
        backend.ids.addAll(Row.range(41, 95));
        SelectionSnapshot<Row> snapshot = selection.snapshot();
        long count = snapshot.getCount();
        onWorker(() -> snapshot.forEachBatch(count, batch -> backend.ids.removeAll(Row.ids(batch))));
        assertThat(backend.ids).isEmpty();
    }

    @Test
    void anExportOfAScreenThatIsLongOutOfDateGoesAhead() {
        Backend backend = new Backend(95);
        grid.setDataProvider(backend);
        respond();
        backend.ids.subList(0, 70).clear();
        assertThat(exportWithBrowser().join()).isEqualTo(25);
    }

    @Test
    void otherUsersWritesNeverPassForAnotherTenant() {
        for (int seed = 0; seed < 90; seed++) {
            Random random = new Random(seed);
            int way = seed % 3;
            Backend backend = new Backend(300);
            grid.setDataProvider(backend);
            respond();
            int[] newest = {0};
            backend.onCall = call -> {
                for (int writes = random.nextInt(4); writes > 0; writes--) {
                    if (way == 0 || (way == 2 && random.nextBoolean())) {
                        backend.ids.add(0, --newest[0]);
                    } else {
                        backend.ids.remove(random.nextInt(12));
                    }
                }
            };
            selection.selectAllMatching();
            open(delete);
            assertThat(message()).as("seed " + seed).startsWith("Number of items");
            press("cancel");
        }
    }

    @Test
    void aDecoratorThatFailsOrDropsTheTaskIsNamed() {
        List<PagewiseTaskDecorator> faulty = List.of(task -> () -> {}, task -> {
            throw new IllegalStateException("no tenant");
        });
        for (PagewiseTaskDecorator decorator : faulty) {
            grid.getLoadOptions().setTaskDecorator(decorator);
            selection.selectAllMatching();
            open(delete);
            assertThat(takeErrors()).singleElement().asString().contains("task decorator");
            press("cancel");
        }
    }

    @Test
    void aSnapshotThatLostItsContextInSerializationSaysSo() {
        PaginatedGrid<Row> apart = Fixtures.grid(new Backend(5));
        apart.getLoadOptions().setTaskDecorator(Tenants.DECORATOR);
        Selection<Row> picked = SelectionColumn.addTo(apart).getSelection();
        picked.select(new Row(1));
        SelectionSnapshot<Row> restored = Fixtures.deserialize(Fixtures.serialize(picked.snapshot()));
        assertThatThrownBy(() -> onWorker(restored::getCount)).hasMessageContaining("is lost");
    }

    @Test
    void aSnapshotIsNeitherCountedNorStreamedForAnotherTenant() {
        selection.selectAllMatching();
        SelectionSnapshot<Row> snapshot = selection.snapshot();
        assertThat(snapshot.getCount()).isEqualTo(60);
        assertThatThrownBy(() -> onWorker(snapshot::getCount)).hasMessageContaining("45 in place of 60");
        assertThatThrownBy(() -> onWorker(() -> snapshot.stream().forEach(row -> {})))
                .hasMessageContaining("45 in place of 60");
    }

    @Test
    void pickedRowsAreNotReadAgainForAnotherTenant() {
        selection.select(grid.getPageItems().get(2));
        SelectionSnapshot<Row> atHand = selection.snapshot();
        onWorker(() -> assertThat(atHand.getIncludedIds(Integer.class)).containsExactly(3));
        grid.setCurrentPage(2);
        grid.getDataProvider().refreshAll();
        respond();
        SelectionSnapshot<Row> toReadAgain = selection.snapshot();
        assertThatThrownBy(() -> onWorker(() -> toReadAgain.getIncludedIds(Integer.class)))
                .hasMessageContaining("setTaskDecorator");
    }
}
