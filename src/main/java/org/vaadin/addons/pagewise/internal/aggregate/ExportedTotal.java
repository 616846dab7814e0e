package org.vaadin.addons.pagewise.internal.aggregate;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.FooterTotals;

/** A footer's line in an export. It is the total of the rows in the file, and so not the footer's for a part of them. */
final class ExportedTotal implements FooterTotals.Line {
    private final Formula formula;
    private final String wording;
    private final SerializableFunction<Object, Object> shown;
    private final Object model;
    private final @Nullable SerializableSupplier<Map<Formula, Object>> backEnd;

    /** Without a back end, the rows are added up as they are written. */
    ExportedTotal(
            Formula formula,
            String wording,
            SerializableFunction<Object, Object> shown,
            Object model,
            @Nullable SerializableSupplier<Map<Formula, Object>> backEnd) {
        this.formula = formula;
        this.wording = wording;
        this.shown = shown;
        this.model = model;
        this.backEnd = backEnd;
    }

    @Override
    public String wording() {
        return wording;
    }

    @Override
    public FooterTotals.Tally start(Map<Object, Object> answers) {
        return new Adding(answers);
    }

    private final class Adding implements FooterTotals.Tally {
        private final Map<Object, Object> answers;
        private final MemoryMeasures measures = new MemoryMeasures(List.of(formula));

        Adding(Map<Object, Object> answers) {
            this.answers = answers;
        }

        @Override
        public void add(List<?> items) {
            if (backEnd != null) {
                return;
            }
            for (Object item : items) {
                if (!formula.path().root().isInstance(item)) {
                    throw new IllegalStateException(
                            "Cannot add up '" + formula.path().key()
                                    + "' over some of the rows: it is a property of "
                                    + formula.path().root().getSimpleName() + ", and a row is a "
                                    + item.getClass().getSimpleName() + ". Export all rows, or leave out withTotals.");
                }
                measures.add(item);
            }
        }

        @Override
        public @Nullable Object result() {
            SerializableSupplier<Map<Formula, Object>> asked = backEnd;
            Optional<Object> value = asked == null
                    ? formula.valueFrom(measures.answers())
                    : Optional.ofNullable(
                            ((Map<?, ?>) answers.computeIfAbsent(model, any -> asked.get())).get(formula));
            return value.map(shown).orElse(null);
        }
    }
}
