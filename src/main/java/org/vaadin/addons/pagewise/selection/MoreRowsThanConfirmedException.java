package org.vaadin.addons.pagewise.selection;

/** Stops a bulk action that would reach more rows than the user agreed to. */
public final class MoreRowsThanConfirmedException extends IllegalStateException {
    MoreRowsThanConfirmedException(long confirmed, long found, long reached) {
        super(confirmed + " rows were confirmed, but " + found + (reached > 0 ? " or more" : "") + " are selected now. "
                + (reached > 0 ? reached + " were acted on." : "None was acted on."));
    }
}
