package org.vaadin.addons.pagewise.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.io.IOException;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.DriverManager;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.spring.BoundSql;
import org.vaadin.addons.pagewise.spring.JdbcSource;
import org.vaadin.addons.pagewise.support.UiTest;

/** Totals agree with the rows above them. */
class ExportTotalsTest extends UiTest {
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

    public record Sale(int id, int amount, int tax) implements Serializable {}

    public record Visit(Instant at) implements Serializable {}

    @Test
    void aWriteDuringTheExportLeavesTheSumThatOfTheFile() throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:")) {
            JdbcClient client = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            client.sql("CREATE TABLE sale AS SELECT x AS id, 10 AS amount, 2 AS tax FROM SYSTEM_RANGE(1, 3)")
                    .update();
            PaginatedGrid<Sale> grid = new PaginatedGrid<>(Sale.class, false);
            grid.addColumns("id", "amount");
            JdbcSource.Mapper<Sale> withoutTax = (row, index) -> new Sale(row.getInt("id"), row.getInt("amount"), 0);
            grid.setDataProvider(JdbcSource.of(
                    client,
                    BoundSql.of("SELECT * FROM sale"),
                    withoutTax,
                    Map.of("id", "id", "amount", "amount", "tax", "tax"),
                    "id",
                    Sale::id));
            Aggregates<Sale> totals = Aggregates.addTo(grid, Sale.class);
            totals.sum("amount").showIn(grid.getColumnByKey("amount"));
            totals.max("tax").showIn(grid.getColumnByKey("amount"));
            show(grid);
            ColumnExport.of(grid.getColumnByKey("id")).value(sale -> {
                client.sql("UPDATE sale SET amount = 500 WHERE id = ?")
                        .param(sale.id())
                        .update();
                return sale.id();
            });
            assertThat(ReadBack.csv(Export.allRows(grid).withTotals()))
                    .containsExactly("Id|Amount", "1|10", "2|10", "3|10", "Total|30", "Max|2");
        }
    }

    private PaginatedGrid<Visit> visitsInTokyo() {
        PaginatedGrid<Visit> grid = new PaginatedGrid<>(List.of(new Visit(Instant.parse("2026-03-01T23:30:00Z"))));
        Filtering.addTo(grid, Visit.class).withZone(TOKYO);
        show(grid);
        return grid;
    }

    @Test
    void theLatestTimeIsInTheZoneOfItsColumn() throws IOException {
        PaginatedGrid<Visit> grid = visitsInTokyo();
        Aggregates<Visit> totals = Aggregates.addTo(grid, Visit.class);
        grid.addColumn(visit -> "Visit");
        totals.max("at").showIn(grid.addColumn(Visit::at));
        totals.max("at")
                .showIn(grid.addColumn(new LocalDateTimeRenderer<>(
                        visit -> LocalDateTime.ofInstant(visit.at(), TOKYO), "yyyy-MM-dd HH:mm")));
        assertThat(ReadBack.shown(ReadBack.sheet(Export.allRows(grid).withTotals())))
                .endsWith("Visit|2026-03-01 23:30:00|2026-03-02 08:30", "Max|2026-03-01 23:30:00|2026-03-02 08:30");
    }

    @Test
    void totalsAreFoundInAnyFooterRow() throws IOException {
        PaginatedGrid<Sale> grid = new PaginatedGrid<>(Sale.class, false);
        grid.addColumns("id", "amount");
        grid.setItems(List.of(new Sale(1, 10, 0), new Sale(2, 5, 0)));
        Aggregates.addTo(grid, Sale.class).sum("amount").showIn(grid.getColumnByKey("amount"));
        grid.prependFooterRow();
        grid.appendFooterRow();
        show(grid);
        assertThat(ReadBack.csv(Export.allRows(grid).withTotals())).endsWith("2|5", "Total|15");
    }

    @Test
    void aSumOfCentsIsNotShownAsDollars() throws IOException {
        PaginatedGrid<Sale> grid = new PaginatedGrid<>(List.of(new Sale(1, 0, 0), new Sale(2, 1250, 0)));
        NumberFormat dollars = NumberFormat.getCurrencyInstance(Locale.US);
        Aggregates<Sale> totals = Aggregates.addTo(grid, Sale.class);
        grid.addColumn(Sale::id);
        totals.sum("amount").showIn(grid.addColumn(new NumberRenderer<>(sale -> sale.amount() / 100.0, dollars)));
        totals.sum("amount").showIn(grid.addColumn(new NumberRenderer<>(Sale::amount, dollars)));
        assertThat(ReadBack.shown(ReadBack.sheet(Export.allRows(grid).withTotals())))
                .endsWith("2|$12.50|$1,250.00", "Total|1250|$1,250.00");
    }

    @Test
    void aSelectionWithNamedColumnsHasTheZoneOfItsGrid() throws IOException {
        PaginatedGrid<Visit> grid = visitsInTokyo();
        Selection<Visit> selection = SelectionColumn.addTo(grid).getSelection();
        selection.select(grid.getPageItems().get(0));
        assertThat(ReadBack.csv(
                        Export.selected(selection).column("At", Visit::at).withUserZone()))
                .endsWith("2026-03-02T08:30+09:00");
    }
}
