package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.NativeButton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.pagewise.support.Gate;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.VirtualRepeatElement;

class VirtualBehaviourIT extends VirtualTestBase {
    private final List<String> events = new CopyOnWriteArrayList<>();

    @Test
    void edgeEventsFireOncePerArrival() {
        openRepeat(100, created -> {
            created.addScrolledToEndListener(2, event -> events.add("end"));
            created.addScrolledToBeginningListener(0, event -> events.add("beginning"));
        });
        list.scrollToFraction(1);
        list.scrollBy(-200);
        list.scrollToFraction(1);
        assertThat(events).containsExactly("end");
        total.set(150);
        onServer(repeat::refreshAll);
        assertThat(reading()).isEqualTo("Item 90 at 0");
        list.scrollBy(47 * 40);
        assertThat(events).containsExactly("end");
        list.scrollBy(40);
        list.scrollToFraction(0);
        assertThat(events).containsExactly("end", "end", "beginning");
    }

    @Test
    void visibleRangeAndAriaPositions() {
        openRepeat(
                1_000,
                created -> created.addVisibleRangeListener(
                        event -> events.add(event.getStartIndex() + "-" + event.getEndIndex())));
        list.scrollBy(100);
        assertThat(events).containsExactly("0-10", "2-13");
        WebElement item = list.getItem(5);
        assertThat(List.of(
                        item.getAriaRole(),
                        item.getDomAttribute("aria-posinset"),
                        item.getDomAttribute("aria-setsize")))
                .containsExactly("listitem", "6", "1000");
    }

    @Test
    void offsetsNarrowWhatCountsAsInView() {
        openRepeat(1_000, created -> {
            created.setOffsetBefore(80);
            created.setOffsetAfter(120);
            created.addVisibleRangeListener(event -> events.add(event.getStartIndex() + "-" + event.getEndIndex()));
        });
        list.scrollBy(400);
        assertThat(events).endsWith("12-17");
    }

    @Test
    void theMarginAndLatchDecideWhatStaysRendered() {
        openRepeat(10_000, created -> created.setScrollMargin(200));
        list.scrollBy(4_000);
        assertThat(list.getRenderedIndexes()).contains(95, 114).doesNotContain(85, 125);
        onServer(() -> repeat.setLatch(true));
        WebElement kept = list.getItem(100);
        list.scrollBy(8_000);
        assertThat(list.getRenderedIndexes()).containsAll(Row.range(95, 310));
        assertThat(list.getItem(100)).isEqualTo(kept);
    }

    @Test
    void anUnknownTotalScrollsOnUntilTheDataEnds() {
        openRepeat(250, created -> {
            created.setItems(this::fetch);
            created.addScrolledToEndListener(0, event -> events.add("end"));
        });
        assertThat(list.getItem(0).getDomAttribute("aria-setsize")).isEqualTo("-1");
        list.scrollToFraction(1);
        list.scrollToFraction(1);
        assertThat(events).isEmpty();
        list.scrollToFraction(1);
        assertThat(list.getVisibleIndexes()).endsWith(249);
        assertThat(list.getItem(249).getDomAttribute("aria-setsize")).isEqualTo("250");
        assertThat(events).containsExactly("end");
    }

    @Test
    void placeholdersShowWhileRowsAreOnTheirWayAndAFailureCanBeRetried() {
        Gate gate = new Gate();
        openRepeat(100_000, created -> {
            created.setItems(
                    query -> {
                        if (query.getOffset() > 0) {
                            gate.pass();
                        }
                        return fetch(query);
                    },
                    query -> total.get());
            created.getLoadOptions().setExecutor(task -> new Thread(task).start());
            created.addLoadErrorListener(event -> events.add("error"));
        });
        list.waitUntilLoaded();
        failing.set(true);
        script("arguments[0].scrollTop = 40 * 5030", list.getWrappedElement());
        gate.awaitArrival();
        screenshot("virtual-placeholders");
        assertThat((String) script("return getComputedStyle(document.elementFromPoint(100, 100)).backgroundImage"))
                .contains("gradient");
        gate.open();
        eventually(() -> assertThat(element("[data-retry]").isDisplayed()).isTrue());
        screenshot("virtual-failed");
        assertThat(DRIVER.getPageSource()).doesNotContain("secret");
        failing.set(false);
        element("[data-retry]").click();
        assertThat(reading()).isEqualTo("Item 5030 at 0");
        assertThat(events).containsExactly("error");
    }

    @Test
    void focusIsParkedWhileItsRowIsRecycledAndThenReturns() {
        openRepeat(
                100_000, created -> created.setRenderer((value, onPage, index) -> new NativeButton("Item " + value)));
        list.getItem(3).findElement(By.tagName("button")).click();
        list.scrollBy(20_000);
        assertThat(DRIVER.switchTo().activeElement()).isEqualTo(list.getWrappedElement());
        press(Keys.PAGE_DOWN);
        eventually(() -> assertThat(list.getVisibleIndexes().get(0)).isGreaterThan(505));
        press(Keys.HOME);
        list.waitUntilLoaded();
        assertThat(DRIVER.switchTo().activeElement().getText()).isEqualTo("Item 3");
    }

    @Test
    void theDemoListSelectsByMouseAndKeyboard() {
        open("/virtual");
        list = new VirtualRepeatElement(element("pagewise-virtual-repeat"));
        list.clickItem(2);
        list.scrollBy(40 * 300);
        list.clickItem(303, Keys.SHIFT);
        press(Keys.ARROW_DOWN, Keys.SHIFT);
        assertThat(list.getSelectedIndexes()).contains(295, 304).doesNotContain(305);
        list.scrollToFraction(0);
        assertThat(list.getSelectedIndexes()).startsWith(2, 3);
        assertThat(list.getItem(2).getDomAttribute("aria-selected")).isEqualTo("true");
        clickButton("End");
        assertThat(list.getItem(9_999_999).getText()).startsWith("No. 10000000");
        screenshot("virtual-end");

        VirtualRepeatElement strip =
                new VirtualRepeatElement(elements("pagewise-virtual-repeat").get(1));
        strip.scrollToFraction(1);
        assertThat(strip.getVisibleIndexes()).endsWith(99_999);
    }

    @Test
    void theDemoFeedGoesOnWithTheWindow() {
        open("/feed");
        list = new VirtualRepeatElement(element("pagewise-virtual-repeat"));
        for (int i = 0; i < 4; i++) {
            list.scrollToFraction(1);
        }
        assertThat(list.getVisibleIndexes().get(0)).isBetween(350, 450);
        assertThat((Long) script("return Math.round(scrollY)")).isGreaterThan(20_000);
        assertThat(list.getRenderedIndexes()).hasSizeLessThan(40);
        screenshot("feed-scrolled");
    }
}
