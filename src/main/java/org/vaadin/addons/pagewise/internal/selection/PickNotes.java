package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** What the user should know of picked rows that were read again. The gone and the locked ones are left out. */
public record PickNotes<T>(List<T> gone, List<T> locked, List<T> unchecked) implements Serializable {
    public static <T> PickNotes<T> none() {
        return new PickNotes<>(List.of(), List.of(), List.of());
    }

    public List<T> leftOut() {
        return Stream.concat(gone.stream(), locked.stream()).toList();
    }

    public boolean isEmpty() {
        return gone.isEmpty() && locked.isEmpty() && unchecked.isEmpty();
    }
}
