package org.vaadin.addons.pagewise.list;

/** Where in the view {@link VirtualRepeat#scrollToIndex(int, ScrollAlignment)} puts an item. */
public enum ScrollAlignment {
    /** At the start, after any group header that sticks there. */
    START,
    /** In the middle. */
    CENTER,
    /** At the end. */
    END,
    /** Just inside the edge that it is beyond. If it is wholly in view, nothing moves. */
    NEAREST
}
