package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.DatePeriod;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterLimits;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.Kind;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.internal.filter.Op;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** Edits one chip: which test, its values, and Apply. Nothing is loaded until then. */
final class Editor extends Div {
    private final FilterModel model;
    private final Chip chip;
    private final Wording wording;
    private final SerializableRunnable onApplied;
    private final @Nullable Input input;
    private final HasValue<?, Mode> mode;
    private final Div inputs = new Div();
    private final Span error = new Span();

    /** A test on offer. One with a preset needs no values. */
    private record Mode(
            String label, boolean negated, @Nullable RowFilter preset) implements Serializable {}

    Editor(FilterModel model, Chip chip, Wording wording, SerializableRunnable onApplied) {
        this.model = model;
        this.chip = chip;
        this.wording = wording;
        this.onApplied = onApplied;
        FilterField field = model.field(chip.key());
        input = inputFor(field);
        List<Mode> modes = modesFor(field);
        mode = modeField(modes);
        boolean negated = chip.parts().stream().anyMatch(Node::isNot);
        mode.addValueChangeListener(event ->
                inputs.setVisible(event.getValue() != null && event.getValue().preset() == null));
        mode.setValue(Stream.concat(
                        modes.stream()
                                .filter(each -> chip.parts()
                                        .contains(Objects.requireNonNullElse(each.preset(), RowFilter.all()))),
                        modes.stream().filter(each -> each.preset() == null && each.negated() == negated))
                .findFirst()
                .orElse(modes.get(0)));
        ((Component) mode).setVisible(modes.size() > 1);
        if (input != null) {
            inputs.add(input.fields());
            if (mode.getValue().negated() == negated) {
                input.show(chip.parts().stream().map(Node::withoutNot).toList());
            }
        }
        Span title = new Span(wording.label(field));
        title.addClassName("pagewise-filter-title");
        inputs.addClassName("pagewise-filter-inputs");
        error.addClassName("pagewise-error");
        error.getElement().setAttribute("role", "alert");
        Element apply = Elements.button("pagewise-button")
                .setAttribute("data-apply", true)
                .setText(wording.text(PagewiseI18n.Key.FILTER_APPLY));
        apply.addEventListener("click", event -> apply());
        addClassName("pagewise-filter-editor");
        add(title, (Component) mode, inputs, error);
        getElement().appendChild(apply);
    }

    /** Returns where the focus begins. Not in a date picker, which would cover a phone's screen with its calendar. */
    Element first() {
        Component field = input != null && inputs.isVisible() ? input.fields().get(0) : (Component) mode;
        return (field instanceof DatePicker && ((Component) mode).isVisible() ? (Component) mode : field).getElement();
    }

    /** Lets go of a custom filter's field, which outlives the editor. */
    void release() {
        inputs.removeAll();
    }

    private @Nullable Input inputFor(FilterField field) {
        if (field.custom().isPresent()) {
            return new CustomInput(field.key(), field.custom().get());
        } else if (field.options().isPresent()) {
            return new ChoiceInput(
                    field,
                    field.options().get(),
                    wording,
                    model.optionCounts(field.key()).orElse(null));
        } else if (field.kind().isOrdered()) {
            return new RangeInput(
                    field, wording, new Apply(), () -> error.setText(wording.text(PagewiseI18n.Key.FILTER_REVERSED)));
        }
        return field.kind() == Kind.BOOLEAN ? null : new TextInput(field, wording, new Apply());
    }

    private List<Mode> modesFor(FilterField field) {
        String key = field.key();
        List<Mode> modes = new ArrayList<>();
        if (input == null) {
            modes.add(new Mode(wording.text(PagewiseI18n.Key.FILTER_YES), false, RowFilter.oneOf(key, true)));
            modes.add(new Mode(wording.text(PagewiseI18n.Key.FILTER_NO), false, RowFilter.oneOf(key, false)));
        } else if (input instanceof RangeInput || input instanceof CustomInput) {
            modes.add(new Mode(wording.text(PagewiseI18n.Key.FILTER_RANGE), false, null));
            Stream.of(DatePeriod.values())
                    .filter(any -> field.kind().hasDays())
                    .forEach(period -> modes.add(new Mode(wording.of(period), false, RowFilter.within(key, period))));
        } else {
            boolean text = field.plainOp() == Op.CONTAINS;
            modes.add(new Mode(
                    wording.text(text ? PagewiseI18n.Key.FILTER_CONTAINS : PagewiseI18n.Key.FILTER_IS), false, null));
            modes.add(new Mode(
                    wording.text(text ? PagewiseI18n.Key.FILTER_NOT_CONTAINS : PagewiseI18n.Key.FILTER_IS_NOT),
                    true,
                    null));
        }
        if (field.canBeEmpty()) {
            modes.add(new Mode(wording.text(PagewiseI18n.Key.FILTER_EMPTY), false, RowFilter.empty(key)));
            modes.add(new Mode(
                    wording.text(PagewiseI18n.Key.FILTER_NOT_EMPTY), false, RowFilter.not(RowFilter.empty(key))));
        }
        return modes;
    }

    private HasValue<?, Mode> modeField(List<Mode> modes) {
        if (input == null) {
            RadioButtonGroup<Mode> radios = new RadioButtonGroup<>();
            radios.setAriaLabel(wording.text(PagewiseI18n.Key.FILTER_CONDITION));
            radios.setThemeName("vertical");
            radios.setItemLabelGenerator(Mode::label);
            radios.setItems(modes);
            return radios;
        }
        Select<Mode> select = new Select<>();
        select.setAriaLabel(wording.text(PagewiseI18n.Key.FILTER_CONDITION));
        select.setItemLabelGenerator(Mode::label);
        select.setItems(modes);
        return select;
    }

    private void apply() {
        error.setText("");
        RowFilter value = mode.getOptionalValue()
                .flatMap(this::read)
                .map(given -> chip.replaceIn(model.value(), given))
                .orElse(null);
        if (value == null) {
            return;
        }
        try {
            model.resolve(value);
        } catch (IllegalArgumentException refused) {
            error.setText(wording.text(
                    refused instanceof FilterLimits.Exceeded
                            ? PagewiseI18n.Key.FILTER_TOO_LARGE
                            : PagewiseI18n.Key.FILTER_INVALID));
            return;
        }
        EventQueue.runAll(() -> model.set(value, FilterModel.Change.SET), onApplied);
    }

    private Optional<RowFilter> read(Mode chosen) {
        if (chosen.preset() != null || input == null) {
            return Optional.ofNullable(chosen.preset());
        }
        return input.read()
                .map(given -> chosen.negated() && !given.equals(RowFilter.all()) ? RowFilter.not(given) : given);
    }

    /** Not a lambda, which Java could not restore from the two fields of a range. */
    private final class Apply implements SerializableRunnable {
        @Override
        public void run() {
            apply();
        }
    }
}
