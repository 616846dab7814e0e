package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.server.VaadinSession;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.Paginations;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Gate;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class BackgroundLoadingTest extends UiTest {
    private final Backend backend = new Backend(950);
    private final ManualExecutor executor = new ManualExecutor();
    private PaginatedGrid<Row> grid;

    @BeforeEach
    void showGrid() {
        grid = Fixtures.grid(backend);
        grid.getLoadOptions().setExecutor(executor);
        show(grid, new PaginationControls());
        assertThat(backend.takeCalls()).isEmpty();
        finishNext();
        backend.takeCalls();
    }

    private void finishNext() {
        executor.runNext();
        respond();
    }

    private void turnTo(int page) {
        grid.setCurrentPage(page);
        respond();
    }

    private Gate hold(String heldCall) {
        Gate gate = new Gate();
        SerializableConsumer<String> earlier = backend.onCall;
        backend.onCall = call -> {
            earlier.accept(call);
            if (call.equals(heldCall)) {
                gate.pass();
            }
        };
        return gate;
    }

    @Test
    void oldRowsStayWhileBusyAndTheLockIsFree() {
        VaadinSession session = ui.getSession();
        List<Boolean> locked = new CopyOnWriteArrayList<>();
        backend.onCall = call -> locked.add(session.hasLock());
        List<Boolean> anyLoading = new ArrayList<>();
        Paginations.of(ui).addReducedValueListener(all -> all.any(Pagination::isLoading), anyLoading::add);
        turnTo(2);
        assertThat(sentIds(grid)).isEqualTo(Row.range(1, 10));
        assertThat(grid.getElement().getAttribute("aria-busy")).isEqualTo("true");
        assertThat(find(ui, "role", "progressbar")).hasSize(1);
        finishNext();
        assertThat(sentIds(grid)).isEqualTo(Row.range(11, 20));
        assertThat(grid.getElement().hasAttribute("aria-busy")).isFalse();
        assertThat(locked).containsExactly(false);
        assertThat(anyLoading).containsExactly(true, false);
    }

    @Test
    void tenQuickClicksMakeThreeQueriesAndTheLatestWins() {
        List<Gate> gates = List.of(hold("fetch 10+10"), hold("fetch 20+10"));
        List<Thread> threads = new ArrayList<>();
        for (int click = 0; click < 10; click++) {
            click(ui, "data-action", "next");
            if (click < 2) {
                threads.add(executor.startNext());
                gates.get(click).awaitArrival();
            }
        }
        assertThat(executor.waiting()).isZero();
        gates.get(1).open();
        ManualExecutor.join(threads.get(1));
        respond();
        finishNext();
        gates.get(0).open();
        ManualExecutor.join(threads.get(0));
        respond();
        assertThat(sentIds(grid)).isEqualTo(Row.range(101, 110));
        assertThat(backend.takeCalls()).containsExactly("fetch 10+10", "fetch 20+10", "fetch 100+10");
    }

    @Test
    void requestsThatHaveNotBegunAreWithdrawn() {
        Row.range(2, 9).forEach(this::turnTo);
        assertThat(executor.waiting()).isEqualTo(1);
        turnTo(1);
        assertThat(executor.waiting()).isZero();
        assertThat(grid.getPagination().isLoading()).isFalse();
    }

    @Test
    void detachInterruptsTheWorkIfAskedTo() {
        grid.getLoadOptions().setInterruptOnCancel(true);
        Gate gate = hold("fetch 10+10");
        turnTo(2);
        Thread thread = executor.startNext();
        gate.awaitArrival();
        ui.remove(grid);
        assertThat(gate.wasInterrupted()).isTrue();
        ManualExecutor.join(thread);
        respond();
        assertThat(executor.waiting()).isZero();
    }

    @Test
    void aTimeoutInterruptsIfAskedToAndFails() {
        grid.getLoadOptions().setInterruptOnCancel(true);
        Gate gate = hold("fetch 10+10");
        grid.getLoadOptions().setTimeout(Duration.ofSeconds(2));
        turnTo(2);
        Thread thread = executor.startNext();
        ManualExecutor.join(thread);
        Instant deadline = Instant.now().plusSeconds(60);
        while (!grid.getPagination().isFailed() && Instant.now().isBefore(deadline)) {
            respond();
        }
        gate.open();
        assertThat(takeErrors()).singleElement().isInstanceOf(TimeoutException.class);
        assertThat(grid.getCurrentPage()).isEqualTo(1);
    }

    @Test
    void aRejectingExecutorIsAFailure() {
        grid.getLoadOptions().setExecutor(task -> {
            throw new RejectedExecutionException("full");
        });
        turnTo(2);
        followUp();
        assertThat(takeErrors()).singleElement().isInstanceOf(RejectedExecutionException.class);
        assertThat(grid.getPagination().isFailed()).isTrue();
    }

    @Test
    void deferredCountArrivesAfterTheRowsAndCanBeRetried() {
        grid.getLoadOptions().setDeferredCount(true);
        grid.filterChanged();
        respond();
        finishNext();
        assertThat(grid.getPagination().getTotalItems()).isEmpty();
        assertThat(grid.getPagination().isLoading()).isFalse();
        backend.failing = true;
        followUp();
        finishNext();
        assertThat(takeErrors()).hasSize(1);
        backend.failing = false;
        click(ui, "data-retry", "");
        followUp();
        finishNext();
        assertThat(grid.getPagination().getTotalItems()).hasValue(950);
    }

    @Test
    void aPrefetchedPageIsShownInTheResponseToTheClick() {
        grid.getLoadOptions().setPrefetch(true);
        turnTo(2);
        finishNext();
        finishNext();
        turnTo(3);
        assertThat(sentIds(grid)).isEqualTo(Row.range(21, 30));
        // The next one is still under way, and is waited for.
        turnTo(4);
        finishNext();
        assertThat(sentIds(grid)).isEqualTo(Row.range(31, 40));
        assertThat(backend.takeCalls()).containsExactly("fetch 10+10", "fetch 20+10", "fetch 30+10");
    }

    @Test
    void refreshesAndAgeEmptyThePrefetchCache() {
        grid.getLoadOptions().setExecutor(null);
        grid.getLoadOptions().setPrefetch(true);
        List<Runnable> causes = List.of(
                () -> {},
                backend::refreshAll,
                () -> backend.refreshItem(new Row(25)),
                () -> grid.getLoadOptions().setPrefetchMaxAge(Duration.ZERO));
        List<Boolean> fetchedAgain = new ArrayList<>();
        for (Runnable cause : causes) {
            turnTo(2);
            followUp();
            backend.takeCalls();
            cause.run();
            turnTo(3);
            fetchedAgain.add(backend.takeCalls().contains("fetch 20+10"));
        }
        assertThat(fetchedAgain).containsExactly(false, true, true, true);
    }

    @Test
    void aFailedPrefetchIsSilentAndNotRepeated() {
        grid.getLoadOptions().setPrefetch(true);
        turnTo(2);
        finishNext();
        backend.failing = true;
        finishNext();
        assertThat(executor.waiting()).isZero();
        assertThat(grid.getPagination().isFailed()).isFalse();
    }
}
