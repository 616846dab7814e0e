package org.vaadin.addons.pagewise.internal.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes XLSX, on as many sheets as the rows take. This is the only class that needs fastexcel. */
public final class XlsxSheets implements Sheet {
    private static final int MAX_CELL_LENGTH = 32_767;
    private static final int EXACT_DIGITS = 15;
    private static final long EXACT_BELOW = 1_000_000_000_000_000L;
    private static final int ROWS_HELD = 500;

    /** Excel has no earlier dates, and counts a 29 February 1900. */
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

    /** What XML cannot hold or would alter, and text that looks like the escape for it. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final OutputStream out;
    private List<String> headers = List.of();
    private @Nullable Workbook workbook;
    private @Nullable Worksheet sheet;
    private int sheets;
    private int row;
    private long rowsWritten;

    public XlsxSheets(OutputStream out) {
        this.out = out;
    }

    @Override
    public void begin(List<String> columnHeaders) {
        if (columnHeaders.size() > Worksheet.MAX_COLS) {
            throw new IllegalStateException(
                    "XLSX takes " + Worksheet.MAX_COLS + " columns, but there are " + columnHeaders.size());
        }
        headers = columnHeaders;
        workbook = new Workbook(out, "Pagewise", null);
        beginSheet();
    }

    @Override
    public void add(@Nullable Object[] values) throws IOException {
        if (row == Worksheet.MAX_ROWS) {
            sheet().finish();
            beginSheet();
        }
        rowsWritten++;
        for (int column = 0; column < values.length; column++) {
            Object value = values[column];
            if (value != null) {
                write(column, value);
            }
        }
        if (++row % ROWS_HELD == 0) {
            sheet().flush();
        }
    }

    @Override
    public void finish() throws IOException {
        sheet().finish();
        requireNonNull(workbook).finish();
        out.flush();
    }

    @Override
    public void abort() {
        // Without the directory that finish writes, the archive cannot be opened.
    }

    private void beginSheet() {
        sheet = requireNonNull(workbook).newWorksheet("Sheet" + ++sheets);
        row = 0;
        sheet.freezePane(0, 1);
        for (int column = 0; column < headers.size(); column++) {
            // Too narrow a column shows a date as ####.
            sheet.width(column, 20);
            writeText(column, headers.get(column));
            sheet.style(0, column).bold().set();
        }
        row = 1;
    }

    private void write(int column, Object value) {
        if (value instanceof Long number && number > -EXACT_BELOW && number < EXACT_BELOW) {
            sheet().value(row, column, number);
        } else if (value instanceof Long number) {
            writeNumber(column, BigDecimal.valueOf(number));
        } else if (value instanceof BigDecimal number) {
            writeNumber(column, number);
        } else if (value instanceof Boolean flag) {
            sheet().value(row, column, flag);
        } else if (value instanceof LocalTime time) {
            writeSerial(column, dayFraction(time), "hh:mm:ss");
        } else if (value instanceof LocalDate date && fitsExcel(date)) {
            writeSerial(column, serial(date), "yyyy-mm-dd");
        } else if (CellValues.withoutZone(value) instanceof LocalDateTime time && fitsExcel(time.toLocalDate())) {
            writeSerial(column, serial(time.toLocalDate()) + dayFraction(time.toLocalTime()), "yyyy-mm-dd hh:mm:ss");
        } else {
            writeText(column, value.toString());
        }
    }

    /** A number that a spreadsheet would round, such as a long id, keeps its digits as text. */
    private void writeNumber(int column, BigDecimal number) {
        if (number.precision() <= EXACT_DIGITS || isDouble(number)) {
            sheet().value(row, column, number);
        } else {
            writeText(column, number.toPlainString());
        }
    }

    private static boolean isDouble(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        double rounded = number.doubleValue();
        return Double.isFinite(rounded)
                && (shortest.precision() <= EXACT_DIGITS
                        || (shortest.scale() > 0 && BigDecimal.valueOf(rounded).compareTo(number) == 0));
    }

    private void writeSerial(int column, double days, String format) {
        sheet().value(row, column, days);
        sheet().style(row, column).format(format).set();
    }

    /** Inline, since shared strings would all stay in memory. */
    private void writeText(int column, String text) {
        if (text.length() > MAX_CELL_LENGTH) {
            throw new IllegalStateException(
                    "Row " + rowsWritten + " has " + text.length() + " characters in the column '" + headers.get(column)
                            + "', and an XLSX cell takes " + MAX_CELL_LENGTH + ". Shorten it, or write CSV.");
        }
        sheet().inlineString(row, column, escaped(text));
    }

    private static String escaped(String text) {
        String escaped =
                ESCAPED.matcher(text).replaceAll(match -> escape(match.group().charAt(0)));
        // Readers trim a cell's outer white space.
        if (!escaped.isEmpty() && escaped.charAt(0) <= ' ') {
            escaped = escape(escaped.charAt(0)) + escaped.substring(1);
        }
        int last = escaped.length() - 1;
        return last >= 0 && escaped.charAt(last) <= ' '
                ? escaped.substring(0, last) + escape(escaped.charAt(last))
                : escaped;
    }

    private static String escape(char character) {
        return String.format(Locale.ROOT, "_x%04X_", (int) character);
    }

    private static boolean fitsExcel(LocalDate date) {
        return !date.isBefore(FIRST_DATE) && date.getYear() <= 9999;
    }

    private static double serial(LocalDate date) {
        return (double) (date.toEpochDay() - FIRST_DATE.toEpochDay() + 61);
    }

    private static double dayFraction(LocalTime time) {
        // In whole milliseconds, or a reader would round the last nanosecond of a day up to the next day.
        return (double) TimeUnit.NANOSECONDS.toMillis(time.toNanoOfDay()) / TimeUnit.DAYS.toMillis(1);
    }

    private Worksheet sheet() {
        return requireNonNull(sheet);
    }
}
