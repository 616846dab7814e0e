package org.vaadin.addons.pagewise.support;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A browser engine. Its browser starts at the first use, and ends with the tests. */
public enum Engine {
    CHROMIUM(Chromium::start),
    FIREFOX(Firefox::start),
    WEBKIT(WebKit::start);

    private final Supplier<RemoteWebDriver> starter;
    private RemoteWebDriver driver;

    Engine(Supplier<RemoteWebDriver> starter) {
        this.starter = starter;
    }

    /** Returns all engines, or those of {@code -Dengines=chromium,firefox}. */
    static List<Engine> chosen() {
        return Stream.of(
                        System.getProperty("engines", "chromium,firefox,webkit").split(","))
                .map(name -> valueOf(name.trim().toUpperCase(Locale.ROOT)))
                .toList();
    }

    synchronized RemoteWebDriver driver() {
        if (driver == null) {
            driver = starter.get();
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }
}
