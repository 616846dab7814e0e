package org.vaadin.addons.pagewise.internal.bulk;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.internal.selection.ChosenRows;
import org.vaadin.addons.pagewise.internal.selection.PickNotes;

/** What the dialog has asked the user to confirm: a number, and the rows that it named beside that. */
final class Question implements Serializable {
    private final long number;
    private final Set<Object> leftOut;
    private final Set<Object> unchecked;

    <T> Question(long number, ChosenRows<T> rows) {
        this.number = number;
        PickNotes<T> notes = rows.notes();
        leftOut = idsOf(notes.leftOut(), rows);
        unchecked = idsOf(notes.unchecked(), rows);
    }

    boolean isSameAs(Question other) {
        return number == other.number && leftOut.equals(other.leftOut) && unchecked.equals(other.unchecked);
    }

    private static <T> Set<Object> idsOf(List<T> items, ChosenRows<T> rows) {
        return items.stream().map(rows.identity).collect(Collectors.toSet());
    }
}
