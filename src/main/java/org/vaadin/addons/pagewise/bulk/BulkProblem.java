package org.vaadin.addons.pagewise.bulk;

import java.io.Serializable;

/** A row that a {@link BulkAction} was not applied to, and why. */
public final class BulkProblem<T> implements Serializable {
    /** What happened to a row. */
    public enum Kind {
        /** The action reported it as failed, or threw on its batch. */
        FAILED,
        /** The action reported it as skipped. */
        SKIPPED,
        /** It was picked, but was no longer there when it was read again. */
        GONE,
        /** It was picked, but was locked when it was read again. */
        LOCKED
    }

    private final T item;
    private final Kind kind;
    private final String reason;

    BulkProblem(T item, Kind kind, String reason) {
        this.item = item;
        this.kind = kind;
        this.reason = reason;
    }

    /** Returns the row. */
    public T getItem() {
        return item;
    }

    /** Returns what happened to it. */
    public Kind getKind() {
        return kind;
    }

    /** Returns the reason as the user was told it. It never holds an exception's text. */
    public String getReason() {
        return reason;
    }
}
