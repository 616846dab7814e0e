package org.vaadin.addons.pagewise.benchmark;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Chromium;

class PageTurnBenchmark extends Benchmark {
    private static Component pagewise(int latency, boolean prefetch) {
        PaginatedGrid<Integer> grid = Orders.pagewise(latency);
        grid.getLoadOptions().setPrefetch(prefetch);
        return new Div(grid, new PaginationControls());
    }

    private static Component plainGrid(int latency) {
        Grid<Integer> grid = Orders.withColumns(new Grid<>(ROWS));
        grid.setItems(
                query -> Orders.fetch(query.getOffset(), query.getLimit(), latency).stream(), query -> Orders.TOTAL);
        grid.setHeight("1870px");
        AtomicInteger top = new AtomicInteger();
        NativeButton next = new NativeButton("Next", event -> grid.scrollToIndex(top.addAndGet(ROWS)));
        next.getElement().setAttribute("data-action", "next");
        return new Div(grid, next);
    }

    @Test
    void onLoopback() {
        Map<String, Supplier<Component>> contestants = new LinkedHashMap<>();
        contestants.put("Pagewise", () -> pagewise(0, false));
        contestants.put("Pagewise, instant", () -> Orders.withPager(true));
        contestants.put("Viritin", () -> Orders.viritin(0));
        contestants.put("plain Grid", () -> plainGrid(0));
        contestants.put("50 ms back end, Pagewise with prefetch", () -> pagewise(50, true));
        contestants.put("50 ms back end, Pagewise", () -> pagewise(50, false));
        contestants.put("50 ms back end, Viritin", () -> Orders.viritin(50));
        for (int round = 0; round < ROUNDS; round++) {
            contestants.forEach((name, content) -> {
                openTall(content);
                sample("Next, " + name, button(name, true), 300, WARM_UP);
                if (name.equals("Pagewise") || name.equals("Viritin")) {
                    profile("Profile of Next, " + name, 5, any -> await("turn", button(name, true), 100));
                }
            });
        }
    }

    @Test
    void overANetwork() {
        Map<String, Supplier<Component>> contestants = new LinkedHashMap<>();
        contestants.put("Pagewise", () -> pagewise(0, false));
        contestants.put("Pagewise, instant", () -> Orders.withPager(true));
        contestants.put("Viritin", () -> Orders.viritin(0));
        for (int round = 0; round < ROUNDS; round++) {
            contestants.forEach((name, content) -> {
                openTall(content);
                Chromium.delay(DRIVER, 100);
                try {
                    sample("100 ms round trip, Next, " + name, button(name, true), 400, WARM_UP);
                    sample("100 ms round trip, Previous, " + name, button(name, false), 400, 0);
                } finally {
                    Chromium.delay(DRIVER, 0);
                }
            });
        }
    }

    private static String button(String contestant, boolean next) {
        return contestant.contains("Viritin")
                ? "vaadin-button:has([icon$=':" + (next ? "forward" : "backwards") + "'])"
                : "[data-action=" + (next ? "next" : "previous") + "]";
    }

    private void sample(String name, String button, int restMillis, int warmUp) {
        for (int turn = -warmUp; turn < SAMPLES_PER_ROUND; turn++) {
            List<Number> result = await("turn", button, restMillis);
            if (turn >= 0) {
                record(name + " (ms)", result.get(0));
                record(name + " (bytes)", result.get(1));
            }
        }
    }
}
