package org.vaadin.addons.pagewise.filter;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.filter.MemoryFilter;
import org.vaadin.addons.pagewise.internal.filter.Op;
import org.vaadin.addons.pagewise.internal.filter.SearchWords;
import org.vaadin.addons.pagewise.internal.filter.Translation;
import org.vaadin.addons.pagewise.internal.filter.Values;

/**
 * A condition on rows, as an immutable tree. Two filters are equal if they have the same parts and values, in any order.
 *
 * <pre>{@code
 * RowFilter.and(RowFilter.oneOf("status", Order.Status.OPEN), RowFilter.atLeast("total", 100), RowFilter.search("oak"));
 * }</pre>
 *
 * <p>A key is a property or a dotted path. A row either matches or does not: null fails every test but {@link #empty},
 * and {@link #not} gives exactly the other rows. A path through a collection matches if any element does. Values must
 * be immutable and serializable.
 */
public final class RowFilter implements Serializable {
    private static final RowFilter ALL = new RowFilter(Op.AND, "", List.of(), List.of());

    private final Op op;
    private final String key;
    private final List<Object> values;
    private final List<RowFilter> parts;

    private RowFilter(Op op, String key, List<Object> values, List<RowFilter> parts) {
        this.op = op;
        this.key = key;
        this.values = values;
        this.parts = parts;
    }

    /** Matches every row. */
    public static RowFilter all() {
        return ALL;
    }

    /** Matches rows that all parts match. Bounds on one path through a collection must hold for the same element. */
    public static RowFilter and(RowFilter... parts) {
        return join(Op.AND, parts);
    }

    /** Matches rows that any part matches; without parts, none. */
    public static RowFilter or(RowFilter... parts) {
        return join(Op.OR, parts);
    }

    /** Matches exactly the rows that a filter leaves out, those with nulls included. */
    public static RowFilter not(RowFilter filter) {
        return requireNonNull(filter, "filter is null").op == Op.NOT
                ? filter.parts.get(0)
                : new RowFilter(Op.NOT, "", List.of(), List.of(filter));
    }

    /** Matches a text that contains another, in any case. No character is a wildcard. An empty text matches every row. */
    public static RowFilter contains(String key, String text) {
        return requireNonNull(text, "text is null").isEmpty() ? ALL : leaf(Op.CONTAINS, key, Stream.of(text));
    }

    /** Matches any of some values; without values, no row. A {@code LocalDate} on a timestamp means that whole day. */
    public static RowFilter oneOf(String key, Object... values) {
        return oneOf(key, Arrays.asList(values));
    }

    /** Like {@link #oneOf(String, Object...)}, for a collection of values. */
    public static RowFilter oneOf(String key, Collection<?> values) {
        return values.isEmpty() ? or() : leaf(Op.ONE_OF, key, values.stream().distinct());
    }

    /** Matches a number, date or time from a value on. */
    public static RowFilter atLeast(String key, Object value) {
        return leaf(Op.AT_LEAST, key, Stream.of(value));
    }

    /** Matches a number, date or time up to a value. A {@code LocalDate} on a timestamp includes all of that day. */
    public static RowFilter atMost(String key, Object value) {
        return leaf(Op.AT_MOST, key, Stream.of(value));
    }

    /** Matches a number, date or time before a value. */
    public static RowFilter lessThan(String key, Object value) {
        return leaf(Op.LESS_THAN, key, Stream.of(value));
    }

    /** Matches a date or timestamp in a period such as the last 7 days. */
    public static RowFilter within(String key, DatePeriod period) {
        return leaf(Op.WITHIN, key, Stream.of(period));
    }

    /** Matches null and the empty text, and a collection that holds nothing else. */
    public static RowFilter empty(String key) {
        return leaf(Op.EMPTY, key, Stream.empty());
    }

    /**
     * Matches rows in which each word occurs in some key's text. Double quotes keep words together. A text without words
     * matches every row.
     *
     * @param keys where to look; if there are none, in those given to {@link Filtering#search}
     */
    public static RowFilter search(String text, String... keys) {
        return SearchWords.of(requireNonNull(text, "text is null")).isEmpty()
                ? ALL
                : leaf(Op.SEARCH, "", Stream.concat(Stream.of(text.strip()), Stream.of(keys)));
    }

