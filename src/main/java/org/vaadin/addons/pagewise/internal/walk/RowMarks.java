package org.vaadin.addons.pagewise.internal.walk;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.query.Watched;

/** Values by which a row is recognized when it is read again. */
public final class RowMarks {
    private static final ClassValue<Boolean> HAS_EQUALS = new PerClass<>(RowMarks::overridesEquals);
    private static final ClassValue<List<Field>> FIELDS = new PerClass<>(RowMarks::fieldsOf);

    private RowMarks() {}

    /** Returns a row's id or, if that has no {@code equals}, its content. */
    static <T> Object of(RowQuery<T> query, T row) {
        Object id = query.idOf(row);
        if (hasEquals(id)) {
            return id;
        }
        List<@Nullable Object> content = content(id);
        return content.isEmpty() ? id : content;
    }

    public static boolean hasEquals(Object id) {
        return HAS_EQUALS.get(id.getClass());
    }

    /** Returns the plain values in a row's own fields. No getter is called, so nothing is loaded lazily. */
    public static List<@Nullable Object> content(Object row) {
        List<@Nullable Object> values = new ArrayList<>();
        if (row instanceof Object[] cells) {
            values.addAll(Arrays.asList(cells));
        } else if (row instanceof Map<?, ?> cells) {
            values.addAll(cells.values());
        } else if (row instanceof List<?> cells) {
            values.addAll(cells);
        } else {
            for (Field field : FIELDS.get(row.getClass())) {
                try {
                    values.add(field.get(row));
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        values.removeIf(value -> !Watched.isImmutable(value));
        return values;
    }

    private static boolean overridesEquals(Class<?> type) {
        try {
            return type.isEnum() || type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Field> fieldsOf(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .filter(level -> !level.getName().startsWith("java."))
                .flatMap(level -> Stream.of(level.getDeclaredFields()))
                .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                        && field.trySetAccessible())
                .toList();
    }

    private static final class PerClass<V> extends ClassValue<V> {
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
