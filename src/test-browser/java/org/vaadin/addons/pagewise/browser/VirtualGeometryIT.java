package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Direction;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeader;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.Scroller;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.VirtualRepeatElement;

class VirtualGeometryIT extends VirtualTestBase {
    @Test
    void fillsTheViewWhenItIsShownLater() {
        openIn(1_000, created -> {
            created.setHeight("600px");
            created.setScrollMargin(0);
            created.setItemSize(20);
            Div hider = new Div(created);
            hider.getStyle().set("display", "none");
            return hider;
        });
        script("arguments[0].parentElement.style.display = ''", list.getWrappedElement());
        assertThat(list.getVisibleIndexes()).isEqualTo(Row.range(0, 29));
        assertThat(list.getRenderedIndexes()).hasSizeLessThan(33);
    }

    @Test
    void scrollToIndexBeforeAttachThenShrink() {
        openRepeat(1_000, created -> created.scrollToIndex(500));
        assertThat(reading()).isEqualTo("Item 500 at 0");
        assertThat(fetchedOffsets.get(0)).isEqualTo(500);
        total.set(100);
        onServer(repeat::refreshAll);
        assertThat(list.getVisibleIndexes()).isEqualTo(Row.range(90, 99));
        onServer(repeat::scrollToStart);
        assertThat(reading()).isEqualTo("Item 0 at 0");
        onServer(repeat::scrollToEnd);
        assertThat(list.getVisibleIndexes()).endsWith(99);
    }

    @Test
    void scrollsWithTheWindowBelowOtherContent() {
        openIn(10_000, created -> {
            created.setWindowScrolling();
            return new Div(block(300), created);
        });
        script("scrollTo(0, 700)");
        assertThat(reading()).isEqualTo("Item 10 at 0");
        onServer(repeat::refreshAll);
        assertThat(reading()).isEqualTo("Item 10 at 0");
        assertThat((Long) script("return scrollY")).isEqualTo(700);
    }

    @Test
    void twoListsInOneScrollerDoNotDisturbEachOther() {
        openIn(200, first -> {
            VirtualRepeat<Integer> second = new VirtualRepeat<>();
            second.setItems(Row.range(0, 999));
            second.setItemSize(40);
            Scroller scroller = new Scroller(new Div(first, second));
            scroller.setHeight("400px");
            scroller.setId("both");
            first.setScrollParent(scroller);
            second.setScrollParent("#both");
            return scroller;
        });
        list = new VirtualRepeatElement(elements("pagewise-virtual-repeat").get(1));
        list.scrollBy(200 * 40 + 50 * 40);
        assertThat(reading()).isEqualTo("50 at 0");
        onServer(() -> repeat.setItemSize(70));
        assertThat(reading()).isEqualTo("50 at 0");
    }

