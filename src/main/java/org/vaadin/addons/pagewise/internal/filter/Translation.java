package org.vaadin.addons.pagewise.internal.filter;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.source.UserCondition;
import org.vaadin.addons.pagewise.internal.source.sql.FilterRenderer;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;

/** A resolved filter over the properties of a class. It is the one place that says what each node means. */
public record Translation(RowFilter filter, Class<?> type) implements UserCondition {
    /** Resolves a filter in the server's time zone, which leaves one that is resolved already as it is. */
    public static Translation of(RowFilter filter, Class<?> type) {
        ZoneId zone = ZoneId.systemDefault();
        return new Translation(
                new Resolver(requireNonNull(type, "type is null"), zone, LocalDate.now(zone), List.of())
                        .resolve(requireNonNull(filter, "filter is null")),
                type);
    }

    @Override
    public <P> P render(FilterRenderer<P> renderer) {
        return render(filter, renderer, false);
    }

    /** Under a {@code not}, each test first asks for a value, as SQL's "unknown" would stay unknown. */
    private <P> P render(RowFilter part, FilterRenderer<P> out, boolean negated) {
        Node node = Node.of(part);
        return switch (node.op()) {
            case AND -> out.join(true, conjunction(node.parts(), out, negated));
            case OR ->
                out.join(
                        false,
                        node.parts().stream()
                                .map(each -> render(each, out, negated))
                                .toList());
            case NOT -> out.not(render(node.parts().get(0), out, true));
            case SEARCH -> render(SearchWords.expand((String) node.value(), node.searchKeys()), out, negated);
            case EMPTY -> out.not(some(List.of(node), out, true));
            default -> some(List.of(node), out, negated);
        };
    }

    /** The bounds on one key are tested together, so that one element of a collection must lie between them. */
    private <P> List<P> conjunction(List<RowFilter> parts, FilterRenderer<P> out, boolean negated) {
        Map<String, List<Node>> bounds = new LinkedHashMap<>();
        List<P> rendered = new ArrayList<>();
        for (RowFilter part : parts) {
            Node node = Node.of(part);
            if (node.op().isBound()) {
                bounds.computeIfAbsent(node.key(), any -> new ArrayList<>()).add(node);
            } else {
                rendered.add(render(part, out, negated));
            }
        }
        bounds.values().forEach(range -> rendered.add(some(range, out, negated)));
        return rendered;
    }

    private <P> P some(List<Node> tests, FilterRenderer<P> out, boolean negated) {
        String key = tests.get(0).key();
        return out.some(key, value -> {
            List<P> all = new ArrayList<>();
            if (negated) {
                all.add(value.isNull(key, false));
            }
            tests.forEach(test -> test(test, value).ifPresent(all::add));
            return all.size() == 1 ? all.get(0) : value.join(true, all);
        });
    }

    /** For {@code empty} it gives the opposite: what a value needs in order to count. */
    private <P> Optional<P> test(Node node, FilterRenderer<P> out) {
        String key = node.key();
        if (node.op() == Op.EMPTY) {
            return new PropertyPath(type, key).kind() == Kind.TEXT
                    ? Optional.of(out.contains(key, ""))
                    : Optional.empty();
        }
        // PostgreSQL refuses a NUL, and SQLite ends a pattern there.
        List<Object> values = node.values().stream()
                .filter(value -> !(value instanceof String text && text.indexOf('\0') >= 0))
                .toList();
        return Optional.of(
                values.isEmpty()
                        ? out.join(false, List.of())
                        : switch (node.op()) {
                            case CONTAINS -> out.contains(key, (String) node.value());
                            case ONE_OF -> out.oneOf(key, values);
                            case AT_LEAST -> out.compare(key, RowCondition.Operator.AT_LEAST, node.value());
                            case AT_MOST -> out.compare(key, RowCondition.Operator.AT_MOST, node.value());
                            case LESS_THAN -> out.compare(key, RowCondition.Operator.LESS, node.value());
                            default -> throw new IllegalStateException("Not resolved: " + node);
                        });
    }
}
