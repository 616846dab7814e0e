package org.vaadin.addons.pagewise.internal.read.keyset;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.ValueProvider;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.read.BackEnd;
import org.vaadin.addons.pagewise.internal.read.Reader;
import org.vaadin.addons.pagewise.internal.read.Slice;
import org.vaadin.addons.pagewise.internal.read.Window;

/** A back end that seeks past sort values. */
public abstract class KeysetBackEnd<T> extends BackEnd<T> {
    /** Makes one call: sorts, keeps the rows after some sort values if any are given, skips and limits. */
    protected abstract List<T> seek(
            List<QuerySortOrder> sort, List<@Nullable Object> after, long skip, int limit, @Nullable Object filter);

    /**
     * Returns what reads a row's values for a complete sort.
     *
     * @throws IllegalArgumentException if a property is unknown
     */
    protected abstract List<ValueProvider<T, ?>> sortValueReaders(List<QuerySortOrder> sort);

    /** Returns whether a property is the unique key. */
    protected abstract boolean isKey(String property);

    @Override
    public final boolean resumes() {
        return true;
    }

    @Override
    protected final Slice<T> read(Reader<T> reader, Window window) {
        return new SeekReading<>(new Seeker<>(this, reader), reader, window).read();
    }

    @Override
    protected final boolean hasRowAt(Reader<T> reader, long index) {
        return !ask(
                        reader.criteria().sort(),
                        List.of(),
                        index,
                        1,
                        reader.criteria().filter())
                .isEmpty();
    }

    final List<T> ask(
            List<QuerySortOrder> sort, List<@Nullable Object> after, long skip, int limit, @Nullable Object filter) {
        return checked(seek(sort, after, skip, limit, filter), limit);
    }
}
