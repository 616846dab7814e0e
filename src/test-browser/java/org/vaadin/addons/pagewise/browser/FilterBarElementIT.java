package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.component.html.Div;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.filter.FilterBar;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Purchase;
import org.vaadin.addons.pagewise.testing.FilterBarElement;

/** The editors whose fields open a calendar or a list, worked through the page objects. */
class FilterBarElementIT extends BrowserTest {
    private FilterBarElement openPurchases() {
        open(() -> {
            PaginatedGrid<Purchase> grid = Purchase.grid();
            Aggregates.addTo(grid, Purchase.class).sum("total").showIn(grid.getColumnByKey("total"));
            return new Div(new FilterBar(Purchase.filtering(grid)), grid);
        });
        return new FilterBarElement(element("pagewise-filter-bar"));
    }

    @InEveryEngine
    void typedDatesAndALookupAreAppliedAndTheFooterFollows() {
        FilterBarElement filters = openPurchases();
        filters.edit("due");
        filters.type(0, "3/2/2024");
        filters.type(1, "3/7/2024");
        filters.apply();
        assertThat(grid().getColumnTexts(0)).containsExactly("1", "2", "3", "4", "5", "6");
        filters.edit("buyer.id");
        filters.toggleOption("Buyer 1");
        filters.apply();
        assertThat(grid().getColumnTexts(0)).containsExactly("1", "6");
        assertThat(grid().getFooterText(2)).isEqualTo("Total: 703.50");
        assertThat(grid().getFooterText(0)).isEmpty();
    }

    @Test
    void aRefusedValueFailsTheStep() {
        FilterBarElement filters = openPurchases();
        filters.edit("total");
        filters.type(0, "9");
        filters.type(1, "1");
        assertThatIllegalStateException().isThrownBy(filters::apply).withMessageContaining("was not applied");
        assertThat(filters.getChips()).isEmpty();
    }
}
