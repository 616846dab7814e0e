package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.server.Version;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and uses members of Vaadin's classes. One that is missing gives an error that names it and the versions. */
public final class VaadinMembers {
    private static final String SUPPORTED = "24.9 to 25";
    private static final Map<List<Object>, Optional<Field>> FIELDS = new ConcurrentHashMap<>();
    private static final Map<List<Object>, Optional<Method>> METHODS = new ConcurrentHashMap<>();

    private VaadinMembers() {}

    /** Returns the error for a Vaadin that does not have something. */
    public static IllegalStateException lacking(String member) {
        return new IllegalStateException("Pagewise supports Vaadin " + SUPPORTED + ", but found Vaadin Flow "
                + Version.getFullVersion() + ", which lacks " + member);
    }

    /** Returns a field that a class declares. */
    public static Field field(Class<?> owner, String name) {
        return FIELDS.computeIfAbsent(
                        List.of(owner, name),
                        key -> Stream.of(owner.getDeclaredFields())
                                .filter(field -> field.getName().equals(name) && field.trySetAccessible())
                                .findFirst())
                .orElseThrow(() -> lacking(owner.getSimpleName() + "." + name));
    }

    /** Returns a method that a class declares. It is told by its number of parameters, whose types may not be named. */
    public static Method method(Class<?> owner, String name, int parameters) {
        return findMethod(owner, name, parameters).orElseThrow(() -> lacking(owner.getSimpleName() + "." + name));
    }

    /** Returns a method that only some versions declare. */
    public static Optional<Method> findMethod(Class<?> owner, String name, int parameters) {
        return METHODS.computeIfAbsent(
                List.of(owner, name, parameters),
                key -> Stream.of(owner.getDeclaredMethods())
                        .filter(method -> method.getName().equals(name)
                                && method.getParameterCount() == parameters
                                && method.trySetAccessible())
                        .findFirst());
    }

    /** Returns a class that only some versions have. */
    public static Class<?> type(String name) {
        try {
            return Class.forName(name, false, Version.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw (IllegalStateException) lacking(name).initCause(e);
        }
    }

    /** Returns a field's value. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public static <V> @Nullable V read(Field field, Object target) {
        try {
            return (V) field.get(target);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sets a field's value. */
    public static void write(Field field, Object target, Object value) {
        try {
            field.set(target, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Calls a method, and throws what it throws. */
    public static @Nullable Object call(Method method, @Nullable Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
