package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.page.History;
import com.vaadin.flow.router.QueryParameters;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.PaginationControlsElement;

class UrlBindingIT extends BrowserTest {
    private final Backend backend = new Backend(95);

    private void openBound(String query, Consumer<PaginatedGrid<Row>> setUp) {
        open("/fixture" + query, () -> {
            PaginatedGrid<Row> grid = Fixtures.grid(backend);
            UrlBinding.bind(grid);
            setUp.accept(grid);
            PaginationControls controls = new PaginationControls();
            controls.setParts(ControlsPart.LINKS, ControlsPart.PAGE_SIZE);
            controls.setPageSizes(10, 25);
            controls.getOptions().setAllItemsOffered(true);
            return new Div(grid, controls);
        });
    }

    private static void expect(String query, int page) {
        eventually(() -> assertThat(query() + " " + controls().getCurrentPage()).isEqualTo(query + " " + page));
    }

    @Test
    void deepLinkNextBackForwardAndReload() {
        openBound("?page=3&q=x%20%26y", grid -> {});
        assertThat(backend.takeCalls()).containsExactly("count", "fetch 20+10");
        controls().next();
        expect("?q=x%20%26y&page=4", 4);
        back();
        expect("?page=3&q=x%20%26y", 3);
        forward();
        expect("?q=x%20%26y&page=4", 4);
        assertThat(backend.takeCalls()).containsExactly("fetch 30+10", "fetch 20+10", "fetch 30+10");
        DRIVER.navigate().refresh();
        expect("?q=x%20%26y&page=4", 4);
    }

    /** These are stored in bookmarks, and must open like this in every release. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "?page=2&size=25&sort=id,desc|fetch 25+25 id desc",
                "?sort=group,asc&sort=id,desc|fetch 0+10 group asc id desc",
                "?sort=group%2Cdesc|fetch 0+10 group desc",
                "?sort=group|fetch 0+10 group asc",
                "?sort=|fetch 0+10",
                "?size=all|fetch 0+10000 id asc",
                "?page=2|fetch 10+10 id asc"
            })
    void bookmarks(String query, String fetch) {
        openBound(query, grid -> {
            grid.setMultiSort(true);
            grid.sort(GridSortOrder.asc(grid.getColumnByKey("id")).build());
        });
        assertThat(backend.takeCalls()).containsExactly("count", fetch);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "?page=abc|''|1",
                "?page=-1|''|1",
                "?page=999|?page=10|10",
                "?page=1234567890123456789012345678901234567890|?page=10|10",
                "?size=1000000|''|1",
                "?size=50|''|1",
                "?sort=id;drop%20table,asc&sort=hidden,asc&sort=fixed,asc|''|1"
            })
    void badValuesAreTidiedInPlace(String query, String tidied, int page) {
        open("/lists");
        openBound(query, grid -> {
            grid.addColumn(Row::getId).setKey("hidden").setSortable(true).setVisible(false);
            grid.addColumn(Row::getId).setKey("fixed");
        });
        expect(tidied, page);
        assertThat(backend.takeCalls()).containsExactly("count", "fetch " + (page - 1) * 10 + "+10");
        back();
        eventually(() -> assertThat(DRIVER.getCurrentUrl()).endsWith("/lists"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCorrectionWaitsForTheNavigationThatCausedIt(boolean fromServer) {
        open(
                "/fixture?old=1",
                () -> fromServer
                        ? new Button(
                                "Go",
                                event -> UI.getCurrent().navigate("url", QueryParameters.fromString("page=999&q=new")))
                        : new Anchor("url?page=999&q=new", "Go"));
        element("vaadin-button, a").click();
        eventually(() -> assertThat(DRIVER.getCurrentUrl()).endsWith("/url?q=new&page=19"));
        assertThat(controls().getCurrentPage()).isEqualTo(19);
        back();
        eventually(() -> assertThat(DRIVER.getCurrentUrl()).endsWith("/fixture?old=1"));
    }

    /** On page 4 and perhaps sorted, with a button that filters and puts its own parameter into the URL. */
    private void openWithSearch(String query, Consumer<History> changeUrl) {
        open("/fixture" + query, () -> {
            PaginatedGrid<Row> grid = Fixtures.grid(backend);
            UrlBinding.bind(grid);
            Button search = new Button("Search", event -> {
                grid.filterChanged();
                changeUrl.accept(UI.getCurrent().getPage().getHistory());
            });
            return new Div(search, grid, new PaginationControls());
        });
        clickButton("Search");
    }

