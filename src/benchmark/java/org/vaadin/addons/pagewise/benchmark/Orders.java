package org.vaadin.addons.pagewise.benchmark;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.firitin.components.grid.PagingGrid;

/** The grids whose page turns are compared: a million generated orders, in pages of 50 rows and 5 columns. */
final class Orders {
    static final int PAGE_SIZE = 50;
    static final int TOTAL = 1_000_000;

    private Orders() {}

    static List<Integer> fetch(long offset, int limit, int latency) {
        LockSupport.parkNanos(latency * 1_000_000L);
        return IntStream.range(0, limit).mapToObj(i -> (int) offset + i).toList();
    }

    static String customer(int id) {
        return "Customer " + id * 31 % 9_973;
    }

    static <G extends Grid<Integer>> G withColumns(G grid) {
        grid.addColumn(id -> id).setHeader("Order");
        grid.addColumn(Orders::customer).setHeader("Customer");
        grid.addColumn(id -> "Product " + id * 7 % 101).setHeader("Product");
        grid.addColumn(id -> LocalDate.of(2021, 1, 1).plusDays(id % 2_000)).setHeader("Placed");
        grid.addColumn(id -> id * 79 % 2_500 + ".50").setHeader("Total");
        return grid;
    }

    static PaginatedGrid<Integer> pagewise(int latency) {
        PaginatedGrid<Integer> grid = withColumns(new PaginatedGrid<>(PAGE_SIZE));
        grid.setItems(query -> fetch(query.getOffset(), query.getLimit(), latency).stream(), query -> TOTAL);
        grid.setAllRowsVisible(true);
        return grid;
    }

    static Component withPager(boolean instantTurns) {
        PaginatedGrid<Integer> grid = pagewise(0);
        grid.getLoadOptions().setInstantTurns(instantTurns);
        return new Div(grid, new PaginationControls());
    }

    static PagingGrid<Integer> viritin(int latency) {
        PagingGrid<Integer> grid = withColumns(new PagingGrid<>());
        grid.setPageSize(PAGE_SIZE);
        grid.setPagingDataProvider((page, size) -> fetch(page * size, size, latency));
        grid.setTotalResults(TOTAL);
        grid.setAllRowsVisible(true);
        return grid;
    }
}
