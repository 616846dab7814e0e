package org.vaadin.addons.pagewise.benchmark;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.virtuallist.VirtualList;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.dom.Element;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.support.Fixtures;

/** Ten million cards in four columns. The properties pagewise.rounds and pagewise.jumps shorten a trial run. */
class GalleryBenchmark extends Benchmark {
    private static final int CARDS = 10_000_000;
    private static final int COLUMNS = 4;
    private static final int JUMPS = Integer.getInteger("pagewise.jumps", 1_000);

    private static Component shown;

    private static Component card(int number) {
        Div card = new Div(new Span("Card " + number), new Span(" of ten million"));
        card.addClassName("cell");
        card.setHeight("100px");
        card.getElement().setAttribute("data-number", String.valueOf(number));
        return card;
    }

    private static DataProvider<Integer, Void> numbers(int count) {
        return DataProvider.fromCallbacks(
                query -> IntStream.range(query.getOffset(), Math.min(count, query.getOffset() + query.getLimit()))
                        .boxed(),
                query -> count);
    }

    private static <C extends Component & HasSize> Component sized(C list) {
        list.setId("list");
        list.getElement().setAttribute("data-cards", "true");
        // Clear of the connection indicator, which would answer the probes.
        list.getStyle().set("margin-top", "100px");
        list.setWidth("700px");
        list.setHeight("600px");
        shown = list;
        return list;
    }

    private static Component gallery() {
        VirtualRepeat<Integer> repeat = new VirtualRepeat<>((number, onPage, index) -> card(number));
        repeat.setItems(numbers(CARDS));
        repeat.setMinColumnWidth(150);
        // The probes would take a gap for a blank.
        repeat.setGap(0);
        return sized(repeat);
    }

    private static Component rowsOfCards() {
        VirtualList<Integer> list = new VirtualList<>();
        list.setRenderer(new ComponentRenderer<>(number -> {
            Div row = new Div();
            row.getStyle().set("display", "grid").set("grid-template-columns", "repeat(4, 1fr)");
            IntStream.range(0, COLUMNS).forEach(column -> row.add(card(number * COLUMNS + column)));
            return row;
        }));
        list.setDataProvider(numbers(CARDS / COLUMNS));
        return sized(list);
    }

    @Test
    void jumpsAndSteadyScrolling() {
        for (int round = 0; round < Integer.getInteger("pagewise.rounds", 2); round++) {
            measure("gallery", GalleryBenchmark::gallery);
            measure("VirtualList of card rows", GalleryBenchmark::rowsOfCards);
        }
    }

    private void measure(String name, Supplier<Component> content) {
        openTall(content);
        for (int jump = -WARM_UP; jump < SAMPLES_PER_ROUND; jump++) {
            Number millis = await("jump", 0.1 + (jump + WARM_UP) * 0.37 % 0.8, CARDS / COLUMNS);
            if (jump >= 0) {
                record("Far jump, " + name + " (ms)", millis);
            }
        }
        profile("Profile of a far jump, " + name, 5, jump -> await("jump", 0.15 + jump * 0.17, CARDS / COLUMNS));
        record("Blank frames at 1000 px/s, " + name + " (%)", await("blankShare", 1_000, 5));
    }

    @Test
    void memoryAfterManyJumps() {
        openTall(GalleryBenchmark::gallery);
        for (int jumps = 10; jumps <= JUMPS; jumps += 10) {
            await("jumpsInARow", jumps - 10, jumps, CARDS / COLUMNS);
            if (jumps == 10 || jumps == JUMPS) {
                settle();
                String name = "After " + jumps + " jumps, ";
                onServer(() -> {
                    record(name + "live components", components(shown.getElement()));
                    record(
                            name + "serialized UI (kB)",
                            Fixtures.serialize(shown.getUI().orElseThrow()).length / 1e3);
                });
            }
        }
    }

    private static long components(Element element) {
        return element.isTextNode()
                ? 0
                : element.getComponent().stream().count()
                        + element.getChildren()
                                .mapToLong(GalleryBenchmark::components)
                                .sum();
    }
}
