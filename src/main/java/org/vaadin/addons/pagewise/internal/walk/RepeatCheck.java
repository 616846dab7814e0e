package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.pagewise.internal.query.RowQuery;

/**
 * Stops a walk by offset when a row comes a second time. Rows have moved then, and others have been missed. It remembers
 * the first and the latest ids only, since moved rows turn up either soon or at the far end.
 */
public final class RepeatCheck<T> implements Serializable {
    private static final int REMEMBERED = 10_000;

    private final RowQuery<T> query;
    private final Set<Object> first = new HashSet<>();
    private final Set<Object> latest = new LinkedHashSet<>();
    private long handled;

    public RepeatCheck(RowQuery<T> query) {
        this.query = query;
    }

    void check(List<T> batch) {
        List<Object> ids = batch.stream().map(query::idOf).toList();
        if (ids.stream().anyMatch(id -> first.contains(id) || latest.contains(id))) {
            throw new IllegalStateException(
                    "A row came a second time after " + handled + " rows, so rows are moving and some"
                            + " would be missed. Batches need an order that nothing changes meanwhile: call setTieBreaker, and let the"
                            + " query apply no order of its own before it.");
        }
        handled += ids.size();
        ids.forEach(this::remember);
    }

    /** Returns whether an id is new. */
    public boolean remember(Object id) {
        boolean isNew = !first.contains(id) && (first.size() < REMEMBERED ? first : latest).add(id);
        for (Iterator<Object> oldest = latest.iterator(); latest.size() > REMEMBERED; oldest.remove()) {
            oldest.next();
        }
        return isNew;
    }
}
