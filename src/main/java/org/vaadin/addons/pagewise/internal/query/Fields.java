package org.vaadin.addons.pagewise.internal.query;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks into the application's objects without calling their getters, so that nothing is loaded lazily. */
public final class Fields {
    private static final ClassValue<Boolean> HAS_EQUALS = new PerClass<>(Fields::overridesEquals);
    private static final ClassValue<List<Field>> FIELDS = new PerClass<>(type -> fieldsOf(type, false));

    private Fields() {}

    public static boolean hasEquals(Object value) {
        return HAS_EQUALS.get(value.getClass());
    }

    public static List<@Nullable Object> valuesOf(Object owner) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Field field : FIELDS.get(owner.getClass())) {
            try {
                values.add(field.get(owner));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return values;
    }

    private static boolean overridesEquals(Class<?> type) {
        try {
            return type.isEnum() || type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    static List<Field> fieldsOf(Class<?> type, boolean withTransient) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .filter(level -> !level.getName().startsWith("java."))
                .flatMap(level -> Stream.of(level.getDeclaredFields()))
                .filter(field ->
                        (field.getModifiers() & (Modifier.STATIC | (withTransient ? 0 : Modifier.TRANSIENT))) == 0
                                && field.trySetAccessible())
                .toList();
    }

    static final class PerClass<V> extends ClassValue<V> {
        private final Function<Class<?>, V> compute;

        PerClass(Function<Class<?>, V> compute) {
            this.compute = compute;
        }

        @Override
        protected V computeValue(Class<?> type) {
            return compute.apply(type);
        }
    }
}
