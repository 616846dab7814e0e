package org.vaadin.addons.pagewise.benchmark;

import com.vaadin.flow.component.Component;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;

/** A benchmark that is timed in the browser. */
abstract class Benchmark extends BrowserTest {
    static final int ROWS = 50;
    static final int ROUNDS = 4;
    static final int WARM_UP = 5;
    static final int SAMPLES_PER_ROUND = 10;

    private final Samples samples = new Samples();

    static void openTall(Supplier<Component> content) {
        resize(1280, 2_200);
        open(content);
        script(Fixtures.resourceText("/benchmark.js"));
    }

    @SuppressWarnings("unchecked")
    static <R> R await(String call, Object... arguments) {
        Object result = DRIVER.executeAsyncScript(
                "const args = [...arguments], done = args.pop(); bench." + call
                        + "(...args).then(done, error => done(String(error)))",
                arguments);
        if (result instanceof String error) {
            throw new AssertionError(error);
        }
        return (R) result;
    }

    /** Returns the milliseconds and the bytes of one turn. */
    static List<Number> turn(String selector) {
        return await("turn", selector, 300);
    }

    void record(String name, Number value) {
        samples.record(name, value);
    }

    @AfterEach
    void report() throws IOException {
        samples.report();
    }
}
