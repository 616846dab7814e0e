package org.vaadin.addons.pagewise.internal.bulk;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.pagewise.bulk.BulkProblem;

/** One batch, with what the action says of its rows. The action may do that from several threads. */
public final class Verdicts<T> implements Serializable {
    private final List<T> items;
    private final SerializableFunction<T, Object> identity;

    /** Taken before the action runs, as that may change what a row's id is made of. */
    private final List<Object> ids;

    private final Map<Integer, Problem<T>> byIndex = new HashMap<>();
    private final IdentityHashMap<T, Integer> indexByInstance = new IdentityHashMap<>();
    private boolean closed;

    Verdicts(List<T> items, SerializableFunction<T, Object> identity) {
        this.items = items;
        this.identity = identity;
        ids = items.stream().map(identity).toList();
    }

    public List<T> items() {
        return items;
    }

    public synchronized void give(T item, BulkProblem.Kind kind, String reason) {
        requireNonNull(reason, "reason is null");
        if (closed) {
            throw new IllegalStateException("A row can only be reported while the action is working on its batch");
        }
        for (int i = indexByInstance.isEmpty() ? 0 : items.size(); i < items.size(); i++) {
            indexByInstance.put(items.get(i), i);
        }
        Integer same = indexByInstance.get(requireNonNull(item, "item is null"));
        int index = same != null ? same : ids.indexOf(identity.apply(item));
        if (index < 0) {
            throw new IllegalArgumentException("The row " + identity.apply(item) + " is not in this batch");
        }
        byIndex.put(index, new Problem<>(items.get(index), kind, reason));
    }

    /** Ends the batch. If the action threw, the rows that it said nothing of have failed. */
    synchronized void close(boolean threw) {
        closed = true;
        for (int i = 0; threw && i < items.size(); i++) {
            byIndex.putIfAbsent(i, new Problem<>(items.get(i), BulkProblem.Kind.FAILED, null));
        }
    }

    Object idAt(int index) {
        return ids.get(index);
    }

    synchronized Map<Integer, Problem<T>> problemsByIndex() {
        return byIndex;
    }
}
