package org.vaadin.addons.pagewise.internal.url;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One field's value as a query parameter. A URL can set only what the user could have entered. */
public final class FieldParameter<V> implements Serializable {
    private static final int MOST_VALUES = 200;
    private static final int LONGEST_VALUE = 2_000;
    private static final List<String> EMPTY = List.of("");
    /** Stands for a value past the limits, so that whoever opens the link learns that a filter is missing. */
    private static final List<String> TOO_LARGE = List.of("\uFFFD");

    final String name;
    final HasValue<?, V> field;

    private final Parser<V> parse;
    private final SerializableFunction<V, List<String>> format;
    private @Nullable V initial;
    private @Nullable List<String> initialText;

    private FieldParameter(
            String name, HasValue<?, V> field, Parser<V> parse, SerializableFunction<V, List<String>> format) {
        this.name = requireNonNull(name, "name is null");
        this.field = requireNonNull(field, "field is null");
        this.parse = parse;
        this.format = format;
    }

    private interface Parser<V> extends Serializable {
        Optional<V> read(List<String> texts, Runnable onBad);
    }

    public static <V> FieldParameter<V> single(
            String name,
            HasValue<?, V> field,
            SerializableFunction<String, ? extends @Nullable V> parse,
            SerializableFunction<? super V, String> format) {
        return new FieldParameter<>(
                name,
                field,
                (texts, onBad) -> {
                    Optional<V> first = FieldParameter.<V>readItem(field, texts.get(0), parse, format);
                    // The field holds one value, so a link that asks for several shows other rows than were meant.
                    if (texts.stream()
                            .limit(MOST_VALUES)
                            .distinct()
                            .skip(1)
                            .anyMatch(text -> !first.equals(readItem(field, text, parse, format)))) {
                        onBad.run();
                    }
                    return first;
                },
                value -> List.of(format.apply(value)));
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
                (texts, onBad) -> {
                    Set<E> items = new LinkedHashSet<>();
                    for (String text : texts.size() > MOST_VALUES ? List.<String>of() : texts) {
                        List<E> found = Spellings.<E>readSeveral(text, part -> readItem(field, part, parse, format));
                        if (found.isEmpty() && !text.isEmpty()) {
                            onBad.run();
                        }
                        items.addAll(found);
                    }
                    return items.isEmpty() || items.size() > MOST_VALUES ? Optional.empty() : Optional.of(items);
                },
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
        List<String> text = value == null || field.isEmpty() ? EMPTY : format.apply(value);
        return text.size() > MOST_VALUES || !text.stream().allMatch(FieldParameter::fits) ? TOO_LARGE : text;
    }

    boolean isTooLarge() {
        return text().equals(TOO_LARGE);
    }

    /** Returns what the user knows the field by. */
    String label() {
        return Stream.of("label", "accessibleName", "placeholder")
                .map(property -> field instanceof Component component
                        ? component.getElement().getProperty(property, "")
                        : "")
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(name);
    }

    /** Returns the value as the URL has it, which is not at all if it is the default. */
    List<String> textInUrl() {
        List<String> text = text();
        return initialText == null || text.equals(initialText) ? List.of() : text;
    }

    /** Sets the field. No text means the default, and so does a bad one, of which {@code onBad} hears. */
    void read(List<String> texts, Runnable onBad) {
        keepDefault();
        if (texts.equals(text()) || FieldLimits.isLocked(field)) {
            return;
        }
        boolean empties = texts.equals(EMPTY);
        if (empties && FieldLimits.canBeEmptied(field)) {
            field.clear();
            return;
        }
        Optional<V> value = texts.isEmpty() || empties || texts.equals(TOO_LARGE)
                ? Optional.empty()
                : parse.read(texts, onBad).filter(parsed -> FieldLimits.isValid(field, parsed));
        if (value.isEmpty() && !texts.isEmpty() && !empties) {
            onBad.run();
        }
        if (isTooLarge() || !text().equals(value.map(format).orElse(initialText))) {
            field.setValue(value.orElse(initial));
        }
    }

    /** Returns whether the user could have entered a value. */
    public static <V> boolean accepts(HasValue<?, V> field, V value) {
        Collection<?> items = value instanceof Collection<?> several ? several : List.of(value);
        return items.size() <= MOST_VALUES
                && items.stream().allMatch(item -> FieldLimits.isOnOffer(field, item))
                && FieldLimits.isValid(field, value);
    }

    /** Reads a value, or one item of a set, in any plain spelling. */
    public static <E> Optional<E> readItem(
            HasValue<?, ?> field,
            String text,
            SerializableFunction<String, ? extends @Nullable E> parse,
            SerializableFunction<? super E, String> format) {
        if (!fits(text)) {
            return Optional.empty();
        }
        return Spellings.<E>read(
                        text,
                        form -> Optional.<E>ofNullable(parse.apply(form))
                                .filter(item -> item instanceof Collection || FieldLimits.isOnOffer(field, item))
                                .orElse(null))
                .or(() -> FieldLimits.<E>itemsOf(field)
                        .map(view -> view.getItems().toList())
                        .flatMap(items -> Spellings.<E>read(
                                text,
                                form -> Spellings.choose(form, items, format::apply)
                                        .orElse(null)))
                        .filter(item -> FieldLimits.isOnOffer(field, item)));
    }

    /** PostgreSQL refuses a NUL in any text. */
    private static boolean fits(String text) {
        return text.length() <= LONGEST_VALUE && text.indexOf('\0') < 0;
    }
}
