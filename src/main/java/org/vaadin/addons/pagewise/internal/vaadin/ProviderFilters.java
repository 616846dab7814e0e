package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.data.provider.ConfigurableFilterDataProviderWrapper;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderWrapper;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the filters that Vaadin's own providers keep to themselves, where no query shows them. */
public final class ProviderFilters {

    private ProviderFilters() {}

    /** Returns the filters that are set on a provider and on those that it wraps, outermost first. */
    public static List<Object> of(DataProvider<?, ?> provider) {
        List<Object> filters = new ArrayList<>();
        Object layer = provider;
        while (layer instanceof DataProviderWrapper) {
            if (layer instanceof ConfigurableFilterDataProviderWrapper) {
                read(HiddenMember.CONFIGURED_FILTER, layer).ifPresent(filters::add);
            }
            layer = read(HiddenMember.WRAPPED_PROVIDER, layer).orElse(null);
        }
        if (layer instanceof InMemoryDataProvider<?> inMemory && inMemory.getFilter() != null) {
            filters.add(inMemory.getFilter());
        }
        return filters;
    }

    /** Returns the provider that is left once all wrappers are taken off. */
    public static Object innermost(Object provider) {
        return provider instanceof DataProviderWrapper
                ? read(HiddenMember.WRAPPED_PROVIDER, provider)
                        .map(ProviderFilters::innermost)
                        .orElse(provider)
                : provider;
    }

    /** Without the field, such a filter is treated like one that is hidden in callbacks. */
    private static Optional<Object> read(HiddenMember field, Object owner) {
        return field.exists() ? Optional.ofNullable(field.read(owner)) : Optional.empty();
    }
}
