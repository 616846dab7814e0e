package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterLimits;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** A text to look for, or an identifier. */
final class TextInput implements Input {
    private final FilterField filter;
    private final Wording wording;
    private final TextField text;

    TextInput(FilterField filter, Wording wording, SerializableRunnable onEnter) {
        this.filter = filter;
        this.wording = wording;
        text = Input.textField(wording.text(PagewiseI18n.Key.FILTER_VALUE), onEnter);
    }

    @Override
    public List<Component> fields() {
        return List.of(text);
    }

    @Override
    public void show(List<Node> tests) {
        tests.stream()
                .filter(test -> test.op() == filter.plainOp())
                .forEach(test -> text.setValue(filter.format(test.value())));
    }

    @Override
    public Optional<RowFilter> read() {
        String typed = text.getValue().strip();
        try {
            return Optional.of(
                    typed.isEmpty()
                            ? RowFilter.all()
                            : Node.leaf(filter.plainOp(), filter.key(), List.of(filter.parse(filter.plainOp(), typed)))
                                    .toFilter());
        } catch (IllegalArgumentException refused) {
            Input.setError(
                    text,
                    wording.text(
                            typed.length() > FilterLimits.LENGTH
                                    ? PagewiseI18n.Key.FILTER_TOO_LARGE
                                    : PagewiseI18n.Key.FILTER_INVALID));
            return Optional.empty();
        }
    }
}
