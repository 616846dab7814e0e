package org.vaadin.addons.pagewise.export;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.vaadin.addons.pagewise.internal.export.CsvDialect;

/**
 * The dialect of a CSV file. Start from {@link #RFC_4180} or {@link #excel}; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Export.allRows(grid).writeCsv(out, CsvFormat.RFC_4180.withSeparator('\t').withHeader(false));
 * }</pre>
 */
public final class CsvFormat implements Serializable {
    /** UTF-8 with a header row, commas, CRLF, decimal points and ISO dates, for programs to read. */
    public static final CsvFormat RFC_4180 = new CsvFormat(',', '.', false);

    private final boolean forExcel;
    private char separator;
    private char decimalMark;
    private Quoting quoting = Quoting.WHERE_NEEDED;
    private String lineEnd = "\r\n";
    private boolean byteOrderMark;
    private String charset = StandardCharsets.UTF_8.name();
    private boolean header = true;
    private boolean formulaProtection = true;

    /** Which fields are put in quotes. */
    public enum Quoting {
        /** Those that hold the separator, a quote or a line break. */
        WHERE_NEEDED,
        /** Every text too, so that a reader can tell it from a number, and an empty text from no value. */
        TEXT,
        /** Every field. */
        ALL
    }

    private CsvFormat(char separator, char decimalMark, boolean forExcel) {
        this.separator = separator;
        this.decimalMark = decimalMark;
        this.forExcel = forExcel;
        byteOrderMark = forExcel;
    }

    /**
     * Returns what Excel opens rightly by a double click in a locale: a byte-order mark, a space between date and time,
     * and semicolons with decimal commas where the locale has those.
     */
    public static CsvFormat excel(Locale locale) {
        boolean comma = DecimalFormatSymbols.getInstance(requireNonNull(locale, "locale is null"))
                        .getDecimalSeparator()
                == ',';
        return new CsvFormat(comma ? ';' : ',', comma ? ',' : '.', true);
    }

    /**
     * Sets what stands between two fields.
     *
     * @throws IllegalArgumentException if it is a quote, a line break, a letter or a digit
     */
    public CsvFormat withSeparator(char separator) {
        if ("\"\r\n".indexOf(separator) >= 0
                || Character.isLetterOrDigit(separator)
                || Character.isSurrogate(separator)) {
            throw new IllegalArgumentException(
                    "The separator must not be a quote, a line break, a letter or a digit, but was '" + separator
                            + "'");
        }
        return with(copy -> copy.separator = separator);
    }

    /**
     * Sets the decimal mark of numbers.
     *
     * @throws IllegalArgumentException if it is neither a point nor a comma
     */
    public CsvFormat withDecimalMark(char decimalMark) {
        if (decimalMark != '.' && decimalMark != ',') {
            throw new IllegalArgumentException("The decimal mark must be '.' or ',', but was '" + decimalMark + "'");
        }
        return with(copy -> copy.decimalMark = decimalMark);
    }

    /** Sets which fields are put in quotes; {@link Quoting#WHERE_NEEDED} by default. */
    public CsvFormat withQuoting(Quoting quoting) {
        requireNonNull(quoting, "quoting is null");
        return with(copy -> copy.quoting = quoting);
    }

    /**
     * Sets what ends a row. Line breaks within a text stay as they are.
     *
     * @throws IllegalArgumentException if it is none of CRLF, LF and CR
     */
    public CsvFormat withLineEnd(String lineEnd) {
        if (!List.of("\r\n", "\n", "\r").contains(requireNonNull(lineEnd, "lineEnd is null"))) {
            throw new IllegalArgumentException("The line end must be \\r\\n, \\n or \\r, but was '" + lineEnd + "'");
        }
        return with(copy -> copy.lineEnd = lineEnd);
    }

    /** Sets whether the file starts with a byte-order mark. Only Unicode has one, and the charset UTF-16 always does. */
    public CsvFormat withByteOrderMark(boolean byteOrderMark) {
        return with(copy -> copy.byteOrderMark = byteOrderMark);
    }

    /**
     * Sets the charset; UTF-8 by default. A text that it cannot hold fails the export.
     *
     * @throws IllegalArgumentException if Java can only read it
     */
    public CsvFormat withCharset(Charset charset) {
        if (!requireNonNull(charset, "charset is null").canEncode()) {
            throw new IllegalArgumentException("Java cannot write the charset " + charset);
        }
        return with(copy -> copy.charset = charset.name());
    }

    /** Sets whether the first row has the headers, as it has by default. */
    public CsvFormat withHeader(boolean header) {
        return with(copy -> copy.header = header);
    }

    /**
     * Sets whether text that a spreadsheet would run as a formula gets a leading apostrophe, as it does by default. Turn
     * it off only for a file that no spreadsheet opens.
     */
    public CsvFormat withFormulaProtection(boolean formulaProtection) {
        return with(copy -> copy.formulaProtection = formulaProtection);
    }

    CsvDialect dialect() {
        return new CsvDialect(
                separator,
                decimalMark,
                forExcel,
                quoting != Quoting.WHERE_NEEDED,
                quoting == Quoting.ALL,
                lineEnd,
                byteOrderMark,
                charset,
                header,
                formulaProtection);
    }

    private CsvFormat with(Consumer<CsvFormat> change) {
        CsvFormat copy = new CsvFormat(separator, decimalMark, forExcel);
        copy.quoting = quoting;
        copy.lineEnd = lineEnd;
        copy.byteOrderMark = byteOrderMark;
        copy.charset = charset;
        copy.header = header;
        copy.formulaProtection = formulaProtection;
        change.accept(copy);
        return copy;
    }
}
