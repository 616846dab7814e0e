package org.vaadin.addons.pagewise.internal.read.keyset;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.read.Position;
import org.vaadin.addons.pagewise.internal.read.Positions;
import org.vaadin.addons.pagewise.internal.read.Reader;

/** Makes single seeks, and notices when Java's sort values do not compare as the back end's columns sort. */
final class Seeker<T> implements Serializable {
    private static final int REMEMBERED_ROWS = 32;

    private final KeysetBackEnd<T> backEnd;
    private final Reader<T> reader;
    private final List<QuerySortOrder> sort;
    private final List<ValueProvider<T, ?>> valueReaders;
    private int lastAnswerSize;

    Seeker(KeysetBackEnd<T> backEnd, Reader<T> reader) {
        this.backEnd = backEnd;
        this.reader = reader;
        sort = reader.criteria().sort();
        valueReaders = backEnd.sortValueReaders(sort);
    }

    int lastAnswerSize() {
        return lastAnswerSize;
    }

    /** A key is taken to compare as it sorts. Any other column may round, convert or hold nulls. */
    boolean sortsByKeyAlone() {
        return sort.stream().allMatch(order -> backEnd.isKey(order.getSorted()));
    }

    /** Returns up to {@code count} rows in the route's direction, or nothing if its position is no good. */
    Optional<List<T>> follow(SeekRoute route, int count) {
        if (!(route.from() instanceof Position.SortValues from)) {
            return Optional.of(ask(route.backward(), List.of(), route.skip(), count));
        }
        List<@Nullable Object> neighbour = route.backward() ? from.after() : from.before();
        if (neighbour != null
                && route.skip() == 0
                && !sortsByKeyAlone()
                && backEnd.habits().hasAnswered(2)) {
            // Starting one row early proves, at no further call, that nothing is skipped or repeated.
            List<T> rows = ask(route.backward(), neighbour, 0, count + 1);
            if (!rows.isEmpty() && hasKeyOf(rows.get(0), from)) {
                return Optional.of(rows.subList(1, rows.size()));
            }
            if (stillHolds(from)) {
                return distrust();
            }
        }
        List<T> rows = ask(route.backward(), from.values(), route.skip(), count);
        if (rows.stream()
                .noneMatch(row ->
                        Arrays.deepEquals(values(row).toArray(), from.values().toArray()))) {
            return Optional.of(rows);
        }
        if (sortsByKeyAlone() || (reader.isWalk() && !stillHolds(from))) {
            throw cannotSeek("a seek past a row returned that row again");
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
        return ask(true, List.of(), 0, 1).stream().anyMatch(row -> hasKeyOf(row, position));
    }

    /** Returns whether a row still has the index that it was read at, so that reading on by offset misses nothing. */
    boolean stillHolds(Position.SortValues position) {
        return ask(false, List.of(), position.index(), 1).stream().anyMatch(row -> hasKeyOf(row, position));
    }

    <R> Optional<R> distrust() {
        reader.setPositions(Positions.DISTRUSTED);
        return Optional.empty();
    }

    IllegalStateException cannotSeek(String symptom) {
        List<String> properties = sort.stream()
                .map(QuerySortOrder::getSorted)
                .filter(property -> sortsByKeyAlone() || !backEnd.isKey(property))
                .toList();
        return new IllegalStateException("Rows may have been missed while seeking by '"
                + String.join("', '", properties)
                + "': " + symptom + ". Either rows moved meanwhile, or the Java value does not compare as the column"
                + " sorts: check its type, its precision and whether it can be null.");
    }

    private List<T> ask(boolean backward, List<@Nullable Object> after, long skip, int limit) {
        List<QuerySortOrder> order = !backward
                ? sort
                : sort.stream()
                        .map(each -> new QuerySortOrder(
                                each.getSorted(), each.getDirection().getOpposite()))
                        .toList();
        List<T> rows = backEnd.ask(order, after, skip, limit, reader.criteria().filter());
        lastAnswerSize = rows.size();
        return rows;
    }

    private boolean hasKeyOf(T row, Position.SortValues position) {
        return IntStream.range(0, sort.size())
                .filter(i -> backEnd.isKey(sort.get(i).getSorted()))
                .allMatch(i -> Objects.deepEquals(
                        valueReaders.get(i).apply(row), position.values().get(i)));
    }

    private List<@Nullable Object> values(T row) {
        List<@Nullable Object> values = new ArrayList<>(valueReaders.size());
        valueReaders.forEach(valueReader -> values.add(valueReader.apply(row)));
        return values;
    }
}
