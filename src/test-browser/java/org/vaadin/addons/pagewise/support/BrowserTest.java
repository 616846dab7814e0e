package org.vaadin.addons.pagewise.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.catalina.connector.ClientAbortException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.vaadin.addons.pagewise.demo.DemoApplication;
import org.vaadin.addons.pagewise.testing.PagewiseElement;
import org.vaadin.addons.pagewise.testing.PaginatedGridElement;
import org.vaadin.addons.pagewise.testing.PaginationControlsElement;

/**
 * A test against the demo application, in Chromium or {@link InEveryEngine}. Any error in the console or on the server
 * fails it.
 */
public abstract class BrowserTest {
    protected static final ConfigurableApplicationContext APPLICATION;
    protected static final ChromeDriver DRIVER;

    private static final List<Throwable> SERVER_ERRORS = new CopyOnWriteArrayList<>();

    // Only Chromium lets a driver read its console, so in the others the page keeps its own errors.
    private static final String KEEP_ERRORS = """
            (() => {
              window.keptErrors = [];
              const keep = (error) => keptErrors.push(String(error));
              addEventListener('error', (event) => event.error && keep(event.error));
              addEventListener('unhandledrejection', (event) => keep(event.reason));
              const log = console.error;
              console.error = (...parts) => (keep(parts), log(...parts));
            })()""";

    private static volatile Engine engine = Engine.CHROMIUM;

    static {
        APPLICATION = new SpringApplicationBuilder(DemoApplication.class)
                .initializers(context -> context.getBeanFactory()
                        .registerSingleton("testSetUp", (VaadinServiceInitListener) BrowserTest::setUpService))
                .run("--server.port=0", "--logging.level.root=WARN");
        DRIVER = (ChromeDriver) Engine.CHROMIUM.driver();
    }

    private static void setUpService(ServiceInitEvent event) {
        RouteConfiguration routes =
                RouteConfiguration.forRegistry(event.getSource().getRouter().getRegistry());
        routes.setRoute("fixture", FixtureView.class);
        routes.setRoute("preserved", FixtureView.Preserved.class);
        event.addIndexHtmlRequestListener(response -> {
            if (engine != Engine.CHROMIUM) {
                response.getDocument().head().prependElement("script").append(KEEP_ERRORS);
            }
        });
        event.getSource().addSessionInitListener(init -> init.getSession().setErrorHandler(BrowserTest::recordError));
    }

    private static void recordError(ErrorEvent error) {
        // A browser that leaves a page drops its open requests.
        if (!(error.getThrowable() instanceof ClientAbortException)) {
            SERVER_ERRORS.add(error.getThrowable());
        }
    }

    @BeforeEach
    void resetWindow() {
        resize(1280, 900);
    }

    @AfterEach
    void expectNoErrors() {
        List<Throwable> serverErrors = List.copyOf(SERVER_ERRORS);
        SERVER_ERRORS.clear();
        assertThat(takeConsoleErrors()).as("console errors").isEmpty();
        assertThat(serverErrors).as("server errors").isEmpty();
    }

    static void use(Engine next) {
        engine = next;
    }

    protected static Engine engine() {
        return engine;
    }

    /** Returns the browser that this test runs in. */
    protected static RemoteWebDriver driver() {
        return engine.driver();
    }

    protected static List<String> takeConsoleErrors() {
        if (engine == Engine.CHROMIUM) {
            return Chromium.takeConsoleErrors(DRIVER);
        }
        return script("return keptErrors.splice(0)");
    }

    /** Ends the session, and with it the view state that the demo keeps there. */
    protected static void forgetUser() {
        DRIVER.get("about:blank");
        DRIVER.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    }

    protected static void open(String path) {
        open(APPLICATION.getEnvironment().getRequiredProperty("local.server.port", Integer.class), path);
    }

    /** Opens a view of another server that the test has started. */
    protected static void open(int port, String path) {
        driver().get("http://127.0.0.1:" + port + path);
        // WebKit's driver returns before Flow has asked for the view.
        eventually(() -> assertThat(elements("#outlet > * > *")).as("the view").isNotEmpty());
        settle();
    }

    protected static void open(Supplier<Component> content) {
        open("/fixture", content);
    }

    /** Opens a view whose content is built for each new UI. */
    protected static void open(String path, Supplier<Component> content) {
        FixtureView.content = content;
        open(path);
    }

    /** Runs code in the fixture's UI, and has the browser fetch the outcome. */
    protected static void onServer(Command command) {
        FixtureView.latestUi.accessSynchronously(command);
        script("Object.values(Vaadin.Flow.clients).find(client => client.poll).poll()");
        settle();
    }

    protected static void settle() {
        PagewiseElement.waitForVaadin(driver());
    }

    /** Waits for what takes an unknown number of requests. */
    protected static void eventually(Runnable assertion) {
        Instant deadline = Instant.now().plusSeconds(Integer.getInteger("pagewise.patience", 60));
        while (true) {
            try {
                assertion.run();
                return;
            } catch (AssertionError
                    | org.openqa.selenium.NoSuchElementException
                    | StaleElementReferenceException failure) {
                if (Instant.now().isAfter(deadline)) {
                    throw failure;
                }
                settle();
            }
        }
    }

    protected static void resize(int width, int height) {
        if (engine == Engine.CHROMIUM) {
            Chromium.resize(DRIVER, width, height);
        } else {
            // The toolbars come off this, so the page is a little smaller.
            driver().manage().window().setSize(new Dimension(width, height));
        }
    }

    protected static void back() {
        awaitRouter();
        driver().navigate().back();
    }

    protected static void forward() {
        awaitRouter();
        driver().navigate().forward();
    }

    /** Vaadin's router loses a history step that comes while it is still at the previous one. */
    private static void awaitRouter() {
        eventually(() -> assertThat(BrowserTest.<Boolean>script("return 'navigation' in Vaadin.Flow"))
                .as("navigation under way")
                .isFalse());
    }

    protected static void screenshot(String name) {
        settle();
        Chromium.screenshot(driver(), name);
    }

    @SuppressWarnings("unchecked")
    protected static <R> R script(String script, Object... arguments) {
        return (R) driver().executeScript(script, arguments);
    }

    protected static void press(CharSequence key, Keys... modifiers) {
        Actions actions = new Actions(driver());
        Stream.of(modifiers).forEach(actions::keyDown);
        actions.sendKeys(key);
        Stream.of(modifiers).forEach(actions::keyUp);
        actions.perform();
        settle();
    }

    protected static WebElement element(String selector) {
        return driver().findElement(By.cssSelector(selector));
    }

    protected static List<WebElement> elements(String selector) {
        return driver().findElements(By.cssSelector(selector));
    }

    protected static void clickButton(String text) {
        driver().findElement(By.xpath("//vaadin-button[normalize-space()='" + text + "']"))
                .click();
        settle();
    }

    protected static String query() {
        settle();
        return script("return location.search");
    }

    protected static PaginatedGridElement grid() {
        return new PaginatedGridElement(element("vaadin-grid"));
    }

    protected static PaginationControlsElement controls() {
        return new PaginationControlsElement(element("pagewise-controls"));
    }

    protected static List<String> texts(int first, int last) {
        return Row.range(first, last).stream().map(String::valueOf).toList();
    }
}
