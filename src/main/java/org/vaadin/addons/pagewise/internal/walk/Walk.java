package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/** Reads all rows of a query, batch by batch. Each row that was there throughout comes once, or the reading fails. */
public final class Walk<T> implements Serializable {
    private final RowQuery<T> query;
    private final int batchSize;
    private final Total total;
    private final SerializableRunnable guard;

    /** Prepares a walk. The guard runs before and after each read, and throws to stop it. */
    public Walk(RowQuery<T> query, int batchSize, Total total, SerializableRunnable guard) {
        this.query = query;
        this.batchSize = batchSize;
        this.total = total;
        this.guard = guard;
    }

    /** Streams the rows lazily, in their order. */
    public Stream<T> stream() {
        return rows(
                resumes()
                        ? new ResumingPass<>(query, batchSize, total, false, guard)
                        : new ForwardPass<>(query, 0, batchSize, total, guard));
    }

    /** Streams the rows from an index on. A back end that resumes is not checked, as the way there is part of no pass. */
    public Stream<T> streamFrom(long index) {
        if (!resumes()) {
            return rows(new ForwardPass<>(query, index, batchSize, total, guard));
        }
        Reader<T> reader = new Reader<>(query, Reader.Purpose.WALK, DataFacts.NONE.with(total));
        return rows(new Supplier<>() {
                    private long batch = index / batchSize;
                    private boolean ended;

                    @Override
                    public @Nullable List<T> get() {
                        Slice<T> slice = ended ? null : reader.read(new Window(batch++ * batchSize, batchSize));
                        ended = slice == null || slice.isLast();
                        return slice == null ? null : slice.items();
                    }
                })
                .skip(index % batchSize);
    }

    /** Visits each row once, even if the action deletes or updates those it is given. The query's order must be stable. */
    public void forEachBatch(Consumer<List<T>> action) {
        Pass<T> pass = resumes()
                ? new ResumingPass<>(query, batchSize, total, true, guard)
                : new BackwardPass<>(query, batchSize, guard);
        for (List<T> batch = pass.next(); batch != null; batch = pass.next()) {
            if (!batch.isEmpty()) {
                action.accept(batch);
            }
        }
    }

    private boolean resumes() {
        return query.backEnd().can(Capability.RESUME);
    }

    private Stream<T> rows(Pass<T> pass) {
        return rows(pass::next);
    }

    /** Not {@code flatMap}, whose iterator would copy each batch. */
    private Stream<T> rows(Supplier<@Nullable List<T>> batches) {
        return StreamSupport.stream(new Rows<>(batches), false);
    }

    private static final class Rows<T> extends Spliterators.AbstractSpliterator<T> implements Serializable {
        private final Supplier<@Nullable List<T>> batches;
        private @Nullable Iterator<T> batch = Collections.emptyIterator();

        Rows(Supplier<@Nullable List<T>> batches) {
            super(Long.MAX_VALUE, ORDERED | NONNULL);
            this.batches = batches;
        }

        @Override
        public boolean tryAdvance(Consumer<? super T> action) {
            while (batch != null && !batch.hasNext()) {
                List<T> next = batches.get();
                batch = next == null ? null : next.iterator();
            }
            if (batch != null) {
                action.accept(batch.next());
            }
            return batch != null;
        }

        @Override
        public @Nullable Spliterator<T> trySplit() {
            return null;
        }
    }
}
