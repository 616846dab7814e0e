package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.scope.ControlsPart;

@Route(value = "auto-size", layout = DemoLayout.class)
@PageTitle("Automatic page size")
public class AutoSizeView extends VerticalLayout {
    public AutoSizeView() {
        PaginatedGrid<Product> grid = Product.withColumns(new PaginatedGrid<>(Product.first(1_000)));
        grid.setAutoPageSize(true);
        grid.setSizeFull();
        PaginationControls controls = new PaginationControls();
        controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY);
        setSizeFull();
        add(new Paragraph("Resize the window: a page is as many rows as fit."), grid, controls);
    }
}