    @Test
    void scrollsInAnAppLayoutPastACoveringHeader() {
        openIn(10_000, created -> {
            AppLayout layout = new AppLayout();
            layout.getStyle().set("height", "500px");
            layout.setContent(created);
            created.setScrollParent(layout);
            created.setOffsetBefore(80);
            return layout;
        });
        onServer(() -> repeat.scrollToIndex(3_000));
        assertThat(reading()).isEqualTo("Item 2998 at 0");
        list.scrollBy(4_000);
        assertThat(reading()).isEqualTo("Item 3098 at 0");
        assertThat((Long) script("return scrollY")).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1_000_000, 10_000_000})
    void theLastOfMillionsIsReachableAndAWheelStepMovesAFewRows(int count) {
        openRepeat(count, created -> created.setItemSize(60));
        assertThat((Long) script("return arguments[0].scrollHeight", list.getWrappedElement()))
                .isLessThan(8_100_000);
        list.scrollToFraction(0.5);
        int middle = list.getVisibleIndexes().get(0);
        assertThat(middle).isBetween(count / 2 - count / 5_000, count / 2 + count / 5_000);
        for (int step = 1; step <= 12; step++) {
            new Actions(DRIVER)
                    .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(list.getWrappedElement()), 0, 120)
                    .perform();
            int expected = middle + 2 * step;
            eventually(() -> assertThat(list.getVisibleIndexes()).startsWith(expected));
        }
        list.scrollToFraction(1);
        assertThat(list.getVisibleIndexes()).endsWith(count - 1).hasSize(7);
        list.scrollBy(-600);
        assertThat(list.getVisibleIndexes()).endsWith(count - 11);
        list.scrollToFraction(0);
        assertThat(reading()).isEqualTo("Item 0 at 0");
    }

    @Test
    void draggingTheScrollbarMakesAHandfulOfFetches() {
        openRepeat(10_000_000, created -> {});
        fetchedOffsets.clear();
        DRIVER.executeAsyncScript("""
                const [list, done] = arguments;
                const step = n => { list.scrollTop = list.scrollHeight * n / 120; n < 120 ? requestAnimationFrame(() => step(n + 1)) : done(); };
                step(1);""", list.getWrappedElement());
        assertThat(list.getVisibleIndexes()).endsWith(9_999_999);
        assertThat(fetchedOffsets).hasSizeLessThan(10);
        assertThat(list.getRenderedIndexes()).hasSizeLessThan(45);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void unevenSizesScrollSmoothlyUpAndEndExactlyAtTheTop(boolean byFunction) {
        openRepeat(5_000, created -> {
            created.setRenderer((value, onPage, index) ->
                    new Div(new Span("Item " + value), block(byFunction ? 0 : value * 37 % 150)));
            if (byFunction) {
                created.setItemSize(value -> 30 + value * 37 % 150);
            } else {
                created.setItemSizeMeasured();
            }
            created.scrollToIndex(40);
        });
        assertThat(reading()).isEqualTo("Item 40 at 0");
        while (list.getVisibleIndexes().get(0) > 4) {
            WebElement watched = list.getItem(list.getVisibleIndexes().get(0));
            int top = watched.getRect().getY();
            list.scrollBy(-250);
            assertThat(watched.getRect().getY()).isBetween(top + 249, top + 251);
        }
        list.scrollBy(-1_000);
        assertThat(reading()).isEqualTo("Item 0 at 0");
        list.scrollToFraction(1);
        assertThat(list.getVisibleIndexes()).endsWith(4_999);
    }

    @Test
    void whatIsBeingReadStaysWhenRowsAboveGrowOrAreAdded() {
        openRepeat(5_000, created -> {
            created.setItemSizeMeasured();
            created.scrollToIndex(2_000);
        });
        list.scrollBy(7);
        String before = reading();
        script("arguments[0].style.height = '300px'", list.getItem(1_995));
        assertThat(reading()).isEqualTo(before);
        for (int added : List.of(3, 700)) {
            total.addAndGet(added);
            firstValue.addAndGet(-added);
            onServer(repeat::refreshAll);
            assertThat(reading()).isEqualTo(before);
        }
        onServer(repeat::remeasure);
        assertThat(reading()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void horizontal(Direction direction) {
        openRepeat(1_000_000, created -> {
            UI.getCurrent().setDirection(direction);
            created.setHorizontal(true);
            created.setItemSize(100);
            created.setWidth("500px");
        });
        list.scrollBy(2_000);
        assertThat(list.getVisibleIndexes()).isEqualTo(Row.range(20, 24));
        assertThat(list.getItem(21).getRect().getX()
                        - list.getItem(20).getRect().getX())
                .isEqualTo(direction == Direction.RIGHT_TO_LEFT ? -100 : 100);
        onServer(() -> repeat.scrollToIndex(777_777));
        assertThat(list.getVisibleIndexes()).startsWith(777_777);
        list.getWrappedElement().sendKeys(Keys.END);
        assertThat(list.getVisibleIndexes()).endsWith(999_999);
    }

    @Test
    void aTableBodyWithTwoRowsPerItemAndAHeader() {
        openRepeat(10_000, created -> {
            created.setContainerTag("tbody");
            created.setItemTag(null);
            created.setItemSizeMeasured();
            created.setHeader(new NativeTableHeader(new NativeTableRow(new NativeTableHeaderCell("Heading"))));
            created.setMultiRenderer((value, onPage, index) -> List.of(
                    new NativeTableRow(new NativeTableCell("Item " + value)),
                    new NativeTableRow(new NativeTableCell("More"))));
        });
        onServer(() -> repeat.scrollToIndex(5_000));
        assertThat(reading()).isEqualTo("Item 5000 at 0");
        assertThat(elements("table > thead")).hasSize(1);
        assertThat(elements("table > tbody > tr"))
                .hasSize(list.getRenderedIndexes().size() * 2 + 2);
    }
}
