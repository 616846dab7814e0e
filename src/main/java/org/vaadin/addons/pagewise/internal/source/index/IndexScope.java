package org.vaadin.addons.pagewise.internal.source.index;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.IndexedQuery;
import org.vaadin.addons.pagewise.internal.source.Position;
import org.vaadin.addons.pagewise.internal.source.keyset.Seek;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekChecks;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;

/**
 * One source's part of a page index.
 *
 * @param rows tells apart two sources that were given the same name
 */
public record IndexScope(IndexStore store, String name, Object rows) {
    public Optional<IndexedQuery> of(RowQuery<?> query, SeekChecks<?, Object> seeks) {
        List<String> order = seeks.order().orders().stream()
                .map(sorted -> sorted.getSorted() + " " + sorted.getDirection())
                .toList();
        return FilterKeys.of(query.applicationFilter())
                .map(filter -> new IndexStore.Key(
                        name,
                        Arrays.asList(
                                rows,
                                filter,
                                query.filterKey().get(1),
                                order,
                                seeks.order().chosen())))
                .map(key -> new Part(store, key, query, seeks));
    }

    private record Part(IndexStore store, IndexStore.Key key, RowQuery<?> query, SeekChecks<?, Object> seeks)
            implements IndexedQuery {
        @Override
        public Optional<DataFacts> around(long index) {
            return store.find(key).map(entries -> entries.around(index));
        }

        @Override
        public void build(Position.SortValues seen, OptionalLong count, UnaryOperator<Runnable> context) {
            store.build(key, () -> IndexEntries.read(query, seeks, seen, count), context);
        }

        @Override
        public void forget() {
            store.forget(key);
        }

        @Override
        public long indexOf(Position.SortValues row) {
            SeekChecks<?, Object> back = seeks.mirrored();
            return back.backEnd()
                    .countAfter(new Seek<>(back.order(), back.filter(), row.values(), 0, 0))
                    .orElseGet(() -> countByReading(back, row.values()));
        }

        private static long countByReading(SeekChecks<?, Object> back, List<@Nullable Object> from) {
            long count = 0;
            for (List<? extends SortedRow<?>> rows = back.rows(from, 0, STEP);
                    !rows.isEmpty();
                    rows = back.rows(rows.get(rows.size() - 1).values(), 0, STEP)) {
                Cancellation.check();
                count += rows.size();
            }
            return count;
        }
    }
}
