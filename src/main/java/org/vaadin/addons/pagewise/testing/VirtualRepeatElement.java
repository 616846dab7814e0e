package org.vaadin.addons.pagewise.testing;

import java.util.List;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page object for {@code <pagewise-virtual-repeat>}. Indexes count from 0 in the whole data set. */
public class VirtualRepeatElement extends PagewiseElement {
    private static final String PRELUDE = """
            const items = [...element.querySelector('[data-pagewise-items]').querySelectorAll(':scope > [data-index]')];
            const horizontal = element.hasAttribute('horizontal');
            const sign = horizontal && getComputedStyle(element).direction === 'rtl' ? -1 : 1;
            const scroll = (pixels) => element.scroller.scrollBy({[horizontal ? 'left' : 'top']: sign * pixels, behavior: 'instant'});
            const length = horizontal ? element.scroller.scrollWidth - element.scroller.clientWidth
                : element.scroller.scrollHeight - element.scroller.clientHeight;
            const position = horizontal ? sign * element.scroller.scrollLeft : element.scroller.scrollTop;
            """;

    /** Wraps the repeat's element. */
    public VirtualRepeatElement(WebElement element) {
        super(element, "pagewise-virtual-repeat");
    }

    /** Returns the indexes of the items that are rendered, in view or not. */
    public List<Integer> getRenderedIndexes() {
        return queryInts(PRELUDE + "return items.map(item => Number(item.dataset.index))");
    }

    /** Returns the indexes of the items whose first element is in the scroller's view, wholly or in part. */
    public List<Integer> getVisibleIndexes() {
        return queryInts(PRELUDE + """
                const view = element.scroller === document.scrollingElement
                    ? new DOMRect(0, 0, innerWidth, innerHeight) : element.scroller.getBoundingClientRect();
                const inView = r => horizontal ? r.right > view.left + 1 && r.left < view.right - 1
                    : r.bottom > view.top + 1 && r.top < view.bottom - 1;
                return items.filter(item => inView(item.getBoundingClientRect())).map(item => Number(item.dataset.index))""");
    }

    /** Returns the first element of a rendered item. */
    public WebElement getItem(int index) {
        return find("[data-pagewise-items] > [data-index='" + index + "']");
    }

    /** Clicks a rendered item, with any keys held. */
    public void clickItem(int index, Keys... modifiers) {
        click(getItem(index), modifiers);
    }

    /** Returns the indexes of the rendered items that are selected. */
    public List<Integer> getSelectedIndexes() {
        return queryInts(
                PRELUDE
                        + "return items.filter(item => item.hasAttribute('data-selected')).map(item => Number(item.dataset.index))");
    }

    /** Returns how many columns the items are in; 1 unless it is a gallery. */
    public int getColumnCount() {
        return queryInts(
                        "return [getComputedStyle(element.querySelector('[data-pagewise-items]')).gridTemplateColumns.split(' ').length]")
                .get(0);
    }

    /** Returns the text of the group header that is on show at the start of the view; empty if there is none. */
    public String getCurrentGroupText() {
        return query(
                "return element.querySelector('.pagewise-group-header:not([data-pagewise-passed])')?.innerText.trim() ?? ''");
    }

    /** Clicks the "Load more" button. */
    public void loadMore() {
        click(find(".pagewise-load-more > button"));
    }

    /** Scrolls towards the end, or back with a negative distance. */
    public void scrollBy(int pixels) {
        execute(PRELUDE + "scroll(args[0])", pixels);
    }

    /** Moves the scrollbar to a share of its length, from 0 to 1. */
    public void scrollToFraction(double fraction) {
        execute(PRELUDE + "scroll(args[0] * length - position)", fraction);
    }
}
