package org.vaadin.addons.pagewise.internal.export;

import java.util.Locale;
import java.util.regex.Pattern;

/** Puts text into a workbook's XML. */
final class XlsxText {
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_x\\p{XDigit}{4}_");

    private XlsxText() {}

    /** Returns the text itself if nothing in it needs care, which is the usual case. */
    static String escaped(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c >= Character.MIN_SURROGATE || c == '&' || c == '<' || c == '>' || c == '"' || c == '_') {
                return escapedFrom(text, i);
            }
        }
        return text;
    }

    private static String escapedFrom(String text, int first) {
        StringBuilder xml = new StringBuilder(text.length() + 16).append(text, 0, first);
        for (int i = first; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int point = text.codePointAt(i);
            switch (point) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                case '\t', '\n', '\r' -> xml.append("&#").append(point).append(';');
                default -> {
                    boolean mistakable = point == '_'
                            && text.startsWith("x", i + 1)
                            && LOOKS_ESCAPED
                                    .matcher(text)
                                    .region(i, text.length())
                                    .lookingAt();
                    if (mistakable || isBarredFromXml(point)) {
                        xml.append(String.format(Locale.ROOT, "_x%04X_", point));
                    } else {
                        xml.appendCodePoint(point);
                    }
                }
            }
        }
        return xml.toString();
    }

    private static boolean isBarredFromXml(int point) {
        return point < ' ' || point == 0xFFFE || point == 0xFFFF || Character.getType(point) == Character.SURROGATE;
    }

    /** Returns a column's letters, as in "AB". */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
