package org.vaadin.addons.pagewise.export;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** The dialect of a CSV file. Each is UTF-8, with a header row and CRLF, and quotes only where that is needed. */
public final class CsvFormat implements Serializable {
    /** Commas, decimal points and ISO dates, for programs to read. */
    public static final CsvFormat RFC_4180 = new CsvFormat(',', '.', false);

    final char separator;
    final char decimalMark;
    final boolean forExcel;

    private CsvFormat(char separator, char decimalMark, boolean forExcel) {
        this.separator = separator;
        this.decimalMark = decimalMark;
        this.forExcel = forExcel;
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
}
