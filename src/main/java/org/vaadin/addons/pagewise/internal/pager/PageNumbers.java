package org.vaadin.addons.pagewise.internal.pager;

import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalInt;

/** Reads page numbers from text. One that is too large for an int becomes the largest int. */
public final class PageNumbers {
    private static final int LONGEST_INPUT = 100;

    private PageNumbers() {}

    /** Reads ASCII digits with an optional minus, as in URLs and attributes. */
    public static OptionalInt parsePlain(String text) {
        if (!text.matches("-?[0-9]+")) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(text.startsWith("-") ? 0 : saturate(text));
    }

    /** Reads what a user typed: digits of any script, grouped by spaces or by the locale's separator. */
    public static OptionalInt parseTyped(String text, Locale locale) {
        if (text.length() > LONGEST_INPUT) {
            return OptionalInt.empty();
        }
        char separator = DecimalFormatSymbols.getInstance(locale).getGroupingSeparator();
        StringBuilder plain = new StringBuilder();
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFKC).codePoints().toArray()) {
            if (Character.isDigit(c)) {
                plain.append(Character.digit(c, 10));
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                plain.append(' ');
            } else if (c == separator || c == '٬' || (c == '\'' && separator == '’')) {
                plain.append(',');
            } else if (Character.getType(c) != Character.FORMAT) {
                return OptionalInt.empty();
            }
        }
        // Groups must be whole, or "1.5" would be page 15 in German. Indian grouping has pairs in the middle.
        String number = plain.toString().strip().replace(' ', ',');
        return number.matches("[0-9]+|[0-9]{1,3}(,[0-9]{2,3})*,[0-9]{3}")
                ? OptionalInt.of(saturate(number.replace(",", "")))
                : OptionalInt.empty();
    }

    private static int saturate(String digits) {
        long value = 0;
        for (int i = 0; i < digits.length() && value <= Integer.MAX_VALUE; i++) {
            value = value * 10 + (digits.charAt(i) - '0');
        }
        return (int) Math.min(value, Integer.MAX_VALUE);
    }
}
