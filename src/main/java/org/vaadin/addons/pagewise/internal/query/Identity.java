package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.IdentifierProvider;
import com.vaadin.flow.function.SerializableFunction;
import org.jspecify.annotations.Nullable;

/** How a component tells its rows apart, as that was at one moment. */
public final class Identity<T> implements SerializableFunction<T, Object> {
    private final DataProvider<T, ?> provider;
    private final @Nullable IdentifierProvider<T> identifier;

    /** Identifies by the identifier provider if there is one, else by the data provider. */
    public Identity(DataProvider<T, ?> provider, @Nullable IdentifierProvider<T> identifier) {
        this.provider = provider;
        this.identifier = identifier;
    }

    public static <T> Identity<T> of(Component component, DataProvider<T, ?> provider) {
        return new Identity<>(provider, identifierOf(component));
    }

    /** Returns the data view's identifier provider. */
    @SuppressWarnings("unchecked") // Data views store it under its raw class.
    public static <T> @Nullable IdentifierProvider<T> identifierOf(Component component) {
        return ComponentUtil.getData(component, IdentifierProvider.class);
    }

    /** Returns a row's id. A row without one, as before it is saved, stands for itself. */
    @Override
    public Object apply(T item) {
        Object id = identifier == null ? provider.getId(item) : identifier.apply(item);
        return id == null ? item : id;
    }
}
