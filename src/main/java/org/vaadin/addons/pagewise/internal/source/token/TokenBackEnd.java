package org.vaadin.addons.pagewise.internal.source.token;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.FurtherRows;
import org.vaadin.addons.pagewise.internal.source.Position;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/** A back end that hands out a token for the rows that follow. */
public abstract class TokenBackEnd<T> extends BackEnd<T> {
    /** The most calls spent on the way to a window, and again on answers without rows. */
    public static final int MAX_CALLS = 200;

    private static final int REMEMBERED_TOKENS = 256;

    /** Makes one call, from a token or from the start. */
    protected abstract Step<T> after(RowQuery<T> query, @Nullable String token, int limit);

    @Override
    public final boolean can(Capability capability) {
        return capability == Capability.RESUME;
    }

    @Override
    protected final Slice<T> read(Reader<T> reader, Window window) {
        Trail trail = new Trail(reader, window.offset());
        int size = window.limit();
        while (!trail.ended && trail.index < window.offset() && (trail.calls < MAX_CALLS || trail.index % size != 0)) {
            trail.take((int) (size - trail.index % size));
        }
        long offset = trail.ended ? window.offset() : trail.index;
        List<T> items = trail.take(size);
        if (!trail.ended) {
            if (reader.total().isExact() && !reader.total().isOver(trail.index)) {
                reader.setTotal(Total.unknown());
            }
            return Slice.of(offset, items, FurtherRows.MORE);
        }
        if (reader.isWalk() && reader.total().isOver(trail.index)) {
            reader.recount();
            return reader.endAt(offset, items);
        }
        reader.setTotal(new Total.Exact(trail.index));
        return Slice.of(offset, items, FurtherRows.NONE);
    }

    @Override
    protected final boolean hasRowAt(Reader<T> reader, long index) {
        return !reader.read(new Window(index, 1)).items().isEmpty();
    }

    /** One answer: rows, and the token for the next ones unless they are the last. */
    public record Step<T>(List<T> items, @Nullable String nextToken) implements Serializable {}

    /** The way from the nearest known token. */
    private final class Trail implements Serializable {
        private final Reader<T> reader;
        private long index;
        private @Nullable String token;
        private boolean ended;
        private int calls;

        Trail(Reader<T> reader, long goal) {
            this.reader = reader;
            for (Position.Learned position : reader.positions().oldestFirst()) {
                if (position instanceof Position.Token known && known.index() > index && known.index() <= goal) {
                    index = known.index();
                    token = known.token();
                }
            }
        }

        /** Reads exactly {@code count} items, or all that are left. */
        List<T> take(int count) {
            List<T> items = new ArrayList<>();
            int fruitless = 0;
            while (!ended && items.size() < count) {
                int limit = count - items.size();
                Step<T> step = after(reader.query(), token, limit);
                calls++;
                items.addAll(checked(step.items(), limit));
                token = step.nextToken();
                ended = token == null;
                if (step.items().isEmpty() && ++fruitless >= MAX_CALLS) {
                    throw new IllegalStateException(
                            "The back end returned a token but no items " + MAX_CALLS + " times");
                }
            }
            index += items.size();
            if (token != null) {
                reader.setPositions(reader.positions().with(new Position.Token(index, token), REMEMBERED_TOKENS));
            }
            return items;
        }
    }
}
