package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What hierarchical providers can do from Vaadin 25. On 24, a public method of the same name stands in for it. */
public final class TreeProviders {
    private TreeProviders() {}

    /** Returns whether it has {@code HierarchyFormat.FLATTENED}. Vaadin's filter wrappers never have. */
    public static boolean isFlattened(Object provider) {
        return provider instanceof HierarchicalDataProvider
                && HiddenMember.GET_HIERARCHY_FORMAT.exists()
                && "FLATTENED".equals(String.valueOf(HiddenMember.GET_HIERARCHY_FORMAT.call(provider)));
    }

    /** Returns a row's depth in a flattened provider; 0 for a root. */
    public static int depthOf(Object provider, Object item) {
        return (Integer) requireNonNull(HiddenMember.GET_DEPTH.call(provider, item));
    }

    /** Returns a provider's {@code getParent}, which may throw that it is not supported. */
    @SuppressWarnings("unchecked")
    public static <T> Optional<Function<T, @Nullable T>> parentsIn(DataProvider<T, ?> provider, T item) {
        return find(provider, "getParent", item)
                .map(method -> child -> (T) HiddenMember.invoke(method, provider, child));
    }

    /** Returns what a provider's {@code getItemIndex} answers, or nothing if it has none. */
    public static <T> Optional<Integer> askIndex(DataProvider<T, ?> provider, T item, HierarchicalQuery<T, ?> query) {
        try {
            return find(provider, "getItemIndex", item, query)
                    .map(method -> HiddenMember.invoke(method, provider, item, query))
                    .filter(Integer.class::isInstance)
                    .map(Integer.class::cast);
        } catch (UnsupportedOperationException notImplemented) {
            return Optional.empty();
        }
    }

    static boolean implementsGetParent(Object provider) {
        return Stream.of(provider.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("getParent")
                        && method.getDeclaringClass() != HierarchicalDataProvider.class);
    }

    private static Optional<Method> find(Object provider, String name, Object... arguments) {
        return Stream.of(provider.getClass().getMethods())
                .filter(method -> method.getName().equals(name)
                        && method.getParameterCount() == arguments.length
                        && IntStream.range(0, arguments.length)
                                .allMatch(i -> method.getParameterTypes()[i].isInstance(arguments[i]))
                        && method.trySetAccessible())
                .findFirst();
    }
}
