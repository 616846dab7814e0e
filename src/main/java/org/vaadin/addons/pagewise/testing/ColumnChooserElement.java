package org.vaadin.addons.pagewise.testing;

import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page object for {@code <pagewise-column-chooser>}. Columns are named by their headers. */
public class ColumnChooserElement extends PagewiseElement {
    /** Wraps the chooser's element. */
    public ColumnChooserElement(WebElement element) {
        super(element, "pagewise-column-chooser");
    }

    /** Returns the columns on offer, in their order. */
    public List<String> getColumns() {
        return read("vaadin-checkbox");
    }

    /** Returns those of the columns on offer that are ticked. */
    public List<String> getShownColumns() {
        return read("vaadin-checkbox[checked]");
    }

    /** Shows a hidden column, or hides one that shows. */
    public void toggle(String header) {
        open();
        click(await(".pagewise-column-choices label", header));
        close();
    }

    private List<String> read(String boxes) {
        List<String> headers = query(
                "return [...args[0].querySelectorAll(args[1])].map(box => box.textContent.trim())", open(), boxes);
        close();
        return headers;
    }

    private WebElement open() {
        click(find("vaadin-button"));
        return await(".pagewise-column-choices", "");
    }

    private void close() {
        await(".pagewise-column-choices", "").findElement(By.tagName("input")).sendKeys(Keys.ESCAPE);
        waitFor(
                "return ![...document.querySelectorAll('.pagewise-column-choices')].some(list => list.getClientRects().length)");
    }
}
