package org.vaadin.addons.pagewise.internal.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes XLSX, on as many sheets as the rows take. */
public final class XlsxSheets implements Sheet {
    private static final int MAX_ROWS = 1_048_576;
    private static final int MAX_COLUMNS = 16_384;
    private static final int MAX_CELL_LENGTH = 32_767;
    private static final int DEEPEST_OUTLINE = 7;
    private static final int LINE_HEIGHT = 15;
    private static final int TALLEST_ROW = 409;

    /** Well below the 4 GB that an entry of the archive can have. */
    private static final long MAX_SHEET_BYTES = 3L << 30;

    private static final int BUFFERED_BYTES = 60_000;
    private static final long KEEP_ALIVE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final ZipArchive zip;
    private final @Nullable String name;
    private final XlsxStyles styles = new XlsxStyles();
    private final Utf8Buffer xml = new Utf8Buffer();
    private final List<String> filterRanges = new ArrayList<>();
    private XlsxColumn[] columns = {};
    private @Nullable PackedRows packed;
    private int row;
    private int lastDataRow;
    private int deepest;
    private long rowsWritten;
    private long lastSign = System.nanoTime();

    public XlsxSheets(OutputStream out, @Nullable String name) {
        zip = new ZipArchive(out);
        this.name = name;
    }

    @Override
    public void begin(List<? extends FileColumn<?>> given) throws IOException {
        if (given.size() > MAX_COLUMNS) {
            throw new IllegalStateException("XLSX takes " + MAX_COLUMNS + " columns, but there are " + given.size());
        }
        boolean anyHierarchy = given.stream().anyMatch(column -> column.showsHierarchy);
        columns = new XlsxColumn[given.size()];
        Arrays.setAll(
                columns,
                i -> new XlsxColumn(given.get(i), i, anyHierarchy ? given.get(i).showsHierarchy : i == 0, styles, xml));
        beginSheet();
    }

    @Override
    public void add(@Nullable Object[] values, int level) throws IOException {
        makeRoom();
        rowsWritten++;
        writeRow(values, level);
        lastDataRow = row;
    }

    @Override
    public void addTotals(TotalsRow totals) throws IOException {
        makeRoom();
        totals.unformatted().forEach(column -> columns[column].dropFormat());
        writeRow(totals.values().toArray(), XlsxStyles.Role.TOTALS);
    }

    @Override
    public void finish() throws IOException {
        endSheet();
        XlsxPackage.write(zip, name, filterRanges, styles);
        zip.finish();
    }

    @Override
    public void close() throws IOException {
        if (packed != null) {
            packed.close();
        }
    }

    private void makeRoom() throws IOException {
        if (row == MAX_ROWS || requireNonNull(packed).size() > MAX_SHEET_BYTES) {
            endSheet();
            beginSheet();
        }
    }

    private void beginSheet() throws IOException {
        close();
        packed = new PackedRows();
        row = 0;
        lastDataRow = 1;
        deepest = 0;
        zip.begin("xl/" + XlsxPackage.sheetPath(filterRanges.size() + 1));
        writeRow(Stream.of(columns).map(column -> column.header).toArray(), XlsxStyles.Role.HEADER);
    }

    private void writeRow(@Nullable Object[] values, XlsxStyles.Role role) throws IOException {
        Stream.of(columns).forEach(column -> column.setRole(role));
        writeRow(values, 0);
        Stream.of(columns).forEach(column -> column.setRole(XlsxStyles.Role.DATA));
    }

    private void writeRow(@Nullable Object[] values, int level) throws IOException {
        byte[] number = (++row + "\"").getBytes(StandardCharsets.ISO_8859_1);
        xml.appendAscii("<row r=\"");
        xml.append(number);
        if (level > 0) {
            int outline = Math.min(DEEPEST_OUTLINE, level);
            deepest = Math.max(deepest, outline);
            xml.appendAscii(" outlineLevel=\"" + outline + "\"");
        }
        int lines = linesOf(values);
        if (lines > 1) {
            // Not every spreadsheet fits a row to its text by itself.
            xml.appendAscii(" ht=\"" + Math.min(TALLEST_ROW, lines * LINE_HEIGHT) + "\"");
        }
        xml.append('>');
        for (int i = 0; i < values.length; i++) {
            columns[i].write(number, values[i], level);
        }
        xml.appendAscii("</row>");
        if (xml.size() > BUFFERED_BYTES) {
            xml.drainTo(requireNonNull(packed));
            if (System.nanoTime() - lastSign > KEEP_ALIVE_NANOS) {
                zip.keepAlive();
                lastSign = System.nanoTime();
            }
        }
    }

    /** Returns how many lines a row has, and refuses a text that is too long. */
    private int linesOf(@Nullable Object[] values) {
        int most = 1;
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof String text) {
                if (text.length() > MAX_CELL_LENGTH) {
                    throw new IllegalStateException("Row " + rowsWritten + " has " + text.length()
                            + " characters in the column '" + columns[i].header + "', and an XLSX cell takes "
                            + MAX_CELL_LENGTH + ". Shorten it, or write CSV.");
                }
                most = text.indexOf('\n') < 0
                        ? most
                        : Math.max(most, (int) text.lines().count());
            }
        }
        return most;
    }

    private void endSheet() throws IOException {
        String upToLastColumn = "A1:" + XlsxText.letters(columns.length - 1);
        filterRanges.add(upToLastColumn + lastDataRow);
        xml.append("</sheetData><autoFilter ref=\"" + upToLastColumn + lastDataRow + "\"/></worksheet>");
        xml.drainTo(requireNonNull(packed));

        StringBuilder head = new StringBuilder(XlsxPackage.open("worksheet"))
                .append("<sheetPr><outlinePr summaryBelow=\"0\"/></sheetPr>")
                .append("<dimension ref=\"" + upToLastColumn + row + "\"/>")
                .append("<sheetViews><sheetView workbookViewId=\"0\">")
                .append("<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>")
                .append("</sheetView></sheetViews>")
                .append("<sheetFormatPr defaultRowHeight=\"15\" outlineLevelRow=\"" + deepest + "\"/><cols>");
        for (int i = 1; i <= columns.length; i++) {
            head.append("<col min=\"" + i + "\" max=\"" + i + "\" width=\"" + columns[i - 1].width()
                    + "\" customWidth=\"1\"/>");
        }
        zip.end(head + "</cols><sheetData>", packed);
    }
}
