package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.ItemClickEvent;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.server.DefaultErrorHandler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/** What instant turns cost and keep on the server. */
class InstantTurnsTest extends UiTest {
    private final Backend backend = new Backend(1_000);
    private final PaginatedGrid<Row> grid = Fixtures.grid(backend);
    private final Set<Integer> liveComponents = new TreeSet<>();

    @BeforeEach
    void turnOn() {
        Set<Integer> live = liveComponents;
        grid.addComponentColumn(row -> {
            Span cell = new Span();
            cell.addAttachListener(event -> live.add(row.getId()));
            cell.addDetachListener(event -> live.remove(row.getId()));
            return cell;
        });
        grid.getLoadOptions().setInstantTurns(true);
        show(grid, new PaginationControls());
    }

    private void rest() {
        respond();
        for (int requests = 0; followUpIfAsked(); requests++) {
            assertThat(requests).as("follow-up requests").isLessThan(5);
        }
    }

    private void expectHeld(int first, int last) {
        DataKeyMapper<Row> keys = grid.getDataCommunicator().getKeyMapper();
        assertThat(IntStream.rangeClosed(1, 1_000)
                        .filter(id -> keys.has(new Row(id)))
                        .boxed())
                .containsExactlyElementsOf(Row.range(first, last));
        assertThat(liveComponents).containsExactlyElementsOf(Row.range(first, last));
    }

    @Test
    void theNextPageIsReadOnlyAfterThePaintAndEachPageIsReadAndSentOnce() {
        assertThat(backend.takeCalls()).containsExactly("count", "fetch 0+10");
        rest();
        for (int page = 2; page < 40; page++) {
            assertThat(backend.takeCalls()).containsExactly("fetch " + (page * 10 - 10) + "+10");
            grid.getPagination().next();
            assertThat(respond()).noneMatch(script -> script.contains("$connector") || script.contains("holdRows"));
            assertThat(sentIds(grid)).isEqualTo(Row.range(page * 10 - 9, page * 10));
            rest();
            expectHeld(page * 10 - 19, page * 10 + 10);
        }
    }

    @Test
    void goingBackKeepsThePageThatWasLeftAndAJumpReadsBothNeighbours() {
        grid.setCurrentPage(50);
        backend.takeCalls();
        rest();
        assertThat(backend.takeCalls()).containsExactly("fetch 490+10", "fetch 500+10", "fetch 480+10");
        expectHeld(481, 510);

        grid.getPagination().previous();
        rest();
        assertThat(backend.takeCalls()).containsExactly("fetch 470+10");
        expectHeld(471, 500);
    }

    @Test
    void detailsThatOpenInTheTurnDoNotCostTheirPage() {
        grid.setItemDetailsRenderer(new ComponentRenderer<>(row -> new Span()));
        rest();
        backend.takeCalls();
        grid.getPagination().next();
        grid.setDetailsVisible(new Row(12), true);
        rest();
        assertThat(backend.takeCalls()).containsExactly("fetch 20+10");
        assertThat(grid.isDetailsVisible(new Row(12))).isTrue();
        expectHeld(1, 30);
    }

    @Test
    void everyChangeDiscardsTheRowsHeld() {
        List<Runnable> changes = List.of(
                backend::refreshAll,
                () -> backend.refreshItem(new Row(1)),
                () -> backend.refreshItem(new Row(11)),
                () -> grid.setTieBreaker("id"),
                () -> grid.filterChanged(),
                () -> grid.setItemsPerPage(5),
                () -> grid.addColumn(Row::getId),
                () -> grid.setPartNameGenerator(row -> "part"),
                () -> grid.getLoadOptions().setInstantTurns(false));
        for (Runnable change : changes) {
            rest();
            expectHeld(1, 2 * grid.getItemsPerPage());
            change.run();
            assertThat(respond())
                    .as("change " + changes.indexOf(change))
                    .anyMatch(script -> script.contains("holdPages"));
            assertThat(liveComponents).containsExactlyElementsOf(Row.range(1, grid.getItemsPerPage()));
        }
        expectHeld(1, grid.getItemsPerPage());
    }

    @Test
    void aClickOnARowThatIsLongGoneReachesNoListener() {
        List<Row> clicked = new ArrayList<>();
        grid.addItemClickListener(event -> clicked.add(event.getItem()));
        rest();
        String key = grid.getDataCommunicator().getKeyMapper().key(new Row(11));
        Runnable click = () -> ComponentUtil.fireEvent(
                grid, new ItemClickEvent<>(grid, true, key, "col0", 0, 0, 0, 0, 1, 0, false, false, false, false));
        click.run();
        grid.setCurrentPage(50);
        rest();
        click.run();
        assertThat(Row.ids(clicked)).containsExactly(11);
    }

    @Test
    void pagesPastTheirAgeAreNotHeld() {
        grid.getLoadOptions().setPrefetchMaxAge(Duration.ZERO);
        rest();
        expectHeld(1, 10);
        backend.takeCalls();
        grid.getPagination().next();
        respond();
        assertThat(backend.takeCalls()).containsExactly("fetch 10+10");
    }

    @Test
    void aPageThatOverlapsTheOneOnShowIsANormalTurn() {
        backend.ids.add(0, 0);
        rest();
        expectHeld(1, 10);
        grid.getPagination().next();
        assertThat(respond()).anyMatch(script -> script.contains("$connector.set"));
        assertThat(sentIds(grid)).isEqualTo(Row.range(10, 19));
        assertThat(liveComponents).containsExactlyElementsOf(Row.range(10, 19));
    }

    @Test
    void aRendererThatFailsAheadFailsOnlyInTheTurn() {
        grid.addColumn(row -> 1 / (row.getId() - 15));
        rest();
        expectHeld(1, 10);
        grid.getPagination().next();
        // Vaadin hands it to a custom error handler or lets it out, depending on the version.
        List<Throwable> thrown = new ArrayList<>();
        try {
            respond();
        } catch (ArithmeticException error) {
            thrown.add(error);
        }
        thrown.addAll(takeErrors());
        assertThat(thrown).singleElement().isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aFailedReadAheadIsSilentAndLargePagesAreOnlyPrefetched() {
        backend.failing = true;
        rest();
        assertThat(grid.getPagination().isFailed()).isFalse();
        backend.failing = false;

        grid.setItemsPerPage(501);
        rest();
        backend.takeCalls();
        grid.getPagination().next();
        assertThat(respond()).anyMatch(script -> script.contains("$connector.set"));
        assertThat(backend.takeCalls()).isEmpty();
    }

    @Test
    void theHeldPagesSurviveSerializationAndGoOnDetach() {
        rest();
        grid.getPagination().next();
        rest();
        ui.getSession().setErrorHandler(new DefaultErrorHandler());
        PaginatedGrid<Row> copy = Fixtures.deserialize(Fixtures.serialize(grid));
        assertThat(((PagingLoader<?>) RowLoader.of(copy)).ahead().neighbours()).hasSize(2);

        ui.remove(grid);
        assertThat(liveComponents).isEmpty();
        assertThat(grid.getDataCommunicator().getKeyMapper().has(new Row(21))).isFalse();
        assertThat(backend.listenerCount()).isZero();
    }
}
