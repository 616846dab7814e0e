package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.pagewise.internal.query.Watched;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;

/** The rows that were taken out of "all matching", and the way to find them among the others. */
final class Exclusions<T> implements Serializable {
    private final Set<Object> ids;
    private final SerializableFunction<T, Object> identity;
    private final List<ShownRowIds> places;

    /** Rows that are their own ids. If {@code equals} goes by their values, a write would bring them back in. */
    private final Set<Object> ownIds = new HashSet<>();

    private final long totalOnShow;

    Exclusions(Set<Object> ids, ComponentRows<T> rows, List<SightedRow<T>> seen) {
        this.ids = ids;
        identity = rows.getIdentity();
        places = seen.stream()
                .map(row -> row.seen)
                .distinct()
                .map(screen -> screen.place)
                .toList();
        boolean lazy =
                rows.watch().filter(watch -> !watch.provider().isInMemory()).isPresent();
        seen.stream()
                .filter(row -> lazy && row.id == row.item && !Watched.isImmutable(row.id))
                .forEach(row -> ownIds.add(row.id));
        totalOnShow = seen.isEmpty() ? -1 : seen.get(0).seen.total.exact().orElse(-1);
    }

    long countAmong(RowSet<T> rows) {
        return (long) ids.size() - missingAmong(rows, ids).size();
    }

    /** Throws if one of them may be among the rows under another id. */
    void checkRecognizedAmong(RowSet<T> rows) {
        missingAmong(rows, ownIds);
    }

    /** Looks where they were seen, and only for those that are not there any more from the start. */
    private Set<Object> missingAmong(RowSet<T> rows, Set<Object> wanted) {
        Set<Object> missing = new HashSet<>(wanted);
        for (Iterator<ShownRowIds> place = places.iterator(); !missing.isEmpty() && place.hasNext(); ) {
            Cancellation.check();
            rows.readAgain(place.next()).forEach(row -> missing.remove(identity.apply(row)));
        }
        if (!missing.isEmpty()) {
            Iterator<T> next = rows.stream().iterator();
            while (!missing.isEmpty() && next.hasNext()) {
                missing.remove(identity.apply(next.next()));
            }
        }
        missing.stream().filter(ownIds::contains).findAny().ifPresent(row -> checkDeleted(row, rows));
        return missing;
    }

    /** An entity's {@code equals} mostly goes by its key, so for one of those a lower total is proof enough. */
    private void checkDeleted(Object row, RowSet<T> rows) {
        if (row instanceof Record || rows.askTotal().orElse(totalOnShow) >= totalOnShow) {
            throw new IllegalStateException("A row that was taken out of \"all matching\" has been changed or deleted. "
                    + row.getClass().getName()
                    + " has only its equals to be recognized by, so the row might be included"
                    + " again. Call setIdentifierProvider on the data view, the list or the source.");
        }
    }
}
