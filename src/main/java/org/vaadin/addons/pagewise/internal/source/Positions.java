package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A bounded, immutable set of learned positions, for one filter and sort. */
public final class Positions implements Serializable {
    /** None yet. */
    public static final Positions NONE = new Positions(List.of(), true, false);

    /** None ever: seeking has gone wrong under this sort, so reading is by offset. */
    public static final Positions DISTRUSTED = new Positions(List.of(), false, false);

    private final List<Position.Learned> oldestFirst;
    private final boolean trusted;
    private final boolean fromIndex;

    private Positions(List<Position.Learned> oldestFirst, boolean trusted, boolean fromIndex) {
        this.fromIndex = fromIndex;
        this.oldestFirst = oldestFirst;
        this.trusted = trusted;
    }

    public static Positions fromIndex(List<Position.Learned> positions) {
        return new Positions(List.copyOf(positions), true, true);
    }

    /** Returns whether their indexes go back to a page index, and so are as old as that. */
    public boolean areFromIndex() {
        return fromIndex;
    }

    public Optional<Position.Learned> at(long index) {
        return oldestFirst.stream()
                .filter(position -> position.index() == index)
                .findFirst();
    }

    public List<Position.Learned> oldestFirst() {
        return oldestFirst;
    }

    /** Returns whether positions may be used at all. */
    public boolean isTrusted() {
        return trusted;
    }

    /** Forgets the positions, but not a distrust. */
    public Positions cleared() {
        return trusted ? NONE : DISTRUSTED;
    }

    /** Adds a position, in place of any other at its index. */
    public Positions with(Position.Learned added, int capacity) {
        if (!trusted) {
            return this;
        }
        List<Position.Learned> kept = new ArrayList<>(oldestFirst);
        kept.removeIf(position -> position.index() == added.index());
        kept.add(added);
        if (kept.size() > capacity) {
            kept.remove(leastMissed(kept));
        }
        return new Positions(List.copyOf(kept), true, fromIndex);
    }

    /** Keeps only the positions of some rows, which are now known to start at another index. */
    Positions moved(Slice<?> rows, long newOffset) {
        return new Positions(
                oldestFirst.stream()
                        .filter(position -> position.index() == rows.offset() || position.index() == rows.end() - 1)
                        .map(position -> position.at(position.index() - rows.offset() + newOffset))
                        .toList(),
                trusted,
                fromIndex);
    }

    /** Among the older half, finds the position whose loss leaves the smallest gap, so the rest stay spread out. */
    private static int leastMissed(List<Position.Learned> positions) {
        long[] sorted =
                positions.stream().mapToLong(Position.Learned::index).sorted().toArray();
        int best = 0;
        long smallestGap = Long.MAX_VALUE;
        for (int i = 0; i < positions.size() / 2; i++) {
            int at = Arrays.binarySearch(sorted, positions.get(i).index());
            long gap = at == sorted.length - 1 ? Long.MAX_VALUE : sorted[at + 1] - (at == 0 ? 0 : sorted[at - 1]);
            if (gap < smallestGap) {
                smallestGap = gap;
                best = i;
            }
        }
        return best;
    }
}
