package org.vaadin.addons.pagewise.testing;

import java.util.List;
import java.util.Optional;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page object for {@code <pagewise-controls>}. */
public class PaginationControlsElement extends PagewiseElement {
    /** Wraps the controls' element. */
    public PaginationControlsElement(WebElement element) {
        super(element, "pagewise-controls");
    }

    /** Returns the page whose link is marked as current. */
    public int getCurrentPage() {
        return queryInt("return Number(element.querySelector('[aria-current=page]').dataset.page)");
    }

    /** Returns the texts of the page links, with "…" for an ellipsis. */
    public List<String> getLinks() {
        return query("return [...element.querySelectorAll('[data-page]')].map(link => link.textContent)");
    }

    /** Returns the summary's text. */
    public String getSummary() {
        return find("pagewise-summary").getText();
    }

    /** Clicks First, which only a pager with boundary links has. */
    public void first() {
        click(find("[data-action=first]"));
    }

    /** Clicks Previous. */
    public void previous() {
        click(find("[data-action=previous]"));
    }

    /** Clicks Next. */
    public void next() {
        click(find("[data-action=next]"));
    }

    /** Clicks Last, which only a pager with boundary links has. */
    public void last() {
        click(find("[data-action=last]"));
    }

    /** Returns whether Previous is available. */
    public boolean hasPrevious() {
        return isAvailable("previous");
    }

    /** Returns whether Next is available. */
    public boolean hasNext() {
        return isAvailable("next");
    }

    /** Clicks the link or ellipsis that leads to a page. */
    public void clickPage(int page) {
        click(find("[data-page='" + page + "']"));
    }

    /** Types into the jump field and presses Enter. */
    public void jumpTo(String page) {
        WebElement input = find("pagewise-jump input");
        execute("args[0].focus(); args[0].select()", input);
        input.sendKeys(page, Keys.ENTER);
        waitUntilLoaded();
    }

    /** Picks a page size by its text in the select, such as "50" or "All". */
    public void selectPageSize(String text) {
        click(find("pagewise-page-size vaadin-select"));
        execute("""
                [...document.querySelectorAll('vaadin-select-list-box > *')]
                    .find(item => item.getClientRects().length && item.textContent === args[0]).click()""", text);
    }

    /** Returns the message about a failed load, if one is shown. */
    public Optional<String> getError() {
        return Optional.of(this.<String>query("return element.querySelector('.pagewise-error')?.textContent ?? ''"))
                .filter(text -> !text.isEmpty());
    }

    /** Clicks Retry. */
    public void retry() {
        click(find("[data-retry]"));
    }

    private boolean isAvailable(String action) {
        return query(
                "return element.querySelector(`[data-action=${args[0]}]:not([disabled], [aria-disabled])`) !== null",
                action);
    }
}
