package org.vaadin.addons.pagewise.internal.filter;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.url.FieldParameter;

/** An application's own field, and the condition that its value stands for. */
public final class CustomFilter<V> implements Serializable {
    private final HasValue<?, V> field;
    private final SerializableFunction<String, ? extends @Nullable V> parse;
    private final SerializableFunction<? super V, String> format;
    private final SerializableFunction<V, RowFilter> condition;

    public CustomFilter(
            HasValue<?, V> field,
            SerializableFunction<String, ? extends @Nullable V> parse,
            SerializableFunction<? super V, String> format,
            SerializableFunction<V, RowFilter> condition) {
        this.field = field;
        this.parse = parse;
        this.format = format;
        this.condition = condition;
    }

    public Component component() {
        return (Component) field;
    }

    /** Returns the field's value as a filter for a key. */
    public RowFilter read(String key) {
        return field.isEmpty() ? RowFilter.all() : RowFilter.oneOf(key, List.of(field.getValue()));
    }

    public void show(@Nullable Object value) {
        field.setValue(value == null ? field.getEmptyValue() : typed(value));
    }

    /** Returns what the field calls a value, if it is one of Vaadin's that has labels. */
    @SuppressWarnings("unchecked") // A field labels its own type of value.
    public String labelOf(Object value) {
        ItemLabelGenerator<?> labels = null;
        if (field instanceof Select<?> select) {
            labels = select.getItemLabelGenerator();
        } else if (field instanceof ComboBox<?> comboBox) {
            labels = comboBox.getItemLabelGenerator();
        } else if (field instanceof RadioButtonGroup<?> radios) {
            labels = radios.getItemLabelGenerator();
        }
        return labels == null ? format(value) : ((ItemLabelGenerator<Object>) labels).apply(value);
    }

    /** Reads a value that the user could have entered, or throws. */
    Object parse(String text) {
        V value = FieldParameter.<V>readItem(field, text, parse, format).orElse(null);
        if (value == null || !FieldParameter.accepts(field, value)) {
            throw new IllegalArgumentException("The field does not take the value " + text);
        }
        return value;
    }

    String format(Object value) {
        return format.apply(typed(value));
    }

    /** A value that stands for an empty field, such as a checkbox's false, is no condition. */
    boolean isEmpty(Object value) {
        return value.equals(field.getEmptyValue());
    }

    RowFilter conditionFor(Object value) {
        return requireNonNull(condition.apply(typed(value)), "A custom filter's condition is null");
    }

    @SuppressWarnings("unchecked") // A value of another type fails in the application's function.
    private V typed(Object value) {
        return (V) value;
    }
}
