package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class KeysetSourceTest extends UiTest {
    private final NavigableSet<Integer> ids = new TreeSet<>();
    private final List<String> calls = new ArrayList<>();
    private PaginatedGrid<Row> grid;

    @BeforeEach
    void showGrid() {
        Row.range(1, 100_005).forEach(id -> ids.add(id * 10));
        grid = Fixtures.grid();
        grid.setItems(new KeysetSource<Row, Void>("id", Row::getId, this::seek).withCount(filter -> {
            calls.add("count");
            return (long) ids.size();
        }));
        show(grid, new PaginationControls());
        assertThat(calls).containsExactly("count", "skip 0");
        calls.clear();
    }

    private List<Row> seek(SeekQuery<Void> query) {
        calls.add("skip " + query.getSkip());
        NavigableSet<Integer> sorted =
                query.getSortOrders().get(0).getDirection() == SortDirection.ASCENDING ? ids : ids.descendingSet();
        if (!query.getAfter().isEmpty()) {
            sorted = sorted.tailSet((Integer) query.getAfter().get(0).value(), false);
        }
        return sorted.stream()
                .skip(query.getSkip())
                .limit(query.getLimit())
                .map(Row::new)
                .toList();
    }

    private void goTo(int page, String... expectedCalls) {
        calls.clear();
        grid.setCurrentPage(page);
        respond();
        assertThat(calls).containsExactly(expectedCalls);
        assertThat(sentIds(grid))
                .isEqualTo(ids.stream().skip((page - 1) * 10L).limit(10).toList());
    }

    @Test
    void everyPageIsReadFromTheNearestKnownPlace() {
        goTo(2, "skip 0");
        goTo(10_001, "skip 0");
        goTo(10_000, "skip 0");
        goTo(9_997, "skip 20");
        goTo(9_000, "skip 9960");
        goTo(8_999, "skip 0");
        goTo(9_002, "skip 10");
        goTo(1, "skip 0");
        goTo(9_003, "skip 0");
    }

    @Test
    void positionsAreDroppedOnANewSortOrFilter() {
        goTo(3_000, "skip 29980");
        grid.filterChanged();
        goTo(3_001, "count", "skip 30000");
        Fixtures.sortDescending(grid, "id");
        calls.clear();
        grid.setCurrentPage(3_002);
        respond();
        assertThat(calls).containsExactly("skip 30010");
    }

    @Test
    void nextNeitherRepeatsNorSkipsWhileRowsComeAndGo() {
        ids.tailSet(2_000, false).clear();
        grid.getDataProvider().refreshAll();
        Set<Integer> untouched = new TreeSet<>(ids);
        List<Integer> seen = new ArrayList<>();
        Random random = new Random(7);
        while (true) {
            respond();
            seen.addAll(sentIds(grid));
            if (grid.getPagination().isLastPage()) {
                break;
            }
            for (int change = 0; change < 4; change++) {
                ids.add(random.nextInt(200) * 10 + 5);
                Integer gone = random.nextInt(200) * 10;
                ids.remove(gone);
                untouched.remove(gone);
            }
            grid.getPagination().next();
        }
        assertThat(seen).isSorted().doesNotHaveDuplicates().containsAll(untouched);
    }

    @Test
    void shrunkenDataEndsOnItsLastPage() {
        goTo(6, "skip 40");
        ids.tailSet(250, false).clear();
        grid.getPagination().next();
        respond();
        assertThat(grid.getCurrentPage()).isEqualTo(3);
        assertThat(sentIds(grid)).containsExactly(210, 220, 230, 240, 250);
    }

    @Test
    void rememberedPositionsAreBounded() {
        for (int page = 2; page < 300; page++) {
            grid.setCurrentPage(page);
            respond();
        }
        assertThat(RowLoader.of(grid).facts().positions().oldestFirst()).hasSize(32);
    }

    @Test
    void bulkReadsSeekAndIgnoreRowsInsertedMeanwhile() {
        Selection<Row> selection = SelectionColumn.addTo(grid).getSelection();
        selection.selectAllMatching();
        assertThat(selection.stream().count()).isEqualTo(100_005);
        selection.forEachBatch(batch -> {
            ids.add(ids.last() + 1_000_001);
            Row.ids(batch).forEach(ids::remove);
        });
        assertThat(ids).hasSize(201).allMatch(id -> id > 1_000_050);
        assertThat(calls).containsOnly("skip 0");
    }

    @Test
    void anUnknownSortPropertyIsNamed() {
        Fixtures.sortDescending(grid, "group");
        respond();
        assertThat(takeErrors()).singleElement().asString().contains("'group'", "withSortProperty");
    }

    @Test
    void worksInAPlainGridToo() {
        Grid<Row> plain = new Grid<>();
        plain.setDataProvider(grid.getDataProvider());
        show(plain);
        assertThat(sentIds(plain)).hasSize(50).startsWith(10, 20);
        assertThat(plain.getGenericDataView().getItem(777).getId()).isEqualTo(7_780);
    }
}
