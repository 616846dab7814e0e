package org.vaadin.addons.pagewise.selection;

import com.vaadin.flow.function.SerializableBiConsumer;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.EventQueue;

/**
 * Tells what one action changed in a {@link Selection}.
 *
 * <p>Entering or leaving "all matching" fetches nothing, and neither does cascading. The added and removed sets then
 * hold only the changed rows that were at hand: those shown, and those selected one by one.
 */
public final class SelectionChangeEvent<T> implements Serializable {
    private final Selection<T> source;
    private final Set<T> added;
    private final Set<T> removed;
    private final @Nullable List<T> selected;
    private final boolean wasAllMatching;
    private final boolean allMatching;
    private final boolean fromClient;

    SelectionChangeEvent(
            Selection<T> source,
            Set<T> added,
            Set<T> removed,
            @Nullable List<T> selected,
            boolean wasAllMatching,
            boolean allMatching,
            boolean fromClient) {
        this.allMatching = allMatching;
        this.source = source;
        this.added = added;
        this.removed = removed;
        this.wasAllMatching = wasAllMatching;
        this.selected = selected;
        this.fromClient = fromClient;
    }

    /** Returns the selection that changed. */
    public Selection<T> getSource() {
        return source;
    }

    /** Returns the items that became selected, read-only. */
    public Set<T> getAdded() {
        return added;
    }

    /** Returns the items that are no longer selected, read-only. */
    public Set<T> getRemoved() {
        return removed;
    }

    /**
     * Returns the items that were selected right after the action, read-only, or nothing for "all matching" and
     * with cascading. The selection itself may differ already, if an earlier listener changed it.
     */
    public Optional<Set<T>> getItems() {
        return Optional.ofNullable(selected).map(source::setOf);
    }

    /** Returns whether the selection was "all matching" before the action. */
    public boolean wasAllMatching() {
        return wasAllMatching;
    }

    /** Returns whether the selection is "all matching" after the action. */
    public boolean isAllMatching() {
        return allMatching;
    }

    /** Returns whether the user made the change. */
    public boolean isFromClient() {
        return fromClient;
    }

    void tellEachItem(SerializableBiConsumer<T, Boolean> listener) {
        Stream<Runnable> off = removed.stream().map(item -> () -> listener.accept(item, false));
        Stream<Runnable> on = added.stream().map(item -> () -> listener.accept(item, true));
        EventQueue.runAll(Stream.concat(off, on).toArray(Runnable[]::new));
    }
}
