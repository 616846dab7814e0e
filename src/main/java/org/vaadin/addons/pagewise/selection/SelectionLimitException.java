package org.vaadin.addons.pagewise.selection;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Refuses to hold more than {@link Selection#MAX_ITEMS} rows at once. The selection is unchanged. */
public final class SelectionLimitException extends IllegalStateException {
    SelectionLimitException(String what) {
        super(what + " has more than " + Selection.MAX_ITEMS + " rows. For that many, use Selection.selectAllMatching()"
                + " and read them with Selection.stream() or Selection.forEachBatch().");
    }

    static <T> List<T> listWithinLimit(OptionalLong knownCount, Stream<T> items) {
        if (knownCount.orElse(0) <= Selection.MAX_ITEMS) {
            List<T> fetched = items.limit(Selection.MAX_ITEMS + 1L).toList();
            if (fetched.size() <= Selection.MAX_ITEMS) {
                return fetched;
            }
        }
        throw new SelectionLimitException("The selection");
    }
}
