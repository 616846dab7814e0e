package org.vaadin.addons.pagewise.internal.filter;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.filter.DatePeriod;
import org.vaadin.addons.pagewise.filter.RowFilter;

/**
 * Makes a filter definite. Periods become dates, days on timestamps become half-open ranges, a search gets its keys, and
 * each value gets its property's type. Resolving the result again changes nothing.
 */
record Resolver(Class<?> type, ZoneId zone, LocalDate today, List<String> searchKeys) implements Serializable {
    /** Databases have no later day, so its end cannot be written as the start of the next. */
    private static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);

    private static final int MOST_DIGITS = 30;

    RowFilter resolve(RowFilter filter) {
        Node node = Node.of(filter);
        if (node.op().hasParts()) {
            return Node.join(node.op(), node.parts().stream().map(this::resolve).toList());
        } else if (node.op() == Op.SEARCH) {
            return search(node);
        }
        PropertyPath path = new PropertyPath(type, node.key());
        Kind kind = path.kind();
        require(
                switch (node.op()) {
                    case CONTAINS -> kind == Kind.TEXT;
                    case WITHIN -> kind.hasDays();
                    case EMPTY, ONE_OF -> true;
                    default -> kind.isOrdered();
                },
                path,
                "the test '" + node.op().word() + "'");
        return switch (node.op()) {
            case CONTAINS, EMPTY -> filter;
            case WITHIN -> within(path, (DatePeriod) node.value());
            case ONE_OF -> oneOf(path, node.values());
            default -> bound(node.op(), path, node.value());
        };
    }

    private RowFilter search(Node node) {
        List<String> keys = node.searchKeys().isEmpty() ? searchKeys : node.searchKeys();
        if (keys.isEmpty()) {
            throw SearchWords.nowhereToLook();
        }
        keys.stream()
                .map(key -> new PropertyPath(type, key))
                .forEach(path -> require(path.kind() == Kind.TEXT, path, "a search"));
        return RowFilter.search((String) node.value(), keys.toArray(String[]::new));
    }

    private RowFilter within(PropertyPath path, DatePeriod period) {
        LocalDate month = today.withDayOfMonth(1);
        return switch (period) {
            case TODAY -> days(path, today, today);
            case YESTERDAY -> days(path, today.minusDays(1), today.minusDays(1));
            case LAST_7_DAYS -> days(path, today.minusDays(6), today);
            case LAST_30_DAYS -> days(path, today.minusDays(29), today);
            case NEXT_7_DAYS -> days(path, today, today.plusDays(6));
            case THIS_MONTH -> days(path, month, month.plusMonths(1).minusDays(1));
            case LAST_MONTH -> days(path, month.minusMonths(1), month.minusDays(1));
            case THIS_YEAR -> days(path, today.withDayOfYear(1), today.withDayOfYear(today.lengthOfYear()));
        };
    }

    private RowFilter days(PropertyPath path, Object first, Object last) {
        return RowFilter.and(bound(Op.AT_LEAST, path, first), bound(Op.AT_MOST, path, last));
    }

    private RowFilter oneOf(PropertyPath path, List<Object> values) {
        List<RowFilter> options = new ArrayList<>();
        List<Object> exact = new ArrayList<>();
        for (Object value : values) {
            if (path.kind() == Kind.MOMENT && value instanceof LocalDate) {
                options.add(days(path, value, value));
            } else if (path.kind() == Kind.NUMBER) {
                Values.asType(number(path, value), path.type()).ifPresent(exact::add);
            } else {
                exact.add(typed(path, value));
            }
        }
        options.add(RowFilter.oneOf(path.key(), exact));
        return Node.join(Op.OR, options);
    }

    private RowFilter bound(Op op, PropertyPath path, Object value) {
        if (path.kind() == Kind.NUMBER) {
            return numberBound(op, path, number(path, value));
        } else if (path.kind() == Kind.MOMENT && op == Op.AT_MOST && value instanceof LocalDate day) {
            return checked(path, day).equals(LAST_DAY)
                    ? present(path)
                    : RowFilter.lessThan(path.key(), typed(path, day.plusDays(1)));
        }
        return Node.leaf(op, path.key(), List.of(typed(path, value))).toFilter();
    }

    /** A bound between two whole numbers moves to the one that keeps its meaning. One beyond the type decides by itself. */
    private static RowFilter numberBound(Op op, PropertyPath path, BigDecimal number) {
        BigDecimal whole = number.setScale(0, op == Op.AT_MOST ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return Values.asType(number, path.type())
                .or(() -> Values.asType(whole, path.type()))
                .map(value -> Node.leaf(op, path.key(), List.of(value)).toFilter())
                .orElseGet(() -> (number.signum() < 0) == (op == Op.AT_LEAST) ? present(path) : RowFilter.or());
    }

    private static RowFilter present(PropertyPath path) {
        return RowFilter.not(RowFilter.empty(path.key()));
    }

    private static BigDecimal number(PropertyPath path, Object value) {
        if (!(Values.comparable(value) instanceof BigDecimal number)
                || number.scale() > MOST_DIGITS
                || number.precision() - number.scale() > MOST_DIGITS) {
            throw misfit(path, "the value " + value);
        }
        return number;
    }

    private Object typed(PropertyPath path, Object value) {
        Object plain = Values.comparable(value);
        if (path.kind() == Kind.DAY && plain instanceof LocalDate day) {
            checked(path, day);
            return path.type() == LocalDate.class ? day : java.sql.Date.valueOf(day);
        }
        // A time without a zone is the same for everyone, and has no gap in spring.
        ZoneId in = path.type() == LocalDateTime.class && !(plain instanceof Instant) ? ZoneOffset.UTC : zone;
        if (path.kind() == Kind.MOMENT && plain instanceof LocalDate day) {
            return Values.asType(checked(path, day).atStartOfDay(in), path.type());
        } else if (path.kind() == Kind.MOMENT && (plain instanceof LocalDateTime || plain instanceof Instant)) {
            ZonedDateTime moment =
                    plain instanceof Instant instant ? instant.atZone(in) : ((LocalDateTime) plain).atZone(in);
            checked(path, moment.toLocalDate());
            return Values.asType(moment, path.type());
        }
        require(path.type().isInstance(value), path, "the " + value.getClass().getSimpleName() + " '" + value + "'");
        return value;
    }

    private static LocalDate checked(PropertyPath path, LocalDate day) {
        require(day.getYear() >= 1 && !day.isAfter(LAST_DAY), path, "the year " + day.getYear());
        return day;
    }

    private static void require(boolean fits, PropertyPath path, String what) {
        if (!fits) {
            throw misfit(path, what);
        }
    }

    private static IllegalArgumentException misfit(PropertyPath path, String what) {
        return new IllegalArgumentException("Cannot filter by '" + path.key() + "': its type "
                + path.type().getSimpleName() + " does not take " + what);
    }
}
