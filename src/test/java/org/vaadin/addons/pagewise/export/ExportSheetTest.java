package org.vaadin.addons.pagewise.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Trees;
import org.vaadin.addons.pagewise.support.UiTest;

/** A spreadsheet that is ready to use. */
class ExportSheetTest extends UiTest {
    public record Sale(int id, String shop, BigDecimal amount) implements Serializable {}

    private final PaginatedGrid<Sale> grid = new PaginatedGrid<>(Sale.class, false);

    private Aggregates<Sale> showSales() {
        grid.setItems(IntStream.rangeClosed(1, 6)
                .mapToObj(id -> new Sale(id, id % 2 == 0 ? "North" : "South", BigDecimal.valueOf(id * 100_001L, 2)))
                .toList());
        grid.setItemsPerPage(2);
        grid.addColumn("shop");
        grid.addColumn(new NumberRenderer<>(Sale::amount, NumberFormat.getCurrencyInstance(Locale.US)))
                .setHeader("Amount")
                .setKey("amount");
        show(grid);
        return Aggregates.addTo(grid, Sale.class);
    }

    @Test
    void aSheetHasANameARangeWidthsAndAFrozenBoldHeaderWithAFilter() throws IOException {
        showSales().sum("amount").showIn(grid.getColumnByKey("amount"));
        XSSFSheet sheet = ReadBack.sheet(Export.allRows(grid)
                .columnsOf(grid)
                .column("Note", sale -> sale.id() == 6 ? "x".repeat(30) + "\nsecond line" : null)
                .column("Long", sale -> "x".repeat(500))
                .withTotals()
                .withSheetName("'Tom's sales: 1/2 & more of a long name"));
        assertThat(sheet.getSheetName()).isEqualTo("_Tom's sales_ 1_2 & more of a l");
        assertThat(sheet.getCTWorksheet().getDimension().getRef()).isEqualTo("A1:D8");
        assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:D7");
        assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
        assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
        assertThat(IntStream.of(0, 1, 7)
                        .mapToObj(row -> sheet.getRow(row)
                                .getCell(1)
                                .getCellStyle()
                                .getFont()
                                .getBold()))
                .containsExactly(true, false, true);
        assertThat(sheet.getColumnWidth(1) / 256).isBetween("$21,000.21".length() + 1, 16);
        assertThat(sheet.getColumnWidth(2) / 256).isEqualTo(32);
        assertThat(sheet.getColumnWidth(3) / 256).isEqualTo(60);
        assertThat(sheet.getRow(6).getCell(2).getCellStyle().getWrapText()).isTrue();
        assertThat(sheet.getRow(6).getHeightInPoints()).isEqualTo(30);
    }

    @Test
    void totalsAreThoseOfTheRowsInTheFile() throws IOException {
        Aggregates<Sale> totals = showSales();
        totals.sum("amount").showIn(grid.getColumnByKey("amount"));
        totals.average("amount").showIn(grid.getColumnByKey("amount"));
        Selection<Sale> selection = SelectionColumn.addTo(grid).getSelection();
        Filtering.addTo(grid, Sale.class).add("shop").setValue(RowFilter.oneOf("shop", "North"));
        respond();
        assertThat(ReadBack.csv(Export.allRows(grid))).hasSize(4).endsWith("North|6000.06");
        assertThat(ReadBack.shown(ReadBack.sheet(Export.allRows(grid).withTotals())))
                .endsWith("North|$6,000.06", "Total|$12,000.12", "Average|$4,000.04");
        assertThat(ReadBack.csv(Export.page(grid).withTotals())).endsWith("Total|6000.06", "Average|3000.03");

        selection.select(grid.getPageItems().get(1));
        UI.getCurrent().setLocale(Locale.GERMANY);
        grid.getColumnByKey("shop").setVisible(false);
        assertThat(ReadBack.csv(Export.selected(selection).columnsOf(grid).withTotals()))
                .containsExactly("Amount", "4000.04", "Summe: 4000.04", "Durchschnitt: 4000.04");
    }

    @Test
    void allRowsTakeTheirTotalsFromTheBackEndInOneCall() throws IOException {
        PaginatedGrid<Row> lazy = Fixtures.grid();
        Backend backend = new Backend(4);
        lazy.setDataProvider(backend);
        AtomicInteger calls = new AtomicInteger();
        Aggregates<Row> totals = Aggregates.addTo(lazy, Row.class);
        totals.sum("id").showIn(lazy.getColumnByKey("id"), sum -> sum + " pieces");
        totals.max("id").showIn(lazy.getColumnByKey("id"));
        totals.setCallback(backend, filter -> List.of(99 + calls.incrementAndGet(), 77));
        assertThat(ReadBack.csv(Export.allRows(lazy).withTotals())).endsWith("100 pieces|Total", "77|Max");
        assertThat(calls).hasValue(1);
    }

