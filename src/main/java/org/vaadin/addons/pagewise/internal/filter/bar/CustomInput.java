package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.CustomFilter;
import org.vaadin.addons.pagewise.internal.filter.Node;

/** The application's own field. */
final class CustomInput implements Input {
    private final String key;
    private final CustomFilter<?> custom;

    CustomInput(String key, CustomFilter<?> custom) {
        this.key = key;
        this.custom = custom;
        custom.show(null);
    }

    @Override
    public List<Component> fields() {
        return List.of(custom.component());
    }

    @Override
    public void show(List<Node> tests) {
        tests.forEach(test -> custom.show(test.value()));
    }

    @Override
    public Optional<RowFilter> read() {
        return custom.component() instanceof HasValidation field && field.isInvalid()
                ? Optional.empty()
                : Optional.of(custom.read(key));
    }
}
