package org.vaadin.addons.pagewise.internal.selection;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.vaadin.Signals;
import org.vaadin.addons.pagewise.selection.Selection;

/** A selection seen as a field, for a {@code Binder}. */
public final class SelectionField<T, V extends @Nullable Object> implements HasValue<HasValue.ValueChangeEvent<V>, V> {
    private final Selection<T> selection;
    private final SerializableFunction<Set<T>, V> toValue;
    private final SerializableFunction<V, Collection<T>> toItems;
    private HasValue<ValueChangeEvent<V>, V> handedOut = this;
    private boolean requiredIndicatorVisible;

    public SelectionField(
            Selection<T> selection,
            SerializableFunction<Set<T>, V> toValue,
            SerializableFunction<V, Collection<T>> toItems) {
        this.selection = selection;
        this.toValue = toValue;
        this.toItems = toItems;
    }

    /** Returns this field as the application gets it, which its events then name as their source. */
    public HasValue<ValueChangeEvent<V>, V> takingSignals(Signals.@Nullable Bindings bindings) {
        if (bindings != null) {
            handedOut = Signals.bindable(HasValue.class, handedOut, bindings);
        }
        return handedOut;
    }

    @Override
    public void setValue(V value) {
        selection.setItems(toItems.apply(value));
    }

    @Override
    public V getValue() {
        return toValue.apply(selection.getItems());
    }

    @Override
    public V getEmptyValue() {
        return toValue.apply(Set.of());
    }

    @Override
    public Registration addValueChangeListener(ValueChangeListener<? super ValueChangeEvent<V>> listener) {
        requireNonNull(listener, "listener is null");
        return selection.addSelectionListener(event -> {
            Set<T> before = new LinkedHashSet<>(event.getRemoved());
            Set<T> now = event.getItems().orElseGet(selection::getItems);
            now.stream().filter(item -> !event.getAdded().contains(item)).forEach(before::add);
            listener.valueChanged(
                    new Change<>(handedOut, toValue.apply(before), toValue.apply(now), event.isFromClient()));
        });
    }

    @Override
    public void setReadOnly(boolean readOnly) {
        selection.setReadOnly(readOnly);
    }

    @Override
    public boolean isReadOnly() {
        return selection.isReadOnly();
    }

    @Override
    public void setRequiredIndicatorVisible(boolean visible) {
        requiredIndicatorVisible = visible;
    }

    @Override
    public boolean isRequiredIndicatorVisible() {
        return requiredIndicatorVisible;
    }

    private record Change<V extends @Nullable Object>(
            HasValue<?, V> getHasValue, V getOldValue, V getValue, boolean isFromClient)
            implements ValueChangeEvent<V> {}
}
