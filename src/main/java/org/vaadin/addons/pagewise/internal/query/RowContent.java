package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values in an item and in what it refers to, at one moment. No getter is called, so nothing is loaded lazily. An
 * item that is too large to look through is the same as no other.
 */
public final class RowContent implements Serializable {
    private static final int MOST_VALUES = 500;
    private static final ClassValue<List<Field>> FIELDS =
            new Fields.PerClass<>(type -> Fields.fieldsOf(type, !isPersistenceProviders(type)));

    /** Null if unknown, as it is after deserialization. */
    private transient @Nullable List<@Nullable Object> values;

    private RowContent() {}

    public static RowContent of(Object item) {
        RowContent content = new RowContent();
        try {
            List<@Nullable Object> values = new ArrayList<>();
            content.values = collect(item, values, new IdentityHashMap<>()) ? values : null;
        } catch (IllegalAccessException | RuntimeException unreadable) {
            // Another thread may be changing it.
            content.values = null;
        }
        return content;
    }

    public boolean isSameAs(@Nullable RowContent other) {
        return values != null && other != null && values.equals(other.values);
    }

    private static boolean collect(
            @Nullable Object value, List<@Nullable Object> values, IdentityHashMap<Object, Integer> seen)
            throws IllegalAccessException {
        Integer before = value == null || value instanceof String ? null : seen.get(value);
        List<@Nullable Object> parts = value == null || before != null ? null : partsOf(value);
        if (value == null || parts == null) {
            values.add(before != null ? List.of(before) : frozen(value));
            return values.size() <= MOST_VALUES;
        }
        seen.put(value, values.size());
        values.add(
                value instanceof Iterable || value instanceof Map || value instanceof Map.Entry
                        ? null
                        : value.getClass());
        values.add(parts.size());
        for (Object part : parts) {
            if (values.size() > MOST_VALUES || !collect(part, values, seen)) {
                return false;
            }
        }
        return true;
    }

    /** Returns null for a value that has no parts to look into. */
    private static @Nullable List<@Nullable Object> partsOf(Object value) throws IllegalAccessException {
        Class<?> type = value.getClass();
        boolean ofJava = type.getName().startsWith("java.");
        List<@Nullable Object> parts = new ArrayList<>();
        if (value instanceof Object[] array) {
            Stream.of(array).limit(MOST_VALUES).forEach(parts::add);
        } else if (value instanceof Collection<?> collection && !isPersistenceProviders(type)) {
            collection.stream().limit(MOST_VALUES).forEach(parts::add);
        } else if (value instanceof Map<?, ?> map && !isPersistenceProviders(type)) {
            map.entrySet().stream()
                    .limit(MOST_VALUES)
                    .forEach(entry -> Collections.addAll(parts, entry.getKey(), entry.getValue()));
        } else if (value instanceof Map.Entry<?, ?> entry) {
            Collections.addAll(parts, entry.getKey(), entry.getValue());
        } else if (value instanceof Optional<?> optional) {
            parts.add(optional.orElse(null));
        } else if (value instanceof AtomicReference<?> reference) {
            parts.add(reference.get());
        } else if (ofJava || type.isArray() || value instanceof Enum || value instanceof Component) {
            return null;
        }
        for (Field field : FIELDS.get(type)) {
            parts.add(field.get(value));
        }
        return parts;
    }

    @SuppressWarnings("JavaUtilDate") // Applications still have them.
    private static @Nullable Object frozen(@Nullable Object value) {
        if (value instanceof Date date) {
            return date.clone();
        }
        if (value instanceof Calendar calendar) {
            return calendar.clone();
        }
        if (value instanceof BitSet bits) {
            return bits.clone();
        }
        if (value != null && value.getClass().isArray()) {
            return List.of(Array.getLength(value), Arrays.deepHashCode(new Object[] {value}));
        }
        // Such as an AtomicInteger or a StringBuilder.
        return value != null && !(value instanceof Component) && !Fields.hasEquals(value) ? value.toString() : value;
    }

    /** Their collections load when they are read, and their transient fields lead to a whole session. */
    private static boolean isPersistenceProviders(Class<?> type) {
        return type.getName().startsWith("org.hibernate.") || type.getName().startsWith("org.eclipse.persistence.");
    }
}
