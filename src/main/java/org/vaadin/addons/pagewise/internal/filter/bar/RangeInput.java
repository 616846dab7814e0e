package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableRunnable;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.internal.filter.Op;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** From and to, of which either may stay open. */
final class RangeInput implements Input {
    private final String key;
    private final RangeEnd from;
    private final RangeEnd to;
    private final SerializableRunnable onReversed;

    RangeInput(FilterField filter, Wording wording, SerializableRunnable onEnter, SerializableRunnable onReversed) {
        key = filter.key();
        from = new RangeEnd(filter.kind(), PagewiseI18n.Key.FILTER_FROM, wording, onEnter);
        to = new RangeEnd(filter.kind(), PagewiseI18n.Key.FILTER_TO, wording, onEnter);
        this.onReversed = onReversed;
    }

    @Override
    public List<Component> fields() {
        return Stream.concat(from.fields().stream(), to.fields().stream()).toList();
    }

    @Override
    public void show(List<Node> tests) {
        for (Node test : tests) {
            boolean point = test.op() == Op.ONE_OF && test.values().size() == 1;
            if (point || test.op() == Op.AT_LEAST) {
                from.show(test.value());
            }
            if (point || test.op() == Op.AT_MOST) {
                to.show(test.value());
            }
        }
    }

    @Override
    public Optional<RowFilter> read() {
        boolean fromIsValid = from.check();
        if (!to.check() || !fromIsValid) {
            return Optional.empty();
        }
        Object first = from.value().orElse(null);
        Object last = to.value().orElse(null);
        if (first != null && last != null) {
            int order = compare(first, last);
            if (order > 0) {
                onReversed.run();
                return Optional.empty();
            } else if (order == 0) {
                return Optional.of(RowFilter.oneOf(key, first));
            }
        }
        return Optional.of(RowFilter.and(
                first == null ? RowFilter.all() : RowFilter.atLeast(key, first),
                last == null ? RowFilter.all() : RowFilter.atMost(key, last)));
    }

    @SuppressWarnings("unchecked") // Both ends have one type, once a day has a time like the other end.
    private static int compare(Object first, Object last) {
        if (first.getClass() == last.getClass()) {
            return ((Comparable<Object>) first).compareTo(last);
        }
        return compare(
                first instanceof LocalDate day ? day.atStartOfDay() : first,
                last instanceof LocalDate day ? day.atTime(LocalTime.MAX) : last);
    }
}
