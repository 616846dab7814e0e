package org.vaadin.addons.pagewise.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Postgres;
import org.vaadin.addons.pagewise.support.ServerProcess;
import org.vaadin.addons.pagewise.testing.SelectionBarElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** The demo on nodes that are JVMs of their own, set up as docs/cluster.md says, behind Spring Security and with
 * the sessions in PostgreSQL. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT extends BrowserTest {
    private static final String PAID_BY_TOTAL = "SELECT id FROM orders WHERE status = 'PAID' ORDER BY total, id";

    @AutoClose
    private static Postgres database;

    @AutoClose
    private static LoadBalancer balancer;

    @AutoClose
    private static ServerProcess first;

    @AutoClose
    private static ServerProcess second;

    private static JdbcTemplate jdbc;

    @BeforeAll
    static void start() throws IOException {
        database = Postgres.start();
        new ResourceDatabasePopulator(new ClassPathResource("org/springframework/session/jdbc/schema-postgresql.sql"))
                .execute(database.dataSource());
        jdbc = new JdbcTemplate(database.dataSource());
        jdbc.execute("""
                CREATE TABLE orders AS SELECT n AS id, 'Customer ' || n % 13 AS customer, 'Lamp' AS product,
                  DATE '2021-01-01' AS placed, (n * 7919 % 997 / 100.0)::numeric(8, 2) AS total,
                  (ARRAY['OPEN', 'PAID'])[n % 2 + 1] AS status FROM generate_series(1::bigint, 6000) n""");
        balancer = new LoadBalancer();
        first = node(SharedSessions.class, SignIn.class);
        second = node(SharedSessions.class, SignIn.class);
    }

    private static ServerProcess node(Class<?>... setUp) throws IOException {
        return new ServerProcess(
                List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                Node.class,
                Stream.concat(Stream.of(database.url()), Stream.of(setUp).map(Class::getName))
                        .toArray(String[]::new));
    }

    @AfterEach
    void expectNoErrorsOnTheNodes() {
        forgetUser();
        assertThat(first.errors() + second.errors()).isEmpty();
    }

    private static void signIn(int port) {
        open(port, "/login");
        element("input[name=username]").sendKeys(SignIn.USER);
        element("input[name=password]").sendKeys(SignIn.PASSWORD, Keys.ENTER);
        eventually(() -> assertThat(elements("vaadin-grid")).isNotEmpty());
        settle();
    }

    private static void poll() {
        script("Object.values(Vaadin.Flow.clients).find(client => client.poll).poll()");
    }

    private static void expectPage(int page, List<String> ids) {
        eventually(() -> assertThat(grid().getColumnTexts(1)).isEqualTo(ids.subList((page - 1) * 20, page * 20)));
        assertThat(controls().getCurrentPage()).isEqualTo(page);
        eventually(() -> assertThat(query()).contains("page=" + page, "status=PAID", "sort=total"));
    }

    @Test
    @Order(1)
    void listsSelectionsAndBackgroundLoadsMoveToAnotherNode() throws Exception {
        balancer.routeTo(first.port());
        signIn(balancer.port());
        for (String route : List.of("lists", "selection", "slow", "chat")) {
            balancer.routeTo(first.port());
            open(balancer.port(), "/" + route);
            script("window.neverReloaded = true");
            balancer.routeTo(second.port());
            poll();
            if (!elements("pagewise-controls").isEmpty()) {
                controls().next();
                eventually(
                        () -> assertThat(controls().getCurrentPage()).as(route).isEqualTo(2));
            }
            settle();
            assertThat(BrowserTest.<Boolean>script("return window.neverReloaded"))
                    .as(route)
                    .isTrue();
            assertThat(first.errors() + second.errors()).as(route).isEmpty();
        }
    }

    @Test
    @Order(2)
    void theUserStaysSignedInOnAnotherNodeAndSignsOutOfAll() throws Exception {
        balancer.routeTo(first.port());
        signIn(balancer.port());
        open(balancer.port(), "/own");
        eventually(() -> assertThat(grid().getColumnTexts(0)).containsExactly("clerk 0", "clerk 1"));
        balancer.routeTo(second.port());
        controls().next();
        eventually(() -> assertThat(grid().getColumnTexts(0)).containsExactly("clerk 2", "clerk 3"));

        Cookie session = DRIVER.manage().getCookieNamed("SESSION");
        clickButton("Sign out");
        eventually(() -> assertThat(elements("vaadin-login-form")).isNotEmpty());
        settle();
        // The first node still has its copy of the session in memory.
        balancer.routeTo(first.port());
        DRIVER.manage().addCookie(session);
        open(balancer.port(), "/own");
        assertThat(DRIVER.getCurrentUrl()).endsWith("/login");
    }

    @Test
    void aUserGoesOnWithPageSortAndSelectionWhenTheNodeDies() throws Exception {
        List<String> paid = jdbc.queryForList(PAID_BY_TOTAL, String.class);
        balancer.routeTo(first.port(), second.port());
        resize(1280, 1300);
        signIn(balancer.port());
        open(balancer.port(), "/?status=PAID");
        script("window.neverReloaded = true");
        grid().sortBy("Total");
        controls().jumpTo("5");
        expectPage(5, paid);

        // A node that gets a session back must not go on with the copy that it still has.
        balancer.routeTo(second.port());
        controls().next();
        expectPage(6, paid);
        balancer.routeTo(first.port(), second.port());
        controls().next();
        expectPage(7, paid);

        SelectionColumnElement ticks = new SelectionColumnElement(element("vaadin-grid"));
        SelectionBarElement bar = new SelectionBarElement(element("pagewise-selection-bar"));
        ticks.clickHeaderCheckbox();
        bar.selectAllMatching();
        ticks.clickCheckbox(2);
        ticks.clickCheckbox(4);
        assertThat(bar.getCountText()).contains("2,998");

        first.close();

        controls().next();
        expectPage(8, paid);
        assertThat(ticks.getCheckedRows()).hasSize(20);
        controls().previous();
        expectPage(7, paid);
        assertThat(ticks.getCheckedRows()).hasSize(18).doesNotContain(2, 4);
        screenshot("cluster-second-node");

        clickButton("Delete selected");
        eventually(() -> assertThat(element("[data-bulk-message]").getText()).endsWith(": 2,998"));
        element("[data-bulk-confirm]").click();
        eventually(() -> assertThat(element("[data-bulk-message]").getText())
                .isEqualTo("Done: 2,998. Failed: 0. Not reached: 0."));
        List<String> spared = List.of(paid.get(122), paid.get(124));
        assertThat(jdbc.queryForList(PAID_BY_TOTAL, String.class)).isEqualTo(spared);
        assertThat(jdbc.queryForObject("SELECT COUNT(*) FROM orders", Integer.class))
                .isEqualTo(3002);
        eventually(() -> assertThat(grid().getColumnTexts(1)).isEqualTo(spared));
        assertThat(BrowserTest.<Boolean>script("return window.neverReloaded")).isTrue();
    }

    @Test
    void withSpringSessionAloneEvenAPlainGridLosesWhatAThreadGivesIt() throws Exception {
        try (ServerProcess withoutTheRecipe = node(Node.SpringSessionAlone.class)) {
            assertThat(plainGridAfterBackgroundWork(withoutTheRecipe)).containsExactly("Loading");
            forgetUser();
            assertThat(withoutTheRecipe.errors()).isEmpty();
        }
        signIn(second.port());
        assertThat(plainGridAfterBackgroundWork(second)).containsExactly("Loaded");
    }

    private static List<String> plainGridAfterBackgroundWork(ServerProcess node) throws InterruptedException {
        open(node.port(), "/plain");
        clickButton("Start");
        clickButton("Finish");
        return grid().getColumnTexts(0);
    }

    @Test
    void theManualShowsTheClassesThatTheseNodesRun() throws IOException {
        for (Class<?> type : List.of(LiveSessions.class, SharedSessions.class)) {
            String source = Files.readString(
                    Path.of("src/test-browser/java", type.getName().replace('.', '/') + ".java"));
            assertThat(Files.readString(Path.of("docs/cluster.md")))
                    .contains(source.replace(type.getPackageName(), "com.example"));
        }
    }
}
