package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.Session;
import org.apache.catalina.session.StandardManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
import org.springframework.boot.web.servlet.context.ServletWebServerApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.demo.Order;
import org.vaadin.addons.pagewise.demo.OrderRepository;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.spring.SpringSources;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Gate;
import org.vaadin.addons.pagewise.testing.SelectionBarElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** Tomcat writes the session to disk and reads it back, as at a restart, while the browser stays on the page. */
class SessionRestoreIT extends BrowserTest {
    private static final AtomicReference<Gate> NEXT_QUERY_GATE = new AtomicReference<>();

    private static Component ordersView() {
        PaginatedGrid<Order> grid = new PaginatedGrid<>(10);
        grid.addColumn(Order::getId).setHeader("Id").setKey("id").setSortable(true);
        grid.setAllRowsVisible(true);
        grid.setItemsWithFilter(SpringSources.keyset(APPLICATION.getBean(OrderRepository.class)))
                .setFilter((order, query, builder) -> {
                    Optional.ofNullable(NEXT_QUERY_GATE.getAndSet(null)).ifPresent(Gate::pass);
                    return builder.le(order.get("id"), 100);
                });
        grid.getLoadOptions()
                .setExecutorSupplier(
                        SpringSources.bean(APPLICATION.getBean("applicationTaskExecutor", Executor.class)));
        UrlBinding.bind(grid);
        return new Div(new SelectionBar(SelectionColumn.addTo(grid).getSelection()), grid, new PaginationControls());
    }

    private static List<String> expectedPage(int page) {
        return APPLICATION
                .getBean(JdbcTemplate.class)
                .queryForList(
                        "SELECT id FROM orders WHERE id <= 100 ORDER BY id DESC LIMIT 10 OFFSET ?",
                        String.class,
                        (page - 1) * 10);
    }

    @Test
    void pagingAndSelectionGoOnAfterARestoreInMidLoad(@TempDir Path folder) throws Exception {
        TomcatWebServer server = (TomcatWebServer) ((ServletWebServerApplicationContext) APPLICATION).getWebServer();
        StandardManager sessions =
                (StandardManager) ((Context) server.getTomcat().getHost().findChildren()[0]).getManager();
        DRIVER.get("about:blank");
        Stream.of(sessions.findSessions()).forEach(Session::expire);

        open("/fixture?page=7&sort=id,desc", SessionRestoreIT::ordersView);
        SelectionColumnElement rows = new SelectionColumnElement(element("vaadin-grid"));
        SelectionBarElement bar = new SelectionBarElement(element("pagewise-selection-bar"));
        rows.clickHeaderCheckbox();
        bar.selectAllMatching();
        rows.clickCheckbox(1);
        rows.clickCheckbox(2);
        String count = bar.getCountText();

        Gate gate = new Gate();
        NEXT_QUERY_GATE.set(gate);
        // The browser's follow-up is held back, so that no request meets the moment without a session.
        script("window.realAfterPaint = Pagewise.afterPaint; window.held = [];"
                + "Pagewise.afterPaint = () => new Promise(resolve => held.push(resolve))");
        element("[data-action=next]").click();
        gate.awaitArrival();
        settle();
        Session before = sessions.findSessions()[0];
        sessions.setPathname(folder.resolve("sessions.ser").toString());
        sessions.unload();
        sessions.load();
        sessions.setPathname(null);
        assertThat(sessions.findSessions()).singleElement().isNotSameAs(before);
        script("Pagewise.afterPaint = realAfterPaint; held.forEach(resolve => resolve(true))");

        assertThat(grid().getColumnTexts(1)).isEqualTo(expectedPage(8));
        gate.open();
        assertThat(rows.getCheckedRows()).hasSize(10);
        controls().previous();
        assertThat(grid().getColumnTexts(1)).isEqualTo(expectedPage(7));
        assertThat(rows.getCheckedRows()).containsExactly(0, 3, 4, 5, 6, 7, 8, 9);
        assertThat(bar.getCountText()).isEqualTo(count);
        controls().clickPage(1);
        eventually(() -> assertThat(query()).isEqualTo("?sort=id,desc"));
    }
}
