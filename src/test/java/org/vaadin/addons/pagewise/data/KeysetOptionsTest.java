package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.UiTest;

/** What a hand-written keyset source can add: a composite key, a quick jump and a count from a row. */
class KeysetOptionsTest extends UiTest {
    private final List<Line> lines = new ArrayList<>(
            IntStream.range(0, 3_000).mapToObj(n -> new Line(n / 3, n % 3)).toList());
    private final List<String> calls = new ArrayList<>();
    private final KeysetSource<Line, Void> source = new KeysetSource<Line, Void>("invoice", Line::invoice, query -> {
                calls.add("rows, skip " + query.getSkip());
                return window(query).toList();
            })
            .withKeyProperty("position", Line::position)
            .withCount(filter -> (long) lines.size());

    private Stream<Line> after(SeekQuery<Void> query) {
        assertThat(query.getSortOrders()).extracting(QuerySortOrder::getSorted).containsExactly("invoice", "position");
        Comparator<Line> ascending = Comparator.comparing(Line::invoice).thenComparing(Line::position);
        Comparator<Line> order = query.getSortOrders().get(0).getDirection() == SortDirection.ASCENDING
                ? ascending
                : ascending.reversed();
        List<Integer> from = query.getAfter().stream()
                .map(key -> ((Number) key.value()).intValue())
                .toList();
        return lines.stream()
                .sorted(order)
                .filter(line -> from.isEmpty() || order.compare(line, new Line(from.get(0), from.get(1))) > 0);
    }

    private Stream<Line> window(SeekQuery<Void> query) {
        return after(query).skip(query.getSkip()).limit(query.getLimit());
    }

    private PaginatedGrid<Line> shownGrid() {
        PaginatedGrid<Line> grid = new PaginatedGrid<>(10);
        grid.setItems(source);
        show(grid);
        calls.clear();
        return grid;
    }

    @Test
    void allPartsOfAKeyIdentifyAnItem() {
        assertThat(source.getId(new Line(4, 2))).isEqualTo(List.of(4, 2));
        assertThat(shownGrid().getLazyDataView().getItems()).containsExactlyElementsOf(lines);
        assertThatThrownBy(() -> source.withKeyProperty("invoice", Line::invoice))
                .hasMessageContaining("'invoice' is a part of the key already");
    }

    @Test
    void onlyAFarJumpSkipsOverTheSortValues() {
        // The values come as longs, where the items have ints.
        source.withSortValueQuery(query -> {
            calls.add("values, skip " + query.getSkip());
            return window(query)
                    .map(line -> List.of((long) line.invoice(), (long) line.position()))
                    .toList();
        });
        PaginatedGrid<Line> grid = shownGrid();
        for (int page : List.of(101, 104, 201)) {
            grid.setCurrentPage(page);
            assertThat(grid.getPageItems()).isEqualTo(lines.subList(page * 10 - 10, page * 10));
        }
        assertThat(calls)
                .containsExactly(
                        "values, skip 989", "rows, skip 0", "rows, skip 20", "values, skip 959", "rows, skip 0");
    }

    @Test
    void aSortValueQueryThatLeavesOutAValueIsNamed() {
        source.withSortValueQuery(
                query -> window(query).map(line -> List.of(line.invoice())).toList());
        shownGrid().setCurrentPage(100);
        respond();
        assertThat(takeErrors()).singleElement().asString().contains("sort value query", "[invoice, position]");
    }

    @Test
    void anIndexTakesOneCountWhereTheSourceOffersIt() {
        PaginatedGrid<Line> grid = shownGrid();
        assertThat(grid.findItemIndex(new Line(700, 1))).hasValue(2_101);

        source.withCountAfter(query -> {
            calls.add("count");
            return after(query).count();
        });
        calls.clear();
        assertThat(grid.findItemIndex(new Line(700, 1))).hasValue(2_101);
        assertThat(calls).containsExactly("rows, skip 0", "rows, skip 0", "count");

        grid.scrollToItem(new Line(700, 1));
        assertThat(grid.getCurrentPage()).isEqualTo(211);
    }

    @Test
    void neighboursAreSoughtAndADeletedItemHasNone() {
        PaginatedGrid<Line> grid = shownGrid();
        assertThat(grid.findItemAfter(new Line(700, 2))).hasValue(new Line(701, 0));
        assertThat(grid.findItemBefore(new Line(700, 0))).hasValue(new Line(699, 2));
        assertThat(grid.findItemAfter(new Line(999, 2))).isEmpty();
        lines.remove(new Line(700, 2));
        assertThat(grid.findItemAfter(new Line(700, 2))).isEmpty();
        assertThat(calls).hasSize(11).containsOnly("rows, skip 0");
    }

    @Test
    void sqlHasEitherOrderOfNullsAndValuesThatDriversTake() {
        Instant now = Instant.parse("2026-01-02T03:04:05.123456Z");
        SeekQuery<Void> query = new SeekQuery<>(
                QuerySortOrder.asc("day").thenDesc("at").build(), List.of(DayOfWeek.FRIDAY, now), 0, 1, null);
        Map<String, String> columns = Map.of("day", "d", "at", "t");
        assertThat(query.toSql(columns, Set.of("day"), SeekSql.NullOrder.KEYWORDS)
                        .orderBy())
                .isEqualTo("d ASC NULLS LAST, t DESC");
        SeekSql sql = query.toSql(columns, Set.of("day"), SeekSql.NullOrder.EXPRESSION);
        assertThat(sql.orderBy()).isEqualTo("CASE WHEN d IS NULL THEN 1 ELSE 0 END ASC, d ASC, t DESC");
        assertThat(sql.parameters()).containsExactly("FRIDAY", "FRIDAY", Timestamp.from(now));
    }

    private record Line(int invoice, int position) implements Serializable {}
}
