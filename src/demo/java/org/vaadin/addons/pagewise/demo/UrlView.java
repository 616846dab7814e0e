package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.scope.ControlsPart;

@Route(value = "url", layout = DemoLayout.class)
@PageTitle("Pages in the URL")
public class UrlView extends VerticalLayout {
    public UrlView() {
        add(new Paragraph("Turn pages and sort, then reload, or use Back and Forward."));
        UrlBinding.bind(addGrid("Shop"));
        UrlBinding.bind(addGrid("Warehouse")).withPrefix("warehouse.");
    }

    private PaginatedGrid<Product> addGrid(String name) {
        PaginatedGrid<Product> grid = Product.smallGrid(95);
        grid.setPaginationId(name);
        PaginationControls controls = new PaginationControls(name);
        controls.setAriaLabel(name);
        controls.setParts(ControlsPart.LINKS, ControlsPart.PAGE_SIZE);
        controls.setPageSizes(5, 10, 25);
        add(new H2(name), grid, controls);
        return grid;
    }
}
