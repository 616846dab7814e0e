package org.vaadin.addons.pagewise.benchmark;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.virtuallist.VirtualList;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.list.VirtualRepeat;

class VirtualScrollBenchmark extends Benchmark {
    private static final int TOTAL = 10_000_000;

    private static Component cell(int number) {
        Div cell = new Div(new Span("Item " + number), new Span(" of ten million"));
        cell.addClassName("cell");
        cell.setHeight("40px");
        cell.getElement().setAttribute("data-number", String.valueOf(number));
        return cell;
    }

    private static DataProvider<Integer, Void> numbers() {
        return DataProvider.fromCallbacks(
                query -> IntStream.range(query.getOffset(), Math.min(TOTAL, query.getOffset() + query.getLimit()))
                        .boxed(),
                query -> TOTAL);
    }

    private static <C extends Component & HasSize> C sized(C list) {
        list.setId("list");
        // Clear of the connection indicator, which would answer the probes.
        list.getStyle().set("margin-top", "100px");
        list.setHeight("600px");
        return list;
    }

    private static Component virtualRepeat() {
        VirtualRepeat<Integer> repeat = new VirtualRepeat<>((number, onPage, index) -> cell(number));
        repeat.setItems(numbers());
        return sized(repeat);
    }

    private static Component virtualList() {
        VirtualList<Integer> list = new VirtualList<>();
        list.setRenderer(new ComponentRenderer<>(VirtualScrollBenchmark::cell));
        list.setDataProvider(numbers());
        return sized(list);
    }

    @Test
    void jumpsAndSteadyScrolling() {
        for (int round = 0; round < Integer.getInteger("pagewise.rounds", ROUNDS); round++) {
            measure("VirtualRepeat", VirtualScrollBenchmark::virtualRepeat);
            measure("VirtualList", VirtualScrollBenchmark::virtualList);
        }
    }

    private void measure(String name, Supplier<Component> content) {
        openTall(content);
        for (int jump = -WARM_UP; jump < SAMPLES_PER_ROUND; jump++) {
            Number millis = await("jump", 0.1 + (jump + WARM_UP) * 0.37 % 0.8, TOTAL);
            if (jump >= 0) {
                record("Far jump, " + name + " (ms)", millis);
            }
        }
        for (int speed : List.of(1_000, 4_000)) {
            record("Blank frames at " + speed + " px/s, " + name + " (%)", await("blankShare", speed, 5));
            await("pause", 500);
        }
    }
}
