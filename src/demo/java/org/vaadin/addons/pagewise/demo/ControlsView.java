package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.FlexComponent;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.pagewise.controls.PageButton;
import org.vaadin.addons.pagewise.controls.PageJumpField;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.PaginationControlsVariant;
import org.vaadin.addons.pagewise.controls.PaginationSummary;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.PaginationTemplate;

/** Five pagers on one grid. */
@Route(value = "controls", layout = DemoLayout.class)
@PageTitle("Controls")
public class ControlsView extends VerticalLayout {
    public ControlsView() {
        PaginatedGrid<Product> grid = Product.smallGrid(530);
        grid.addRowNumberColumn();
        grid.setRevealOnPageChange(false);
        add(grid);

        section("With the application's defaults");

        PaginationControls complete = section("Every part");
        complete.setParts(ControlsPart.values());
        complete.setBoundaryLinks(true);
        complete.getOptions().setAllItemsOffered(true);

        PaginationControls small = section("Small, with your own components");
        small.addThemeVariants(PaginationControlsVariant.SMALL);
        small.setMaxSize(9);
        small.addToPrefix(new Span("Products"));
        small.addToSuffix(new Button("Refresh", event -> grid.getDataProvider().refreshAll()));

        section("From a template").setTemplate(ControlsView::previousSummaryNext);

        add(
                new H2("Parts by themselves"),
                new HorizontalLayout(FlexComponent.Alignment.BASELINE, new PaginationSummary(), new PageJumpField()));
    }

    private static Component previousSummaryNext(PaginationTemplate.Context context) {
        PageButton previous = new PageButton(PageButton.Action.PREVIOUS);
        PageButton next = new PageButton(PageButton.Action.NEXT);
        previous.setLabelVisible(true);
        next.setLabelVisible(true);
        Span position = new Span();
        Pagination pagination = context.getPagination();
        context.onRedraw(texts -> position.setText(
                texts.get(PagewiseI18n.Key.PAGE_OF, pagination.getCurrentPage(), pagination.getLastPage())));

        HorizontalLayout row = new HorizontalLayout(FlexComponent.Alignment.CENTER, previous, position, next);
        row.setJustifyContentMode(FlexComponent.JustifyContentMode.BETWEEN);
        row.setSpacing(false);
        row.setWidth("26rem");
        return row;
    }

    private PaginationControls section(String title) {
        PaginationControls controls = new PaginationControls();
        controls.setAriaLabel(title);
        add(new H2(title), controls);
        return controls;
    }
}