    @Test
    void anExportWithTotalsAndABusyButtonCanBeSerialized() throws IOException {
        showSales().sum("amount").showIn(grid.getColumnByKey("amount"));
        PaginatedGrid<Sale> sales = grid;
        ExportButton button = new ExportButton("Export", "sales.csv", () -> Export.allRows(sales));
        show(button);
        FromBrowser.fire(button.getElement(), "pagewise-export", Map.of());
        respond();
        followUp();
        assertThat(find(UI.getCurrent(), "data-export-message", "")).hasSize(1);
        ComponentUtil.setData(grid, Export.class, Export.allRows(grid).withTotals());
        PaginatedGrid<Sale> restored = Fixtures.deserialize(Fixtures.serialize(grid));
        assertThat(ReadBack.csv(ComponentUtil.getData(restored, Export.class))).endsWith("Total|21000.21");
    }

    private static List<String> outline(Export<Row> export) throws IOException {
        XSSFSheet sheet = ReadBack.sheet(export);
        assertThat(sheet.getRowSumsBelow()).isFalse();
        return IntStream.rangeClosed(1, sheet.getLastRowNum())
                .mapToObj(sheet::getRow)
                .peek(row -> assertThat((int) row.getCell(0).getCellStyle().getIndention())
                        .isEqualTo(row.getOutlineLevel()))
                .map(row -> ">".repeat(row.getOutlineLevel()) + row.getCell(0).getStringCellValue())
                .toList();
    }

    @Test
    void aTreesLevelsAreAnOutline() throws IOException {
        PaginatedTreeGrid<Row> tree = Trees.withColumns(new PaginatedTreeGrid<>(1));
        tree.setItemsWithFilter(new Forest(2));
        Selection<Row> selection = SelectionColumn.addTo(tree).getSelection();
        show(tree);
        assertThat(outline(Export.allRows(tree)))
                .startsWith("1", ">1001", ">>1001001", ">>1001002", ">1002")
                .contains("2", ">2003");
        assertThat(outline(Export.page(tree))).startsWith("1", ">1001").doesNotContain("2");

        tree.expand(new Row(1), new Row(1001));
        Trees.shown(tree, this::respond);
        selection.setItems(List.of(new Row(1), new Row(1001002), new Row(1003)));
        assertThat(outline(Export.selected(selection).columnsOf(tree))).containsExactly("1", ">1001002", ">1003");
        selection.setItems(List.of());
        selection.setCascading(true);
        selection.select(new Row(1001));
        assertThat(outline(Export.selected(selection).columnsOf(tree))).containsExactly("1001", ">1001001", ">1001002");
    }

    @Test
    void aTreeIsReadOnceForItsOutline() throws IOException {
        PaginatedTreeGrid<Row> tree = Trees.withColumns(new PaginatedTreeGrid<>(1));
        Forest forest = new Forest(2);
        tree.setItemsWithFilter(forest);
        show(tree);
        Export<Row> export = Export.allRows(tree);
        forest.takeCalls();
        assertThat(outline(export)).hasSize(12);
        assertThat(forest.takeCalls())
                .filteredOn(call -> call.matches("fetch .* under 2001"))
                .hasSize(1);
    }

    @Test
    void tickedRowsOfATreeKeepTheirLevelsAfterARefresh() throws IOException {
        PaginatedTreeGrid<Row> tree = Trees.withColumns(new PaginatedTreeGrid<>(1));
        Forest forest = new Forest(2);
        tree.setItemsWithFilter(forest);
        Selection<Row> selection = SelectionColumn.addTo(tree).getSelection();
        show(tree);
        tree.expand(new Row(1));
        Trees.shown(tree, this::respond);
        selection.setItems(List.of(new Row(1003), new Row(1), new Row(1002)));
        forest.delete(List.of(new Row(1002)));
        selection.setItemLookup(picked -> List.of(new Row(1), new Row(1003)));
        forest.refreshAll();
        assertThat(outline(Export.selected(selection).columnsOf(tree))).containsExactly("1", ">1003");
    }

    @Test
    void outerSpacesNeedNoEscapeThatSomeReadersWouldShow() throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                ReadBack.xlsx(ReadBack.rowsOf(" padded ", "a\r\nb").column("Text", value -> value))))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("xl/worksheets/sheet1.xml");
            assertThat(new String(zip.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("<t xml:space=\"preserve\"> padded </t>")
                    .doesNotContain("_x00");
        }
    }

    @Test
    void aSheetTooLargeForMemoryIsWholeToo() throws IOException {
        Random random = new Random(7);
        Object[] texts = Stream.generate(() -> {
                    byte[] noise = new byte[24_000];
                    random.nextBytes(noise);
                    return Base64.getEncoder().encodeToString(noise);
                })
                .limit(400)
                .toArray();
        assertThat(ReadBack.shown(ReadBack.sheet(ReadBack.rowsOf(texts).column("Text", value -> value))).stream()
                        .skip(1)
                        .toList()
                        .equals(List.of(texts)))
                .isTrue();
    }
}
