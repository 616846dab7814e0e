package org.vaadin.addons.pagewise.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.vaadin.browserless.BrowserlessTest;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.Route;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.filter.FilterBar;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;

/** Opens a view without a browser. */
public class TicketsViewTest extends BrowserlessTest {
    /** A row. */
    public record Ticket(int number) {}

    /** The view to test, which in your project has a file of its own. */
    @Route("tickets")
    public static class TicketsView extends VerticalLayout {
        final PaginatedGrid<Ticket> grid = new PaginatedGrid<>(Ticket.class);
        final Filtering<Ticket> filtering = Filtering.addTo(grid, Ticket.class).add("number");

        /** Shows 95 tickets. */
        public TicketsView() {
            grid.setItems(IntStream.rangeClosed(1, 95).mapToObj(Ticket::new).toList());
            add(new FilterBar(filtering), grid, new PaginationControls());
        }
    }

    @Test
    void aFilterReturnsToTheFirstPage() {
        TicketsView view = navigate(TicketsView.class);
        view.grid.setCurrentPage(2);
        assertEquals("21", test(view.grid).getCellText(0, 0));

        view.filtering.setValue(RowFilter.atLeast("number", 90));

        assertEquals("90", test(view.grid).getCellText(0, 0));
        assertEquals(6, view.grid.getPagination().getTotalItems().orElseThrow());
    }
}
