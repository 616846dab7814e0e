package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.shared.util.SharedUtil;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.grid.UserColumns;

/** Finds a filter's column, and what to call the filter. */
final class FilterLabels {
    private FilterLabels() {}

    static String of(FilterModel model, FilterField field) {
        return model.ownLabel(field.key())
                .or(() -> columnOf(model, field).flatMap(UserColumns::headerOf))
                .or(() -> field.custom()
                        .map(custom -> custom.component().getElement().getProperty("label")))
                .filter(label -> !label.isBlank())
                .orElseGet(() -> SharedUtil.camelCaseToHumanFriendly(
                                subjectOf(field).replace('.', ' '))
                        .replaceAll(" +", " "));
    }

    /** A lookup by {@code customer.id} also belongs to a column {@code customer} or {@code customer.name}. */
    static Optional<Grid.Column<?>> columnOf(FilterModel model, FilterField field) {
        List<Grid.Column<?>> columns = model.owner instanceof Grid<?> grid ? List.copyOf(grid.getColumns()) : List.of();
        String subject = subjectOf(field);
        return Stream.<Predicate<Grid.Column<?>>>of(
                        column -> field.key().equals(column.getKey()),
                        column -> column.getKey() != null && (column.getKey() + ".").startsWith(subject + "."),
                        column -> column.getSortOrder(SortDirection.ASCENDING)
                                .anyMatch(order -> order.getSorted().equals(field.key())))
                .flatMap(test -> columns.stream().filter(test))
                .findFirst();
    }

    private static String subjectOf(FilterField field) {
        boolean lookup =
                field.options().filter(options -> options.all().isEmpty()).isPresent();
        return lookup ? field.key().replaceFirst("\\.[^.]*$", "") : field.key();
    }
}
