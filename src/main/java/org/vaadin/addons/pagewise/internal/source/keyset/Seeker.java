package org.vaadin.addons.pagewise.internal.source.keyset;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.ObservedLimits;
import org.vaadin.addons.pagewise.internal.source.Position;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.Reader;

/** Makes single seeks, and notices when Java's sort values do not compare as the back end's columns sort. */
final class Seeker<T> implements Serializable {
    private static final int REMEMBERED_ROWS = 32;

    /** More than one, as a back end may drop some. */
    private static final int FAR_END_ROWS = 50;

    private final SeekChecks<T, Object> forward;
    private final Reader<T> reader;
    private final ObservedLimits limits;
    private final List<SortedRow<T>> handedOut = new ArrayList<>();
    private int lastAnswerSize;

    Seeker(SeekChecks<T, Object> forward, Reader<T> reader) {
        this.forward = forward;
        this.reader = reader;
        limits = reader.query().backEnd().limits();
    }

    int lastAnswerSize() {
        return lastAnswerSize;
    }

    /** A key is taken to compare as it sorts. Any other column may round, convert or hold nulls. */
    boolean sortsByKeyAlone() {
        return forward.order().isByKey();
    }

    boolean canFollow(SeekRoute route, int count) {
        return !(route.from() instanceof Position.SortValues from && skipsInJava(from) && route.isFar(count));
    }

    /** Returns up to {@code count} rows in the route's direction, or nothing if its position is no good. */
    Optional<List<T>> follow(SeekRoute route, int count) {
        SeekChecks<T, Object> way = route.backward() ? forward.mirrored() : forward;
        if (!(route.from() instanceof Position.SortValues from)) {
            return skip(way, List.of(), route.skip(), route.isFar(count), count);
        }
        if (!way.takesValues()) {
            return distrust();
        }
        List<@Nullable Object> neighbour = route.backward() ? from.after() : from.before();
        if (route.skip() == 0) {
            return adjoining(way, from, neighbour, count);
        }
        if (skipsInJava(from)) {
            int dropped = (int) route.skip();
            return adjoining(way, from, neighbour, dropped + count)
                    .filter(rows -> rows.size() > dropped)
                    .map(rows -> rows.subList(dropped, rows.size()));
        }
        if (!way.mayBeInexact(from.values())) {
            return skip(way, from.values(), route.skip(), route.isFar(count), count);
        }
        // Skipped rows show nothing, so the values are first tried on a row that is known to follow them.
        return neighbour != null && startsWith(way.rows(neighbour, 0, 1), from.values())
                ? skip(way, neighbour, route.skip() + 1, route.isFar(count), count)
                : Optional.empty();
    }

    /** Rows that the back end skips cannot be checked for a gap. */
    private boolean skipsInJava(Position.SortValues from) {
        return !forward.backEnd().canSkipAfterValues() || forward.valuesThatMayHideAGap(from.values()) > 0;
    }

    /** Passes a long way over the sort values alone, which an index has, and then seeks from where it has landed. */
    private Optional<List<T>> skip(
            SeekChecks<T, Object> way, List<@Nullable Object> after, long skip, boolean far, int count) {
        List<List<@Nullable Object>> landing = far && reader.positions().isTrusted()
                ? way.sortValues(after, skip - 1, 2).orElse(null)
                : null;
        if (landing == null) {
            return Optional.of(items(ask(way, after, skip, count)));
        }
        if (!way.takesValues()) {
            return distrust();
        }
        if (landing.size() < 2) {
            lastAnswerSize = 0;
            return Optional.of(List.of());
        }
        List<SortedRow<T>> rows = ask(way, landing.get(0), 0, count);
        if (!startsWith(rows, landing.get(1))) {
            // A row that has changed between the two statements is no reason to give up on seeking.
            return way.beginRightly(rows, landing.get(0), landing.get(1))
                    ? Optional.of(items(ask(way, after, skip, count)))
                    : distrust();
        }
        boolean endsEarly = rows.size() < count
                && way.mayEndEarly(landing.get(0))
                && !way.isLast(rows.get(rows.size() - 1).values());
        return !endsEarly && hasNoGap(way, rows, landing.get(0), true) ? Optional.of(items(rows)) : distrust();
    }

    private Optional<List<T>> adjoining(
            SeekChecks<T, Object> way,
            Position.SortValues from,
            @Nullable List<@Nullable Object> neighbour,
            int count) {
        boolean needsProof = !sortsByKeyAlone() || way.mayBeInexact(from.values());
        if (needsProof && neighbour != null && limits.hasAnswered(2)) {
            // Starting one row early proves, at no further call, that nothing is skipped or repeated.
            List<SortedRow<T>> rows = ask(way, neighbour, 0, count + 1);
            if (startsWith(rows, from.values())) {
                return hasNoGap(way, rows, neighbour, true)
                        ? Optional.of(items(rows.subList(1, rows.size())))
                        : giveUp(from, "a seek left rows out");
            }
            if (way.repeat(rows, neighbour) || !isExplainedByAChange(way, rows, from)) {
                return giveUp(from, "a seek did not start at the row that comes next");
            }
        } else if (needsProof && !way.areExact(from.values()) && way.isUnchanged(from.values())) {
            return giveUp(from, "a seek did not lead back to its row");
        }
        List<SortedRow<T>> rows = ask(way, from.values(), 0, count);
        if (way.repeat(rows, from.values())) {
            return giveUp(from, "a seek past a row returned that row again");
        }
        return !way.mayHaveGoneBack(rows, from.values()) && hasNoGap(way, rows, from.values(), false)
                ? Optional.of(items(rows))
                : giveUp(from, "a seek left rows out");
    }

