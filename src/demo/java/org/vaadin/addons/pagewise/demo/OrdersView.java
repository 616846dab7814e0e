package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.Optional;
import org.springframework.core.task.TaskExecutor;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.controls.ColumnChooser;
import org.vaadin.addons.pagewise.controls.ItemNavigator;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.export.ColumnExport;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.export.ExportButton;
import org.vaadin.addons.pagewise.filter.FilterBar;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.spring.SpringSources;
import org.vaadin.addons.pagewise.state.ViewState;

/** A back-office screen over a million orders. */
@Route(value = "", layout = DemoLayout.class)
@PageTitle("Orders")
public class OrdersView extends VerticalLayout {
    private final PaginatedGrid<Order> grid = new PaginatedGrid<>();

    public OrdersView(OrderRepository repository, TaskExecutor applicationTaskExecutor) {
        var orders = SpringSources.bean(repository);
        addColumns(orders);
        grid.setDataProvider(SpringSources.keyset(repository));
        grid.getLoadOptions().setInstantTurns(true);
        var filtering = Filtering.addTo(grid, Order.class)
                .add("id", "customer", "product", "placed", "total", "status")
                .search("customer", "product");
        var filters = new FilterBar(filtering);
        filters.setHeaderButtons(true);
        var url = UrlBinding.bind(grid).withFiltering(filtering);

        var state = ViewState.of(grid, url);
        Optional.ofNullable((String) VaadinSession.getCurrent().getAttribute("orders"))
                .ifPresent(state::tryRestore);
        state.addChangeListener(text -> VaadinSession.getCurrent().setAttribute("orders", text));

        var checkboxes = SelectionColumn.addTo(grid);
        checkboxes.setCheckboxLabelGenerator(order -> "order " + order.getId());
        var selection = checkboxes.getSelection();
        selection.setRowClickSelects(false);
        var bar = new SelectionBar(selection);
        bar.setWidthFull();
        SerializableConsumer<List<Order>> delete = batch -> orders.get()
                .deleteAllByIdInBatch(batch.stream().map(Order::getId).toList());
        bar.addActions(new BulkAction<>("Delete selected", selection, applicationTaskExecutor, delete));

        var navigator = new ItemNavigator<>(grid);
        var facts = new Paragraph();
        var detail = new Dialog("Order", facts, navigator);
        navigator.addValueChangeListener(e -> facts.setText(e.getValue().toString()));
        grid.addItemClickListener(e -> navigator.setValue(e.getItem()));
        grid.addItemClickListener(e -> detail.open());
        grid.addPageItemsListener(e -> grid.getColumnByKey("total").setFooter("Page: " + Order.sum(e.getItems())));

        var export = new ExportButton("Export", "orders.csv", () -> Export.allRows(grid));
        var tools = new HorizontalLayout(
                Alignment.BASELINE, filters, new GoToOrderField(grid, orders), new ColumnChooser(grid), export);
        tools.setWrap(true);

        tools.setWidthFull();
        tools.expand(filters);
        var controls = new PaginationControls();
        controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY, ControlsPart.PAGE_SIZE, ControlsPart.JUMP);
        controls.setBoundaryLinks(true);
        setSizeFull();
        add(tools, bar, grid, controls);
    }

    private void addColumns(SerializableSupplier<OrderRepository> orders) {
        grid.setAriaLabel("Orders");
        grid.setMinHeight("16rem");
        grid.setMultiSort(true, true);
        grid.setColumnReorderingAllowed(true);
        grid.setEmptyStateText("There are no orders.");
        grid.addColumn(Order::getId)
                .setHeader("Order")
                .setKey("id")
                .setFlexGrow(0)
                .setWidth("7rem");
        grid.addColumn(Order::getCustomer)
                .setHeader("Customer")
                .setKey("customer")
                .setWidth("9.5rem");
        grid.addColumn(Order::getProduct).setHeader("Product").setKey("product").setWidth("8.5rem");
        grid.addColumn(Order::getPlaced).setHeader("Placed").setKey("placed").setWidth("8rem");
        grid.addColumn(Order::getTotal)
                .setHeader("Total")
                .setKey("total")
                .setWidth("9rem")
                .setTextAlign(ColumnTextAlign.END);
        grid.addColumn(Order::getStatus).setHeader("Status").setKey("status");
        grid.getColumns().forEach(column -> column.setSortable(true).setResizable(true));
        var actions = grid.addComponentColumn(order -> {
                    Button delete = new Button("Delete", event -> {
                        orders.get().deleteById(order.getId());
                        grid.deselect(order);
                        grid.dataChanged();
                    });
                    delete.setAriaLabel("Delete order " + order.getId());
                    delete.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE, ButtonVariant.LUMO_SMALL);
                    return delete;
                })
                .setHeader("Actions")
                .setFlexGrow(0)
                .setWidth("7rem");
        ColumnExport.of(actions).exclude();
        grid.setCardRenderer(card());
    }

    static LitRenderer<Order> card() {
        return LitRenderer.<Order>of("<b>${item.customer}</b><br>${item.facts}")
                .withProperty("customer", Order::getCustomer)
                .withProperty(
                        "facts", order -> order.getProduct() + " · " + order.getTotal() + " · " + order.getStatus());
    }
}
