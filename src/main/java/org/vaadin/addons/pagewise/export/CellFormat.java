package org.vaadin.addons.pagewise.export;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.text.NumberFormat;
import java.time.format.DateTimeFormatter;
import org.vaadin.addons.pagewise.internal.export.CellStyle;
import org.vaadin.addons.pagewise.internal.export.DateStyle;
import org.vaadin.addons.pagewise.internal.export.NumberStyle;

/**
 * How an export shows a column's numbers or dates. The cells stay numbers and dates, and a value of another type is left
 * as it is.
 *
 * <pre>{@code
 * CellFormat euros = CellFormat.number(java.text.NumberFormat.getCurrencyInstance(Locale.GERMANY));
 * Export.allRows(grid).column("Total", Order::getTotal, euros).writeXlsx(out);
 * }</pre>
 */
public final class CellFormat implements Serializable {
    private static final int LONGEST_CODE = 255;

    final CellStyle style;

    private CellFormat(CellStyle style) {
        this.style = style;
    }

    /**
     * Rounds numbers as a format does. XLSX also shows its grouping and its currency or percent sign.
     *
     * @throws IllegalArgumentException if a spreadsheet cannot show it, as with a compact or scientific format
     */
    public static CellFormat number(NumberFormat format) {
        return new CellFormat(NumberStyle.of(requireNonNull(format, "format is null"))
                .orElseThrow(() -> new IllegalArgumentException("A spreadsheet cannot show numbers as '"
                        + format.format(1234.5) + "'. Use a plain DecimalFormat, or CellFormat.code.")));
    }

    /**
     * Shows dates and times in XLSX as a formatter does. CSV keeps ISO 8601. If the formatter has a zone, instants are moved
     * into it in both formats.
     *
     * @throws IllegalArgumentException if a spreadsheet cannot show it, as with a zone, a week or a quarter
     */
    public static CellFormat date(DateTimeFormatter formatter) {
        return new CellFormat(DateStyle.of(requireNonNull(formatter, "formatter is null"))
                .orElseThrow(() -> new IllegalArgumentException("A spreadsheet cannot show dates as " + formatter
                        + ". It knows no zone, week, quarter or era. Use another pattern, or CellFormat.code.")));
    }

    /**
     * Gives XLSX a format code as Excel writes it in English, such as {@code #,##0.00;[Red]-#,##0.00}. No value is rounded,
     * and CSV is not affected.
     *
     * @throws IllegalArgumentException if it is blank or longer than 255 characters
     */
    public static CellFormat code(String code) {
        if (requireNonNull(code, "code is null").isBlank() || code.length() > LONGEST_CODE) {
            throw new IllegalArgumentException("A format code must have 1 to 255 characters, but was '" + code + "'");
        }
        return new CellFormat(new CellStyle.Code(code));
    }
}
