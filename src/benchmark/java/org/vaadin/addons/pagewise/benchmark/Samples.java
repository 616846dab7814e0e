package org.vaadin.addons.pagewise.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects samples by name, and appends their medians to target/benchmark.txt. */
final class Samples {
    private final Map<String, List<Double>> samples = new LinkedHashMap<>();

    void record(String name, Number value) {
        samples.computeIfAbsent(name, any -> new ArrayList<>()).add(value.doubleValue());
    }

    void report() throws IOException {
        assertThat(samples).isNotEmpty();
        StringBuilder text = new StringBuilder();
        samples.forEach((name, values) -> {
            List<Double> sorted = values.stream().sorted().toList();
            int n = sorted.size();
            text.append(String.format(
                    Locale.ROOT,
                    "%-62s median %9.1f   quartiles %9.1f %9.1f   n=%d%n",
                    name,
                    (sorted.get(n / 2) + sorted.get((n - 1) / 2)) / 2,
                    sorted.get(n / 4),
                    sorted.get(3 * n / 4),
                    n));
        });
        Files.writeString(
                Path.of("target", "benchmark.txt"),
                text + System.lineSeparator(),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }
}
