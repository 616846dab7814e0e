package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.selection.SelectionType;
import org.vaadin.addons.pagewise.support.Row;

class GroupsIT extends VirtualTestBase {
    private static void groupByFifty(VirtualRepeat<Integer> repeat) {
        repeat.setGroups(value -> Math.floorDiv(value, 50), group -> {
            Div header = block(30);
            header.setText("Group " + group);
            return header;
        });
    }

    /** What is painted at the top of the list. */
    private static String textAtTop() {
        return script("""
                const box = document.querySelector('pagewise-virtual-repeat').getBoundingClientRect();
                return document.elementFromPoint(box.left + 30, box.top + 12).textContent""");
    }

    @Test
    void theDemoShowsTheRightHeaderAfterFarJumps() {
        openDemo("/groups");
        assertThat(textAtTop()).isEqualTo("Shelf 1");
        for (double fraction : new double[] {0.61, 1, 0.2, 0}) {
            list.scrollToFraction(fraction);
            String shelf = "Shelf " + (list.getVisibleIndexes().get(0) / 30 + 1);
            assertThat(textAtTop()).isEqualTo(shelf);
            assertThat(list.getCurrentGroupText()).isEqualTo(shelf);
        }
        assertThat(gapsAround(0)[0]).as("the first item is below its header").isGreaterThan(25);
    }

    @Test
    void headersAreNotItemsAndNeedNoScan() {
        openRepeat(1_000_000, created -> {
            groupByFifty(created);
            created.setSelectionType(SelectionType.BASIC);
            created.scrollToIndex(700_047);
        });
        assertThat(fetchedOffsets).containsExactly(700_000);
        assertThat(gapsAround(700_047)[0]).isBetween(29.0, 31.0);
        assertThat(textAtTop()).isEqualTo("Group 14000");
        assertThat(list.getItem(700_050).getDomAttribute("aria-posinset")).isEqualTo("700051");
        list.clickItem(700_049);
        press(Keys.ARROW_DOWN, Keys.SHIFT);
        assertThat(list.getSelectedIndexes()).containsExactly(700_049, 700_050);

        for (int step = 0; step < 4; step++) {
            press(Keys.ARROW_UP);
        }
        assertThat(gapsAround(700_046)[0]).as("the focused item is not covered").isBetween(29.0, 31.0);

        list.scrollBy(240);
        assertThat(textAtTop()).isEqualTo("Group 14001");
        for (int step = 1; step <= 3; step++) {
            int index = list.getVisibleIndexes().get(0);
            double top = gapsAround(index)[0];
            list.scrollBy(-300);
            assertThat(gapsAround(index)[0] - top).isBetween(299.0, 301.0);
        }
        assertThat(textAtTop()).isEqualTo("Group 14000");
    }

    @Test
    void headersStickInATableThatScrollsWithTheWindow() {
        openRepeat(10_000, created -> {
            groupByFifty(created);
            created.setContainerTag("tbody");
            created.setItemTag("tr");
            created.setRenderer((value, onPage, index) -> new HtmlContainer("td", new Text("Item " + value)));
            created.setWindowScrolling();
            created.setOffsetBefore(50);
            created.scrollToIndex(5_025);
        });
        assertThat(gapsAround(5_025)[0]).isBetween(80.0, 83.0);
        assertThat(GroupsIT.<String>script("return document.elementFromPoint(30, 60).textContent"))
                .isEqualTo("Group 100");
    }

    @Test
    void loadMoreFetchesOnlyOnAClickAndFocusesTheFirstNewItem() {
        openRepeat(250, created -> created.setLoadMoreStep(100));
        list.scrollToFraction(1);
        assertThat(list.getVisibleIndexes()).endsWith(99);
        assertThat(fetchedOffsets).containsExactly(0);
        list.loadMore();
        assertThat(focusedIndex()).isEqualTo(100);
        assertThat(list.getVisibleIndexes()).containsAll(Row.range(95, 100));

        script("document.querySelector('.pagewise-load-more > button').focus()");
        settle();
        press(Keys.ENTER);
        assertThat(focusedIndex()).isEqualTo(200);
        list.scrollToFraction(1);
        expectAtBottom(249);
        assertThat(element(".pagewise-load-more").isDisplayed()).isFalse();
    }
}
