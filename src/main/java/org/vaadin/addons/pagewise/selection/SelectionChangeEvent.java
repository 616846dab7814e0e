package org.vaadin.addons.pagewise.selection;

import com.vaadin.flow.function.SerializableBiConsumer;
import java.io.Serializable;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.selection.SelectionChange;

/**
 * Tells what one action changed in a {@link Selection}.
 *
 * <p>Entering or leaving "all matching" fetches nothing, and neither does cascading. The added and removed sets then
 * hold only the changed rows that were at hand: those shown, and those selected one by one.
 */
public final class SelectionChangeEvent<T> implements Serializable {
    private final Selection<T> source;
    private final SelectionChange<T> change;

    SelectionChangeEvent(Selection<T> source, SelectionChange<T> change) {
        this.source = source;
        this.change = change;
    }

    /** Returns the selection that changed. */
    public Selection<T> getSource() {
        return source;
    }

    /** Returns the items that became selected, read-only. */
    public Set<T> getAdded() {
        return change.added();
    }

    /** Returns the items that are no longer selected, read-only. */
    public Set<T> getRemoved() {
        return change.removed();
    }

    /**
     * Returns the items that were selected right after the action, read-only, or nothing for "all matching" and
     * with cascading. The selection itself may differ already, if an earlier listener changed it.
     */
    public Optional<Set<T>> getItems() {
        return change.listSelected().map(source.engine::setOf);
    }

    /** Returns whether the selection was "all matching" before the action. */
    public boolean wasAllMatching() {
        return change.wasAllMatching();
    }

    /** Returns whether the selection is "all matching" after the action. */
    public boolean isAllMatching() {
        return change.allMatching();
    }

    /** Returns whether the user made the change. */
    public boolean isFromClient() {
        return change.fromClient();
    }

    void tellEachItem(SerializableBiConsumer<T, Boolean> listener) {
        Stream<Runnable> off = getRemoved().stream().map(item -> () -> listener.accept(item, false));
        Stream<Runnable> on = getAdded().stream().map(item -> () -> listener.accept(item, true));
        EventQueue.runAll(Stream.concat(off, on).toArray(Runnable[]::new));
    }
}
