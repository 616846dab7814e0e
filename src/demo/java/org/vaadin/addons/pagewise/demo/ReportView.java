package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.springframework.core.task.TaskExecutor;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.data.PageIndex;
import org.vaadin.addons.pagewise.filter.FilterBar;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.spring.SpringSources;

/** A million orders that open at once: the count stops at a limit, and totals and options' counts follow the rows. */
@Route(value = "report", layout = DemoLayout.class)
@PageTitle("Counts and totals")
public class ReportView extends VerticalLayout {
    public ReportView(OrderRepository repository, TaskExecutor applicationTaskExecutor, PageIndex pageIndex) {
        var grid = new PaginatedGrid<>(Order.class, false);
        grid.setAriaLabel("Orders");
        grid.addColumns("id", "customer", "product", "placed", "total", "status");
        grid.getColumns().forEach(column -> column.setAutoWidth(false).setWidth("8.5rem"));
        grid.getColumnByKey("total").setTextAlign(ColumnTextAlign.END).setWidth("14rem");
        grid.getColumnByKey("placed").setWidth("11rem");
        grid.getColumnByKey("id").setWidth("6rem").setFlexGrow(0);
        grid.setCardRenderer(OrdersView.card());
        grid.setDataProvider(SpringSources.keyset(repository).withPageIndex(SpringSources.bean(pageIndex), "orders"));
        grid.getLoadOptions().setExecutorSupplier(SpringSources.bean(applicationTaskExecutor));
        grid.getLoadOptions().setCountLimit(10_000);

        var totals = Aggregates.addTo(grid, Order.class);
        totals.sum("total").showIn(grid.getColumnByKey("total"));
        totals.average("total").showIn(grid.getColumnByKey("total"));
        totals.min("placed").showIn(grid.getColumnByKey("placed"));
        totals.max("placed").showIn(grid.getColumnByKey("placed"));

        var filtering = Filtering.addTo(grid, Order.class)
                .add("placed", "total", "status")
                .search("customer", "product")
                .withCounts("status");
        UrlBinding.bind(grid).withFiltering(filtering);

        var controls = new PaginationControls();
        controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY, ControlsPart.JUMP);
        controls.setBoundaryLinks(true);
        setSizeFull();
        add(new FilterBar(filtering), grid, controls);
    }
}
