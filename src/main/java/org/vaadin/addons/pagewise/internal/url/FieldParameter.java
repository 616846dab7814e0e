package org.vaadin.addons.pagewise.internal.url;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.provider.HasListDataView;
import com.vaadin.flow.data.provider.ListDataView;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.vaadin.FlowInternals;

/** One field's value as a query parameter. A URL can set only what the user could have entered. */
public final class FieldParameter<V> implements Serializable {
    private static final int MOST_VALUES = 200;
    private static final int LONGEST_VALUE = 2_000;
    private static final List<String> EMPTY = List.of("");

    final String name;
    final HasValue<?, V> field;

    private final SerializableFunction<List<String>, Optional<V>> parse;
    private final SerializableFunction<V, List<String>> format;
    private @Nullable V initial;
    private @Nullable List<String> initialText;

    private FieldParameter(
            String name,
            HasValue<?, V> field,
            SerializableFunction<List<String>, Optional<V>> parse,
            SerializableFunction<V, List<String>> format) {
        this.name = requireNonNull(name, "name is null");
        this.field = requireNonNull(field, "field is null");
        this.parse = parse;
        this.format = format;
    }

    public static <V> FieldParameter<V> single(
            String name,
            HasValue<?, V> field,
            SerializableFunction<String, ? extends @Nullable V> parse,
            SerializableFunction<? super V, String> format) {
        return new FieldParameter<>(
                name, field, texts -> item(field, texts.get(0), parse), value -> List.of(format.apply(value)));
    }

    /** The parameter is repeated for each item. A bad one is left out, and the others stay. */
    public static <E> FieldParameter<Set<E>> set(
            String name,
            HasValue<?, Set<E>> field,
            SerializableFunction<String, ? extends @Nullable E> parse,
            SerializableFunction<? super E, String> format) {
        return new FieldParameter<>(
                name,
                field,
                texts -> Optional.of(texts.stream()
                                .limit(MOST_VALUES)
                                .<E>flatMap(text -> FieldParameter.<E>item(field, text, parse).stream())
                                .collect(Collectors.<E, Set<E>>toCollection(LinkedHashSet::new)))
                        .filter(items -> !items.isEmpty()),
                items -> items.stream().map(format).sorted().toList());
    }

    /** Takes the current value as the one that a URL without this parameter means, unless that has been done. */
    void keepDefault() {
        if (initialText == null) {
            initial = field.getValue();
            initialText = text();
        }
    }

    /** Returns the value in full; one empty string for an empty field. */
    List<String> text() {
        V value = field.getValue();
        return value == null || field.isEmpty() ? EMPTY : format.apply(value);
    }

    /** Returns the value as the URL has it, which is not at all if it is the default. */
    List<String> textInUrl() {
        List<String> text = text();
        return initialText == null || text.equals(initialText) ? List.of() : text;
    }

    /** Sets the field. No text, or a bad one, means the default. */
    void read(List<String> texts) {
        keepDefault();
        if (texts.equals(text()) || isLocked()) {
            return;
        }
        if (texts.equals(EMPTY)) {
            field.clear();
            return;
        }
        Optional<V> value =
                texts.isEmpty() ? Optional.empty() : parse.apply(texts).filter(parsed -> isValid(field, parsed));
        if (!text().equals(value.map(format).orElse(initialText))) {
            field.setValue(value.orElse(initial));
        }
    }

    /** Returns whether the user could have entered a value. */
    public static <V> boolean accepts(HasValue<?, V> field, V value) {
        Collection<?> items = value instanceof Collection<?> several ? several : List.of(value);
        return items.size() <= MOST_VALUES
                && items.stream().allMatch(item -> isOnOffer(field, item))
                && isValid(field, value);
    }

    private boolean isLocked() {
        return field.isReadOnly()
                || (field instanceof Component component
                        && (!component.isVisible() || !FlowInternals.isEnabledItself(component)));
    }

    @SuppressWarnings("unchecked") // A field validates its own type of value.
    private static <V> boolean isValid(HasValue<?, V> field, V value) {
        return !(field instanceof HasValidator<?> validated)
                || !((HasValidator<V>) validated)
                        .getDefaultValidator()
                        .apply(value, new ValueContext())
                        .isError();
    }

    private static <E> Optional<E> item(
            HasValue<?, ?> field, String text, SerializableFunction<String, ? extends @Nullable E> parse) {
        // PostgreSQL refuses a NUL in any text.
        if (text.length() > LONGEST_VALUE || text.indexOf('\0') >= 0) {
            return Optional.empty();
        }
        try {
            return Optional.<E>ofNullable(parse.apply(text)).filter(item -> isOnOffer(field, item));
        } catch (RuntimeException bad) {
            return Optional.empty();
        }
    }

    @SuppressWarnings("unchecked") // The items of a field are of its value's type.
    private static <E> boolean isOnOffer(HasValue<?, ?> field, E item) {
        if (field instanceof Component component && component.getElement().getProperty("allowCustomValue", false)) {
            return true;
        }
        try {
            return !(field instanceof HasListDataView<?, ?> withItems)
                    || ((ListDataView<E, ?>) withItems.getListDataView()).contains(item);
        } catch (IllegalStateException lazyItems) {
            return true;
        }
    }
}
