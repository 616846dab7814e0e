package org.vaadin.addons.pagewise.state;

/** Refuses a stored view state that is damaged, or that a newer release wrote. Nothing has been changed. */
public final class ViewStateException extends IllegalArgumentException {
    ViewStateException(IllegalArgumentException reason) {
        super(reason.getMessage());
    }
}
