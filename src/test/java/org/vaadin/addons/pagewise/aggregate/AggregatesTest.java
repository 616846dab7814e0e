package org.vaadin.addons.pagewise.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.UiTest;

class AggregatesTest extends UiTest {
    private final Table table = new Table(95);
    private final List<Optional<Integer>> asked = new ArrayList<>();
    private final PaginatedGrid<Row> grid = Fixtures.grid();

    public record Line(
            int id, Long big, BigDecimal price, Double share, LocalDate due, List<Integer> parts, String name)
            implements Serializable {}

    private static List<String> footer(Grid.Column<?> column) {
        return column.getFooterComponent()
                .getElement()
                .getChildren()
                .map(Element::getText)
                .toList();
    }

    private FilterSetter<Integer> showWithCallback() {
        DataProvider<Row, Integer> provider = table.provider(Table.Kind.KEYSET);
        FilterSetter<Integer> filter = grid.setItemsWithFilter(provider);
        Aggregates<Row> totals = Aggregates.addTo(grid, Row.class);
        totals.sum("id").showIn(grid.getColumnByKey("id"));
        totals.setCallback(provider, divisor -> {
            asked.add(divisor);
            return List.of(table.matching(divisor, List.of()).stream()
                    .mapToInt(id -> id)
                    .sum());
        });
        show(grid);
        return filter;
    }

    private String total() {
        return footer(grid.getColumnByKey("id")).get(0);
    }

    @Test
    void theyComeAfterTheRowsAndOnlyAFilterOrRefreshAsksAgain() {
        FilterSetter<Integer> filter = showWithCallback();
        assertThat(sentIds(grid)).hasSize(10);
        assertThat(total()).isEqualTo("Total: …");
        assertThat(asked).isEmpty();
        followUp();
        assertThat(total()).isEqualTo("Total: 4,560");

        grid.setCurrentPage(3);
        Fixtures.sortDescending(grid, "group");
        respond();
        assertThat(followUpIfAsked()).isFalse();

        filter.setFilter(40);
        respond();
        assertThat(total()).isEqualTo("Total: …");
        followUp();
        assertThat(total()).isEqualTo("Total: 120");
        table.ids.remove(40);
        grid.getDataProvider().refreshItem(new Row(7));
        respond();
        followUp();
        assertThat(total()).isEqualTo("Total: 80");
        assertThat(asked).hasSize(3);
    }

    @Test
    void aValueForAnOlderFilterIsNeverShown() {
        ManualExecutor executor = new ManualExecutor();
        grid.getLoadOptions().setExecutor(executor);
        FilterSetter<Integer> filter = showWithCallback();
        executor.runNext();
        followUp();
        followUpIfAsked();
        executor.runNext();
        filter.setFilter(40);
        followUp();
        assertThat(total()).isEqualTo("Total: …");
        executor.runNext();
        followUp();
        assertThat(total()).isEqualTo("Total: …");
        followUpIfAsked();
        executor.runNext();
        followUp();
        assertThat(total()).isEqualTo("Total: 120");
        assertThat(asked).containsExactly(Optional.empty(), Optional.of(40));
    }

    @Test
    void aSourceThatCannotAddUpNamesTheFixAndKeepsItsRows() {
        table.feed(grid, Table.Kind.OFFSET);
        Aggregates.addTo(grid, Row.class).sum("id").showIn(grid.getColumnByKey("id"));
        show(grid);
        assertThat(takeErrors()).singleElement().asString().contains("Aggregates.setCallback");
        assertThat(total()).isEqualTo("Total: not available");
        assertThat(grid.getPagination().isFailed()).isFalse();
        grid.setCurrentPage(2);
        respond();
        assertThat(sentIds(grid)).isEqualTo(Row.range(11, 20));
    }

