package org.vaadin.addons.pagewise.internal.filter.url;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterLimits;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.internal.filter.Op;

/** Any filter as one text, such as {@code or(status.is(OPEN,PAID),not(total.gte(100)))}. A backslash escapes in values. */
final class FilterExpression implements Serializable {
    private static final int LONGEST = 20_000;

    private final FilterModel model;
    private final String text;
    private int at;
    private int count;

    private FilterExpression(FilterModel model, String text) {
        this.model = model;
        this.text = text;
    }

    static String format(RowFilter filter, FilterModel model) {
        Node node = Node.of(filter);
        Stream<String> parts = node.op().hasParts()
                ? node.parts().stream().map(part -> format(part, model))
                : node.values().stream()
                        .map(value -> node.op() == Op.SEARCH
                                ? (String) value
                                : model.field(node.key()).format(value))
                        .map(value -> value.replaceAll("[,()\\\\]", "\\\\$0"));
        return parts.collect(Collectors.joining(
                ",", (node.key().isEmpty() ? "" : node.key() + ".") + node.op().word() + "(", ")"));
    }

    /** Reads a text, or throws. */
    static RowFilter parse(String text, FilterModel model) {
        FilterLimits.require(text.length(), LONGEST, "characters");
        FilterExpression reader = new FilterExpression(model, text);
        RowFilter filter = reader.filter(1);
        reader.check(reader.at == text.length());
        return filter;
    }

    private RowFilter filter(int depth) {
        FilterLimits.require(depth, FilterLimits.DEPTH, "levels");
        String name = word();
        check(take('('));
        int dot = name.lastIndexOf('.');
        Op op = Stream.of(Op.values())
                .filter(each -> each.word().equals(name.substring(dot + 1)))
                .findFirst()
                .orElseThrow();
        check((dot < 0) == (op.hasParts() || op == Op.SEARCH));
        if (op.hasParts()) {
            List<RowFilter> parts = take(')') ? List.of() : list(() -> filter(depth + 1));
            check(op != Op.NOT || parts.size() == 1);
            return Node.join(op, parts);
        }
        List<String> texts = list(this::word);
        if (op == Op.SEARCH) {
            return Node.leaf(op, "", texts).toFilter();
        }
        FilterField field = model.field(name.substring(0, dot));
        check(op == Op.EMPTY ? texts.equals(List.of("")) : op == Op.ONE_OF || texts.size() == 1);
        return op == Op.EMPTY
                ? RowFilter.empty(field.key())
                : Node.leaf(
                                op,
                                field.key(),
                                texts.stream()
                                        .map(value -> field.parse(op, value))
                                        .toList())
                        .toFilter();
    }

    private <E> List<E> list(Supplier<E> item) {
        List<E> items = new ArrayList<>();
        do {
            items.add(item.get());
            FilterLimits.require(++count, 2 * FilterLimits.VALUES, "parts");
        } while (take(','));
        check(take(')'));
        return items;
    }

    private String word() {
        StringBuilder word = new StringBuilder();
        while (at < text.length() && ",()".indexOf(text.charAt(at)) < 0) {
            check(!take('\\') || at < text.length());
            word.append(text.charAt(at++));
        }
        return word.toString();
    }

    private boolean take(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private void check(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("The filter is not valid at character " + at);
        }
    }
}
