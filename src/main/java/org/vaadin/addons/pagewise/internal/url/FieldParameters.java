package org.vaadin.addons.pagewise.internal.url;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.EventQueue;

/** The fields of one URL binding. It also tells a run of key presses from a new value. */
final class FieldParameters implements Serializable {
    private final List<FieldParameter<?>> all = new ArrayList<>();
    private final List<ParameterGroup> groups = new ArrayList<>();
    private boolean reading;

    /** The field whose typing made the current history entry. */
    private @Nullable String typingIn;

    /** The field that has been typed in since the URL was last written. */
    private @Nullable String typedIn;

    private boolean typingEnded;

    /** {@code onNewValue} hears of each value that does not come from a URL. */
    Registration add(FieldParameter<?> parameter, SerializableRunnable onNewValue) {
        all.add(parameter);
        Registration values = parameter.field.addValueChangeListener(event -> changed(
                event.isFromClient() && parameter.field instanceof HasValueChangeMode ? parameter.name : null,
                onNewValue));
        // The browser's change event comes with Enter, or when the field is left, and after the value.
        return parameter.field instanceof HasValueChangeMode && parameter.field instanceof Component component
                ? Registration.combine(
                        values, component.getElement().addEventListener("change", event -> typingEnded = true))
                : values;
    }

    Registration add(ParameterGroup group, SerializableRunnable onNewValue) {
        groups.add(group);
        return group.listen(
                typed -> changed(typed ? group.names().toString() : null, onNewValue), () -> typingEnded = true);
    }

    List<String> names() {
        return Stream.concat(
                        all.stream().map(parameter -> parameter.name),
                        groups.stream().flatMap(group -> group.names().stream()))
                .toList();
    }

    Map<String, List<String>> textsInUrl() {
        return texts(FieldParameter::textInUrl, ParameterGroup::textsInUrl);
    }

    Map<String, List<String>> texts() {
        return texts(FieldParameter::text, ParameterGroup::texts);
    }

    /** Returns the labels of the fields whose values no link can hold. */
    List<String> tooLarge() {
        return all.stream()
                .filter(FieldParameter::isTooLarge)
                .map(FieldParameter::label)
                .toList();
    }

    /** Sets the fields in the order they were bound, so that one may decide another's items. */
    void read(Function<String, List<String>> values, Consumer<String> onLeftOut) {
        all.forEach(FieldParameter::keepDefault);
        typingIn = null;
        reading = true;
        try {
            // Twice, since a later field may decide what an earlier one accepts, as the ends of a date range do.
            Stream<Runnable> first =
                    all.stream().map(parameter -> () -> parameter.read(values.apply(parameter.name), () -> {}));
            Stream<Runnable> second = all.stream()
                    .map(parameter -> () ->
                            parameter.read(values.apply(parameter.name), () -> onLeftOut.accept(parameter.label())));
            Stream<Runnable> grouped = groups.stream().map(group -> () -> group.read(values, onLeftOut));
            EventQueue.runAll(
                    Stream.of(first, second, grouped).flatMap(steps -> steps).toArray(Runnable[]::new));
        } finally {
            reading = false;
        }
    }

    /** Takes note that the URL changes, and returns whether that only goes on with the typing of the last change. */
    boolean continuesTyping() {
        boolean continues = typedIn != null && typedIn.equals(typingIn);
        typingIn = typedIn;
        typedIn = null;
        return continues;
    }

    private void changed(@Nullable String typedName, SerializableRunnable onNewValue) {
        if (!reading) {
            typedIn = typedName;
            if (typingEnded) {
                typingIn = null;
                typingEnded = false;
            }
            onNewValue.run();
        }
    }

    private Map<String, List<String>> texts(
            Function<FieldParameter<?>, List<String>> text,
            Function<ParameterGroup, Map<String, List<String>>> ofGroup) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        all.forEach(parameter -> texts.put(parameter.name, text.apply(parameter)));
        groups.forEach(group -> texts.putAll(ofGroup.apply(group)));
        return texts;
    }
}
