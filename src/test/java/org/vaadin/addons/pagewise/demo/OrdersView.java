package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.Optional;
import org.springframework.core.task.TaskExecutor;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.spring.SpringSources;

/** A million orders, paged by keyset, with search, a way to an order by its number, sorting, selection and deletion. */
@Route(value = "", layout = DemoLayout.class)
@PageTitle("Orders")
public class OrdersView extends VerticalLayout {
    private final SerializableSupplier<OrderRepository> orders;
    private final PaginatedGrid<Order> grid = new PaginatedGrid<>();
    private long foundId;

    public OrdersView(OrderRepository repository, TaskExecutor applicationTaskExecutor) {
        orders = SpringSources.bean(repository);
        addColumns();
        FilterSetter<Specification<Order>> filter = grid.setItemsWithFilter(SpringSources.keyset(repository));
        Selection<Order> selection = SelectionColumn.addTo(grid).getSelection();
        UrlBinding.bind(grid);

        TextField search = new TextField();
        search.setAriaLabel("Search");
        search.setPlaceholder("Search customer or product");
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.setWidth("18rem");
        search.addValueChangeListener(event ->
                filter.setFilter(event.getValue().isBlank() ? null : OrderRepository.containing(event.getValue())));

        SelectionBar selectionBar = new SelectionBar(selection);
        SerializableSupplier<TaskExecutor> executor = SpringSources.bean(applicationTaskExecutor);
        selectionBar.addActions(new Button(
                "Delete selected",
                event -> new BulkDeleteDialog(selection, orders, executor, () -> {
                            selection.clear();
                            grid.getDataProvider().refreshAll();
                        })
                        .open()));
        selectionBar.setWidthFull();

        PaginationControls controls = new PaginationControls();
        controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY, ControlsPart.PAGE_SIZE, ControlsPart.JUMP);
        controls.setBoundaryLinks(true);

        grid.setSizeFull();
        grid.setMinHeight("12rem");
        setSizeFull();
        HorizontalLayout fields = new HorizontalLayout(search, goToField());
        fields.setWrap(true);
        add(fields, selectionBar, grid, controls);
    }

    private TextField goToField() {
        TextField number = new TextField();
        number.setId("go-to-order");
        number.setAriaLabel("Go to order");
        number.setPlaceholder("Go to order number");
        number.setManualValidation(true);
        number.setWidth("12rem");
        // Enter goes to the order again after the user has paged away, although the text has not changed.
        number.addKeyPressListener(Key.ENTER, event -> goToOrder(number));
        number.setValueChangeMode(ValueChangeMode.EAGER);
        grid.setPartNameGenerator(order -> order.getId() == foundId ? "found" : null);
        return number;
    }

    private void goToOrder(TextField number) {
        String text = number.getValue().strip();
        Optional<Order> order =
                text.matches("[0-9]{1,18}") ? orders.get().findById(Long.valueOf(text)) : Optional.empty();
        boolean found = order.isPresent() && grid.goToItem(order.get());
        number.setErrorMessage(order.isPresent() ? "That order does not match the search." : "There is no such order.");
        number.setInvalid(!found && !text.isEmpty());
        foundId = found ? order.get().getId() : 0;
        grid.getDataCommunicator().reset();
    }

    private void addColumns() {
        grid.setAriaLabel("Orders");
        grid.setMultiSort(true, true);
        grid.setEmptyStateText("No order matches.");
        grid.addColumn(Order::getId)
                .setHeader("Order")
                .setKey("id")
                .setSortable(true)
                .setFlexGrow(0)
                .setWidth("7rem");
        grid.addColumn(Order::getCustomer)
                .setHeader("Customer")
                .setKey("customer")
                .setSortable(true)
                .setWidth("10rem");
        grid.addColumn(Order::getProduct).setHeader("Product").setKey("product").setSortable(true);
        grid.addColumn(Order::getPlaced)
                .setHeader("Placed")
                .setKey("placed")
                .setSortable(true)
                .setWidth("8rem");
        grid.addColumn(Order::getTotal)
                .setHeader("Total")
                .setKey("total")
                .setSortProperty("totalCents")
                .setTextAlign(ColumnTextAlign.END);
        grid.addComponentColumn(this::deleteButton)
                .setHeader("Actions")
                .setFlexGrow(0)
                .setWidth("7rem");
    }

    private Button deleteButton(Order order) {
        Button delete = new Button("Delete", event -> {
            orders.get().deleteById(order.getId());
            grid.deselect(order);
            grid.getDataProvider().refreshAll();
        });
        delete.setAriaLabel("Delete order " + order.getId());
        delete.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE, ButtonVariant.LUMO_SMALL);
        return delete;
    }
}
