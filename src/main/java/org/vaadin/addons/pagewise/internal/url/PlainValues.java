package org.vaadin.addons.pagewise.internal.url;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The spellings of numbers, days and the like that can mean only one thing, in any country. Anything else throws. */
public final class PlainValues {
    private static final Pattern EXPONENT = Pattern.compile("-?[0-9]{1,40}(\\.[0-9]{1,40})?([eE][-+ ]?[0-9]{1,2})?");
    private static final Pattern GROUPED = Pattern.compile(
            "(-?[1-9][0-9]{0,2}([ '’_.,])(?:[0-9]{3}\\2|[0-9]{2}\\2){0,12}[0-9]{3})(?:(?!\\2)[.,]([0-9]{1,40}))?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("([0-9]{4})(?:([-/. ])([0-9]{1,2})\\2([0-9]{1,2})|([0-9]{2})([0-9]{2}))");
    private static final Pattern YEAR_LAST = Pattern.compile(
            "([0-9]{1,2}|\\p{Alpha}{3,9})(?:st|nd|rd|th)?[-/., ]{1,2}([0-9]{1,2}|\\p{Alpha}{3,9})(?:st|nd|rd|th)?[-/., ]{1,2}([0-9]{4})");
    private static final Pattern TIME = Pattern.compile(
            "(?i)([0-9]{1,2})(?::([0-9]{2})(?::([0-9]{2})(?:[.,]([0-9]{1,9}))?)?)? ?(?:([ap])\\.?m\\.?)?");
    private static final Pattern MOMENT = Pattern.compile(
            "(?i)(.{8,20}?)(?:T|,? )([0-9]{1,2}:[0-9:.,]+(?: ?[ap]m)?)(?: ?(Z|UTC|GMT)|([-+ ][0-9]{2}:?[0-9]{2}))?");

    private PlainValues() {}

    /** Reads a number. "1,234" is plain only where it must be {@code whole}; "1.234" always has a decimal point. */
    public static BigDecimal number(String text, boolean whole) {
        String bare = text.replaceFirst("^\\+|^\\p{Sc} ?| ?\\p{Sc}$", "").replaceFirst("^(-?)\\.", "$10.");
        if (EXPONENT.matcher(bare).matches()) {
            return new BigDecimal(new BigDecimal(bare.replace(' ', '+')).toPlainString());
        }
        Matcher grouped = GROUPED.matcher(bare);
        if (grouped.matches()) {
            check(whole || !bare.matches("[^,.]*,[^,.]*") || grouped.group(3) != null, text);
            return new BigDecimal(grouped.group(1).replace(grouped.group(2), "")
                    + (grouped.group(3) == null ? "" : "." + grouped.group(3)));
        }
        check(!whole && bare.matches("-?[0-9]{1,40},[0-9]{1,40}"), text);
        return new BigDecimal(bare.replace(',', '.'));
    }

    /** Reads a day. With the year last, only a month's name or a number over 12 tells the day from the month. */
    public static LocalDate day(String text) {
        String bare = text.replaceFirst("(?i)[T ]00:00(:00(\\.0{1,9})?)?$", "");
        Matcher first = YEAR_FIRST.matcher(bare);
        if (first.matches()) {
            int month = first.group(2) == null ? 5 : 3;
            return LocalDate.of(
                    Integer.parseInt(first.group(1)),
                    Integer.parseInt(first.group(month)),
                    Integer.parseInt(first.group(month + 1)));
        }
        Matcher last = YEAR_LAST.matcher(bare);
        check(last.matches(), text);
        int year = Integer.parseInt(last.group(3));
        boolean monthFirst =
                !isNumber(last.group(1)) || (isNumber(last.group(2)) && Integer.parseInt(last.group(2)) > 12);
        String month = last.group(monthFirst ? 1 : 2);
        int day = Integer.parseInt(last.group(monthFirst ? 2 : 1));
        check(!isNumber(month) || day > 12 || day == Integer.parseInt(month), text);
        return LocalDate.of(
                year,
                isNumber(month)
                        ? Month.of(Integer.parseInt(month))
                        : Stream.of(Month.values())
                                .filter(each -> each.name().startsWith(month.toUpperCase(Locale.ROOT)))
                                .findFirst()
                                .orElseThrow(),
                day);
    }

    public static LocalTime time(String text) {
        Matcher time = TIME.matcher(text);
        check(time.matches() && (time.group(2) != null || time.group(5) != null), text);
        int hour = Integer.parseInt(time.group(1));
        if (time.group(5) != null) {
            check(hour >= 1 && hour <= 12, text);
            hour = hour % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        return LocalTime.of(
                hour,
                Integer.parseInt(Objects.requireNonNullElse(time.group(2), "0")),
                Integer.parseInt(Objects.requireNonNullElse(time.group(3), "0")),
                Integer.parseInt((Objects.requireNonNullElse(time.group(4), "") + "000000000").substring(0, 9)));
    }

    /** Reads a {@link LocalDateTime}, or with a zone an {@link Instant}. A link's "+" arrives as a space. */
    public static Temporal moment(String text) {
        Matcher moment = MOMENT.matcher(text);
        check(moment.matches(), text);
        LocalDateTime local = day(moment.group(1)).atTime(time(moment.group(2)));
        if (moment.group(3) == null && moment.group(4) == null) {
            return local;
        }
        return local.toInstant(
                moment.group(4) == null
                        ? ZoneOffset.UTC
                        : ZoneOffset.of(moment.group(4).replace(' ', '+')));
    }

    public static Boolean truth(String text) {
        check(text.matches("(?i)true|yes|y|on|1|false|no|n|off|0"), text);
        return text.matches("(?i)true|yes|y|on|1");
    }

    /** Reads all 32 digits. Java's own parser takes a UUID that was cut short for another. */
    public static UUID uuid(String text) {
        String digits = text.replaceFirst("(?i)^urn:uuid:", "").replace("-", "");
        check(digits.matches("\\p{XDigit}{32}"), text);
        return new UUID(
                Long.parseUnsignedLong(digits.substring(0, 16), 16), Long.parseUnsignedLong(digits.substring(16), 16));
    }

    private static boolean isNumber(String part) {
        return Character.isDigit(part.charAt(0));
    }

    private static void check(boolean plain, String text) {
        if (!plain) {
            throw new IllegalArgumentException("The meaning of this value is not plain: " + text);
        }
    }
}
