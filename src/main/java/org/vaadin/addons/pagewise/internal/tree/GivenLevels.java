package org.vaadin.addons.pagewise.internal.tree;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The children that TreeGrid has been given since the roots were last read, each at its index under its parent. */
final class GivenLevels<T> implements Serializable {
    private final Map<Object, Level<T>> levels = new HashMap<>();

    void counted(Object parentId, int count) {
        levels.computeIfAbsent(parentId, id -> new Level<>()).count = count;
    }

    void read(Object parentId, int offset, List<T> rows) {
        Level<T> level = levels.get(parentId);
        for (int i = 0; level != null && i < rows.size(); i++) {
            level.rows.put(offset + i, rows.get(i));
        }
    }

    Optional<Level<T>> under(Object parentId) {
        return Optional.ofNullable(levels.get(parentId));
    }

    int size() {
        return levels.size();
    }

    static final class Level<T> implements Serializable {

        final NavigableMap<Integer, T> rows = new TreeMap<>();
        int count;

        /** Returns the offsets of the windows that hold a wanted row. */
        List<Integer> windowsWith(Predicate<T> wanted) {
            return rows.entrySet().stream()
                    .filter(row -> wanted.test(row.getValue()))
                    .map(row -> row.getKey() / ChildLoader.WINDOW * ChildLoader.WINDOW)
                    .distinct()
                    .toList();
        }
    }
}
