package org.vaadin.addons.pagewise.testing;

import java.util.List;
import org.openqa.selenium.WebElement;

/** The page object for the dialog of a {@code BulkAction}, reached through that action's button. */
public class BulkDialogElement extends PagewiseElement {
    private BulkDialogElement(WebElement button) {
        super(button, "vaadin-button");
    }

    /** Clicks a bulk action's button, and waits until its dialog has counted the rows. */
    public static BulkDialogElement open(WebElement button) {
        BulkDialogElement dialog = new BulkDialogElement(button);
        dialog.click(button);
        dialog.awaitRest();
        return dialog;
    }

    /** Returns the question, or after the run the report. */
    public String getMessage() {
        return await("[data-bulk-message]", "").getText();
    }

    /** Returns the lines that name failed, skipped and left-out rows. */
    public List<String> getListedRows() {
        return query("return [...document.querySelectorAll('[data-bulk-list] li')].map(row => row.textContent)");
    }

    /** Confirms, and waits up to 30 seconds for the report. */
    public void confirm() {
        click(await("[data-bulk-confirm]", ""));
        awaitRest();
    }

    /** Tries the failed rows again, and waits as {@link #confirm()} does. */
    public void retry() {
        click(await("[data-bulk-retry]", ""));
        awaitRest();
    }

    /** Clicks Cancel or Close, and waits until the dialog has gone. */
    public void close() {
        click(await("[data-bulk-cancel]", ""));
        waitFor("return !document.querySelector('[data-bulk-cancel]')?.getClientRects().length");
    }

    private void awaitRest() {
        waitFor(
                "return document.querySelector('[data-bulk-message]')?.parentElement.querySelector(':scope > vaadin-progress-bar[hidden]')");
    }
}
