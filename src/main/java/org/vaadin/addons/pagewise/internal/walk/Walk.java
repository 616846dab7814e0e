package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.FurtherRows;
import org.vaadin.addons.pagewise.internal.source.PageSearch;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/** One pass over all rows of some criteria, batch by batch. */
public final class Walk<T> implements Serializable {
    private final Reader<T> reader;
    private final int batchSize;
    private final SerializableRunnable guard;

    /** Prepares a walk. The guard runs before and after each read, and throws to stop it. */
    public Walk(RowQuery<T> query, int batchSize, Total total, SerializableRunnable guard) {
        reader = new Reader<>(query, Reader.Purpose.WALK, DataFacts.NONE.with(total));
        this.batchSize = batchSize;
        this.guard = guard;
    }

    /** Streams the batches lazily, from an offset that is a multiple of the batch size. */
    public Stream<List<T>> forwards(long offset) {
        return StreamSupport.stream(new Batches(offset / batchSize), false);
    }

    /** Visits the last batch first, so that deleting one shifts no offset that is still to be read. */
    public void backwards(Consumer<List<T>> action) {
        Deque<Slice<T>> ahead = readTheEnd();
        long batch = ahead.getFirst().offset() / batchSize;
        while (!ahead.isEmpty()) {
            action.accept(ahead.removeLast().items());
            guard.run();
        }
        while (batch > 0) {
            action.accept(read(--batch).items());
        }
    }

    /** Reads the last batch, and with it the one before if only a full batch can show that there is no cap. */
    private Deque<Slice<T>> readTheEnd() {
        guard.run();
        Deque<Slice<T>> ahead = new ArrayDeque<>();
        RowQuery<T> query = reader.query();
        if (query.isCountable()) {
            if (reader.count() == 0) {
                ahead.add(Slice.of(0, List.of(), FurtherRows.NONE));
                return ahead;
            }
        } else if (query.backEnd().can(Capability.TOTAL_IN_ANSWER)) {
            Slice<T> first = read(0);
            if (first.isLast()) {
                ahead.add(first);
                return ahead;
            }
        }
        long batch = lastBatch();
        if (batch > 0 && !query.backEnd().limits().hasAnswered(batchSize)) {
            ahead.add(read(batch - 1));
        }
        ahead.add(read(batch));
        while (!ahead.getLast().isLast()) {
            ahead.add(read(++batch));
            if (ahead.size() > 2) {
                ahead.removeFirst();
            }
        }
        return ahead;
    }

    private long lastBatch() {
        if (reader.total().isExact()) {
            return Math.max(0, reader.total().known() - 1) / batchSize;
        }
        int beyond = 1;
        while (beyond < Integer.MAX_VALUE / 2 && reader.hasRowAt((long) beyond * batchSize)) {
            beyond *= 2;
        }
        return PageSearch.lastExistingPage(reader, beyond + 1, batchSize) - 1L;
    }

    private Slice<T> read(long batch) {
        guard.run();
        Slice<T> slice = reader.read(new Window(batch * batchSize, batchSize));
        guard.run();
        return slice;
    }

    private final class Batches implements Spliterator<List<T>>, Serializable {
        private long batch;
        private boolean ended;

        Batches(long firstBatch) {
            batch = firstBatch;
        }

        @Override
        public boolean tryAdvance(Consumer<? super List<T>> action) {
            if (ended) {
                return false;
            }
            Slice<T> slice = read(batch++);
            ended = slice.isLast();
            action.accept(slice.items());
            return true;
        }

        @Override
        public @Nullable Spliterator<List<T>> trySplit() {
            return null;
        }

        @Override
        public long estimateSize() {
            return Long.MAX_VALUE;
        }

        @Override
        public int characteristics() {
            return ORDERED | NONNULL;
        }
    }
}
