package org.vaadin.addons.pagewise.internal.export;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Java number format as a spreadsheet can show it.
 *
 * @param integers the code for what stands before the decimal mark
 * @param exactTies whether a double is rounded by its binary value, as DecimalFormat does and a format string does not
 */
public record NumberStyle(
        NumberStyle.Signs signs,
        String integers,
        int fewestDecimals,
        int mostDecimals,
        boolean percent,
        RoundingMode rounding,
        boolean exactTies)
        implements CellStyle {
    private static final int DEFAULT_PRECISION = 6;
    private static final int LONGEST_INTEGER = 19;
    private static final Pattern FORMAT_STRING = Pattern.compile(
            "(?<before>(?:[^%]|%%)*)%(?:1\\$)?(?<flags>[,+(0]*)(?<width>\\d{1,2})?(?:\\.(?<decimals>\\d{1,2}))?(?<type>[df])(?<after>(?:[^%]|%%)*)");

    /** What stands around a positive and a negative number, as parts of a format code. */
    record Signs(String before, String after, String beforeNegative, String afterNegative) implements Serializable {}

    /** Returns nothing for a format that shows something else than the rounded number, such as "1.2K". */
    public static Optional<CellStyle> of(NumberFormat given) {
        if (given.getClass() != DecimalFormat.class) {
            return Optional.empty();
        }
        DecimalFormat format = (DecimalFormat) given;
        boolean percent = format.getMultiplier() == 100;
        String percentSign = String.valueOf(format.getDecimalFormatSymbols().getPercent());
        if ((percent
                        ? !(format.getPositivePrefix() + format.getPositiveSuffix()).contains(percentSign)
                        : format.getMultiplier() != 1)
                || format.getMaximumIntegerDigits() < LONGEST_INTEGER
                || format.toPattern().contains("E0")) {
            return Optional.empty();
        }
        UnaryOperator<String> affix = text -> percent
                ? Stream.of(text.split(Pattern.quote(percentSign), 2))
                        .map(CellStyle::literal)
                        .collect(Collectors.joining("%"))
                : CellStyle.literal(text);
        return Optional.of(new NumberStyle(
                new Signs(
                        affix.apply(format.getPositivePrefix()),
                        affix.apply(format.getPositiveSuffix()),
                        affix.apply(format.getNegativePrefix()),
                        affix.apply(format.getNegativeSuffix())),
                integers(format.getMinimumIntegerDigits(), format.isGroupingUsed() && format.getGroupingSize() > 0),
                format.getMinimumFractionDigits(),
                format.getMaximumFractionDigits(),
                percent,
                format.getRoundingMode(),
                true));
    }

    /** Reads a format string with one {@code %d} or {@code %f}. */
    static Optional<CellStyle> of(String formatString) {
        Matcher parts = FORMAT_STRING.matcher(formatString);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String flags = parts.group("flags");
        String before = parts.group("before").replace("%%", "%");
        String after = parts.group("after").replace("%%", "%");
        int decimals = parts.group("decimals") != null
                ? Integer.parseInt(parts.group("decimals"))
                : parts.group("type").equals("f") ? DEFAULT_PRECISION : 0;
        int padded = flags.contains("0") && parts.group("width") != null
                ? Integer.parseInt(parts.group("width")) - (decimals == 0 ? 0 : decimals + 1)
                : 1;
        boolean brackets = flags.contains("(");
        return Optional.of(new NumberStyle(
                new Signs(
                        CellStyle.literal(before + (flags.contains("+") ? "+" : "")),
                        CellStyle.literal(after),
                        CellStyle.literal(before + (brackets ? "(" : "-")),
                        CellStyle.literal((brackets ? ")" : "") + after)),
                integers(padded, flags.contains(",")),
                decimals,
                decimals,
                false,
                RoundingMode.HALF_UP,
                false));
    }

    @Override
    public Object shown(Object value) {
        BigDecimal number;
        if (value instanceof Double || value instanceof Float) {
            double binary = ((Number) value).doubleValue() * (percent ? 100 : 1);
            if (!Double.isFinite(binary)) {
                return value;
            }
            number = BigDecimal.valueOf(binary);
            number = exactTies && number.scale() > mostDecimals ? new BigDecimal(binary) : number;
        } else if (value instanceof Number && CellValues.plain(value, null) instanceof Number plain) {
            number = plain instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(plain.longValue());
            number = percent ? number.movePointRight(2) : number;
        } else {
            return value;
        }
        number = number.scale() > mostDecimals ? number.setScale(mostDecimals, rounding) : number;
        number = number.scale() > fewestDecimals ? number.stripTrailingZeros() : number;
        number = number.setScale(Math.max(number.scale(), fewestDecimals), RoundingMode.UNNECESSARY);
        return percent ? number.movePointLeft(2) : number;
    }

    /** A code with optional decimals would show a whole number as "12.", so each number of decimals has its own. */
    @Override
    public String numberCode(int decimals) {
        int places = Math.max(fewestDecimals, percent ? decimals - 2 : decimals);
        String digits = places == 0 ? integers : integers + "." + "0".repeat(places);
        String positive = signs.before + digits + signs.after;
        boolean plainMinus = signs.afterNegative.equals(signs.after)
                && signs.beforeNegative.replace("\"", "").equals("-" + signs.before.replace("\"", ""));
        return plainMinus ? positive : positive + ";" + signs.beforeNegative + digits + signs.afterNegative;
    }

    private static String integers(int fewest, boolean grouped) {
        String zeros = "0".repeat(Math.max(1, fewest));
        if (!grouped) {
            return zeros;
        }
        String digits = "#".repeat(Math.max(0, 4 - zeros.length())) + zeros;
        return new StringBuilder(digits).insert(digits.length() - 3, ',').toString();
    }
}
