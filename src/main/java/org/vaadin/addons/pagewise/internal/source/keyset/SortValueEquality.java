package org.vaadin.addons.pagewise.internal.source.keyset;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares values from a database, among which are arrays. */
public final class SortValueEquality {
    private SortValueEquality() {}

    /** Returns a value whose {@code equals} compares its content. */
    public static @Nullable Object comparable(@Nullable Object value) {
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
    }

    /** Returns a list whose {@code equals} compares the content of its values. */
    public static List<@Nullable Object> allComparable(List<@Nullable Object> values) {
        List<@Nullable Object> comparable = new ArrayList<>(values.size());
        values.forEach(value -> comparable.add(comparable(value)));
        return comparable;
    }

    /** Returns whether two keys are the same, although one query may have read as an int what another read as a long. */
    static boolean sameKey(List<@Nullable Object> some, List<@Nullable Object> others) {
        return IntStream.range(0, some.size())
                .allMatch(i -> Objects.equals(widened(some.get(i)), widened(others.get(i))));
    }

    private static @Nullable Object widened(@Nullable Object value) {
        return value instanceof Integer || value instanceof Short || value instanceof Byte
                ? (Object) ((Number) value).longValue()
                : comparable(value);
    }

    /**
     * Returns whether two rows have the same values. Doubles count as floats, because PostgreSQL's driver reads one
     * {@code real} as different doubles before and after it has prepared a statement.
     */
    public static boolean same(List<@Nullable Object> some, List<@Nullable Object> others) {
        for (int i = 0; i < some.size(); i++) {
            if (!isSame(some.get(i), others.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSame(@Nullable Object one, @Nullable Object other) {
        if (one instanceof Double first && other instanceof Double second) {
            return Float.compare(first.floatValue(), second.floatValue()) == 0;
        }
        return Objects.equals(widened(one), widened(other));
    }

    /** Returns what identifies an item: the one part of its key, or a list of several. */
    public static @Nullable Object identity(List<@Nullable Object> key) {
        return key.size() == 1 ? comparable(key.get(0)) : allComparable(key);
    }
}
