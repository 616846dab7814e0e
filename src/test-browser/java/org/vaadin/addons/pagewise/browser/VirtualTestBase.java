package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.testing.VirtualRepeatElement;

/** A repeat of numbers, over a lazy back end that records its fetches. */
abstract class VirtualTestBase extends BrowserTest {
    final AtomicInteger total = new AtomicInteger();
    final AtomicInteger firstValue = new AtomicInteger();
    final AtomicBoolean failing = new AtomicBoolean();
    final List<Integer> fetchedOffsets = new CopyOnWriteArrayList<>();
    VirtualRepeat<Integer> repeat;
    VirtualRepeatElement list;

    VirtualRepeat<Integer> createRepeat() {
        VirtualRepeat<Integer> created = new VirtualRepeat<>((value, onPage, index) -> new Span("Item " + value));
        created.setItems(this::fetch, query -> total.get());
        created.setItemSize(40);
        return created;
    }

    Stream<Integer> fetch(Query<Integer, Void> query) {
        fetchedOffsets.add(query.getOffset());
        assertThat(query.getOffset() % query.getLimit()).isZero();
        if (failing.get()) {
            throw new IllegalStateException("secret");
        }
        return IntStream.range(query.getOffset(), Math.min(total.get(), query.getOffset() + query.getLimit()))
                .mapToObj(index -> index + firstValue.get());
    }

    void openRepeat(int count, Consumer<VirtualRepeat<Integer>> setUp) {
        openIn(count, created -> {
            setUp.accept(created);
            return created;
        });
    }

    void openIn(int count, Function<VirtualRepeat<Integer>, Component> surround) {
        total.set(count);
        open(() -> {
            repeat = createRepeat();
            return surround.apply(repeat);
        });
        list = new VirtualRepeatElement(element("pagewise-virtual-repeat"));
    }

    /** Returns the index and the screen position of the first item in view. */
    String reading() {
        int index = list.getVisibleIndexes().get(0);
        return list.getItem(index).getText() + " at "
                + script("return Math.round(arguments[0].getBoundingClientRect().top)", list.getItem(index));
    }

    void openDemo(String path) {
        open(path);
        list = new VirtualRepeatElement(element("pagewise-virtual-repeat"));
    }

    /** Returns the pixels on screen from the top of the list's view to an item's top, and from its bottom to the view's. */
    double[] gapsAround(int index) {
        List<Number> gaps = script("""
                const item = arguments[0].getBoundingClientRect(), box = arguments[0].closest('pagewise-virtual-repeat').scroller;
                const view = box === document.scrollingElement ? new DOMRect(0, 0, 0, box.clientHeight) : box.getBoundingClientRect();
                return [item.top - view.top - box.clientTop, view.bottom - item.bottom - box.clientTop]""", list.getItem(index));
        return gaps.stream().mapToDouble(Number::doubleValue).toArray();
    }

    void expectAtTop(int index) {
        soon(() -> assertThat(gapsAround(index)[0]).as("above item " + index).isBetween(-1.01, 1.01));
    }

    void expectAtBottom(int index) {
        soon(() -> assertThat(gapsAround(index)[1]).as("below item " + index).isBetween(-1.51, 1.51));
    }

    /** Lets the browser see a resize and the server answer it, and then checks once. */
    void soon(Runnable assertion) {
        driver().executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(() => arguments[0]()))");
        settle();
        assertion.run();
    }

    static long focusedIndex() {
        return script("return Number(document.activeElement.closest('[data-index]')?.dataset.index ?? -1)");
    }

    static Div block(int height) {
        Div block = new Div();
        block.setHeight(height + "px");
        return block;
    }
}
