package org.vaadin.addons.pagewise.internal.export;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file format that takes a header and then rows. */
public interface Sheet {
    void begin(List<String> headers) throws IOException;

    /** Takes a row of {@link CellValues#plain} values. The array is used again. */
    void add(@Nullable Object[] values) throws IOException;

    void finish() throws IOException;

    /** Leaves whatever was written in a state that nobody takes for the whole. */
    void abort() throws IOException;
}
