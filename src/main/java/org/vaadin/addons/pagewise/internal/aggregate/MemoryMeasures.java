package org.vaadin.addons.pagewise.internal.aggregate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.filter.Values;
import org.vaadin.addons.pagewise.internal.source.Measure;

/** Works measures out in Java, in one pass. */
final class MemoryMeasures {
    private final Map<Measure, Function<Object, Stream<?>>> readers = new HashMap<>();
    private final Map<Measure, @Nullable Object> answers = new HashMap<>();

    MemoryMeasures(List<Formula> formulas) {
        formulas.forEach(formula -> formula.measures()
                .forEach(measure -> readers.put(measure, formula.path().reader())));
        readers.keySet().stream()
                .filter(measure -> measure.operation() == Measure.Operation.COUNT)
                .forEach(measure -> answers.put(measure, 0L));
    }

    static Map<Measure, @Nullable Object> of(Stream<?> items, List<Formula> formulas) {
        MemoryMeasures measures = new MemoryMeasures(formulas);
        items.forEach(measures::add);
        return measures.answers;
    }

    void add(Object item) {
        readers.forEach((measure, reader) ->
                reader.apply(item).forEach(value -> answers.put(measure, with(answers.get(measure), value, measure))));
    }

    Map<Measure, @Nullable Object> answers() {
        return answers;
    }

    private static Object with(@Nullable Object soFar, Object value, Measure measure) {
        if (value instanceof Number number
                && !(value instanceof BigDecimal)
                && !Double.isFinite(number.doubleValue())) {
            throw new IllegalStateException(
                    "A row's '" + measure.property() + "' is " + value + ", so there is no total");
        }
        return switch (measure.operation()) {
            case SUM -> Values.decimal((Number) value).add(soFar == null ? BigDecimal.ZERO : (BigDecimal) soFar);
            case COUNT -> (Long) requireNonNull(soFar) + 1;
            case MIN -> soFar == null || compare(value, soFar) < 0 ? value : soFar;
            case MAX -> soFar == null || compare(value, soFar) > 0 ? value : soFar;
        };
    }

    @SuppressWarnings("unchecked") // Both are of one property.
    private static int compare(Object one, Object other) {
        return ((Comparable<Object>) Values.comparable(one)).compareTo(Values.comparable(other));
    }
}
