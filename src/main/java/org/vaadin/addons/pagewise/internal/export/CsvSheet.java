package org.vaadin.addons.pagewise.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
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
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final int BUFFERED_BYTES = 16_000;

    private final OutputStream out;
    private final CsvDialect dialect;
    private final char separator;
    private final CharsetEncoder encoder;

    /** Only for another charset than UTF-8. */
    private final @Nullable Writer recoder;

    /** Whether numbers and dates never need quotes, and so can go straight to bytes. */
    private final boolean bare;

    private final Utf8Buffer buffer = new Utf8Buffer();
    private List<String> headers = List.of();
    private boolean open;
    private int wholeLinesEnd;
    private long rows;

    public CsvSheet(OutputStream out, CsvDialect dialect) {
        this.out = out;
        this.dialect = dialect;
        separator = dialect.separator();
        Charset charset = Charset.forName(dialect.charset());
        encoder = charset.newEncoder();
        recoder = charset.equals(StandardCharsets.UTF_8) ? null : new OutputStreamWriter(out, charset.newEncoder());
        bare = !dialect.quotesAll() && ",;\t|".indexOf(separator) >= 0;
        if (!encoder.canEncode(separator)) {
            throw new IllegalStateException("The charset " + charset + " cannot hold the separator " + separator);
        }
    }

    @Override
    public void begin(List<? extends FileColumn<?>> columns) throws IOException {
        headers = columns.stream().map(column -> column.header).toList();
        // UTF-16 without a byte order writes its own mark, and a charset that is not Unicode has none.
        if (dialect.byteOrderMark() && dialect.charset().matches("UTF-(8|16[BL]E|32([BL]E)?)")) {
            buffer.append(BYTE_ORDER_MARK);
        }
        if (dialect.header()) {
            addLine(headers.toArray());
        }
        wholeLinesEnd = buffer.size();
        open = true;
    }

    @Override
    public void add(@Nullable Object[] values, int level) throws IOException {
        addLine(values);
        rows++;
    }

    @Override
    public void addTotals(TotalsRow totals) throws IOException {
        addLine(totals.values().toArray());
    }

    @Override
    public void finish() throws IOException {
        open = false;
        drain();
        if (recoder != null) {
            recoder.flush();
        }
        out.flush();
    }

    /** The quote is never closed, so that a program fails on the file as surely as a person sees the line. */
    @Override
    public void close() throws IOException {
        if (open) {
            buffer.cutTo(wholeLinesEnd);
            buffer.append("\"INCOMPLETE: this export failed after " + rows + " rows");
            finish();
        }
    }

    private void addLine(@Nullable Object[] values) throws IOException {
        int start = buffer.size();
        for (int i = 0; i < values.length; i++) {
            if (i > 0) {
                buffer.append(separator);
            }
            append(values[i], i);
        }
        // Readers skip an empty line.
        if (buffer.size() == start) {
            buffer.append("\"\"");
        }
        buffer.appendAscii(dialect.lineEnd());
        if (buffer.size() > BUFFERED_BYTES) {
            drain();
        }
        wholeLinesEnd = buffer.size();
    }

    private void drain() throws IOException {
        if (recoder == null) {
            buffer.drainTo(out);
        } else {
            recoder.write(buffer.takeText());
        }
    }

    private void append(@Nullable Object value, int column) {
        if (value instanceof String text) {
            String safe = dialect.guardsFormulas() && startsAFormula(text) ? "'" + text : text;
            appendField(safe, dialect.quotesText(), column);
        } else if (bare && value instanceof Long number) {
            buffer.append(number.longValue());
        } else if (bare && value instanceof LocalDate day) {
            buffer.append(day);
        } else if (value != null || dialect.quotesAll()) {
            appendField(value == null ? "" : textOf(value), dialect.quotesAll(), column);
        }
    }

    private String textOf(Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString().replace('.', dialect.decimalMark());
        }
        return dialect.forExcel() && CellValues.withoutZone(value) instanceof LocalDateTime time
                ? EXCEL_TIME.format(time)
                : value.toString();
    }

    private void appendField(String text, boolean alwaysQuoted, int column) {
        boolean quoted = alwaysQuoted;
        boolean doubtful = recoder != null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted |= c == separator || c == '"' || c == '\r' || c == '\n';
            doubtful |= c >= Character.MIN_SURROGATE;
        }
        if (doubtful && !encoder.canEncode(text)) {
            throw unwritable(text, column);
        }
        buffer.append(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }

    private IllegalStateException unwritable(String text, int column) {
        int culprit = text.codePoints()
                .filter(point -> !encoder.canEncode(Character.toString(point)))
                .findFirst()
                .orElseThrow();
        return new IllegalStateException(String.format(
                Locale.ROOT,
                "%s has the character U+%04X in the column '%s', which the charset %s cannot hold",
                open ? "Row " + (rows + 1) : "The header",
                culprit,
                headers.get(column),
                dialect.charset()));
    }

    /** An import may trim spaces first. */
    private static boolean startsAFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == ' ') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
