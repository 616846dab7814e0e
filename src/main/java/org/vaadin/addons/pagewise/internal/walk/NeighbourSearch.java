package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.ItemFinder;
import org.vaadin.addons.pagewise.internal.source.ScanningFinder;

/** Reads the rows as they are now, to find the one beside an open item. It serves one step. */
public final class NeighbourSearch<T> implements Serializable {
    /** So many rows in their old order are no accident, where one may be a row that has moved. */
    private static final int CONVINCING = 3;

    private static final int REACH = Neighbours.REACH;

    private final RowQuery<T> query;
    private final DataFacts facts;
    private final SerializableSupplier<Stream<T>> allRows;

    public NeighbourSearch(RowQuery<T> query, DataFacts facts, SerializableSupplier<Stream<T>> allRows) {
        this.query = query;
        this.facts = facts;
        this.allRows = allRows;
    }

    /** Returns the rows around an item that was just seen at an index, unless it has gone. */
    public Optional<Neighbours<T>> around(T item, long index, DataFacts way) {
        for (long centre = index; ; centre += REACH) {
            RowRun<T> run = RowRun.read(query, way, centre, REACH);
            int place = run.ids.indexOf(query.idOf(item));
            // Rows that a back end drops keep their places, so the item may lie well past its index.
            if (place >= 0 || run.reachesEnd || !query.backEnd().limits().drops()) {
                return at(run, place);
            }
        }
    }

    /**
     * Returns the rows around the one that comes after the open item, or before it; nothing at the end.
     *
     * @throws IllegalStateException if nothing tells where the item's place was
     */
    public Optional<Neighbours<T>> step(Neighbours<T> known, boolean forward) {
        DataFacts way = facts;
        RowRun<T> run = RowRun.read(query, way, known.index(), REACH);
        if (!convinces(known, run)) {
            // These indexes count from the start as it is now.
            way = DataFacts.NONE;
            run = searchFor(known, run);
        }
        Neighbours.Match match = known.match(run, forward);
        if (match.unmoved() == 0) {
            return atEdge(known, forward);
        }
        // The rows that decide may lie just outside a run whose edge is near.
        for (int reach = REACH; reach <= 8 * REACH && isNearEdge(run, match.place()); reach *= 2) {
            RowRun<T> wider = RowRun.read(query, way, Math.max(0, run.offset + match.place()), reach);
            Neighbours.Match again = known.match(wider, forward);
            if (again.unmoved() > 0) {
                run = wider;
                match = again;
            }
        }
        return at(run, match.place());
    }

    private RowRun<T> searchFor(Neighbours<T> known, RowRun<T> first) {
        Scan scan = new Scan(known);
        ItemFinder<T> finder = query.backEnd().finder(query, scan);
        RowRun<T> best = first;
        Set<Long> tried = new HashSet<>();
        List<Integer> nearestFirst = IntStream.range(0, known.rows.ids.size())
                .boxed()
                .sorted(Comparator.comparingInt(place -> Math.abs(place - known.open - 1)))
                .toList();
        for (int place : nearestFirst) {
            OptionalLong index = finder.indexOf(known.rows.items.get(place));
            if (index.isPresent() && tried.add(index.getAsLong() / REACH)) {
                RowRun<T> run = RowRun.read(query, DataFacts.NONE, index.getAsLong(), 2 * REACH);
                best = known.match(run, true).unmoved()
                                > known.match(best, true).unmoved()
                        ? run
                        : best;
                if (convinces(known, best)) {
                    break;
                }
            }
        }
        return best;
    }

    private boolean convinces(Neighbours<T> known, RowRun<T> run) {
        return known.match(run, true).unmoved() >= Math.min(CONVINCING, known.rows.ids.size())
                || (run.offset == 0 && run.reachesEnd);
    }

    private static boolean isNearEdge(RowRun<?> run, int place) {
        return (place < CONVINCING && run.offset > 0) || (place >= run.ids.size() - CONVINCING && !run.reachesEnd);
    }

    /** All the rows that were known have gone. If they were the first, what is first now comes after them. */
    private Optional<Neighbours<T>> atEdge(Neighbours<T> known, boolean forward) {
        if (known.reachEdge(false)) {
            return forward ? at(RowRun.read(query, DataFacts.NONE, 0, REACH), 0) : Optional.empty();
        }
        if (known.reachEdge(true) && forward) {
            return Optional.empty();
        }
        if (known.reachEdge(true)) {
            long last = query.askTotal().orElseGet(() -> allRows.get().count()) - 1;
            RowRun<T> run = RowRun.read(query, DataFacts.NONE, Math.max(0, last), REACH);
            return at(run, run.ids.size() - 1);
        }
        throw new IllegalStateException(
                "The open item and the " + (known.rows.ids.size() - 1)
                        + " rows around it are no longer among the rows, so nothing tells which comes next. Open another item.");
    }

    private Optional<Neighbours<T>> at(RowRun<T> run, int place) {
        return place < 0 || place >= run.ids.size()
                ? Optional.empty()
                : Optional.of(new Neighbours<>(run, place, query::idOf));
    }

    /** Finds all known rows in one reading, which ends once enough of them have come close together. */
    private final class Scan implements ItemFinder<T> {
        private final Set<Object> wanted;
        private @Nullable Map<Object, Long> found;

        Scan(Neighbours<T> known) {
            wanted = new HashSet<>(known.rows.ids);
        }

        @Override
        public OptionalLong indexOf(T item) {
            if (found == null) {
                found = read();
            }
            Long index = found.get(query.idOf(item));
            return index == null ? OptionalLong.empty() : OptionalLong.of(index);
        }

        @Override
        public Optional<T> nextTo(T item, boolean after) {
            return new ScanningFinder<T>(allRows, query::idOf).nextTo(item, after);
        }

        private Map<Object, Long> read() {
            Map<Object, Long> indexes = new HashMap<>();
            List<Long> inOrder = new ArrayList<>();
            long end = Long.MAX_VALUE;
            try (Stream<T> rows = allRows.get()) {
                Iterator<T> row = rows.iterator();
                for (long index = 0; index < end && indexes.size() < wanted.size() && row.hasNext(); index++) {
                    Object id = query.idOf(row.next());
                    if (wanted.contains(id)) {
                        indexes.put(id, index);
                        inOrder.add(index);
                        boolean close = inOrder.size() >= CONVINCING
                                && index - inOrder.get(inOrder.size() - CONVINCING) < REACH;
                        end = close ? Math.min(end, index + 2 * REACH) : end;
                    }
                }
            }
            return indexes;
        }
    }
}
