package org.vaadin.addons.pagewise.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class VirtualRepeatTest extends UiTest {
    private static final int TOTAL = 10_000_000;

    private VirtualRepeat<Integer> repeat;

    @BeforeEach
    void showRepeat() {
        repeat = new VirtualRepeat<>();
        repeat.setItems(
                query -> IntStream.range(query.getOffset(), Math.min(TOTAL, query.getOffset() + query.getLimit()))
                        .boxed(),
                query -> TOTAL);
        show(repeat);
    }

    private List<Integer> request(int start, int end) {
        repeat.takeView(start, end, start, end, repeat.getLoader().getShift());
        respond();
        return repeat.container.rendered().stream().map(entry -> entry.item).toList();
    }

    @Test
    void rangesFromTheBrowserAreCheckedAndCapped() {
        assertThat(request(0, Integer.MAX_VALUE)).hasSize(VirtualRepeat.MAX_RENDERED_ITEMS);
        assertThat(request(Integer.MIN_VALUE, -5)).containsExactly(0);
        assertThat(request(900, 100)).containsExactly(900);
        assertThat(request(Integer.MAX_VALUE, Integer.MAX_VALUE)).containsExactly(TOTAL - 1);
    }

    @Test
    void memoryDoesNotGrowWithTheDistanceScrolled() {
        int afterAFewScreens = sizeAfterScrollingTo(1_000);
        assertThat(sizeAfterScrollingTo(100_000)).isLessThan(afterAFewScreens + afterAFewScreens / 20);
    }

    private int sizeAfterScrollingTo(int end) {
        for (int start = 0; start < end; start += 50) {
            assertThat(request(start, start + 30)).isEqualTo(Row.range(start, start + 29));
        }

        return Fixtures.serialize(ui.getElement()).length;
    }

    @Test
    void latchKeepsItemsUpToItsLimit() {
        repeat.setLatch(true);
        assertThat(request(500, 530)).isEqualTo(Row.range(0, 529));
        request(520, 990);
        assertThat(request(990, 1_200)).isEqualTo(Row.range(200, 1_199));
        assertThat(request(150, 210)).isEqualTo(Row.range(150, 1_149));
        assertThat(request(50_000, 50_010)).hasSize(10);
    }

    @Test
    void aNewFilterReturnsToTheStartWithAlignedBlocks() {
        Backend backend = new Backend(1_000);
        VirtualRepeat<Row> rows = new VirtualRepeat<>();
        FilterSetter<Integer> filter = rows.setItemsWithFilter(backend);
        show(rows);
        rows.takeView(290, 320, 295, 305, rows.getLoader().getShift());
        respond();
        rows.takeView(280, 310, 285, 295, rows.getLoader().getShift());
        respond();
        filter.setFilter(2);
        respond();
        assertThat(rows.container.rendered().get(0).item.getId()).isEqualTo(2);
        assertThat(backend.takeCalls())
                .containsExactly(
                        "count", "fetch 0+100", "fetch 200+100", "fetch 300+100", "count %2", "fetch 0+100 %2");
    }

    @Test
    void aRangeThatArrivesDuringARefreshIsServed() {
        ManualExecutor executor = new ManualExecutor();
        repeat.getLoadOptions().setExecutor(executor);
        repeat.refreshAll();
        respond();
        request(700, 720);
        executor.runNext();
        respond();
        assertThat(repeat.container.rendered()).extracting(entry -> entry.item).isEqualTo(Row.range(700, 719));
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatThrownBy(() -> repeat.setItemSize(0))
                .hasMessageContaining("item size")
                .hasMessageEndingWith("was 0");
        assertThatThrownBy(() -> repeat.scrollToIndex(-1)).hasMessageEndingWith("was -1");
        assertThatThrownBy(() -> repeat.setScrollMargin(-7)).hasMessageEndingWith("was -7");
    }
}
