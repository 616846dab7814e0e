package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.IdentifierProvider;
import org.jspecify.annotations.Nullable;

/** Finds how a component identifies its rows. */
public final class Identities {
    private Identities() {}

    /** Returns the identity as it is now: by the data view's identifier provider, else by the provider. */
    public static <T> Identity<T> of(Component component, DataProvider<T, ?> provider) {
        return new Identity<>(provider, identifierOf(component));
    }

    /** Returns the data view's identifier provider. */
    @SuppressWarnings("unchecked") // Data views store it under its raw class.
    public static <T> @Nullable IdentifierProvider<T> identifierOf(Component component) {
        return ComponentUtil.getData(component, IdentifierProvider.class);
    }
}
