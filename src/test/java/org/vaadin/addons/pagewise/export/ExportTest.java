package org.vaadin.addons.pagewise.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.NativeButtonRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.internal.export.Attachment;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.UiTest;

class ExportTest extends UiTest {
    private static final List<String> AWKWARD = List.of(
            "plain",
            "a,b",
            "a;b",
            "say \"hi\"",
            "two\r\nlines",
            " padded ",
            "<b>&amp;",
            "日本語 😀",
            "bell\u0007",
            "_x0041_",
            "'quoted");
    private static final List<String> FORMULAS = List.of("=1+1", "+1", "-2", "@SUM(A1)", "\t=1", "\r=1", "  =1", "＝1");

    private final Table table = new Table(1_200);
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private PaginatedGrid<Row> showGrid(Table.Kind kind) {
        PaginatedGrid<Row> grid = Fixtures.grid();
        table.feed(grid, kind);
        show(grid);
        return grid;
    }

    private static Export<Object> of(List<?> values) {
        return Export.allRows(new PaginatedGrid<Object>(new ArrayList<Object>(values)))
                .column("Value", value -> value);
    }

    private String csv(Export<?> export, CsvFormat format) throws IOException {
        out.reset();
        export.writeCsv(out, format);
        return out.toString(StandardCharsets.UTF_8);
    }

    private List<String> firstColumn(Export<?> export) throws IOException {
        return CSVFormat.RFC4180.parse(new StringReader(csv(export, CsvFormat.RFC_4180))).stream()
                .skip(1)
                .map(record -> record.get(0))
                .toList();
    }

