package org.vaadin.addons.pagewise.selection;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells what one action changed in a {@link Selection}.
 *
 * <p>Entering or leaving "all matching" fetches nothing. The added and removed sets then hold only the changed rows
 * that were at hand: those shown, and those selected one by one.
 */
public final class SelectionChangeEvent<T> implements Serializable {
    private final Selection<T> source;
    private final Set<T> added;
    private final Set<T> removed;
    private final @Nullable List<T> selected;
    private final boolean wasAllMatching;
    private final boolean fromClient;

    SelectionChangeEvent(
            Selection<T> source,
            Set<T> added,
            Set<T> removed,
            @Nullable List<T> selected,
            boolean wasAllMatching,
            boolean fromClient) {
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
     * Returns the items that were selected right after the action, read-only, or nothing for "all matching". The
     * selection itself may differ already, if an earlier listener changed it.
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
        return selected == null;
    }

    /** Returns whether the user made the change. */
    public boolean isFromClient() {
        return fromClient;
    }
}
