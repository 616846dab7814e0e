package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.Node;

/** The fields in which a user gives the values of one condition. */
interface Input extends Serializable {
    List<Component> fields();

    /** Shows what it can of a condition's tests. */
    void show(List<Node> tests);

    /** Returns the condition, which is {@link RowFilter#all()} for empty fields, or nothing if a field shows an error. */
    Optional<RowFilter> read();

    /** Returns a text field in which Enter applies the editor. Its value must have reached the server by then. */
    static TextField textField(String label, SerializableRunnable onEnter) {
        TextField field = new TextField(label);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        field.setManualValidation(true);
        field.getElement()
                .addEventListener("keydown", event -> onEnter.run())
                .setFilter("event.key === 'Enter' && !event.isComposing");
        return field;
    }

    static void setError(HasValidation field, @Nullable String error) {
        field.setErrorMessage(error);
        field.setInvalid(error != null);
    }
}
