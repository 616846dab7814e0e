package org.vaadin.addons.pagewise.internal.read;

/** Whether rows follow a window. */
public enum Sequel {
    MORE,
    NONE,
    /** Nothing has told, and finding out takes another call. */
    UNKNOWN;

    /** Returns the value for a plain yes or no. */
    public static Sequel of(boolean more) {
        return more ? MORE : NONE;
    }
}
