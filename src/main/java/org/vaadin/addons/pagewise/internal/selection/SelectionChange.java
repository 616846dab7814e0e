package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one action changed. {@code selected} is null where the selection is no list. */
public record SelectionChange<T>(
        Set<T> added,
        Set<T> removed,
        Picks.@Nullable Frozen<T> selected,
        boolean wasAllMatching,
        boolean allMatching,
        boolean fromClient)
        implements Serializable {
    public Optional<List<T>> listSelected() {
        return Optional.ofNullable(selected).map(Picks.Frozen::items);
    }
}
