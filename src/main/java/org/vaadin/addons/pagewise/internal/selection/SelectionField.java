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
import org.vaadin.addons.pagewise.selection.SelectionChangeEvent;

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
        return selection.addSelectionListener(event -> listener.valueChanged(new Change(event)));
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

    /** Lists the items only for a listener that asks for a value. */
    private final class Change implements ValueChangeEvent<V> {
        private final SelectionChangeEvent<T> event;
        private @Nullable Set<T> items;
        private @Nullable Set<T> formerItems;

        Change(SelectionChangeEvent<T> event) {
            this.event = event;
        }

        @Override
        public HasValue<?, V> getHasValue() {
            return handedOut;
        }

        @Override
        public boolean isFromClient() {
            return event.isFromClient();
        }

        @Override
        public V getOldValue() {
            if (formerItems == null) {
                Set<T> before = new LinkedHashSet<>(event.getRemoved());
                items().stream()
                        .filter(item -> !event.getAdded().contains(item))
                        .forEach(before::add);
                formerItems = before;
            }
            return toValue.apply(formerItems);
        }

        @Override
        public V getValue() {
            return toValue.apply(items());
        }

        private Set<T> items() {
            if (items == null) {
                items = event.getItems().orElseGet(selection::getItems);
            }
            return items;
        }
    }
}
