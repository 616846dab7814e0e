package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.scope.Multiton;
import org.vaadin.addons.pagewise.scope.Paginations;

/** One figure over all the grids of the UI, kept current by its {@link Multiton}. */
@Route(value = "totals", layout = DemoLayout.class)
@PageTitle("Totals over grids")
public class TotalsView extends VerticalLayout {
    private final H2 total = new H2();

    public TotalsView() {
        total.setId("total");
        add(total);
        for (int count : List.of(12, 34, 56)) {
            PaginatedGrid<Product> grid = Product.smallGrid(count);
            grid.setItemsPerPage(3);
            PaginationControls controls = new PaginationControls();
            controls.setAriaLabel(count + " products");
            controls.addToSuffix(new Checkbox(
                    "Low stock only",
                    event -> grid.getListDataView().setFilter(product -> !event.getValue() || product.stock() < 30)));
            // A layout of their own makes this grid the nearest to these controls.
            VerticalLayout pair = new VerticalLayout(grid, controls);
            pair.setPadding(false);
            add(pair);
        }
    }

    @Override
    protected void onAttach(AttachEvent event) {
        Registration registration = Paginations.of(event.getUI())
                .addReducedValueListener(
                        all -> all.reduce(
                                pagination -> pagination.getTotalItems().orElse(0), 0L, Long::sum),
                        sum -> total.setText(sum + " products in all"));
        addDetachListener(detach -> {
            registration.remove();
            detach.unregisterListener();
        });
    }
}
