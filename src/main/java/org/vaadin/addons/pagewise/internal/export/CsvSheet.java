package org.vaadin.addons.pagewise.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes CSV. */
public final class CsvSheet implements Sheet {
    /** With the full-width forms, which Excel in East Asian locales reads alike. */
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

    private static final DateTimeFormatter EXCEL_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private static final int BUFFERED_BYTES = 16_000;

    private final OutputStream out;
    private final char separator;
    private final char decimalMark;
    private final boolean forExcel;
    private final Utf8Buffer buffer = new Utf8Buffer();
    private long lines;

    public CsvSheet(OutputStream out, char separator, char decimalMark, boolean forExcel) {
        this.out = out;
        this.separator = separator;
        this.decimalMark = decimalMark;
        this.forExcel = forExcel;
    }

    @Override
    public void begin(List<String> headers) throws IOException {
        if (forExcel) {
            buffer.append('\uFEFF');
        }
        add(headers.toArray());
    }

    @Override
    public void add(@Nullable Object[] values) throws IOException {
        int start = buffer.size();
        for (int i = 0; i < values.length; i++) {
            if (i > 0) {
                buffer.append(separator);
            }
            append(values[i]);
        }
        // Readers skip an empty line.
        if (buffer.size() == start) {
            buffer.append("\"\"");
        }
        buffer.append('\r');
        buffer.append('\n');
        lines++;
        if (buffer.size() > BUFFERED_BYTES) {
            buffer.drainTo(out);
        }
    }

    @Override
    public void finish() throws IOException {
        buffer.drainTo(out);
        out.flush();
    }

    /** The quote is never closed, so that a program fails on the file as surely as a person sees the line. */
    @Override
    public void abort() throws IOException {
        if (lines > 0) {
            buffer.append("\"INCOMPLETE: this export failed after " + (lines - 1) + " rows");
            finish();
        }
    }

    private void append(@Nullable Object value) {
        if (value instanceof String text) {
            appendText(text);
        } else if (value instanceof Long number) {
            buffer.append(number.longValue());
        } else if (value instanceof BigDecimal number) {
            buffer.append(number.toPlainString().replace('.', decimalMark));
        } else if (value instanceof LocalDate day) {
            buffer.append(day);
        } else if (forExcel && value != null && CellValues.withoutZone(value) instanceof LocalDateTime time) {
            buffer.append(EXCEL_TIME.format(time));
        } else if (value != null) {
            buffer.append(value.toString());
        }
    }

    private void appendText(String text) {
        String safe = startsAFormula(text) ? "'" + text : text;
        if (needsQuotes(safe)) {
            buffer.append('"' + safe.replace("\"", "\"\"") + '"');
        } else {
            buffer.append(safe);
        }
    }

    /** An import may trim spaces first. */
    private static boolean startsAFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == ' ') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }

    private boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == separator || c == '"' || c == '\r' || c == '\n') {
                return true;
            }
        }
        return false;
    }
}
