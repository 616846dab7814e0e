package org.vaadin.addons.pagewise.internal.read.offset;

import org.vaadin.addons.pagewise.internal.read.BackEnd;
import org.vaadin.addons.pagewise.internal.read.Criteria;
import org.vaadin.addons.pagewise.internal.read.Reader;
import org.vaadin.addons.pagewise.internal.read.Slice;
import org.vaadin.addons.pagewise.internal.read.Window;

/** A back end that is asked for a window by its offset or page number. */
public abstract class OffsetBackEnd<T> extends BackEnd<T> {
    /** Makes one call. */
    protected abstract Answer<T> answer(Criteria<T> criteria, Window window);

    @Override
    protected final Slice<T> read(Reader<T> reader, Window window) {
        return new OffsetReading<>(this, reader, window).read();
    }

    @Override
    protected final boolean hasRowAt(Reader<T> reader, long index) {
        return !ask(reader, new Window(index, 1)).items().isEmpty();
    }

    final Answer<T> ask(Reader<T> reader, Window window) {
        Answer<T> answer = answer(reader.criteria(), window);
        if (answer.total().isExact()) {
            reader.setTotal(answer.total());
        }
        return new Answer<>(checked(answer.items(), window.limit()), answer.total(), answer.sequel());
    }
}
