package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.internal.filter.Op;
import org.vaadin.addons.pagewise.internal.filter.Options;
import org.vaadin.addons.pagewise.internal.filter.Options.Option;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** Several of some options: checkboxes for a few, and a combo box for more. */
final class ChoiceInput implements Input {
    private static final int MOST_CHECKBOXES = 8;

    private final FilterField filter;
    private final HasValue<?, Set<Option>> field;

    ChoiceInput(FilterField filter, Options options, Wording wording) {
        this.filter = filter;
        Optional<List<Option>> few = options.all().filter(all -> all.size() <= MOST_CHECKBOXES);
        if (few.isPresent()) {
            CheckboxGroup<Option> boxes = new CheckboxGroup<>();
            boxes.setAriaLabel(wording.text(PagewiseI18n.Key.FILTER_VALUE));
            boxes.setThemeName("vertical");
            boxes.setItemLabelGenerator(Option::label);
            boxes.setItems(few.get());
            field = boxes;
        } else {
            MultiSelectComboBox<Option> comboBox =
                    new MultiSelectComboBox<>(wording.text(PagewiseI18n.Key.FILTER_VALUE));
            comboBox.setItemLabelGenerator(Option::label);
            comboBox.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
            comboBox.setItems(
                    query -> options.fetch(query.getFilter().orElse(""), query.getOffset(), query.getLimit()));
            field = comboBox;
        }
    }

    @Override
    public List<Component> fields() {
        return List.of((Component) field);
    }

    @Override
    public void show(List<Node> tests) {
        field.setValue(tests.stream()
                .filter(test -> test.op() == Op.ONE_OF)
                .flatMap(test -> test.values().stream())
                .flatMap(value -> filter.optionFor(value).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    @Override
    public Optional<RowFilter> read() {
        // A field's set has no order, and the same choice should make the same chip and URL.
        List<Option> order = filter.options().flatMap(Options::all).orElse(List.of());
        List<Object> values = field.getValue().stream()
                .sorted(Comparator.<Option>comparingInt(order::indexOf).thenComparing(Option::label))
                .map(Option::value)
                .toList();
        return Optional.of(values.isEmpty() ? RowFilter.all() : RowFilter.oneOf(filter.key(), values));
    }
}
