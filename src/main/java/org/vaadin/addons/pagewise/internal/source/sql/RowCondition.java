package org.vaadin.addons.pagewise.internal.source.sql;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.SeekKey;

/** What a statement asks of its rows besides the application's own filter, as a tree over properties. */
public sealed interface RowCondition extends Serializable {
    RowCondition ALWAYS = and(List.of());

    static RowCondition and(List<RowCondition> parts) {
        return new Junction(true, parts);
    }

    static RowCondition or(List<RowCondition> parts) {
        return new Junction(false, parts);
    }

    /** Matches the rows that follow the one with these sort values. */
    static RowCondition after(List<QuerySortOrder> orders, List<@Nullable Object> values, Set<String> nullable) {
        List<SeekKey> keys = IntStream.range(0, values.size())
                .mapToObj(i ->
                        new SeekKey(orders.get(i).getSorted(), orders.get(i).getDirection(), values.get(i)))
                .toList();
        return keys.isEmpty() ? ALWAYS : new SeekTree(nullable).after(keys);
    }

    /** Matches the rows that have any of these keys. */
    static RowCondition hasKey(List<String> properties, List<List<@Nullable Object>> keys) {
        if (properties.size() == 1) {
            return new OneOf(
                    properties.get(0),
                    keys.stream().map(key -> requireNonNull(key.get(0))).toList());
        }
        return or(keys.stream()
                .map(key -> and(IntStream.range(0, key.size())
                        .<RowCondition>mapToObj(
                                i -> new Comparison(properties.get(i), Operator.EQUAL, requireNonNull(key.get(i))))
                        .toList()))
                .toList());
    }

    default <P> P render(Renderer<P> renderer) {
        if (this instanceof Junction junction) {
            return renderer.join(
                    junction.all(),
                    junction.parts().stream().map(part -> part.render(renderer)).toList());
        } else if (this instanceof Comparison comparison) {
            return renderer.compare(comparison.property(), comparison.operator(), comparison.value());
        } else if (this instanceof OneOf oneOf) {
            return renderer.oneOf(oneOf.property(), oneOf.values());
        }
        return renderer.isNull(((NullTest) this).property(), ((NullTest) this).isNull());
    }

    /** All of some conditions, or any. All of none is true. */
    record Junction(boolean all, List<RowCondition> parts) implements RowCondition {}

    /** False where the property is null. */
    record Comparison(String property, Operator operator, Object value) implements RowCondition {}

    /** A list of at least one value, and of no more than every database takes. */
    record OneOf(String property, List<Object> values) implements RowCondition {}

    /** "Is null", or "is not null". */
    record NullTest(String property, boolean isNull) implements RowCondition {}

    /** How a property must compare with a value. */
    enum Operator {
        LESS,
        AT_MOST,
        EQUAL,
        AT_LEAST,
        GREATER
    }

    /** Writes the nodes in one query language, {@code P} being its type of predicate. Every value is bound. */
    interface Renderer<P> {
        P join(boolean all, List<P> parts);

        P compare(String property, Operator operator, Object value);

        P oneOf(String property, List<Object> values);

        P isNull(String property, boolean isNull);
    }
}