    /** Calls the visitor's method for this filter's top node, and returns its result. */
    public <R> R accept(Visitor<R> visitor) {
        return switch (op) {
            case AND -> visitor.and(parts);
            case OR -> visitor.or(parts);
            case NOT -> visitor.not(parts.get(0));
            case CONTAINS -> visitor.contains(key, (String) values.get(0));
            case ONE_OF -> visitor.oneOf(key, values);
            case AT_LEAST -> visitor.atLeast(key, values.get(0));
            case AT_MOST -> visitor.atMost(key, values.get(0));
            case LESS_THAN -> visitor.lessThan(key, values.get(0));
            case WITHIN -> visitor.within(key, (DatePeriod) values.get(0));
            case EMPTY -> visitor.empty(key);
            case SEARCH ->
                visitor.search(
                        (String) values.get(0),
                        values.stream().skip(1).map(String.class::cast).toList());
        };
    }

    /**
     * Returns this filter as a test for items in memory. Days are those of the server's time zone, unless the filter comes
     * from {@link Filtering#getCondition()}.
     *
     * @throws IllegalArgumentException if a key is no property of the type, or a value does not fit its property
     */
    public <T> SerializablePredicate<T> toPredicate(Class<T> itemType) {
        return new MemoryFilter<>(null, Translation.of(this, itemType));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RowFilter that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    /** Describes the filter for a log. The form may change. */
    @Override
    public String toString() {
        return Stream.of(key.isEmpty() ? List.of() : List.of(key), values, parts)
                .flatMap(List::stream)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", op.word() + "(", ")"));
    }

    private List<Object> identity() {
        List<Object> plain = values.stream().map(Values::comparable).toList();
        return List.of(op, key, op == Op.ONE_OF ? new HashSet<>(plain) : plain, new HashSet<>(parts));
    }

    private static RowFilter leaf(Op op, String key, Stream<?> values) {
        return new RowFilter(
                op,
                requireNonNull(key, "key is null"),
                values.<Object>map(
                                value -> requireNonNull(value, "A value is null. To match null, use RowFilter.empty."))
                        .toList(),
                List.of());
    }

    private static RowFilter join(Op op, RowFilter... parts) {
        List<RowFilter> flat = Stream.of(parts)
                .flatMap(
                        part -> requireNonNull(part, "A part is null").op == op ? part.parts.stream() : Stream.of(part))
                .distinct()
                .toList();
        return flat.size() == 1 ? flat.get(0) : new RowFilter(op, "", List.of(), flat);
    }

    /**
     * Turns a filter into something else, such as the parameters of a REST call. Each method stands for the factory of the
     * same name. Throw for what your back end cannot do: leaving a part out would give the wrong rows.
     */
    public interface Visitor<R> {
        /** All parts must match. There are none in {@link RowFilter#all()}. */
        R and(List<RowFilter> parts);

        /** Any part must match. Without parts, no row does. */
        R or(List<RowFilter> parts);

        /** The part must not match. */
        R not(RowFilter part);

        /** The key's text contains this one, in any case. */
        R contains(String key, String text);

        /** The key has any of these values, of which there is at least one. */
        R oneOf(String key, List<Object> values);

        /** The key's value is this one or greater. */
        R atLeast(String key, Object value);

        /** The key's value is this one or less. */
        R atMost(String key, Object value);

        /** The key's value is less than this one. The end of a day on a timestamp arrives here. */
        R lessThan(String key, Object value);

        /** The key's value is null or the empty text. */
        R empty(String key);

        /** Each word occurs in some key's text. By default it is visited as {@code and}, {@code or} and {@code contains}. */
        default R search(String text, List<String> keys) {
            return SearchWords.expand(text, keys).accept(this);
        }

        /** The key's day lies in a period. By default it throws, as {@link Filtering#getCondition()} has dates in its place. */
        default R within(String key, DatePeriod period) {
            throw new IllegalArgumentException(
                    "The period " + period + " has no dates yet. Visit Filtering.getCondition().");
        }
    }
}
