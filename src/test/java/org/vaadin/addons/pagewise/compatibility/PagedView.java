package org.vaadin.addons.pagewise.compatibility;

import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.support.Row;

/** A view as an application on 1.0.0 could have it. Each component has the rows 1 to 95, ten to a page. */
public class PagedView extends Div {
    static final String AWKWARD_KEY = "größe, net&tax";

    final PaginatedGrid<Row> grid = grid();
    final PaginatedGrid<Row> prefixed = grid();
    final PaginatedList<Row> list = new PaginatedList<>();
    final UrlBinding binding = UrlBinding.bind(grid);
    final UrlBinding prefixedBinding = UrlBinding.bind(prefixed).withPrefix("orders.");

    public PagedView() {
        // An empty sort is written only by a grid that starts with one.
        prefixed.sort(GridSortOrder.desc(prefixed.getColumnByKey("id")).build());
        list.setRenderer((row, onPage, index) -> new Span(row.toString()));
        list.setItems(rows());
        list.getPagination().setItemsPerPage(10);
        UrlBinding.bind(list).withParameterNames("p", "n", "by");
        add(grid, prefixed, list);
        for (var pagination : List.of(grid.getPagination(), prefixed.getPagination(), list.getPagination())) {
            PaginationControls controls = new PaginationControls(pagination);
            controls.setPageSizes(5, 10, 25);
            controls.getOptions().setAllItemsOffered(true);
            add(controls);
        }
    }

    private static PaginatedGrid<Row> grid() {
        PaginatedGrid<Row> grid = new PaginatedGrid<>(10);
        grid.addColumn(Row::getId).setKey("id").setSortable(true);
        grid.addColumn(Row::getGroup).setKey("group").setSortable(true);
        grid.addColumn(row -> row.getId() % 10).setKey(AWKWARD_KEY).setSortable(true);
        grid.setMultiSort(true);
        grid.setItems(rows());
        return grid;
    }

    private static List<Row> rows() {
        return Row.range(1, 95).stream().map(Row::new).toList();
    }
}
