package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;

class ChatIT extends VirtualTestBase {
    private static final String LATE_IMAGES =
            "document.head.appendChild(document.createElement('style')).append('[data-index] > * { min-height: 130px }')";

    @InEveryEngine
    void theDemoFollowsTheEndAndLoadsOlderMessages() {
        openDemo("/chat");
        expectAtBottom(49);
        clickButton("Receive one");
        expectAtBottom(50);
        script(LATE_IMAGES);
        expectAtBottom(50);
        script(
                "Object.assign(document.querySelector('pagewise-virtual-repeat').style, {width: '200px', height: '300px'})");
        expectAtBottom(50);

        list.scrollBy(-60);
        String before = reading();
        clickButton("Receive one");
        assertThat(reading()).isEqualTo(before);
        clickButton("New messages");
        expectAtBottom(51);
        assertThat(elements("vaadin-button:not([hidden])")).hasSize(2);

        for (int oldest = 950; oldest > 880; oldest -= 25) {
            list.scrollToFraction(0);
            expectAtTop(25);
            assertThat(list.getItem(25).getText()).startsWith("Message " + oldest + ".");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 25, 250})
    void itemsPutInFrontLeaveTheRowInPlaceAtEachArrival(int batch) {
        openRepeat(1_000, created -> {
            created.scrollToEnd();
            created.addScrolledToBeginningListener(0, event -> {
                total.addAndGet(batch);
                firstValue.addAndGet(-batch);
                created.refreshAll();
            });
        });
        script("document.querySelector('pagewise-virtual-repeat').focus()");
        List<Runnable> waysUp = List.of(
                () -> press(Keys.HOME), () -> list.scrollBy(-40 * batch), () -> onServer(repeat::scrollToStart));
        for (int arrival = 0; arrival < waysUp.size(); arrival++) {
            waysUp.get(arrival).run();
            expectAtTop(batch);
            assertThat(reading()).isEqualTo("Item " + -arrival * batch + " at 0");
        }
    }

    @Test
    void scrollToEndStaysThroughLateSizesButNotNewItems() {
        openRepeat(500, created -> {
            created.setItemSizeMeasured();
            created.setRenderer((value, onPage, index) -> new Div("Item " + value));
            created.scrollToEnd();
        });
        script(LATE_IMAGES);
        expectAtBottom(499);
        total.set(510);
        onServer(repeat::refreshAll);
        assertThat(list.getVisibleIndexes()).doesNotContain(509);
    }

    @Test
    void aLogFollowsBurstsFromEmptyAndTellsWhenTheUserLeaves() {
        List<Boolean> events = new CopyOnWriteArrayList<>();
        openRepeat(0, created -> {
            created.setStickToEnd(true);
            created.setWindowScrolling();
            created.addAtEndChangeListener(event -> events.add(event.isAtEnd()));
        });
        for (int count : List.of(2, 40, 41, 5_000)) {
            total.set(count);
            onServer(repeat::refreshAll);
            assertThat(list.getVisibleIndexes()).endsWith(count - 1);
        }
        expectAtBottom(4_999);
        assertThat(events).isEmpty();
        list.scrollBy(-10);
        list.scrollBy(10);
        assertThat(events).containsExactly(false, true);
    }

    @Test
    void anUpdaterKeepsTypedTextAndFocusWhileItemsMove() {
        List<Integer> values = new ArrayList<>(Row.range(0, 4));
        openRepeat(0, created -> {
            created.setItems(values);
            created.setItemSizeMeasured();
            created.setRenderer(value -> new TextField("New"), (field, value) -> field.setLabel("Updated " + value));
        });
        list.getItem(1).findElement(By.tagName("input")).sendKeys("half a");
        onServer(() -> {
            values.add(0, -1);
            repeat.refreshAll();
        });
        press(" wo");
        onServer(() -> {
            Collections.swap(values, 2, 5);
            repeat.refreshAll();
        });
        press("rd");
        assertThat(focusedIndex()).isEqualTo(5);
        assertThat(list.getItem(5).getText()).isEqualTo("Updated 1");
        assertThat(list.getItem(5).findElement(By.tagName("input")).getDomProperty("value"))
                .isEqualTo("half a word");
    }
}
