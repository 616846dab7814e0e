package org.vaadin.addons.pagewise.internal.filter;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Optional;
import org.vaadin.addons.pagewise.internal.url.PlainValues;

/** Compares, converts and spells the values in filters. */
@SuppressWarnings("JavaUtilDate") // Applications still have them.
public final class Values {

    private Values() {}

    /** Returns a form in which values are equal if they mean the same: 1 and 1.00, or one instant in two zones. */
    public static Object comparable(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? decimal(number).stripTrailingZeros() : number;
        } else if (value instanceof java.sql.Date day) {
            return day.toLocalDate();
        } else if (value instanceof Date date) {
            return date.toInstant();
        } else if (value instanceof OffsetDateTime time) {
            return time.toInstant();
        }
        return value instanceof ZonedDateTime time ? time.toInstant() : value;
    }

    public static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    }

    /** Returns a number as one of a type, if that can hold it. */
    public static Optional<Object> asType(BigDecimal number, Class<?> type) {
        try {
            if (type == BigDecimal.class) {
                return Optional.of(number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY));
            } else if (type == Double.class) {
                return Optional.of(number.doubleValue());
            } else if (type == Float.class) {
                return Optional.of(number.floatValue());
            } else if (type == Long.class) {
                return Optional.of(number.longValueExact());
            } else if (type == Integer.class) {
                return Optional.of(number.intValueExact());
            } else if (type == Short.class) {
                return Optional.of(number.shortValueExact());
            }
            return Optional.of(type == Byte.class ? number.byteValueExact() : number.toBigIntegerExact());
        } catch (ArithmeticException doesNotFit) {
            return Optional.empty();
        }
    }

    /** Returns a moment as one of a type. */
    public static Object asType(ZonedDateTime moment, Class<?> type) {
        if (type == Instant.class) {
            return moment.toInstant();
        } else if (type == LocalDateTime.class) {
            return moment.toLocalDateTime();
        } else if (type == Timestamp.class) {
            return Timestamp.from(moment.toInstant());
        } else if (type == Date.class) {
            return Date.from(moment.toInstant());
        }
        // Not every column keeps an offset, and UTC is what such a column is written in.
        ZonedDateTime utc = moment.withZoneSameInstant(ZoneOffset.UTC);
        return type == OffsetDateTime.class ? utc.toOffsetDateTime() : utc;
    }

    /** Spells a value for a URL, the same in every locale. */
    public static String format(Object value) {
        Object plain = comparable(value);
        if (plain instanceof Enum<?> constant) {
            return constant.name();
        }
        return plain instanceof BigDecimal number ? number.toPlainString() : plain.toString();
    }

    /** Reads what {@link #format} wrote, or another plain spelling, or throws. */
    static Object parse(String text, Kind kind, boolean whole) {
        return switch (kind) {
            case TEXT -> text;
            case NUMBER -> PlainValues.number(text, whole);
            case DAY -> PlainValues.day(text);
            case MOMENT -> text.contains(":") ? PlainValues.moment(text) : PlainValues.day(text);
            case TIME -> PlainValues.time(text);
            case BOOLEAN -> PlainValues.truth(text);
            case IDENTIFIER -> PlainValues.uuid(text);
            case ENUM, OTHER -> throw new IllegalArgumentException("Not a value for this filter: " + text);
        };
    }
}
