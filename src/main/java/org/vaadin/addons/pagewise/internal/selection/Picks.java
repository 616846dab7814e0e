package org.vaadin.addons.pagewise.internal.selection;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows that were picked one by one, in that order. A journal of the changes lets each event keep them uncopied. */
final class Picks<T> implements Serializable {
    private Map<Object, Pick<T>> byId = new LinkedHashMap<>();

    /** The newest step of the journal. Without one, the next event starts a journal from the rows as they are. */
    private transient @Nullable Step<T> journal;

    Set<Object> ids() {
        return byId.keySet();
    }

    @Nullable
    T get(Object id) {
        Pick<T> pick = byId.get(id);
        return pick == null ? null : pick.item;
    }

    Stream<T> items() {
        return byId.values().stream().map(pick -> pick.item);
    }

    void put(Object id, T item) {
        Pick<T> pick = byId.computeIfAbsent(id, any -> new Pick<>(item));
        pick.item = item;
        log(pick, item);
    }

    void replaceInstance(Object id, T item) {
        if (byId.containsKey(id)) {
            put(id, item);
        }
    }

    void remove(Object id) {
        Pick<T> pick = byId.remove(id);
        if (pick != null) {
            log(pick, null);
        }
    }

    void clear() {
        // Map.clear would keep the table of the largest selection, and wipe all of it at each later click.
        byId = new LinkedHashMap<>();
        journal = null;
    }

    void rehash() {
        byId = new LinkedHashMap<>(byId);
    }

    Frozen<T> freeze() {
        if (journal == null) {
            byId.values().forEach(pick -> journal = new Step<>(journal, pick, pick.item));
        }
        return new Frozen<>(journal);
    }

    /** A journal is given up at twice the length of a new one, so it costs a constant in time and memory per change. */
    private void log(Pick<T> pick, @Nullable T item) {
        journal = journal == null || journal.length > 2 * byId.size() ? null : new Step<>(journal, pick, item);
    }

    /** The picked rows at one moment. They are listed when they are first read or serialized, on any thread. */
    static final class Frozen<T> implements Serializable {
        // Serializing a long chain would overflow the stack.
        private transient @Nullable Step<T> journal;
        private final List<T> items = new ArrayList<>();

        private Frozen(@Nullable Step<T> journal) {
            this.journal = journal;
        }

        synchronized List<T> items() {
            Deque<Step<T>> oldestFirst = new ArrayDeque<>();
            for (; journal != null; journal = journal.before) {
                oldestFirst.push(journal);
            }
            Map<Pick<T>, T> replayed = new LinkedHashMap<>();
            oldestFirst.forEach(step -> replayed.compute(step.pick, (pick, former) -> step.item));
            items.addAll(replayed.values());
            return items;
        }

        private void writeObject(ObjectOutputStream out) throws IOException {
            items();
            out.defaultWriteObject();
        }
    }

    /** One row, from when it is picked until it is dropped. A replay goes by this, since an id may be mutable. */
    private static final class Pick<T> implements Serializable {
        private T item;

        Pick(T item) {
            this.item = item;
        }
    }

    /** Gives a pick its instance, or drops it with none. */
    private static final class Step<T> {
        private final @Nullable Step<T> before;
        private final Pick<T> pick;
        private final @Nullable T item;
        private final int length;

        Step(@Nullable Step<T> before, Pick<T> pick, @Nullable T item) {
            this.before = before;
            this.pick = pick;
            this.item = item;
            length = before == null ? 1 : before.length + 1;
        }
    }
}
