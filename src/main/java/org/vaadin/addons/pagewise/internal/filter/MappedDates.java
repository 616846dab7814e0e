package org.vaadin.addons.pagewise.internal.filter;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.sql.Time;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Date;
import java.util.stream.Stream;

/** A {@link Date} may stand for a day, which the user's time zone must not move. */
@SuppressWarnings("JavaUtilDate") // Applications still have them.
final class MappedDates {
    private MappedDates() {}

    /** Returns what JPA's {@code Temporal} makes of a date. It goes by name, as JPA may be absent. */
    static Class<?> typeOf(Stream<? extends AnnotatedElement> members) {
        String mapping = members.flatMap(member -> Stream.of(member.getAnnotations()))
                .filter(annotation -> annotation.annotationType().getName().equals("jakarta.persistence.Temporal"))
                .map(MappedDates::valueOf)
                .findFirst()
                .orElse("");
        return switch (mapping) {
            case "DATE" -> java.sql.Date.class;
            case "TIME" -> Time.class;
            default -> Date.class;
        };
    }

    /** Returns an item's value as its property's kind needs it. */
    static Object fitted(Object value, Kind kind, String key) {
        if (kind == Kind.MOMENT && (value instanceof java.sql.Date || value instanceof Time)) {
            throw new IllegalStateException(
                    "Cannot filter by '" + key + "': it is declared as a java.util.Date, but holds a "
                            + value.getClass().getName() + ". Declare it as a LocalDate or a LocalTime.");
        }
        return kind == Kind.DAY && value instanceof Date date && !(date instanceof java.sql.Date)
                ? LocalDate.ofInstant(date.toInstant(), ZoneId.systemDefault())
                : value;
    }

    private static String valueOf(Annotation temporal) {
        try {
            return ((Enum<?>) temporal.annotationType().getMethod("value").invoke(temporal)).name();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + temporal, e);
        }
    }
}
