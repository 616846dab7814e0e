package org.vaadin.addons.pagewise.internal.aggregate;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.filter.PropertyPath;
import org.vaadin.addons.pagewise.internal.source.Measure;

/** What one aggregate asks of the rows, and how its value comes from the answers. */
public record Formula(Formula.Kind kind, PropertyPath path) implements Serializable {
    /** The aggregates on offer. */
    public enum Kind {
        SUM,
        AVERAGE,
        MIN,
        MAX
    }

    public static Formula of(Kind kind, PropertyPath path) {
        Formula formula = new Formula(kind, path);
        if (path.isToMany()
                || !(formula.adds()
                        ? Number.class.isAssignableFrom(path.type())
                                && path.kind().isOrdered()
                        : path.kind().isOrdered())) {
            throw new IllegalArgumentException(
                    "There is no " + kind.name().toLowerCase(Locale.ROOT) + " of '" + path.key() + "', which "
                            + (path.isToMany()
                                    ? "leads through a collection"
                                    : "is a " + path.type().getSimpleName()));
        }
        return formula;
    }

    /** An average is divided in Java, since databases round it, each in its own way. */
    List<Measure> measures() {
        return Stream.of(
                        switch (kind) {
                            case SUM -> new Measure.Operation[] {Measure.Operation.SUM};
                            case AVERAGE -> new Measure.Operation[] {Measure.Operation.SUM, Measure.Operation.COUNT};
                            case MIN -> new Measure.Operation[] {Measure.Operation.MIN};
                            case MAX -> new Measure.Operation[] {Measure.Operation.MAX};
                        })
                .map(operation -> new Measure(operation, path.key(), path.type()))
                .toList();
    }

    Optional<Object> valueFrom(Map<Measure, @Nullable Object> answers) {
        List<Measure> measures = measures();
        Optional<Object> first = typed(answers.get(measures.get(0)));
        if (kind != Kind.AVERAGE) {
            return first;
        }
        long count = ((Number) requireNonNull(answers.get(measures.get(1)))).longValue();
        return first.filter(any -> count > 0)
                .map(sum -> ((BigDecimal) sum).divide(BigDecimal.valueOf(count), MathContext.DECIMAL128));
    }

    /** Brings a database's or a callback's value into this aggregate's type. */
    Optional<Object> typed(@Nullable Object value) {
        if (value == null) {
            return kind == Kind.SUM ? Optional.of(BigDecimal.ZERO) : Optional.empty();
        }
        try {
            return Optional.of(
                    adds() ? StoredValues.sum((Number) value, path.type()) : StoredValues.as(value, path.type()));
        } catch (ClassCastException | DateTimeException | IllegalArgumentException | ArithmeticException misfit) {
            throw new IllegalStateException(
                    "The " + kind.name().toLowerCase(Locale.ROOT) + " of '" + path.key() + "' came as the "
                            + value.getClass().getSimpleName() + " " + value + ", which does not fit a "
                            + path.type().getSimpleName(),
                    misfit);
        }
    }

    private boolean adds() {
        return kind == Kind.SUM || kind == Kind.AVERAGE;
    }
}
