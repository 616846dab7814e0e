package org.vaadin.addons.pagewise;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.data.Feed;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.data.Loader;
import org.vaadin.addons.pagewise.data.PageLoader;
import org.vaadin.addons.pagewise.data.RowReader;
import org.vaadin.addons.pagewise.data.UiTasks;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.model.BeforeResponse;
import org.vaadin.addons.pagewise.model.Listeners;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.model.PaginationDriver;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.Pairing;
import org.vaadin.addons.pagewise.scope.SelectionInput;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.UiTest;

/** The types that releases marked "Internal, not API" still work for programs that were written against them. */
@SuppressWarnings("deprecation")
class ReleasedShellsTest extends UiTest {
    private static List<Integer> numbers(int count) {
        return IntStream.rangeClosed(1, count).boxed().toList();
    }

    @Test
    void aGridsLoaderAndFeedWorkOnTheGridItself() {
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(numbers(95));
        ui.add(grid);
        PageLoader<Integer> loader = grid.getLoader();
        List<Feed.Change> changes = new ArrayList<>();
        loader.getFeed().addChangeListener(changes::add);
        loader.getFeed().setInMemorySort((one, other) -> other - one);
        loader.getPagination().next();
        loader.load();

        assertThat(grid.getLoader()).isSameAs(loader);
        assertThat(loader.getOptions()).isSameAs(grid.getLoadOptions());
        assertThat(changes).containsExactly(Feed.Change.SORT);
        assertThat(grid.getPageItems()).isEqualTo(loader.getShownItems()).startsWith(75);
        assertThat(loader.getFirstShownIndex()).isEqualTo(20);
        assertThat(loader.getMatching().count()).isEqualTo(95);
    }

    @Test
    void anApplicationsOwnComponentPagesPairsAndSelects() {
        OwnPager own = new OwnPager();
        own.setDataProvider(DataProvider.ofCollection(numbers(45)));
        PaginationControls controls = new PaginationControls();
        ui.add(own, controls);
        Selection<Integer> selection =
                SelectionInput.connect(own, own.getLoader(), key -> Optional.of(Integer.valueOf(key)));
        controls.getPagination().orElseThrow().setCurrentPage(3);
        own.getLoader().load();
        ComponentUtil.fireEvent(own, new SelectionInput.GestureEvent(own, true, "42", "PLAIN"));

        assertThat(own.getLoader().getShownItems()).containsExactly(41, 42, 43, 44, 45);
        assertThat(selection.getItems()).containsExactly(42);
        assertThat(own.findItemIndex(7)).hasValue(6);
        selection.selectAllMatching();
        assertThat(selection.snapshot().getFilter(Object.class)).isEmpty();
        assertThat(selection.getCount()).isEqualTo(45);
        own.filterChanged();
        assertThat(selection.isEmpty()).isTrue();
    }

    @Test
    void aWrapperThatHandsOnAGridsLoaderActsOnThatGrid() {
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(numbers(95));
        ui.add(grid);
        HasRows<Integer> wrapper = new HasRows<>() {
            @Override
            public Loader<Integer> getLoader() {
                return grid.getLoader();
            }

            @Override
            public void setDataProvider(DataProvider<Integer, ?> provider) {
                grid.setDataProvider(provider);
            }
        };
        grid.setCurrentPage(3);
        respond();
        wrapper.filterChanged();

        assertThat(grid.getCurrentPage()).isEqualTo(1);
        assertThat(wrapper.getLoadOptions()).isSameAs(grid.getLoadOptions());
    }

    @Test
    void aDriverFeedsABarePagination() {
        Pagination pagination = new Pagination();
        PaginationDriver driver = pagination.getDriver();
        List<String> calls = new ArrayList<>();
        driver.connect(() -> calls.add("wake"));
        pagination.setCurrentPage(9);
        driver.setLoading(true);
        assertThat(pagination.isLoading()).isTrue();
        driver.loaded(3, 55, 55);
        assertThat(List.of(pagination.getCurrentPage(), driver.asAfterTurn(-1, pagination::getCurrentPage)))
                .containsExactly(3, 2);
        assertThat(pagination.isLoading()).isFalse();
        driver.setRetry(() -> calls.add("retry"));
        pagination.retry();
        assertThat(calls).containsExactly("wake", "retry");
    }

    @Test
    void aRepeatsLoaderMovesItsWindow() {
        VirtualRepeat<Integer> repeat = new VirtualRepeat<>();
        repeat.setItems(numbers(1_000));
        ui.add(repeat);
        respond();
        repeat.getLoader().setWindow(500, 3);
        respond();
        assertThat(repeat.getLoader().getShownItems()).containsExactly(501, 502, 503);
    }

    @Test
    void theSmallHelpersStillDoTheirJobs() {
        List<String> calls = new ArrayList<>();
        Listeners<String> listeners = new Listeners<>();
        listeners.add(calls::add);
        BeforeResponse task = new BeforeResponse(ui.getElement(), () -> listeners.fire("once"));
        task.request();
        task.request();
        UiTasks.runLocked(ui, () -> listeners.fire("at once"));
        respond();
        assertThat(calls).containsExactly("at once", "once");
        assertThat(RowReader.of(DataProvider.ofCollection(numbers(30)), new Query<>(), true, 10)
                        .covering(12, 12, List.of(), 10))
                .hasSize(10)
                .startsWith(11);
    }

    private static final class OwnPager extends Div implements HasRows<Integer>, HasPagination {
        private final PageLoader<Integer> loader = new PageLoader<>(this);

        OwnPager() {
            Pairing.offer(this);
        }

        @Override
        public PageLoader<Integer> getLoader() {
            return loader;
        }

        @Override
        public Pagination getPagination() {
            return loader.getPagination();
        }

        @Override
        public void setDataProvider(DataProvider<Integer, ?> provider) {
            loader.getFeed().setProvider(provider);
        }
    }
}
