package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.list.ScrollAlignment;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;

class ExactGeometryIT extends VirtualTestBase {
    private static int unevenSize(int value) {
        return 20 + value % 7 * 13;
    }

    private static void makeUneven(VirtualRepeat<Integer> repeat) {
        repeat.setItemSizeMeasured();
        repeat.setRenderer((value, onPage, index) -> block(unevenSize(value)));
    }

    private static Div styled(String style, Component content) {
        Div ancestor = new Div(content);
        ancestor.getElement().setAttribute("style", "transform-origin: 0 0; width: 600px; " + style);
        return ancestor;
    }

    @ParameterizedTest
    @CsvSource({"zoom: 0.77, false", "transform: scale(0.6), false", "scale: 1.3, false", "zoom: 0.75, true"})
    void jumpsAreExactUnderAScaledAncestor(String style, boolean inWindow) {
        openIn(10_000_000, created -> {
            makeUneven(created);
            if (inWindow) {
                created.setWindowScrolling();
            }
            return styled(style, created);
        });
        onServer(() -> repeat.scrollToIndex(7_654_321));
        expectAtTop(7_654_321);
        list.scrollToFraction(0.3);
        List<Integer> visible = list.getVisibleIndexes();
        assertThat(visible.get(0)).isBetween(2_900_000, 3_100_000);
        assertThat(gapsAround(visible.get(0))[0]).isLessThan(1.5);
        assertThat(gapsAround(visible.get(visible.size() - 1))[1]).isLessThan(1.5);
        list.scrollToFraction(1);
        expectAtBottom(9_999_999);
    }

    @InEveryEngine
    void aJumpDuringAnAnimationFromNothingIsExactAfterIt() {
        openIn(1_000_000, created -> styled("", created));
        script("""
                window.growing = document.querySelector('pagewise-virtual-repeat').parentElement
                    .animate({transform: ['scale(0)', 'scale(1)']}, 1000);
                growing.pause()""");
        onServer(() -> repeat.scrollToIndex(500));
        script("growing.currentTime = 370");
        onServer(() -> repeat.scrollToIndex(654_321));
        script("growing.finish()");
        expectAtTop(654_321);
        assertThat(list.getVisibleIndexes()).isEqualTo(Row.range(654_321, 654_330));
    }

    @Test
    void theAutomaticPageSizeIgnoresScale() {
        open(() -> new Div(List.of("", "zoom: 0.5", "transform: scale(0.6)").stream()
                .map(style -> {
                    PaginatedGrid<Row> grid = Fixtures.grid(new Backend(95));
                    grid.setHeight("290px");
                    grid.setAutoPageSize(true);
                    return styled(style, grid);
                })
                .toArray(Component[]::new)));
        eventually(() -> assertThat(ExactGeometryIT.<List<Long>>script(
                        "return [...document.querySelectorAll('vaadin-grid')].map(grid => grid.size)"))
                .containsExactly(6L, 6L, 6L));
    }

    @Test
    void alignmentsLandExactlyWithUnevenSizes() {
        openRepeat(1_000_000, ExactGeometryIT::makeUneven);
        onServer(() -> repeat.scrollToIndex(300_003, ScrollAlignment.END));
        expectAtBottom(300_003);
        onServer(() -> repeat.scrollToIndex(5_005, ScrollAlignment.CENTER));
        double[] centred = gapsAround(5_005);
        assertThat(centred[0] - centred[1]).isBetween(-2.0, 2.0);
        onServer(() -> repeat.scrollToIndex(5_006, ScrollAlignment.NEAREST));
        assertThat(gapsAround(5_005)).containsExactly(centred);
        for (int below : List.of(5_011, 900_000)) {
            onServer(() -> repeat.scrollToIndex(below, ScrollAlignment.NEAREST));
            expectAtBottom(below);
        }
        for (int above : List.of(899_990, 77)) {
            onServer(() -> repeat.scrollToIndex(above, ScrollAlignment.NEAREST));
            expectAtTop(above);
        }
    }

    @Test
    void knownSizesMakeTheScrollbarExact() {
        openRepeat(0, created -> {
            created.setItems(Row.range(0, 9_999));
            created.setItemSize(ExactGeometryIT::sizeByHalf);
        });
        assertThat(scrollerValue("scrollHeight")).isEqualTo(lengthBefore(10_000));
        list.scrollBy(lengthBefore(7_000));
        expectAtTop(7_000);
        onServer(() -> repeat.scrollToIndex(1_234));
        assertThat(scrollerValue("scrollTop")).isEqualTo(lengthBefore(1_234));
        assertThat(scrollerValue("scrollHeight")).isEqualTo(lengthBefore(10_000));
    }

    private static int sizeByHalf(int value) {
        return value < 5_000 ? 20 : 60 + unevenSize(value);
    }

    private static int lengthBefore(int index) {
        return IntStream.range(0, index).map(ExactGeometryIT::sizeByHalf).sum();
    }

    private static int scrollerValue(String name) {
        Number value = script("return document.querySelector('pagewise-virtual-repeat')[arguments[0]]", name);
        return value.intValue();
    }
}
