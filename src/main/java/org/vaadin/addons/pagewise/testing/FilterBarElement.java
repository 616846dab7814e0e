package org.vaadin.addons.pagewise.testing;

import java.util.List;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page object for {@code <pagewise-filter-bar>}. Filters are named by their keys. */
public class FilterBarElement extends PagewiseElement {
    private static final String EDITOR = ".pagewise-filter-editor ";
    private static final String COMBO_BOX_INPUT = EDITOR + "vaadin-multi-select-combo-box > input";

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

    /**
     * Clicks an option in the open editor by its label, which includes its count if it has one. The option may be a
     * checkbox, a radio button, or an item in the combo box of a lookup or a long list.
     */
    public void toggleOption(String label) {
        await(EDITOR, "");
        List<WebElement> comboBox = query("return [...document.querySelectorAll(args[0])]", COMBO_BOX_INPUT);
        if (comboBox.isEmpty()) {
            click(await(EDITOR + "label", label));
            return;
        }
        // A count is no part of the text that the combo box searches.
        replaceText(comboBox.get(0), label.replaceFirst(" \\([^(]*\\)$", ""));
        waitFor("return !args[0].parentElement.loading", comboBox.get(0));
        click(await("vaadin-multi-select-combo-box-item", label));
        closeDropdown(comboBox.get(0));
    }

    /** Types into one of the open editor's fields, counted from 0. Write numbers and dates as the UI's locale does. */
    public void type(int field, String text) {
        await(EDITOR, "");
        WebElement input = query("return document.querySelectorAll('.pagewise-filter-inputs input')[args[0]]", field);
        replaceText(input, text);
        closeDropdown(input);
    }

    /**
     * Clicks Apply in the open editor.
     *
     * @throws IllegalStateException if the editor stays open, as it does for a value that it refuses
     */
    public void apply() {
        click(await(EDITOR + "[data-apply]", ""));
        waitFor("return !document.querySelector('[closing]')");
        String shown = query("return document.querySelector(args[0])?.innerText ?? ''", EDITOR);
        if (!shown.isEmpty()) {
            throw new IllegalStateException("The filter was not applied. Its editor says: " + shown);
        }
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

    /** Typing opens a calendar or a list, which would take the click that is meant for Apply. */
    private void closeDropdown(WebElement input) {
        execute("if (args[0].parentElement.opened) args[0].parentElement.opened = false", input);
        await(EDITOR, "");
    }

    private void replaceText(WebElement input, String text) {
        execute("args[0].focus(); args[0].select()", input);
        input.sendKeys(text.isEmpty() ? Keys.DELETE : text);
    }
}
