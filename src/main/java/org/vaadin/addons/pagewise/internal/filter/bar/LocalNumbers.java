package org.vaadin.addons.pagewise.internal.filter.bar;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Optional;

/** Writes and reads numbers as a locale has them. Vaadin's number fields take no grouping, or only the browser's locale. */
public final class LocalNumbers {
    private static final int MOST_DIGITS = 30;

    private LocalNumbers() {}

    public static String format(BigDecimal number, Locale locale) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setMaximumFractionDigits(MOST_DIGITS);
        return format.format(number);
    }

    /** Refuses a grouping sign in the wrong place: a German "1.5" is a slip, and must not become 15. */
    public static Optional<BigDecimal> parse(String typed, Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        StringBuilder plain = new StringBuilder();
        for (char sign :
                Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().toCharArray()) {
            if (Character.isDigit(sign)) {
                plain.append(Character.digit(sign, 10));
            } else if (sign == symbols.getGroupingSeparator() || sign == ' ' || sign == '\'') {
                plain.append('_');
            } else if (sign == symbols.getDecimalSeparator()) {
                plain.append('.');
            } else if (Character.getType(sign) != Character.FORMAT) {
                plain.append(sign == '−' ? '-' : sign);
            }
        }
        // India has groups of two before the last, and a few locales have only such.
        int last =
                NumberFormat.getNumberInstance(locale) instanceof DecimalFormat format && format.getGroupingSize() == 2
                        ? 2
                        : 3;
        boolean valid = plain.length() <= MOST_DIGITS
                && plain.toString()
                        .matches("[-+]?(?=\\.?\\d)(\\d*|[1-9]\\d{0,2}(_\\d{2,3})*_\\d{" + last + "})(\\.\\d*)?");
        return valid ? Optional.of(new BigDecimal(plain.toString().replace("_", ""))) : Optional.empty();
    }
}
