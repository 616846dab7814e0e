package org.vaadin.addons.pagewise.selection;

/** Refuses to hold more than {@link Selection#MAX_ITEMS} rows at once. The selection is unchanged. */
public final class SelectionLimitException extends IllegalStateException {
    SelectionLimitException(String what) {
        super(what + " has more than " + Selection.MAX_ITEMS + " rows. For that many, use Selection.selectAllMatching()"
                + " and read them with Selection.stream() or Selection.forEachBatch().");
    }
}
