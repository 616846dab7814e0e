package org.vaadin.addons.pagewise.internal.export;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Brings the application's values down to the few types that a cell can have. */
public final class CellValues {
    private static final long FURTHEST_SECOND =
            Duration.ofDays(365L * Year.MAX_VALUE).toSeconds();

    private CellValues() {}

    /**
     * Returns null, a Long, a BigDecimal, a Boolean, a {@code java.time} value or a String.
     *
     * @param zone if given, what stands for an instant is moved into it
     */
    public static @Nullable Object plain(@Nullable Object value, @Nullable ZoneId zone) {
        // A date is a Temporal too, but a test for a final class is much quicker than one for an interface.
        if (value == null
                || value instanceof String
                || value instanceof Long
                || value instanceof BigDecimal
                || value instanceof LocalDate) {
            return value;
        }
        if (value instanceof Integer whole) {
            return whole.longValue();
        }
        if (value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        }
        if (value instanceof Number number) {
            return decimal(number);
        }
        if (zone != null && isInstant(value)) {
            Instant instant = Instant.from((Temporal) value);
            return hasAClock(instant) ? OffsetDateTime.ofInstant(instant, zone) : value.toString();
        }
        if (value instanceof ZonedDateTime zoned) {
            return zoned.toOffsetDateTime();
        }
        if (value instanceof Boolean || value instanceof Temporal) {
            return value;
        }
        if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null), zone);
        }
        return value instanceof Date date ? modern(date, zone) : value.toString();
    }

    /** Spreadsheets know no zones. A time keeps what its own clock shows, and an instant is in UTC. */
    static Object withoutZone(Object value) {
        if (value instanceof OffsetDateTime offset) {
            return offset.toLocalDateTime();
        }
        return value instanceof Instant instant && hasAClock(instant)
                ? LocalDateTime.ofInstant(instant, ZoneOffset.UTC)
                : value;
    }

    static boolean isInstant(@Nullable Object value) {
        return value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime;
    }

    /** {@link Instant#MAX} often stands for "never", and is later than any date. */
    private static boolean hasAClock(Instant instant) {
        return Math.abs(instant.getEpochSecond()) < FURTHEST_SECOND;
    }

    /** By way of its text, so that the float 0.1 stays 0.1. Infinity and NaN remain text. */
    private static Object decimal(Number number) {
        try {
            return new BigDecimal(number.toString());
        } catch (NumberFormatException notFinite) {
            return number.toString();
        }
    }

    @SuppressWarnings("JavaUtilDate") // The application's rows may have them.
    private static Object modern(Date date, @Nullable ZoneId zone) {
        if (date instanceof java.sql.Date day) {
            return day.toLocalDate();
        }
        if (date instanceof java.sql.Time time) {
            return time.toLocalTime();
        }
        return zone == null
                ? LocalDateTime.ofInstant(date.toInstant(), ZoneId.systemDefault())
                : OffsetDateTime.ofInstant(date.toInstant(), zone);
    }
}
