package org.vaadin.addons.pagewise.internal.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file format that takes a header and then rows of {@link CellValues#plain} values. */
public interface Sheet extends Closeable {
    /** A row of totals, and the columns whose format does not fit its numbers. */
    record TotalsRow(List<@Nullable Object> values, Set<Integer> unformatted) implements Serializable {}

    void begin(List<? extends FileColumn<?>> columns) throws IOException;

    /** Takes a row, with its level in a tree. The array is used again. */
    void add(@Nullable Object[] values, int level) throws IOException;

    void addTotals(TotalsRow totals) throws IOException;

    void finish() throws IOException;

    /** Unless the file was finished, leaves what was written in a state that nobody takes for the whole. */
    @Override
    void close() throws IOException;
}
