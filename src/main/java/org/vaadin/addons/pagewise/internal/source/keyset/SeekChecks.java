package org.vaadin.addons.pagewise.internal.source.keyset;

import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Seeks in one direction, and tells whether an answer can be believed. A value in Java need not compare as its column
 * sorts: it may be rounded, or stand for null. A back end that answers as expected is asked nothing more, except where
 * a wrong answer would look just the same.
 */
public record SeekChecks<T, F>(
        SeekBackEnd<T, F> backEnd,
        SeekOrder order,
        @Nullable F filter) implements Serializable {
    private static final Set<Class<?>> EXACT = Set.of(
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            BigInteger.class,
            String.class,
            UUID.class,
            byte[].class);

    public SeekChecks<T, F> mirrored() {
        return new SeekChecks<>(backEnd, order.mirrored(), filter);
    }

    public boolean takesValues() {
        return backEnd.takesValuesOf(order);
    }

    /** Seeks, and refuses an answer in which the key is null or repeats. */
    public List<SortedRow<T>> rows(List<@Nullable Object> after, long skip, int limit) {
        List<SortedRow<T>> rows = backEnd.rows(new Seek<>(order, filter, after, skip, limit));
        if (keysRiseOrFall(rows)) {
            return rows;
        }
        Set<@Nullable Object> keys = new HashSet<>(rows.size() * 2);
        for (SortedRow<T> row : rows) {
            List<@Nullable Object> key = order.keyOf(row.values());
            if (key.contains(null) || !keys.add(SortValueEquality.identity(key))) {
                throw new IllegalStateException("The key " + order.keys() + " must be unique and never null, but a page"
                        + " has " + (key.contains(null) ? "a row" : "two rows") + " with "
                        + SortValueEquality.allComparable(key)
                        + ". Name its further"
                        + " parts with withKeyProperty, or keep a join from repeating rows.");
            }
        }
        return rows;
    }

    /** Whole numbers that only rise, or only fall, are unique, and that is seen without a set. */
    private boolean keysRiseOrFall(List<SortedRow<T>> rows) {
        if (order.orders().size() > 1) {
            return false;
        }
        boolean rising = order.orders().get(0).getDirection() == SortDirection.ASCENDING;
        long former = rising ? Long.MIN_VALUE : Long.MAX_VALUE;
        for (SortedRow<T> row : rows) {
            Object value = row.values().get(0);
            if (!(value instanceof Long || value instanceof Integer)) {
                return false;
            }
            long key = ((Number) value).longValue();
            if (rising ? key <= former : key >= former) {
                return false;
            }
            former = key;
        }
        return true;
    }

    /** Returns just the sort values of some rows, if the back end has a quicker way to those. */
    public Optional<List<List<@Nullable Object>>> sortValues(List<@Nullable Object> after, long skip, int limit) {
        return backEnd.sortValues(new Seek<>(order, filter, after, skip, limit));
    }

    /** Returns the sort values of the row at an index, without comparing any. */
    public Optional<List<@Nullable Object>> valuesAt(long index) {
        return sortValues(List.of(), index, 1)
                .orElseGet(() -> rows(List.of(), index, 1).stream()
                        .map(SortedRow::values)
                        .toList())
                .stream()
                .findFirst();
    }

    public boolean isSameRow(List<@Nullable Object> some, List<@Nullable Object> other) {
        return SortValueEquality.sameKey(order.keyOf(some), order.keyOf(other));
    }

    /** Returns whether some values may differ from what is stored, so that a seek from them needs a witness. */
    public boolean mayBeInexact(List<@Nullable Object> values) {
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            boolean mayStandForNull = !backEnd.knowsItsDatabase()
                    && !order.keys().contains(order.orders().get(i).getSorted())
                    && (value == null
                            || "".equals(value)
                            || (value instanceof Number number && number.longValue() == 0));
            if (mayStandForNull || (value != null && !EXACT.contains(value.getClass()))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns how many of the first sort values must stay the same for a seek to be sure of having no gap. Where they
     * change, it can miss the members of an enum, or nulls that a later property was not declared to have.
     */
    public int valuesThatMayHideAGap(List<@Nullable Object> values) {
        if (order.isByKey()) {
            return 0;
        }
        int count = 0;
        List<String> properties = order.properties();
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            if (!order.keys().contains(properties.get(i))) {
                if (value != null && backEnd.mayTieWithOthers(properties.get(i), value)) {
                    return values.size();
                } else if (value != null && backEnd.mayCompareOutOfOrder(properties.get(i), value)) {
                    count = i + 1;
                } else if (!backEnd.knowsItsDatabase()) {
                    count = i;
                }
            }
        }
        return count;
    }

    /**
     * Returns whether a seek's first row may lie before where it started. No further seek can tell, since the way back
     * goes wrong in the same way.
     */
    public boolean mayHaveGoneBack(List<SortedRow<T>> rows, List<@Nullable Object> from) {
        List<String> properties = order.properties();
        for (int i = 0; i < from.size() && !rows.isEmpty(); i++) {
            Object value = from.get(i);
            if (!SortValueEquality.same(
                    from.subList(i, i + 1), rows.get(0).values().subList(i, i + 1))) {
                return !order.keys().contains(properties.get(i))
                        && (value == null
                                ? !backEnd.knowsItsDatabase()
                                : backEnd.mayCompareOutOfOrder(properties.get(i), value));
            }
        }
        return false;
    }

    /** Returns whether a seek from some values may end before the data does. */
    public boolean mayEndEarly(List<@Nullable Object> values) {
        return !order.isByKey() && (!backEnd.knowsItsDatabase() || valuesThatMayHideAGap(values) > 0);
    }

    /**
     * Returns whether rows begin where they should: after a row, and with the witness that followed it last time. Others
     * may have inserted before the witness, moved it or deleted it; but if it is still there, it must not be missing.
     */
    public boolean beginRightly(List<SortedRow<T>> rows, List<@Nullable Object> from, List<@Nullable Object> shownIds) {
        return !repeat(rows, from)
                && (rows.stream().anyMatch(row -> isSameRow(row.values(), shownIds)) || !isUnchanged(shownIds));
    }

    /** Returns whether rows hold the one that they were to follow, although it has not moved. */
    public boolean repeat(List<SortedRow<T>> rows, List<@Nullable Object> from) {
        return rows.stream()
                .anyMatch(row -> SortValueEquality.same(row.values(), from) && isSameRow(row.values(), from));
    }

    /** Returns whether a row still matches, and has the same sort values. */
    public boolean isUnchanged(List<@Nullable Object> values) {
        return backEnd.find(order, filter, order.keyOf(values))
                .filter(row -> SortValueEquality.same(row.values(), values))
                .isPresent();
    }

    /** Returns whether a row's values lead to its neighbours and back, if they are of a kind that may not be exact. */
    public boolean areExact(List<@Nullable Object> values) {
        return !mayBeInexact(values)
                || (leadsBack(rows(values, 0, 1), values)
                        && mirrored().leadsBack(mirrored().rows(values, 0, 1), values));
    }

    /** Returns whether the way back from the next row, or from the end if there is none, begins with the row itself. */
    boolean leadsBack(List<SortedRow<T>> next, List<@Nullable Object> values) {
        return next.stream().noneMatch(row -> isSameRow(row.values(), values))
                && mirrored().rows(next.isEmpty() ? List.of() : next.get(0).values(), 0, 1).stream()
                        .anyMatch(row -> isSameRow(row.values(), values));
    }

    /** Returns whether rows have no gap, by reading them again from their other end if they could have one. */
    public boolean haveNoGap(List<SortedRow<T>> rows, List<@Nullable Object> from, boolean witnessed) {
        int guarded = valuesThatMayHideAGap(from);
        if (rows.isEmpty()
                || SortValueEquality.same(
                        from.subList(0, guarded),
                        rows.get(rows.size() - 1).values().subList(0, guarded))) {
            return true;
        }
        int expected = rows.size() - (witnessed ? 1 : 0);
        List<SortedRow<T>> back = expected == 0
                ? List.of()
                : mirrored().rows(rows.get(rows.size() - 1).values(), 0, expected);
        for (int i = 0; i < expected; i++) {
            int at = rows.size() - 2 - i;
            if (i >= back.size()
                    || !isSameRow(
                            back.get(i).values(), at < 0 ? from : rows.get(at).values())) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a row is the last one, by reading from the other end. */
    public boolean isLast(List<@Nullable Object> values) {
        return mirrored().rows(List.of(), 0, 1).stream().allMatch(row -> isSameRow(row.values(), values));
    }
}