    @Test
    void inMemoryMoneyIsExactNothingOverflowsAndNullsTakeNoPart() {
        ui.setLocale(Locale.GERMANY);
        PaginatedGrid<Line> lines = new PaginatedGrid<>(2);
        Grid.Column<Line> column = lines.addColumn(Line::price);
        lines.setItems(List.of(
                new Line(1, Long.MAX_VALUE, new BigDecimal("1000.10"), 0.1, LocalDate.of(2026, 3, 1), List.of(), "a"),
                new Line(2, Long.MAX_VALUE, new BigDecimal("0.20"), 0.2, LocalDate.of(2026, 1, 31), List.of(), "b"),
                new Line(3, null, null, null, null, List.of(), "c")));
        Filtering<Line> filtering = Filtering.addTo(lines, Line.class).add("id");
        Aggregates<Line> totals = Aggregates.addTo(lines, Line.class);
        totals.sum("price").showIn(column);
        totals.average("price").showIn(column);
        totals.min("due").showIn(column);
        totals.max("share").showIn(column, share -> "<" + share + ">");
        show(lines);
        assertThat(footer(column))
                .containsExactly("Summe: 1.000,30", "Durchschnitt: 500,15", "Min.: 31.01.2026", "<0.2>");
        assertThat(totals.sum("big").getValue()).contains(new BigDecimal("18446744073709551614"));
        assertThat(totals.sum("share").getValue()).contains(new BigDecimal("0.3"));

        filtering.setValue(RowFilter.oneOf("id", 3));
        ui.setLocale(Locale.ENGLISH);
        respond();
        assertThat(footer(column)).containsExactly("Total: 0", "Average: –", "Min: –", "–");
        assertThatThrownBy(() -> totals.sum("parts")).hasMessageContaining("through a collection");
        assertThatThrownBy(() -> totals.sum("due")).hasMessageContaining("no sum of 'due'");
        assertThatThrownBy(() -> totals.max("nothing")).hasMessageContaining("no property");
    }

    @Test
    void listsTellListenersAndATreeAddsEveryLevel() {
        VirtualRepeat<Row> list = new VirtualRepeat<>();
        ListDataProvider<Row> rows =
                new ListDataProvider<>(Row.range(1, 4).stream().map(Row::new).toList());
        list.setItems(rows);
        Aggregates<Row> totals = Aggregates.addTo(list, Row.class);
        Aggregate<BigDecimal> sum = totals.sum("id");
        List<Object> heard = new ArrayList<>();
        totals.addChangeListener(() ->
                heard.add(totals.isUpToDate() ? sum.getValue().orElseThrow().intValue() : "old"));
        show(list);
        rows.setFilter(row -> row.getId() > 2);
        respond();
        assertThat(heard).containsExactly(10, 7);

        PaginatedTreeGrid<Integer> tree = new PaginatedTreeGrid<>();
        tree.setItems(List.of(1, 2), parent -> parent < 10 ? List.of(parent * 10) : List.of());
        assertThat(Aggregates.addTo(tree, Integer.class).sum("intValue").getValue())
                .contains(BigDecimal.valueOf(33));
    }

    @Test
    void manyRowsInMemoryAreAddedUpAfterTheyAreShownAndOnNoOtherThread() {
        ManualExecutor executor = new ManualExecutor();
        grid.setItems(Row.range(1, 20_000).stream().map(Row::new).toList());
        Aggregates.addTo(grid, Row.class).sum("id").showIn(grid.getColumnByKey("id"));
        show(grid);
        assertThat(total()).isEqualTo("Total: …");
        grid.getLoadOptions().setExecutor(executor);
        followUp();
        assertThat(total()).isEqualTo("Total: 200,010,000");
        assertThat(executor.waiting()).isZero();
    }

    @Test
    void aRestoredGridFollowsItsFilter() {
        grid.setItems(Row.range(1, 4).stream().map(Row::new).toList());
        Aggregate<BigDecimal> sum =
                Aggregates.addTo(grid, Row.class).sum("id").showIn(grid.getColumnByKey("id"), value -> "All: " + value);
        sum.getValue();
        PaginatedGrid<Row> restored = Fixtures.deserialize(Fixtures.serialize(grid));
        restored.getListDataView().addFilter(row -> row.getId() > 1);
        show(restored);
        assertThat(footer(restored.getColumnByKey("id"))).containsExactly("All: 9");
    }
}
