package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.Optional;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;

/** Takes an order's number, and turns the grid to it. */
class GoToOrderField extends TextField {
    private long foundId;

    GoToOrderField(PaginatedGrid<Order> grid, SerializableSupplier<OrderRepository> orders) {
        setId("go-to-order");
        setAriaLabel("Go to order");
        setPlaceholder("Go to order number");
        setManualValidation(true);
        setWidth("12rem");
        // Enter goes to the order again after the user has paged away, although the text has not changed.
        addKeyPressListener(Key.ENTER, event -> go(grid, orders.get()));
        setValueChangeMode(ValueChangeMode.EAGER);
        grid.setPartNameGenerator(order -> order.getId() == foundId ? "found" : null);
    }

    private void go(PaginatedGrid<Order> grid, OrderRepository orders) {
        String text = getValue().strip();
        Optional<Order> order = text.matches("[0-9]{1,18}") ? orders.findById(Long.valueOf(text)) : Optional.empty();
        boolean found = order.isPresent() && grid.goToItem(order.get());
        setErrorMessage(order.isPresent() ? "That order does not match the search." : "There is no such order.");
        setInvalid(!found && !text.isEmpty());
        foundId = found ? order.get().getId() : 0;
        grid.getDataCommunicator().reset();
    }
}