    private List<Cell> cells(Export<?> export) throws IOException {
        export.writeXlsx(out);
        XSSFSheet sheet = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray())).getSheetAt(0);
        return IntStream.rangeClosed(1, sheet.getLastRowNum())
                .<Cell>mapToObj(row -> sheet.getRow(row).getCell(0))
                .toList();
    }

    private static List<String> texts(List<Integer> ids) {
        return ids.stream().map(String::valueOf).toList();
    }

    @ParameterizedTest
    @EnumSource
    void allRowsComeInTheCurrentSortWithoutTheLockAndThePageStays(Table.Kind kind) throws Exception {
        table.cap = 70;
        PaginatedGrid<Row> grid = showGrid(kind);
        Fixtures.sortDescending(grid, "id");
        grid.setCurrentPage(3);
        respond();
        Export<Row> export = Export.allRows(grid);

        FutureTask<List<String>> writing = new FutureTask<>(() -> firstColumn(export));
        new Thread(writing).start();
        assertThat(writing.get(60, TimeUnit.SECONDS)).isEqualTo(texts(Row.range(1_200, 1)));
        table.calls.clear();
        assertThat(firstColumn(Export.page(grid))).isEqualTo(texts(Row.range(1_180, 1_171)));
        assertThat(table.calls).isEmpty();
    }

    @Test
    void aSelectionComesInTheCurrentSortHoweverItWasMade() throws IOException {
        PaginatedGrid<Row> grid = showGrid(Table.Kind.KEYSET);
        Selection<Row> selection = SelectionColumn.addTo(grid).getSelection();
        Fixtures.sortDescending(grid, "id");
        selection.setItems(List.of(new Row(5), new Row(900), new Row(77)));
        assertThat(firstColumn(Export.selected(selection).columnsOf(grid))).containsExactly("900", "77", "5");

        table.ids.remove(900);
        grid.getDataProvider().refreshAll();
        assertThat(firstColumn(Export.selected(selection).columnsOf(grid))).containsExactly("77", "5");

        selection.selectAllMatching();
        selection.deselect(new Row(1_199));
        assertThat(firstColumn(Export.selected(selection).columnsOf(grid)))
                .hasSize(1_198)
                .startsWith("1200", "1198");
    }

    @Test
    void aGridGivesTheVisibleColumnsWhoseValuesItKnows() throws IOException {
        PaginatedGrid<Row> grid = Fixtures.grid();
        grid.setItems(List.of(new Row(-8)));
        SelectionColumn.addTo(grid);
        grid.addRowNumberColumn();
        grid.addComponentColumn(row -> new Span());
        grid.addColumn(new NumberRenderer<>(Row::getId, "%05d")).setHeader(new Span("Padded"));
        grid.getColumnByKey("group").setVisible(false);
        assertThat(csv(Export.allRows(grid), CsvFormat.RFC_4180)).isEqualTo("Id,Padded\r\n-8,-8\r\n");

        Grid<Row> plain = new Grid<>(Row.class, false);
        plain.addColumn("flagged");
        assertThat(csv(Export.page(grid).columnsOf(plain), CsvFormat.RFC_4180)).isEqualTo("Flagged\r\nfalse\r\n");
        assertThatThrownBy(() -> Export.allRows(new PaginatedList<Row>()).writeCsv(out))
                .hasMessageContaining("no columns");
    }

    @Test
    void aFileHoldsOnlyWhatTheColumnsShow() throws IOException {
        PaginatedGrid<Row> grid = Fixtures.grid();
        grid.setItems(List.of(new Row(8)));
        grid.getColumnByKey("id").setRenderer(new TextRenderer<>(row -> "***"));
        grid.getColumnByKey("group").setRenderer(LitRenderer.of("***"));
        grid.addColumn(new NativeButtonRenderer<>("Edit"));
        grid.appendHeaderRow().getCell(grid.getColumnByKey("id")).setComponent(new TextField());
        assertThat(csv(Export.allRows(grid), CsvFormat.RFC_4180)).isEqualTo("Id\r\n***\r\n");
    }

    @Test
    void csvKeepsTextAndQuotesOnlyWhereNeeded() throws IOException {
        assertThat(firstColumn(of(AWKWARD))).isEqualTo(AWKWARD);
        assertThat(csv(of(List.of("a b", "a,b", "", "a;b")), CsvFormat.RFC_4180))
                .isEqualTo("Value\r\na b\r\n\"a,b\"\r\n\"\"\r\na;b\r\n");
    }

    @Test
    void csvDefusesFormulasButNotNumbers() throws IOException {
        assertThat(firstColumn(of(FORMULAS)))
                .isEqualTo(FORMULAS.stream().map(text -> "'" + text).toList());
        assertThat(firstColumn(of(List.of(-2, -0.1f, 1e21, new BigDecimal("-1.50"), Double.NEGATIVE_INFINITY))))
                .containsExactly("-2", "-0.1", "1000000000000000000000", "-1.50", "'-Infinity");
        assertThat(csv(of(List.of()).column("=evil", value -> value), CsvFormat.RFC_4180))
                .isEqualTo("Value,'=evil\r\n");
    }

    @Test
    void csvForExcelFollowsTheLocale() throws IOException {
        Export<Object> export = of(List.of(new BigDecimal("-1234.5")))
                .column("Text", value -> "a,b;c")
                .column("At", value -> LocalDateTime.of(2026, 1, 2, 3, 4));
        assertThat(csv(export, CsvFormat.excel(Locale.GERMANY)))
                .isEqualTo("\uFEFFValue;Text;At\r\n-1234,5;\"a,b;c\";2026-01-02 03:04:00\r\n");
        assertThat(csv(export, CsvFormat.excel(Locale.US))).startsWith("\uFEFFValue,Text,At\r\n-1234.5,");
    }

    @Test
    void xlsxKeepsTextAsTextAndHasNoFormula() throws IOException {
        List<String> texts = Stream.concat(AWKWARD.stream(), FORMULAS.stream()).toList();
        List<Cell> cells = cells(of(texts));
        assertThat(cells).extracting(Cell::getCellType).containsOnly(CellType.STRING);
        assertThat(cells).extracting(Cell::getStringCellValue).isEqualTo(texts);
    }

    @Test
    void xlsxCellsAreTyped() throws IOException {
        LocalDateTime time = LocalDateTime.of(2026, 3, 4, 5, 6, 7);
        List<Cell> cells = cells(of(List.of(
                -3,
                1.0 / 3,
                true,
                time.toLocalDate(),
                time,
                LocalTime.NOON,
                9_007_199_254_740_993L,
                LocalDate.of(1850, 1, 1))));
        assertThat(cells.get(0).getNumericCellValue()).isEqualTo(-3);
        assertThat(cells.get(1).getNumericCellValue()).isEqualTo(1.0 / 3);
        assertThat(cells.get(2).getBooleanCellValue()).isTrue();
        assertThat(cells.get(3).getLocalDateTimeCellValue())
                .isEqualTo(time.toLocalDate().atStartOfDay());
        assertThat(cells.get(3).getCellStyle().getDataFormatString()).isEqualTo("yyyy-mm-dd");
        assertThat(cells.get(4).getLocalDateTimeCellValue()).isEqualTo(time);
        assertThat(cells.get(5).getNumericCellValue()).isEqualTo(0.5);
        assertThat(cells.get(6).getStringCellValue()).isEqualTo("9007199254740993");
        assertThat(cells.get(7).getStringCellValue()).isEqualTo("1850-01-01");
    }

    @Test
    void aTextTooLongForACellIsNamed() {
        assertThatThrownBy(() -> of(List.of("x", "x".repeat(32_768))).writeXlsx(out))
                .hasMessageContainingAll("Row 2", "'Value'", "32767");
    }

    @Test
    void rowsPastASheetsLimitGoToTheNextSheet(@TempDir Path folder) throws IOException {
        of(Collections.nCopies(1_048_577, 7)).writeXlsx(out);
        Map<String, Long> rows = new TreeMap<>();
        try (ZipFile zip = new ZipFile(
                Files.write(folder.resolve("rows.xlsx"), out.toByteArray()).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().startsWith("xl/worksheets/sheet")) {
                    String xml = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    rows.put(
                            entry.getName(),
                            Pattern.compile("<row ").matcher(xml).results().count());
                }
            }
        }
        assertThat(rows.values()).containsExactly(1_048_576L, 3L);
    }

    @Test
    void aFailureMidwayLeavesNoFileThatLooksComplete() {
        Export<Row> export = Export.allRows(showGrid(Table.Kind.OFFSET)).column("Id", row -> {
            table.failing = true;
            return row.getId();
        });
        assertThatThrownBy(() -> export.writeCsv(out)).hasMessageContaining("down");
        String written = out.toString(StandardCharsets.UTF_8);
        assertThat(written).endsWith("500\r\n\"INCOMPLETE: this export failed after 500 rows");
        assertThatThrownBy(
                        () -> CSVFormat.RFC4180.parse(new StringReader(written)).getRecords())
                .hasMessageContaining("EOF");

        out.reset();
        assertThatThrownBy(() -> export.writeXlsx(out)).hasMessageContaining("down");
        assertThat(out.size()).isZero();

        table.failing = false;
        assertThatThrownBy(() -> export.writeXlsx(out)).hasMessageContaining("down");
        assertThatThrownBy(() -> new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray())))
                .isInstanceOf(Exception.class);
    }

    @Test
    void fileNamesAreSafeInTheHeader() {
        assertThat(Attachment.header("../Bestellungen \"ä\"\r\nX: 1;\u202E.csv"))
                .isEqualTo(
                        "attachment; filename=\".._Bestellungen _____X_ 1__.csv\"; filename*=UTF-8''.._Bestellungen%20_%C3%A4___X_%201%3B_.csv");
        assertThatThrownBy(() -> new ExportButton("Export", "orders.pdf", () -> null))
                .hasMessageContaining("orders.pdf");
    }

    @Test
    void aPageThatHasNotArrivedIsNotTakenForAnEmptyOne() throws IOException {
        PaginatedGrid<Row> grid = Fixtures.grid();
        assertThat(ReadBack.csv(Export.page(grid))).hasSize(1);
        grid.getLoadOptions().setExecutor(new ManualExecutor());
        grid.setDataProvider(new Backend(7));
        show(grid);
        assertThatThrownBy(() -> Export.page(grid)).hasMessageContaining("still loading");
    }
}
