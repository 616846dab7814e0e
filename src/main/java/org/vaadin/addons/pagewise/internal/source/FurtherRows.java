package org.vaadin.addons.pagewise.internal.source;

/** Whether rows follow a window. */
public enum FurtherRows {
    MORE,
    NONE,
    /** Nothing has told, and finding out takes another call. */
    UNKNOWN;

    public static FurtherRows of(boolean more) {
        return more ? MORE : NONE;
    }
}
