package org.vaadin.addons.pagewise.export;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;

/** Writes an export, and reads it with Commons CSV or Apache POI. */
final class ReadBack {
    private ReadBack() {}

    static Export<Object> rowsOf(Object... values) {
        return Export.allRows(new PaginatedGrid<>(List.of(values)));
    }

    static byte[] bytes(Export<?> export, CsvFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.writeCsv(out, format);
        return out.toByteArray();
    }

    static List<List<String>> parse(String csv, CSVFormat format) throws IOException {
        return format.parse(new StringReader(csv)).stream()
                .map(CSVRecord::toList)
                .toList();
    }

    /** Returns each row's fields, joined by a bar. */
    static List<String> csv(Export<?> export) throws IOException {
        return parse(new String(bytes(export, CsvFormat.RFC_4180), StandardCharsets.UTF_8), CSVFormat.RFC4180).stream()
                .map(fields -> String.join("|", fields))
                .toList();
    }

    static byte[] xlsx(Export<?> export) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.writeXlsx(out);
        return out.toByteArray();
    }

    static XSSFSheet sheet(Export<?> export) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(xlsx(export))).getSheetAt(0);
    }

    /** Returns each row's cells as a spreadsheet in English shows them, joined by a bar. */
    static List<String> shown(XSSFSheet sheet) {
        DataFormatter formatter = new DataFormatter(Locale.US);
        int columns = sheet.getRow(0).getLastCellNum();
        return IntStream.rangeClosed(0, sheet.getLastRowNum())
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column ->
                                formatter.formatCellValue(sheet.getRow(row).getCell(column)))
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
