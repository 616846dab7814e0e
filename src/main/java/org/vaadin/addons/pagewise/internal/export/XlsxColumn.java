package org.vaadin.addons.pagewise.internal.export;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Writes the cells of one column, and keeps the width that they need. */
final class XlsxColumn {

    private static final int EXACT_DIGITS = 15;
    private static final long EXACT_BELOW = 1_000_000_000_000_000L;
    private static final int NARROWEST = 8;
    private static final int WIDEST = 60;
    private static final int FILTER_BUTTON_WIDTH = 3;
    private static final int MOST_PLAIN_DECIMALS = 10;
    private static final long LAST_SECOND_MILLIS = TimeUnit.DAYS.toMillis(1) - 1_000;

    /** Excel has no earlier dates, and counts a 29 February 1900. */
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

    /** The kinds of cell. Those below are numbers with so many decimals. */
    private static final int DATE = 31;

    private static final int TIME = 32;
    private static final int DATE_AND_TIME = 33;
    private static final int TEXT = 34;

    private static final byte[] VALUE_END = ascii("</v></c>");
    private static final byte[] TEXT_START = ascii(" t=\"inlineStr\"><is><t>");
    private static final byte[] SPACED_TEXT_START = ascii(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
    private static final byte[] TEXT_END = ascii("</t></is></c>");

    final String header;
    private final CellStyle ofRows;
    private final boolean indents;
    private final XlsxStyles styles;
    private final Utf8Buffer xml;
    private final byte[] cellStart;

    /** For each kind of cell, its style attribute and the width that its format adds, as a look-up per cell is slow. */
    private final byte[] @Nullable [] attributes = new byte[TEXT + 1][];

    private final int[] formatWidths = new int[TEXT + 1];
    private XlsxStyles.Role role = XlsxStyles.Role.DATA;
    private CellStyle style;
    private int width = NARROWEST;

    XlsxColumn(FileColumn<?> column, int index, boolean indents, XlsxStyles styles, Utf8Buffer xml) {
        header = column.header;
        ofRows = column.style;
        style = ofRows;
        this.indents = indents;
        this.styles = styles;
        this.xml = xml;
        cellStart = ascii("<c r=\"" + XlsxText.letters(index));
    }

    int width() {
        return Math.min(WIDEST, width + 2);
    }

    /** Leaves the next row of totals without the format of the other rows. */
    void dropFormat() {
        style = CellStyle.Code.NONE;
    }

    void setRole(XlsxStyles.Role next) {
        role = next;
        style = next == XlsxStyles.Role.DATA ? ofRows : style;
        Arrays.fill(attributes, null);
    }

    void write(byte[] rowNumber, @Nullable Object value, int level) {
        if (value == null && role == XlsxStyles.Role.DATA) {
            return;
        }
        xml.append(cellStart);
        xml.append(rowNumber);
        if (value instanceof String text) {
            writeText(text, level);
        } else if (value instanceof Long number && number > -EXACT_BELOW && number < EXACT_BELOW) {
            int start = openValue(0);
            xml.append(number.longValue());
            closeNumber(0, xml.size() - start);
        } else if (value instanceof Long number) {
            writeNumber(BigDecimal.valueOf(number), level);
        } else if (value instanceof BigDecimal number) {
            writeNumber(number, level);
        } else if (value instanceof LocalDate date && fitsExcel(date)) {
            openValue(DATE);
            xml.append(serial(date));
            closeNumber(DATE, 0);
        } else if (value instanceof Boolean flag) {
            xml.append(attribute(TEXT));
            xml.appendAscii(flag ? " t=\"b\"><v>1" : " t=\"b\"><v>0");
            xml.append(VALUE_END);
        } else if (value instanceof LocalTime time) {
            writeTime(TIME, dayFraction(time));
        } else if (value == null) {
            xml.append(attribute(TEXT));
            xml.appendAscii("/>");
        } else if (CellValues.withoutZone(value) instanceof LocalDateTime time && fitsExcel(time.toLocalDate())) {
            writeTime(DATE_AND_TIME, serial(time.toLocalDate()) + dayFraction(time.toLocalTime()));
        } else {
            writeText(value.toString(), level);
        }
    }

    /** A number that a spreadsheet would round, such as a long id, keeps its digits as text. */
    private void writeNumber(BigDecimal number, int level) {
        if (number.precision() > EXACT_DIGITS && !isDouble(number)) {
            writeText(number.toPlainString(), level);
            return;
        }
        int decimals = Math.max(0, Math.min(DATE - 1, number.scale()));
        openValue(decimals);
        xml.appendAscii(number.toPlainString());
        closeNumber(decimals, Math.max(1, number.precision() - number.scale()) + (number.signum() < 0 ? 1 : 0));
    }

    private void writeTime(int kind, double days) {
        openValue(kind);
        xml.appendAscii(Double.toString(days));
        closeNumber(kind, 0);
    }

    private int openValue(int kind) {
        xml.append(attribute(kind));
        xml.appendAscii("><v>");
        return xml.size();
    }

    /** Too narrow a column shows a number as ####. */
    private void closeNumber(int kind, int digits) {
        xml.append(VALUE_END);
        width = Math.max(width, digits + digits / 3 + formatWidths[kind]);
    }

    /** Inline, since shared strings would all stay in memory. */
    private void writeText(String text, int level) {
        int indent = indents ? level : 0;
        boolean wraps = text.indexOf('\n') >= 0;
        xml.append(wraps || indent > 0 ? styleAttribute(styles.indexOf(null, role, wraps, indent)) : attribute(TEXT));
        boolean spaced = wraps || (!text.isEmpty() && (text.charAt(0) <= ' ' || text.charAt(text.length() - 1) <= ' '));
        xml.append(spaced ? SPACED_TEXT_START : TEXT_START);
        xml.append(XlsxText.escaped(text));
        xml.append(TEXT_END);
        int beside = 2 * indent + (role == XlsxStyles.Role.HEADER ? FILTER_BUTTON_WIDTH : 0);
        if (width < WIDEST && 2 * text.length() + beside > width) {
            width = Math.max(width, widthOf(text) + beside);
        }
    }

    private byte[] attribute(int kind) {
        byte[] known = attributes[kind];
        if (known == null) {
            String code = codeOf(kind);
            formatWidths[kind] = code == null ? MOST_PLAIN_DECIMALS + 1 : widthOfCode(code);
            known = styleAttribute(styles.indexOf(code, role, false, 0));
            attributes[kind] = known;
        }
        return known;
    }

    private @Nullable String codeOf(int kind) {
        String own = kind < DATE ? style.numberCode(kind) : kind < TEXT ? style.dateCode() : null;
        return own != null
                ? own
                : switch (kind) {
                    // The general format would show a long id as 1.2E+11, and 12.50 as 12.5.
                    case 0 -> "0";
                    case DATE -> "yyyy-mm-dd";
                    case TIME -> "hh:mm:ss";
                    case DATE_AND_TIME -> "yyyy-mm-dd hh:mm:ss";
                    default -> kind <= MOST_PLAIN_DECIMALS ? "0." + "0".repeat(kind) : null;
                };
    }

    private static byte[] styleAttribute(int index) {
        return ascii(index == 0 ? "" : " s=\"" + index + "\"");
    }

    private static int widthOfCode(String code) {
        return widthOf(code.replaceAll("\\[[^]]*]|[\"\\\\]|#,?", "")
                .replace(';', '\n')
                .replaceAll("mmmm|dddd", "wednesday.")
                .replaceAll("mmm|ddd", "sept."));
    }

    /** Returns the length of the longest line. East Asian letters and emoji count twice. */
    private static int widthOf(String text) {
        int longest = 0;
        int line = 0;
        for (int i = 0; i < text.length() && longest < WIDEST; i++) {
            char c = text.charAt(i);
            line = c == '\n' ? 0 : line + (c >= 0x2E80 && !Character.isSurrogate(c) ? 2 : 1);
            longest = Math.max(longest, line);
        }
        return longest;
    }

    private static boolean isDouble(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        double rounded = number.doubleValue();
        return Double.isFinite(rounded)
                && (shortest.precision() <= EXACT_DIGITS
                        || (shortest.scale() > 0 && BigDecimal.valueOf(rounded).compareTo(number) == 0));
    }

    private static boolean fitsExcel(LocalDate date) {
        return !date.isBefore(FIRST_DATE) && date.getYear() <= 9999;
    }

    private static long serial(LocalDate date) {
        return date.toEpochDay() - FIRST_DATE.toEpochDay() + 61;
    }

    /** A spreadsheet rounds a time to the second that it shows, which must not be the first of the next day. */
    private static double dayFraction(LocalTime time) {
        return (double) Math.min(LAST_SECOND_MILLIS, TimeUnit.NANOSECONDS.toMillis(time.toNanoOfDay()))
                / TimeUnit.DAYS.toMillis(1);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
