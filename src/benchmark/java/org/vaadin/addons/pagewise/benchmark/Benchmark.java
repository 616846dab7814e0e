package org.vaadin.addons.pagewise.benchmark;

import com.vaadin.flow.component.Component;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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

    /** Records where the browser's main thread spends a step, apart from the timed samples. */
    void profile(String name, int steps, IntConsumer step) {
        DRIVER.executeCdpCommand("Performance.enable", Map.of());
        Map<String, Double> before = secondsSpent();
        IntStream.range(0, steps).forEach(step);
        secondsSpent()
                .forEach((part, seconds) ->
                        record(name + ", " + part + " (ms)", (seconds - before.get(part)) * 1_000 / steps));
        DRIVER.executeCdpCommand("Performance.disable", Map.of());
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Double> secondsSpent() {
        Map<String, Double> seconds = new TreeMap<>();
        for (Map<String, Object> metric : (List<Map<String, Object>>)
                DRIVER.executeCdpCommand("Performance.getMetrics", Map.of()).get("metrics")) {
            if (((String) metric.get("name")).matches("(Script|Layout|RecalcStyle|Task)Duration")) {
                seconds.put((String) metric.get("name"), ((Number) metric.get("value")).doubleValue());
            }
        }
        return seconds;
    }

    @AfterEach
    void report() throws IOException {
        samples.report();
    }
}
