package org.vaadin.addons.pagewise.testing;

import java.util.List;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page object for {@code <pagewise-filter-bar>}. Filters are named by their keys. */
public class FilterBarElement extends PagewiseElement {
    private static final String EDITOR = ".pagewise-filter-editor ";

    /** Wraps the bar's element. */
    public FilterBarElement(WebElement element) {
        super(element, "pagewise-filter-bar");
    }

    /** Replaces the text in the search field, and presses Enter. */
    public void search(String text) {
        replaceText(find(".pagewise-filter-search input"), text);
        find(".pagewise-filter-search input").sendKeys(Keys.ENTER);
        waitUntilLoaded();
    }

    /** Opens the editor of a filter, whether or not that is set. Fill it in, and then call {@link #apply()}. */
    public void edit(String key) {
        click(find("[data-add]"));
        click(await(".pagewise-filter-list [data-key='" + key + "']", ""));
        await(EDITOR, "");
    }

    /** Chooses the open editor's condition by its text, such as "Does not contain" or "Last 7 days". */
    public void chooseCondition(String text) {
        click(await(EDITOR + "> vaadin-select", ""));
        click(await("vaadin-select-list-box > vaadin-select-item", text));
    }

    /** Clicks a checkbox or a radio button in the open editor by its label, which includes its count if it has one. */
    public void toggleOption(String label) {
        click(await(EDITOR + "label", label));
    }

    /** Types into one of the open editor's fields, counted from 0. A range of numbers has two. */
    public void type(int field, String text) {
        await(EDITOR, "");
        replaceText(query("return document.querySelectorAll('.pagewise-filter-inputs input')[args[0]]", field), text);
    }

    /** Clicks Apply in the open editor. */
    public void apply() {
        click(await(EDITOR + "[data-apply]", ""));
        waitFor("return !document.querySelector('[closing]')");
    }

    /** Returns the texts of the chips, such as "Status: OPEN". */
    public List<String> getChips() {
        return query("return [...element.querySelectorAll('.pagewise-filter-chip')].map(chip => chip.textContent)");
    }

    /** Removes a filter by the cross on its chip. */
    public void remove(String key) {
        click(find(".pagewise-filter-chip[data-key='" + key + "'] [data-remove]"));
    }

    /** Clicks "Clear all". */
    public void clearAll() {
        click(find(":scope > [data-clear]"));
    }

    /** Returns the notice about filters that a link could not apply, or an empty text. */
    public String getNotice() {
        return query("return element.querySelector('.pagewise-filter-notice').textContent");
    }

    private void replaceText(WebElement input, String text) {
        execute("args[0].focus(); args[0].select()", input);
        input.sendKeys(text.isEmpty() ? Keys.DELETE : text);
    }
}
