package org.vaadin.addons.pagewise.internal.query;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;

/**
 * The one number for "the rows may have changed". Whatever is cached keeps the number at which its aspect last changed,
 * and compares that. Any thread may use it.
 */
public final class DataVersion implements Serializable {

    private final Map<Aspect, Integer> changedAt = new EnumMap<>(Aspect.class);
    private int number;

    public synchronized void advance(Aspect... aspects) {
        number++;
        for (Aspect aspect : aspects) {
            changedAt.put(aspect, number);
            if (aspect == Aspect.MATCH) {
                changedAt.put(Aspect.SCOPE, number);
            }
        }
    }

    synchronized void advanceWithinScope() {
        changedAt.put(Aspect.MATCH, ++number);
    }

    public synchronized int of(Aspect aspect) {
        return changedAt.getOrDefault(aspect, 0);
    }

    /** Returns the version of another provider's data, in which every aspect is newer than it ever was here. */
    synchronized DataVersion successor() {
        DataVersion next = new DataVersion();
        next.number = number;
        next.advance(Aspect.values());
        return next;
    }
}
