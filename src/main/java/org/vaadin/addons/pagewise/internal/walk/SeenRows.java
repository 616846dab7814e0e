package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows that a walk has had, with their indexes: the first and the latest, as moved rows turn up soon or at the far end. */
public final class SeenRows implements Serializable {
    private static final int REMEMBERED = 10_000;

    final int capacity;
    private final Map<Object, Long> first = new HashMap<>();
    private final Map<Object, Long> latest = new LinkedHashMap<>();
    private boolean forgotten;

    public SeenRows(int batchSize) {
        capacity = Math.max(REMEMBERED, 3 * batchSize);
    }

    /** Returns whether a mark is new. */
    public boolean add(Object mark, long index) {
        if (first.containsKey(mark) || (first.size() < capacity ? first : latest).putIfAbsent(mark, index) != null) {
            return false;
        }
        if (latest.size() > capacity) {
            latest.remove(latest.keySet().iterator().next());
            forgotten = true;
        }
        return true;
    }

    @Nullable
    Long indexOf(Object mark) {
        return first.containsKey(mark) ? first.get(mark) : latest.get(mark);
    }

    /** Returns whether a row is known, and with it all that the walk has had since. */
    boolean isRecent(Object mark) {
        return latest.containsKey(mark) || (!forgotten && first.containsKey(mark));
    }

    boolean hasForgotten() {
        return forgotten;
    }
}
