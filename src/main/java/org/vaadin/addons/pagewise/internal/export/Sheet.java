package org.vaadin.addons.pagewise.internal.export;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file format that takes a header and then rows of {@link CellValues#plain} values. */
public interface Sheet extends Closeable {
    void begin(List<? extends FileColumn<?>> columns) throws IOException;

    /** Takes a row, with its level in a tree. The array is used again. */
    void add(@Nullable Object[] values, int level) throws IOException;

    void addTotals(@Nullable Object[] values) throws IOException;

    boolean showsLevels();

    void finish() throws IOException;

    /** Unless the file was finished, leaves what was written in a state that nobody takes for the whole. */
    @Override
    void close() throws IOException;
}
