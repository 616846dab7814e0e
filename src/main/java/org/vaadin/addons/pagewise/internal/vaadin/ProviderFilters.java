package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.data.provider.ConfigurableFilterDataProviderWrapper;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderWrapper;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the filters that Vaadin's own providers keep to themselves, where no query shows them. */
public final class ProviderFilters {
    private static final Optional<Field> WRAPPED = field(DataProviderWrapper.class, "dataProvider");
    private static final Optional<Field> CONFIGURED =
            field(ConfigurableFilterDataProviderWrapper.class, "configuredFilter");

    private ProviderFilters() {}

    /** Returns the filters that are set on a provider and on those that it wraps, outermost first. */
    public static List<Object> of(DataProvider<?, ?> provider) {
        List<Object> filters = new ArrayList<>();
        Object layer = provider;
        while (layer instanceof DataProviderWrapper) {
            if (layer instanceof ConfigurableFilterDataProviderWrapper) {
                read(CONFIGURED, layer).ifPresent(filters::add);
            }
            layer = read(WRAPPED, layer).orElse(null);
        }
        if (layer instanceof InMemoryDataProvider<?> inMemory && inMemory.getFilter() != null) {
            filters.add(inMemory.getFilter());
        }
        return filters;
    }

    /** Returns the provider that is left once all wrappers are taken off. */
    public static Object innermost(Object provider) {
        return provider instanceof DataProviderWrapper
                ? read(WRAPPED, provider).map(ProviderFilters::innermost).orElse(provider)
                : provider;
    }

    private static Optional<Object> read(Optional<Field> field, Object owner) {
        try {
            return field.isEmpty()
                    ? Optional.empty()
                    : Optional.ofNullable(field.get().get(owner));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Without the field, such a filter is treated like one that is hidden in callbacks. */
    private static Optional<Field> field(Class<?> owner, String name) {
        return Stream.of(owner.getDeclaredFields())
                .filter(field -> field.getName().equals(name) && field.trySetAccessible())
                .findFirst();
    }
}
