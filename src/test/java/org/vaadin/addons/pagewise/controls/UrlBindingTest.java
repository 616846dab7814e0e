package org.vaadin.addons.pagewise.controls;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteConfiguration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/** What Flow and the application know of the binding's parameters. The address bar is UrlBindingIT's subject. */
class UrlBindingTest extends UiTest {
    /** Takes a row to show, and a sort, from parameters of its own. */
    public static class BoundView extends Div implements BeforeEnterObserver {
        final PaginatedGrid<Row> grid = Fixtures.grid(new Backend(95));
        final UrlBinding binding = UrlBinding.bind(grid);

        public BoundView() {
            add(grid);
        }

        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            QueryParameters parameters = event.getLocation().getQueryParameters();
            parameters.getSingleParameter("row").map(Integer::valueOf).ifPresent(grid::scrollToIndex);
            parameters.getSingleParameter("by").ifPresent(key -> Fixtures.sortDescending(grid, key));
        }
    }

    @BeforeEach
    void addRoute() {
        RouteConfiguration.forSessionScope().setRoute("bound", BoundView.class);
    }

    private List<String> open(String query) {
        ui.navigate("bound", QueryParameters.fromString(query));
        return respond();
    }

    private BoundView view() {
        return (BoundView) ui.getCurrentView();
    }

    private void expectLocation(String query) {
        assertThat(ui.getActiveViewLocation().getQueryParameters()).isEqualTo(QueryParameters.fromString(query));
    }

    private void openSortedOnPageFour() {
        open("q=x");
        Fixtures.sortDescending(view().grid, "id");
        view().grid.setCurrentPage(4);
        respond();
    }

    private static List<String> writes(List<String> scripts) {
        return scripts.stream().filter(script -> script.contains("writeQuery")).toList();
    }

    @Test
    void flowsLocationFollowsTheBinding() {
        openSortedOnPageFour();
        expectLocation("q=x&page=4&sort=id,desc");
        view().grid.sort(null);
        respond();
        expectLocation("q=x");
        assertThat(ui.getActiveViewLocation().getPath()).isEqualTo("bound");
    }

    @Test
    void refreshingTheRouteKeepsPageAndSort() {
        openSortedOnPageFour();
        BoundView before = view();
        ui.refreshCurrentRoute(false);
        respond();
        assertThat(view()).isNotSameAs(before);
        assertThat(sentIds(view().grid)).isEqualTo(Row.range(65, 56));
    }

    @Test
    void navigatingWithTheCurrentParametersKeepsPageAndSort() {
        openSortedOnPageFour();
        ui.navigate("bound", ui.getActiveViewLocation().getQueryParameters().merging("q", "y"));
        respond();
        assertThat(sentIds(view().grid)).isEqualTo(Row.range(65, 56));
        expectLocation("q=y&page=4&sort=id,desc");
    }

    @Test
    void navigatingWithoutThemResetsPageAndSort() {
        openSortedOnPageFour();
        open("q=x");
        assertThat(sentIds(view().grid)).isEqualTo(Row.range(1, 10));
    }

    @Test
    void queryParametersGiveTheStateAtOnce() {
        assertThat(new BoundView().binding.getQueryParameters()).isEqualTo(QueryParameters.empty());
        ui.navigate("bound", QueryParameters.fromString("q=x&page=3"));
        assertThat(view().binding.getQueryParameters()).isEqualTo(QueryParameters.of("page", "3"));
        respond();
        view().grid.getLoadOptions().setExecutor(new ManualExecutor());
        view().grid.setItemsPerPage(50);
        Fixtures.sortDescending(view().grid, "id");
        view().grid.setCurrentPage(2);
        QueryParameters link = view().binding.getQueryParameters();
        assertThat(link).isEqualTo(QueryParameters.fromString("page=2&size=50&sort=id,desc"));
        respond();
        assertThat(view().binding.getQueryParameters()).isEqualTo(link);
    }

    @Test
    void theUrlNamesThePageThatTheViewScrolledTo() {
        open("page=6&row=55");
        expectLocation("page=6&row=55");
        view().grid.setCurrentPage(1);
        respond();
        expectLocation("page=1&row=55");
        ui.refreshCurrentRoute(false);
        respond();
        assertThat(view().grid.getCurrentPage()).as("the URL wins").isEqualTo(1);
    }

    @Test
    void aRowWinsOverAMissingPageWhetherOrNotTheViewIsNew() {
        open("row=55");
        expectLocation("page=6&row=55");
        open("row=77");
        expectLocation("page=8&row=77");
    }

    @Test
    void aRowIsFoundAtTheSizeThatTheUrlGives() {
        open("row=77&size=50");
        expectLocation("page=2&size=50&row=77");
    }

    @Test
    void aSortThatBothTheUrlAndTheViewGiveStaysInTheUrl() {
        open("by=id&sort=id,desc");
        view().grid.setCurrentPage(2);
        respond();
        expectLocation("by=id&sort=id,desc&page=2");
    }

    @Test
    void afterTheApplicationsPushALateLoadAddsNoSecondEntry() {
        openSortedOnPageFour();
        ManualExecutor executor = new ManualExecutor();
        view().grid.getLoadOptions().setExecutor(executor);
        view().grid.filterChanged();
        ui.getPage().getHistory().pushState(null, "bound?q=y");
        assertThat(writes(respond())).isEmpty();
        executor.runNext();
        assertThat(writes(respond())).singleElement().asString().contains("sort=id,desc, false");

        view().grid.setCurrentPage(2);
        respond();
        executor.runNext();
        assertThat(writes(respond())).singleElement().asString().contains("page=2&sort=id,desc, true");
    }
}
