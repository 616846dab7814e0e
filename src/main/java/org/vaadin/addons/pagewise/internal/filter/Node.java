package org.vaadin.addons.pagewise.internal.filter;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.filter.DatePeriod;
import org.vaadin.addons.pagewise.filter.RowFilter;

/** The top node of a filter, laid open. The values of a search are its text and then its keys. */
public record Node(Op op, String key, List<Object> values, List<RowFilter> parts) implements Serializable {
    public static Node of(RowFilter filter) {
        return filter.accept(new Opener());
    }

    public static Node leaf(Op op, String key, List<?> values) {
        return new Node(op, key, List.copyOf(values), List.of());
    }

    public static RowFilter join(Op op, List<RowFilter> parts) {
        return new Node(op, "", List.of(), parts).toFilter();
    }

    /** Returns the conditions that must all hold. */
    public static List<RowFilter> conjuncts(RowFilter filter) {
        Node top = of(filter);
        return top.op == Op.AND ? top.parts : List.of(filter);
    }

    public static boolean isNot(RowFilter filter) {
        return of(filter).op == Op.NOT;
    }

    public static Node withoutNot(RowFilter filter) {
        return of(isNot(filter) ? RowFilter.not(filter) : filter);
    }

    /** Returns whether a filter tests a key anywhere. */
    public static boolean mentions(RowFilter filter, String key) {
        Node node = of(filter);
        return node.key.equals(key) || node.parts.stream().anyMatch(part -> mentions(part, key));
    }

    public Object value() {
        return values.get(0);
    }

    public List<String> searchKeys() {
        return values.stream().skip(1).map(String.class::cast).toList();
    }

    public RowFilter toFilter() {
        return switch (op) {
            case AND -> RowFilter.and(parts.toArray(RowFilter[]::new));
            case OR -> RowFilter.or(parts.toArray(RowFilter[]::new));
            case NOT -> RowFilter.not(parts.get(0));
            case CONTAINS -> RowFilter.contains(key, (String) value());
            case ONE_OF -> RowFilter.oneOf(key, values);
            case AT_LEAST -> RowFilter.atLeast(key, value());
            case AT_MOST -> RowFilter.atMost(key, value());
            case LESS_THAN -> RowFilter.lessThan(key, value());
            case WITHIN -> RowFilter.within(key, (DatePeriod) value());
            case EMPTY -> RowFilter.empty(key);
            case SEARCH -> RowFilter.search((String) value(), searchKeys().toArray(String[]::new));
        };
    }

    private static final class Opener implements RowFilter.Visitor<Node> {
        @Override
        public Node and(List<RowFilter> parts) {
            return new Node(Op.AND, "", List.of(), parts);
        }

        @Override
        public Node or(List<RowFilter> parts) {
            return new Node(Op.OR, "", List.of(), parts);
        }

        @Override
        public Node not(RowFilter part) {
            return new Node(Op.NOT, "", List.of(), List.of(part));
        }

        @Override
        public Node contains(String key, String text) {
            return leaf(Op.CONTAINS, key, List.of(text));
        }

        @Override
        public Node oneOf(String key, List<Object> values) {
            return leaf(Op.ONE_OF, key, values);
        }

        @Override
        public Node atLeast(String key, Object value) {
            return leaf(Op.AT_LEAST, key, List.of(value));
        }

        @Override
        public Node atMost(String key, Object value) {
            return leaf(Op.AT_MOST, key, List.of(value));
        }

        @Override
        public Node lessThan(String key, Object value) {
            return leaf(Op.LESS_THAN, key, List.of(value));
        }

        @Override
        public Node empty(String key) {
            return leaf(Op.EMPTY, key, List.of());
        }

        @Override
        public Node search(String text, List<String> keys) {
            return leaf(
                    Op.SEARCH, "", Stream.concat(Stream.of(text), keys.stream()).toList());
        }

        @Override
        public Node within(String key, DatePeriod period) {
            return leaf(Op.WITHIN, key, List.of(period));
        }
    }
}
