package org.vaadin.addons.pagewise.internal.filter;

import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.sql.FilterRenderer;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;

/** The application's predicate and a user's filter, as one test for items in memory. */
public final class MemoryFilter<T> implements SerializablePredicate<T> {
    private final @Nullable SerializablePredicate<T> own;
    private final Translation condition;
    private transient volatile @Nullable Predicate<Object> compiled;

    public MemoryFilter(@Nullable SerializablePredicate<T> own, Translation condition) {
        this.own = own;
        this.condition = condition;
    }

    @Override
    public boolean test(T item) {
        Predicate<Object> test = compiled;
        if (test == null) {
            test = condition.render(new Tests(condition.type()));
            compiled = test;
        }
        return (own == null || own.test(item)) && test.test(item);
    }

    /** Within {@code some}, a predicate gets one value that is not null; outside, it gets the item. */
    private record Tests(Class<?> type) implements FilterRenderer<Predicate<Object>>, Serializable {
        @Override
        public Predicate<Object> some(
                String property, Function<FilterRenderer<Predicate<Object>>, Predicate<Object>> test) {
            PropertyPath path = new PropertyPath(type, property);
            Function<Object, Stream<?>> values = path.reader();
            Kind kind = path.kind();
            Predicate<Object> onValue = test.apply(this);
            return item ->
                    values.apply(item).anyMatch(value -> onValue.test(MappedDates.fitted(value, kind, property)));
        }

        @Override
        public Predicate<Object> join(boolean all, List<Predicate<Object>> parts) {
            return parts.stream().reduce(all ? Predicate::and : Predicate::or).orElse(any -> all);
        }

        @Override
        public Predicate<Object> not(Predicate<Object> part) {
            return part.negate();
        }

        @Override
        public Predicate<Object> contains(String property, String text) {
            String wanted = fold(text);
            return value -> !value.equals("") && fold((String) value).contains(wanted);
        }

        @Override
        public Predicate<Object> compare(String property, RowCondition.Operator operator, Object bound) {
            Object plain = Values.comparable(bound);
            return value -> {
                int order = order(Values.comparable(value), plain);
                return switch (operator) {
                    case LESS -> order < 0;
                    case AT_MOST -> order <= 0;
                    case EQUAL -> order == 0;
                    case AT_LEAST -> order >= 0;
                    case GREATER -> order > 0;
                };
            };
        }

        @Override
        public Predicate<Object> oneOf(String property, List<Object> values) {
            Set<Object> wanted = values.stream().map(Values::comparable).collect(Collectors.toSet());
            return value -> wanted.contains(Values.comparable(value));
        }

        @Override
        public Predicate<Object> isNull(String property, boolean isNull) {
            return value -> !isNull;
        }

        @SuppressWarnings("unchecked") // The bound has the property's type.
        private static int order(Object value, Object bound) {
            // Infinity and NaN have no decimal form.
            return value instanceof Number number && !(value instanceof BigDecimal)
                    ? Double.compare(number.doubleValue(), 0)
                    : ((Comparable<Object>) value).compareTo(bound);
        }
    }

    /** Letter by letter, so that neither the locale nor a letter's place in a word matters. */
    static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        text.codePoints()
                .forEach(letter -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter))));
        return folded.toString();
    }
}
