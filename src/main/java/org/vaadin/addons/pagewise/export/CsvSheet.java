package org.vaadin.addons.pagewise.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes CSV. */
final class CsvSheet implements Sheet {
    /** With the full-width forms, which Excel in East Asian locales reads alike. */
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

    private static final DateTimeFormatter EXCEL_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final Writer out;
    private final CsvFormat format;
    private final StringBuilder line = new StringBuilder();
    private long lines;

    CsvSheet(OutputStream out, CsvFormat format) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        this.format = format;
    }

    @Override
    public void begin(List<String> headers) throws IOException {
        if (format.forExcel) {
            out.write('\uFEFF');
        }
        add(headers.toArray());
    }

    @Override
    public void add(@Nullable Object[] values) throws IOException {
        line.setLength(0);
        for (int i = 0; i < values.length; i++) {
            if (i > 0) {
                line.append(format.separator);
            }
            append(values[i]);
        }
        // Readers skip an empty line.
        out.append(line.append(line.isEmpty() ? "\"\"\r\n" : "\r\n"));
        lines++;
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }

    /** The quote is never closed, so that a program fails on the file as surely as a person sees the line. */
    @Override
    public void abort() throws IOException {
        if (lines > 0) {
            out.append("\"INCOMPLETE: this export failed after " + (lines - 1) + " rows")
                    .flush();
        }
    }

    private void append(@Nullable Object value) {
        if (value instanceof String text) {
            appendText(text);
        } else if (value instanceof Long number) {
            line.append(number.longValue());
        } else if (value instanceof BigDecimal number) {
            line.append(number.toPlainString().replace('.', format.decimalMark));
        } else if (format.forExcel && value != null && CellValues.withoutZone(value) instanceof LocalDateTime time) {
            line.append(EXCEL_TIME.format(time));
        } else if (value != null) {
            line.append(value);
        }
    }

    private void appendText(String text) {
        String safe = startsAFormula(text) ? "'" + text : text;
        if (needsQuotes(safe)) {
            line.append('"').append(safe.replace("\"", "\"\"")).append('"');
        } else {
            line.append(safe);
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
            if (c == format.separator || c == '"' || c == '\r' || c == '\n') {
                return true;
            }
        }
        return false;
    }
}
