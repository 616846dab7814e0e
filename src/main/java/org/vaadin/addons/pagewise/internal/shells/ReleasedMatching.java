package org.vaadin.addons.pagewise.internal.shells;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.selection.SelectableRows;

/** A row set behind the released interface, from which it can be taken out again. */
@Deprecated(since = "1.2")
public final class ReleasedMatching<T> implements SelectableRows.Matching<T> {
    private final RowSet<T> rows;

    public ReleasedMatching(RowSet<T> rows) {
        this.rows = rows;
    }

    /** Returns any implementation of the released interface as the engine takes it. */
    public static <T> RowSet<T> unwrap(SelectableRows.Matching<T> matching) {
        return matching instanceof ReleasedMatching<T> own
                ? own.rows
                : new RowSet<>() {
                    @Override
                    public Stream<T> stream() {
                        return matching.stream();
                    }

                    @Override
                    public void forEachBatch(Consumer<List<T>> action) {
                        matching.forEachBatch(action);
                    }

                    @Override
                    public OptionalLong askTotal() {
                        return OptionalLong.of(matching.count());
                    }
                };
    }

    @Override
    public Stream<T> stream() {
        return rows.stream();
    }

    @Override
    public void forEachBatch(Consumer<List<T>> action) {
        rows.forEachBatch(action);
    }

    @Override
    public long count() {
        return rows.count();
    }
}
