package org.vaadin.addons.pagewise.list;

import static org.vaadin.addons.pagewise.list.VirtualRepeat.MAX_LATCHED_ITEMS;

import org.vaadin.addons.pagewise.internal.scrolling.ScrollingLoader;

/** Latch mode, in which items stay rendered when they leave the view. */
final class Latch {
    private Latch() {}

    /** Adds a range to the loaded rows. If it is too far from them, it takes their place. */
    static void extendWindow(ScrollingLoader<?> loader, int from, int to) {
        int shownFrom = (int) loader.getFirstShownIndex();
        int shownTo = shownFrom + loader.getShownItems().size();
        boolean touching = from <= shownTo && to >= shownFrom;
        if (touching || Math.max(to, shownTo) - Math.min(from, shownFrom) <= MAX_LATCHED_ITEMS) {
            int latchedFrom = Math.max(Math.min(from, shownFrom), to - MAX_LATCHED_ITEMS);
            loader.setWindow(latchedFrom, Math.min(Math.max(to, shownTo) - latchedFrom, MAX_LATCHED_ITEMS));
        } else {
            loader.setWindow(from, to - from);
        }
    }
}