    @InEveryEngine
    void theApplicationsPushStateIsKeptAndMakesOneEntry() {
        openWithSearch("?page=4&sort=id,desc", history -> history.pushState(null, "fixture?q=x#results"));
        expect("?q=x&sort=id,desc", 1);
        assertThat(driver().getCurrentUrl()).endsWith("#results");
        controls().next();
        expect("?q=x&page=2&sort=id,desc", 2);
        back();
        expect("?q=x&sort=id,desc", 1);
        back();
        expect("?page=4&sort=id,desc", 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "?page=4|?q=x|?q=x",
                "?page=4&q=old|?page=4&q=x|?q=x",
                "?sort=id,desc|?q=x|?q=x&sort=id,desc",
                "?page=4&sort=id,desc|/detail?q=x|?q=x&sort=id,desc"
            })
    void theApplicationsReplaceStateIsKeptWithItsState(String opened, String replaced, String outcome) {
        openWithSearch(opened, history -> history.replaceState(FromBrowser.json("mine"), "fixture" + replaced));
        expect(outcome, 1);
        assertThat(BrowserTest.<String>script("return history.state.usr")).isEqualTo("mine");
        controls().next();
        eventually(() ->
                assertThat(driver().getCurrentUrl()).contains("/fixture" + replaced.split("\\?")[0] + "?q=x&page=2"));
    }

    @Test
    void refreshingTheRouteAndNavigatingWithItsParametersKeepPageAndSort() {
        openBound("", grid -> {});
        grid().sortBy("Id");
        grid().sortBy("Id");
        controls().clickPage(4);
        onServer(() -> UI.getCurrent().refreshCurrentRoute(false));
        expect("?page=4&sort=id,desc", 4);
        onServer(() -> UI.getCurrent()
                .navigate(
                        "fixture",
                        UI.getCurrent()
                                .getActiveViewLocation()
                                .getQueryParameters()
                                .merging("q", "x")));
        eventually(
                () -> assertThat(query().replace("%2C", ",").split("[?&]")).contains("q=x", "page=4", "sort=id,desc"));
        assertThat(grid().getColumnTexts(0)).isEqualTo(texts(65, 56));
    }

    @Test
    void twoGridsShareTheDemoViewAndLeavingItKeepsItsHistory() {
        open("/url?warehouse.page=4");
        controls().next();
        grid().sortBy("Name");
        controls().selectPageSize("10");
        eventually(() -> assertThat(query().substring(1).split("&"))
                .containsExactlyInAnyOrder("size=10", "sort=name,asc", "warehouse.page=4"));
        back();
        expect("?warehouse.page=4&sort=name,asc", 1);
        back();
        expect("?warehouse.page=4&page=2", 2);
        assertThat(grid().getColumnTexts(0)).isEqualTo(texts(6, 10));
        assertThat(elements("vaadin-grid-sorter[direction]")).isEmpty();

        element("vaadin-side-nav-item[path=lists]").click();
        eventually(() -> assertThat(elements("pagewise-list")).isNotEmpty());
        assertThat(query()).isEmpty();
        back();
        expect("?warehouse.page=4&page=2", 2);
        assertThat(new PaginationControlsElement(elements("pagewise-controls").get(1)).getCurrentPage())
                .isEqualTo(4);
    }
}
