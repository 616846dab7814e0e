package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.selection.SelectionType;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.PaginatedListElement;

class GalleryIT extends VirtualTestBase {
    /** Checks each rendered card's place on screen against its index. */
    private void expectColumns(int columns) {
        assertThat(list.getColumnCount()).isEqualTo(columns);
        List<Number> misplaced = script("""
                const items = document.querySelector('[data-pagewise-items]'), box = items.getBoundingClientRect();
                const rtl = getComputedStyle(items).direction === 'rtl';
                return [...items.querySelectorAll(':scope > [data-index]')].filter(item => {
                  const r = item.getBoundingClientRect(), middle = (r.left + r.right) / 2;
                  const column = Math.floor((rtl ? box.right - middle : middle - box.left) / box.width * arguments[0]);
                  return column !== item.dataset.index % arguments[0];
                }).map(item => Number(item.dataset.index))""", columns);
        assertThat(misplaced).isEmpty();
    }

    private void expectFullView() {
        List<Integer> visible = list.getVisibleIndexes();
        assertThat(visible.get(0) % list.getColumnCount()).isZero();
        assertThat(visible.size() % list.getColumnCount()).isZero();
        assertThat(gapsAround(visible.get(0))[0]).isLessThan(14);
        assertThat(gapsAround(visible.get(visible.size() - 1))[1]).isLessThan(14);
    }

    private void resizeList(int width) {
        soon(() ->
                script("document.querySelector('pagewise-virtual-repeat').style.width = arguments[0] + 'px'", width));
        soon(() -> {});
    }

    @InEveryEngine
    void theDemoKeepsColumnsThroughJumpsResizesAndKeys() {
        openDemo("/gallery");
        resizeList(700);
        list.scrollToFraction(0.5);
        list.scrollBy(333);
        expectColumns(4);
        expectFullView();
        int first = list.getVisibleIndexes().get(0);
        assertThat(first).isBetween(4_900_000, 5_100_000);

        for (int width : List.of(540, 860, 380, 540)) {
            resizeList(width);
            assertThat(list.getVisibleIndexes()).as("at " + width).contains(first);
            expectFullView();
        }
        expectColumns(3);

        int clicked = list.getVisibleIndexes().get(3);
        list.clickItem(clicked);
        press(Keys.ARROW_DOWN);
        press(Keys.ARROW_RIGHT, Keys.SHIFT);
        assertThat(focusedIndex()).isEqualTo(clicked + 4);
        assertThat(list.getSelectedIndexes()).isEqualTo(Row.range(clicked, clicked + 4));

        list.scrollToFraction(1);
        assertThat(list.getVisibleIndexes()).endsWith(9_999_999);
        expectColumns(3);
        list.clickItem(9_999_998);
        press(Keys.ARROW_DOWN);
        assertThat(focusedIndex()).as("the partial last row").isEqualTo(9_999_999);
    }

    @Test
    void rightToLeftWithAJumpIntoARowAndItemsPutInFront() {
        openRepeat(1_001, created -> {
            created.getElement().setAttribute("dir", "rtl");
            created.setWidth("700px");
            created.setMinColumnWidth(150);
            created.setSelectionType(SelectionType.BASIC);
            created.scrollToIndex(502);
        });
        expectAtTop(502);
        expectColumns(4);
        expectFullView();
        list.clickItem(505);
        press(Keys.ARROW_LEFT);
        press(Keys.ARROW_UP);
        assertThat(focusedIndex()).isEqualTo(502);

        total.addAndGet(5);
        firstValue.set(-5);
        onServer(repeat::refreshAll);
        expectAtTop(505);
        expectColumns(4);
        expectFullView();
    }

    @Test
    void aHugeScreenGetsWiderColumnsAndNoHoles() {
        resize(3840, 2160);
        openRepeat(100_000, created -> {
            created.setHeight("2100px");
            created.setItemSize(60);
            created.setMinColumnWidth(150);
        });
        for (double fraction : List.of(0.0, 0.4)) {
            list.scrollToFraction(fraction);
            list.scrollBy(30);
            expectFullView();
            assertThat(list.getRenderedIndexes()).hasSizeBetween(400, VirtualRepeat.MAX_RENDERED_ITEMS);
            expectColumns(15);
        }
    }

    @Test
    void theEndKeyReachesTheEndOfMillionsOfUnevenCards() {
        openRepeat(10_000_001, created -> {
            created.setMinColumnWidth(150);
            created.setRenderer((number, onPage, index) -> {
                Div card = new Div(String.valueOf(number));
                card.setHeight(20 + index % 97 + "px");
                return card;
            });
        });
        soon(() -> list.getWrappedElement().sendKeys(Keys.END));
        eventually(() -> assertThat(list.getVisibleIndexes()).endsWith(10_000_000));
        assertThat(gapsAround(10_000_000)[1]).isBetween(-1.0, 14.0);
    }

    @Test
    void aPageHasColumnsToo() {
        open(() -> {
            PaginatedList<Integer> page = new PaginatedList<>((value, onPage, index) -> new Div("Item " + value));
            page.setItems(Row.range(0, 9));
            page.setWidth("640px");
            page.setMinColumnWidth(150);
            page.setGap(10);
            page.setSelectionType(SelectionType.BASIC);
            return page;
        });
        PaginatedListElement page = new PaginatedListElement(element("pagewise-list"));
        int left = page.getItems().get(0).getRect().x;
        assertThat(page.getItems().get(2).getRect().x - left).isEqualTo(325);
        assertThat(page.getItems().get(4).getRect().x).isEqualTo(left);
        page.clickItem(1);
        press(Keys.ARROW_DOWN, Keys.SHIFT);
        assertThat(page.getSelectedItems()).isEqualTo(Row.range(1, 5));
    }
}
