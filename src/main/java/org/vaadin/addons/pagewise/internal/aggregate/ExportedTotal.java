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
    /** A column may round a little, or show a float. */
    private static final double TOLERANCE = 0.001;

    private final Formula formula;
    private final String wording;
    private final SerializableFunction<Object, Object> shown;
    private final Object model;
    private final boolean onlyBackEndKnows;
    private final @Nullable SerializableSupplier<Map<Formula, Object>> backEnd;

    /** The rows are added up as they are written, since others may change the table meanwhile. The back end is for what they cannot tell. */
    ExportedTotal(
            Formula formula,
            String wording,
            SerializableFunction<Object, Object> shown,
            AggregateModel<?> model,
            @Nullable SerializableSupplier<Map<Formula, Object>> backEnd) {
        this.formula = formula;
        this.wording = wording;
        this.shown = shown;
        this.model = model;
        this.backEnd = backEnd;
        // A callback may reckon in its own way, and a path may load another entity for each row.
        onlyBackEndKnows = backEnd != null
                && (model.callbackInForce() != null || formula.path().key().contains("."));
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

        private boolean rowsTell = !onlyBackEndKnows;

        Adding(Map<Object, Object> answers) {
            this.answers = answers;
        }

        @Override
        public void add(List<?> items) {
            rowsTell = rowsTell
                    && (backEnd == null
                            || items.stream().allMatch(formula.path().root()::isInstance));
            if (!rowsTell) {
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
        public boolean differsFrom(Object item, double inCell) {
            return !formula.path().key().contains(".")
                    && formula.path().root().isInstance(item)
                    && formula.path()
                            .reader()
                            .apply(item)
                            .anyMatch(added -> added instanceof Number number
                                    && Math.abs(number.doubleValue() - inCell) > Math.abs(inCell) * TOLERANCE);
        }

        @Override
        public @Nullable Object result() {
            SerializableSupplier<Map<Formula, Object>> asked = backEnd;
            Optional<Object> value = formula.valueFrom(measures.answers());
            // A row mapper may leave a property unset, which is then null or 0 in every row.
            if (asked != null
                    && (!rowsTell
                            || value.filter(found -> !(found instanceof Number number) || number.doubleValue() != 0)
                                    .isEmpty())) {
                value = Optional.ofNullable(
                        ((Map<?, ?>) answers.computeIfAbsent(model, any -> asked.get())).get(formula));
            }
            return value.map(shown).orElse(null);
        }
    }
}
