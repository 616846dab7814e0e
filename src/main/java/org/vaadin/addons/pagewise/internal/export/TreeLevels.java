package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells how far each row of a tree is below other rows of the file. The rows must come with each before its children. */
final class TreeLevels<T> implements Serializable {
    private final SerializableFunction<T, Object> identity;
    private final Map<Object, List<Object>> ancestors = new HashMap<>();
    private final List<Object> path = new ArrayList<>();

    /** Goes through the rows once, as only their batches tell what is above them. */
    TreeLevels(ExportRows<T> rows) {
        identity = rows.identity;
        Map<List<Object>, List<Object>> ofSiblings = new HashMap<>();
        rows.forEachPlacedBatch((batch, above) -> batch.forEach(item -> {
            Object id = identity.apply(item);
            List<Object> ids = above.apply(id);
            if (!ids.isEmpty()) {
                ancestors.put(id, ofSiblings.computeIfAbsent(ids, first -> first));
            }
        }));
    }

    int levelOf(T item) {
        Object id = identity.apply(item);
        path.retainAll(ancestors.getOrDefault(id, List.of()));
        path.add(id);
        return path.size() - 1;
    }
}
