package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.internal.filter.Op;
import org.vaadin.addons.pagewise.internal.filter.OptionCounts;
import org.vaadin.addons.pagewise.internal.filter.Options;
import org.vaadin.addons.pagewise.internal.filter.Options.Option;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** Several of some options: checkboxes for a few, and a combo box for more. */
final class ChoiceInput implements Input {
    private static final int MOST_CHECKBOXES = 8;

    private final FilterField filter;
    private final HasValue<?, Set<Option>> field;

    ChoiceInput(FilterField filter, Options options, Wording wording, @Nullable OptionCounts<?> counts) {
        this.filter = filter;
        Optional<List<Option>> few = options.all().filter(all -> all.size() <= MOST_CHECKBOXES);
        if (few.isPresent()) {
            CheckboxGroup<Option> boxes = new CheckboxGroup<>();
            boxes.setAriaLabel(wording.text(PagewiseI18n.Key.FILTER_VALUE));
            boxes.setThemeName("vertical");
            boxes.setItemLabelGenerator(Option::label);
            boxes.setItems(few.get());
            field = boxes;
            if (counts != null) {
                // In place, so that a checkbox keeps its focus.
                List<Checkbox> each = boxes.getChildren()
                        .filter(Checkbox.class::isInstance)
                        .map(Checkbox.class::cast)
                        .toList();
                List<Option> all = few.get();
                showCounts(
                        boxes,
                        counts,
                        () -> IntStream.range(0, all.size())
                                .forEach(i -> each.get(i).setLabel(labelOf(all.get(i), counts, wording))));
            }
        } else {
            MultiSelectComboBox<Option> comboBox =
                    new MultiSelectComboBox<>(wording.text(PagewiseI18n.Key.FILTER_VALUE));
            comboBox.setItemLabelGenerator(Option::label);
            comboBox.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
            comboBox.setItems(
                    query -> options.fetch(query.getFilter().orElse(""), query.getOffset(), query.getLimit()));
            field = comboBox;
            if (counts != null) {
                comboBox.setRenderer(LitRenderer.<Option>of("${item.text}")
                        .withProperty("text", option -> labelOf(option, counts, wording)));
                showCounts(comboBox, counts, () -> comboBox.getDataProvider().refreshAll());
            }
        }
    }

    private static void showCounts(Component field, OptionCounts<?> counts, SerializableRunnable draw) {
        field.addAttachListener(event -> {
            counts.start(draw);
            draw.run();
        });
        field.addDetachListener(event -> counts.stop());
    }

    private static String labelOf(Option option, OptionCounts<?> counts, Wording wording) {
        OptionalLong count = counts.of(option.value());
        return count.isEmpty() ? option.label() : option.label() + " (" + wording.number(count.getAsLong()) + ")";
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
