package org.vaadin.addons.pagewise.bulk;

import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.bulk.Verdicts;

/**
 * The rows that a {@link BulkAction} hands to its action at once. Each counts as done, unless the action says otherwise
 * here or throws.
 */
public final class BulkBatch<T> implements Serializable {
    private final Verdicts<T> verdicts;

    BulkBatch(Verdicts<T> verdicts) {
        this.verdicts = verdicts;
    }

    /** Returns the rows. */
    public List<T> getItems() {
        return verdicts.items();
    }

    /**
     * Reports that the action could not be applied to a row. The reason is shown to the user, as plain text.
     *
     * @throws IllegalArgumentException if the row is not of this batch
     * @throws IllegalStateException if the action has already returned
     */
    public void fail(T item, String reason) {
        verdicts.give(item, BulkProblem.Kind.FAILED, reason);
    }

    /** Reports that a row was left alone on purpose. Otherwise it is like {@link #fail}. */
    public void skip(T item, String reason) {
        verdicts.give(item, BulkProblem.Kind.SKIPPED, reason);
    }
}