    /**
     * Returns whether others' changes explain why rows do not start with the expected one. Rows before it were inserted
     * only if they have pushed it on; if it is missing, it must have moved or gone.
     */
    private boolean isExplainedByAChange(
            SeekChecks<T, Object> way, List<SortedRow<T>> rows, Position.SortValues expected) {
        if (rows.stream().anyMatch(row -> way.isSameRow(row.values(), expected.values()))) {
            return !stillHolds(expected);
        }
        return (way.backEnd().knowsItsDatabase() || !stillHolds(expected)) && !way.isUnchanged(expected.values());
    }

    private boolean hasNoGap(
            SeekChecks<T, Object> way, List<SortedRow<T>> rows, List<@Nullable Object> from, boolean witnessed) {
        return limits.drops() || way.haveNoGap(rows, from, witnessed);
    }

    /** Goes on by offset, unless a walk would miss rows by that. One in the order of the key may be changing them. */
    private Optional<List<T>> giveUp(Position.SortValues from, String symptom) {
        if (sortsByKeyAlone() || (reader.isWalk() && !stillHolds(from))) {
            throw cannotSeek(symptom);
        }
        return distrust();
    }

    /** Remembers the first and the last of some consecutive rows. */
    void remember(long offset, List<T> rows) {
        int last = rows.size() - 1;
        for (int i : last > 0 ? List.of(0, last) : List.of(0)) {
            Position.SortValues position = new Position.SortValues(
                    offset + i,
                    values(rows.get(i)),
                    i > 0 ? values(rows.get(i - 1)) : null,
                    i < last ? values(rows.get(i + 1)) : null);
            reader.setPositions(reader.positions().with(position, REMEMBERED_ROWS));
        }
    }

    Optional<Position.SortValues> positionAt(long index) {
        return reader.positions().oldestFirst().stream()
                .filter(position -> position.index() == index)
                .map(Position.SortValues.class::cast)
                .findFirst();
    }

    /** Returns whether a row is the last of all, by a look from the far end that compares no values. */
    boolean isLastRow(Position.SortValues position) {
        return startsWith(forward.mirrored().rows(List.of(), 0, 1), position.values());
    }

    /** Returns whether rows lie beyond where a seek found none, by a look from the far end. */
    boolean hasRowsBeyond(Optional<Position.SortValues> last) {
        SeekChecks<T, Object> back = forward.mirrored();
        List<SortedRow<T>> farEnd = back.rows(List.of(), 0, FAR_END_ROWS);
        if (farEnd.isEmpty() || last.isEmpty()) {
            return !farEnd.isEmpty();
        }
        // The last row may have been deleted since, which leaves the one before it at the end.
        return !startsWith(farEnd, last.get().values())
                && !startsWith(
                        back.rows(last.get().values(), 0, FAR_END_ROWS),
                        farEnd.get(0).values());
    }

    /** Reads from a row, or from the start, with no proof: the rows that would give one are those that are missing. */
    List<T> past(Optional<Position.SortValues> last, long skip, int count) {
        return items(ask(forward, last.map(Position.SortValues::values).orElse(List.of()), skip, count));
    }

    /** Returns whether a row still has the index that it was read at, so that reading on by offset misses nothing. */
    boolean stillHolds(Position.SortValues position) {
        return forward.valuesAt(position.index())
                .filter(values -> forward.isSameRow(values, position.values()))
                .isPresent();
    }

    /** Returns whether the back end has this many rows by offset. It tries both ways, as one end may be dropped. */
    boolean hasPlaces(long count) {
        return forward.valuesAt(count - 1).isPresent()
                || forward.mirrored().valuesAt(count - 1).isPresent();
    }

    <R> Optional<R> distrust() {
        reader.setPositions(Positions.DISTRUSTED);
        return Optional.empty();
    }

    IllegalStateException cannotSeek(String symptom) {
        List<String> properties = forward.order().properties().stream()
                .filter(property -> sortsByKeyAlone() || !forward.order().keys().contains(property))
                .toList();
        return new IllegalStateException("Rows may have been missed while seeking by '"
                + String.join("', '", properties)
                + "': " + symptom + ". Either rows moved meanwhile, or the Java value does not compare as the column"
                + " sorts: check its type, its precision and whether it can be null.");
    }

    private List<SortedRow<T>> ask(SeekChecks<T, Object> way, List<@Nullable Object> after, long skip, int limit) {
        List<SortedRow<T>> rows = way.rows(after, skip, limit);
        limits.answered(rows.size());
        lastAnswerSize = rows.size();
        return rows;
    }

    private boolean startsWith(List<SortedRow<T>> rows, List<@Nullable Object> values) {
        return !rows.isEmpty() && forward.isSameRow(rows.get(0).values(), values);
    }

    private List<T> items(List<SortedRow<T>> rows) {
        handedOut.addAll(rows);
        List<T> items = new ArrayList<>(rows.size());
        for (SortedRow<T> row : rows) {
            items.add(row.item());
        }
        return items;
    }

    private List<@Nullable Object> values(T item) {
        int index = handedOut.size() - 1;
        while (handedOut.get(index).item() != item) {
            index--;
        }
        return handedOut.get(index).values();
    }
}
