package org.vaadin.addons.pagewise.internal.aggregate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.vaadin.addons.pagewise.internal.filter.Values;

/** Turns what a driver gives into the type of a property. */
@SuppressWarnings("JavaUtilDate") // Drivers and applications still have them.
final class StoredValues {
    /** SQLite keeps decimals as doubles, which are good for this many digits. */
    private static final MathContext OF_A_DOUBLE = new MathContext(15);

    private StoredValues() {}

    static BigDecimal sum(Number value, Class<?> type) {
        BigDecimal exact = Values.decimal(value);
        if (type == BigDecimal.class) {
            return value instanceof Double ? plain(exact.round(OF_A_DOUBLE)) : exact;
        }
        return plain(exact);
    }

    static Object as(Object value, Class<?> type) {
        if (type.isInstance(value)) {
            return value;
        }
        if (Number.class.isAssignableFrom(type)) {
            return Values.asType(Values.decimal((Number) value), type).orElseThrow(ArithmeticException::new);
        }
        if (type == LocalTime.class) {
            return value instanceof java.sql.Time time ? time.toLocalTime() : LocalTime.parse((String) value);
        }
        ZonedDateTime moment = moment(value);
        return type == LocalDate.class
                ? moment.toLocalDate()
                : type == java.sql.Date.class
                        ? java.sql.Date.valueOf(moment.toLocalDate())
                        : Values.asType(moment, type);
    }

    private static BigDecimal plain(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return shortest.scale() < 0 ? shortest.setScale(0, RoundingMode.UNNECESSARY) : shortest;
    }

    /** Without a zone, it is in the JVM's, as a driver takes it. SQLite has only texts and numbers. */
    private static ZonedDateTime moment(Object stored) {
        ZoneId zone = ZoneId.systemDefault();
        Object value = stored instanceof String text
                ? (text.length() == 10 ? LocalDate.parse(text) : LocalDateTime.parse(text.replace(' ', 'T')))
                : stored instanceof Long millis ? Instant.ofEpochMilli(millis) : Values.comparable(stored);
        if (value instanceof LocalDate day) {
            return day.atStartOfDay(zone);
        }
        return value instanceof LocalDateTime local ? local.atZone(zone) : ((Instant) value).atZone(zone);
    }
}
