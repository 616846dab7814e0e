package org.vaadin.addons.pagewise.internal.filter.bar;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.Kind;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.internal.filter.Op;

/**
 * The conditions that one chip stands for: one, or the two ends of a range.
 *
 * @param key empty if no editor can show them
 */
public record Chip(String key, List<RowFilter> parts) implements Serializable {
    /** Returns the chips of a filter. The search that the search field shows has none. */
    public static List<Chip> of(FilterModel model) {
        RowFilter filter = model.value();
        List<Chip> chips = new ArrayList<>();
        RowFilter search = searchIn(filter);
        for (RowFilter part : Node.conjuncts(filter)) {
            int other = IntStream.range(0, chips.size())
                    .filter(i -> chips.get(i).isOtherEndOf(Node.of(part)))
                    .findFirst()
                    .orElse(-1);
            if (other >= 0) {
                RowFilter end = chips.get(other).parts.get(0);
                chips.set(
                        other,
                        new Chip(
                                chips.get(other).key,
                                Node.of(part).op() == Op.AT_MOST ? List.of(end, part) : List.of(part, end)));
            } else if (!part.equals(search)) {
                chips.add(
                        new Chip(hasEditor(part, model) ? Node.withoutNot(part).key() : "", List.of(part)));
            }
        }
        return chips;
    }

    /** Returns the first chip that a key's editor can show, or one without conditions. */
    public static Chip forKey(String key, FilterModel model) {
        return of(model).stream()
                .filter(chip -> chip.key.equals(key))
                .findFirst()
                .orElse(new Chip(key, List.of()));
    }

    /** Returns the part that the search field shows, or {@link RowFilter#all()}. */
    public static RowFilter searchIn(RowFilter filter) {
        return Node.conjuncts(filter).stream()
                .filter(part -> Node.of(part).op() == Op.SEARCH
                        && Node.of(part).searchKeys().isEmpty())
                .findFirst()
                .orElse(RowFilter.all());
    }

    /** Returns a filter with something else in the place of this chip's conditions. */
    public RowFilter replaceIn(RowFilter filter, RowFilter replacement) {
        return RowFilter.and(
                Node.join(
                        Op.AND,
                        Node.conjuncts(filter).stream()
                                .map(part -> parts.contains(part) ? replacement : part)
                                .toList()),
                replacement);
    }

    /** An editor that showed only a part of a condition would change the rest at Apply. */
    private static boolean hasEditor(RowFilter part, FilterModel model) {
        Node test = Node.withoutNot(part);
        if (test.key().isEmpty()) {
            return false;
        }
        FilterField field = model.field(test.key());
        if (test.op() == Op.EMPTY) {
            return field.canBeEmpty();
        } else if (field.options().isPresent()) {
            return test.op() == Op.ONE_OF;
        } else if (test.values().size() != 1) {
            return false;
        }
        return (field.kind() == Kind.TEXT || field.kind() == Kind.IDENTIFIER)
                ? test.op() == field.plainOp()
                : !Node.isNot(part) && test.op() != Op.LESS_THAN;
    }

    private boolean isOtherEndOf(Node bound) {
        return parts.size() == 1
                && key.equals(bound.key())
                && EnumSet.of(bound.op(), Node.of(parts.get(0)).op()).equals(EnumSet.of(Op.AT_LEAST, Op.AT_MOST));
    }
}
