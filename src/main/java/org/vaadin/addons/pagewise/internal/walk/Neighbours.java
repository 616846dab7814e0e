package org.vaadin.addons.pagewise.internal.walk;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows around an open item, as they were when it was opened. Those that still follow each other in that order tell
 * where its place is now, whatever became of the item itself.
 */
public final class Neighbours<T> implements Serializable {
    static final int REACH = 20;
    private static final int ROW_WEIGHT = 1_000;

    final RowRun<T> rows;
    final int open;

    /** Keeps the rows near the one at a place in a run. */
    public Neighbours(RowRun<T> run, int place, Function<T, Object> identity) {
        int from = Math.max(0, place - REACH);
        int to = Math.min(run.items.size(), place + REACH + 1);
        rows = new RowRun<>(
                run.offset + from, run.items.subList(from, to), identity, run.reachesEnd && to == run.items.size());
        open = place - from;
    }

    public T item() {
        return rows.items.get(open);
    }

    public Object id() {
        return rows.ids.get(open);
    }

    /** Returns the index that the item had among all rows. */
    public long index() {
        return rows.offset + open;
    }

    /** Returns how many rows are known on one side. */
    public int count(boolean after) {
        return after ? rows.ids.size() - open - 1 : open;
    }

    /** Returns whether no row lay beyond those that are known on one side. */
    public boolean reachEdge(boolean after) {
        return after ? rows.reachesEnd : rows.offset == 0;
    }

    /** Returns whether so many of these rows have changed their order that the old one tells nothing. */
    public boolean areShuffledIn(Stream<Object> idsNow) {
        List<@Nullable Integer> ranks = new ArrayList<>();
        idsNow.filter(new HashSet<>(rows.ids)::contains).forEach(id -> ranks.add(rows.ids.indexOf(id) - open));
        int moved = ranks.size() - unmoved(ranks).size();
        return moved >= 2 && 3 * moved > ranks.size();
    }

    /** Holds these rows against others that were read later. */
    Match match(RowRun<T> now, boolean forward) {
        List<Object> then = new ArrayList<>(rows.ids);
        List<Object> later = new ArrayList<>(now.ids);
        if (!forward) {
            Collections.reverse(then);
            Collections.reverse(later);
        }
        int place = forward ? open : then.size() - 1 - open;
        Map<Object, Integer> ranks = new HashMap<>();
        for (int i = 0; i < then.size(); i++) {
            ranks.put(then.get(i), i - place);
        }
        List<@Nullable Integer> rankOfRow = new ArrayList<>();
        later.forEach(id -> rankOfRow.add(ranks.get(id)));
        List<Integer> unmoved = unmoved(rankOfRow);
        int step = unmoved.isEmpty() ? -1 : nextPlace(rankOfRow, unmoved);
        return new Match(unmoved.size(), forward ? step : later.size() - 1 - step);
    }

    /**
     * How many of the rows are still in order, and the place of the row to step to, which may lie just outside the run.
     */
    record Match(int unmoved, int place) implements Serializable {}

    private static int nextPlace(List<@Nullable Integer> ranks, List<Integer> unmoved) {
        int behind = -1;
        int ahead = ranks.size();
        for (int place : unmoved) {
            int rank = requireNonNull(ranks.get(place));
            if (rank == 0) {
                return place + 1;
            }
            behind = rank < 0 ? place : behind;
            ahead = rank > 0 ? Math.min(ahead, place) : ahead;
        }
        // A row that is new in the gap may belong on either side. It comes only if the row that followed is no longer
        // there.
        boolean takesNewRows = behind >= 0 && (ahead == ranks.size() || requireNonNull(ranks.get(ahead)) > 1);
        for (int place = behind + 1; place < ahead; place++) {
            Integer rank = ranks.get(place);
            if (rank == null ? takesNewRows : rank > 0) {
                return place;
            }
        }
        return ahead;
    }

    /**
     * Returns the places of the most rows that have kept their order. Where two choices are as good, the open item is
     * taken to have moved, and then a row behind it, so that no row ahead is passed over.
     */
    private static List<Integer> unmoved(List<@Nullable Integer> ranks) {
        int[] best = new int[ranks.size()];
        int[] previous = new int[ranks.size()];
        int last = -1;
        for (int i = 0; i < ranks.size(); i++) {
            Integer rank = ranks.get(i);
            if (rank == null) {
                continue;
            }
            previous[i] = -1;
            for (int j = 0; j < i; j++) {
                Integer earlier = ranks.get(j);
                if (earlier != null && earlier < rank && (previous[i] < 0 || best[j] > best[previous[i]])) {
                    previous[i] = j;
                }
            }
            best[i] = (previous[i] < 0 ? 0 : best[previous[i]]) + ROW_WEIGHT + (rank == 0 ? -1 : rank > 0 ? 1 : 0);
            last = last < 0 || best[i] > best[last] ? i : last;
        }
        List<Integer> places = new ArrayList<>();
        for (int i = last; i >= 0; i = previous[i]) {
            places.add(0, i);
        }
        return places;
    }
}
