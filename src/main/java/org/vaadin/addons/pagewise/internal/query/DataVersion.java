package org.vaadin.addons.pagewise.internal.query;

import java.io.Serializable;

/**
 * The one number for "the rows may have changed". Whatever is cached keeps the number at which its aspect last changed,
 * and compares that. Any thread may use it.
 */
public final class DataVersion implements Serializable {

    private final int[] changedAt = new int[Aspect.values().length];
    private int number;

    public synchronized void advance(Aspect... aspects) {
        number++;
        for (Aspect aspect : aspects) {
            changedAt[aspect.ordinal()] = number;
        }
    }

    public synchronized int of(Aspect aspect) {
        return changedAt[aspect.ordinal()];
    }

    /** Returns the version of another provider's data, in which every aspect is newer than it ever was here. */
    synchronized DataVersion successor() {
        DataVersion next = new DataVersion();
        next.number = number;
        next.advance(Aspect.values());
        return next;
    }
}
