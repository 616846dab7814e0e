package org.vaadin.addons.pagewise.internal.filter;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** What a property's type allows: which tests, which values and which editor. */
public enum Kind {
    TEXT,
    NUMBER,
    DAY,
    /** A date with a time. */
    MOMENT,
    TIME,
    BOOLEAN,
    ENUM,
    IDENTIFIER,
    OTHER;

    private static final Set<Class<?>> NUMBERS = Set.of(
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            BigInteger.class,
            Float.class,
            Double.class,
            BigDecimal.class);
    private static final Set<Class<?>> MOMENTS = Set.of(
            LocalDateTime.class, Instant.class, OffsetDateTime.class, ZonedDateTime.class, Date.class, Timestamp.class);
    private static final Map<Class<?>, Kind> OTHERS = Map.of(
            String.class,
            TEXT,
            LocalDate.class,
            DAY,
            java.sql.Date.class,
            DAY,
            LocalTime.class,
            TIME,
            Boolean.class,
            BOOLEAN,
            UUID.class,
            IDENTIFIER);

    static Kind of(Class<?> type) {
        if (NUMBERS.contains(type)) {
            return NUMBER;
        } else if (MOMENTS.contains(type)) {
            return MOMENT;
        }
        return type.isEnum() ? ENUM : OTHERS.getOrDefault(type, OTHER);
    }

    public boolean hasDays() {
        return this == DAY || this == MOMENT;
    }

    public boolean isOrdered() {
        return hasDays() || this == NUMBER || this == TIME;
    }
}
