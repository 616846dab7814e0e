package org.vaadin.addons.pagewise.internal.bulk;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.bulk.BulkProblem;
import org.vaadin.addons.pagewise.internal.selection.PickNotes;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** A row that was not done. Not a record, which Java cannot restore within a cycle. */
public final class Problem<T> implements Serializable {
    private final T item;
    private final BulkProblem.Kind kind;
    private final @Nullable String givenReason;

    Problem(T item, BulkProblem.Kind kind, @Nullable String givenReason) {
        this.item = item;
        this.kind = kind;
        this.givenReason = givenReason;
    }

    static <T> List<Problem<T>> leftOutBy(PickNotes<T> notes) {
        return Stream.concat(
                        notes.gone().stream().map(item -> new Problem<>(item, BulkProblem.Kind.GONE, null)),
                        notes.locked().stream().map(item -> new Problem<>(item, BulkProblem.Kind.LOCKED, null)))
                .toList();
    }

    public T item() {
        return item;
    }

    public BulkProblem.Kind kind() {
        return kind;
    }

    public String reason(Texts texts) {
        return givenReason != null
                ? givenReason
                : texts.get(
                        switch (kind) {
                            case GONE -> PagewiseI18n.Key.BULK_GONE;
                            case LOCKED -> PagewiseI18n.Key.BULK_LOCKED;
                            case FAILED, SKIPPED -> PagewiseI18n.Key.BULK_FAILED;
                        });
    }
}
