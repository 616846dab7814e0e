package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.springframework.jdbc.core.JdbcTemplate;
import org.vaadin.addons.pagewise.filter.FilterBar;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Axe;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

/** The demo's bounded count, totals and counted options, on a million rows in H2. */
class ReportIT extends BrowserTest {
    private static String ask(String format, String select) {
        return String.format(
                Locale.ENGLISH,
                format,
                APPLICATION.getBean(JdbcTemplate.class).queryForObject("SELECT " + select, BigDecimal.class));
    }

    private static void awaitSum(String where) {
        String sum = ask("Total: %,.2f", "SUM(total) FROM orders WHERE " + where);
        eventually(() -> assertThat(element("[data-aggregate=sum]").getText()).isEqualTo(sum));
    }

    @Test
    void aLongListOfOptionsIsCountedInItsDropdown() {
        open(() -> {
            PaginatedGrid<Row> grid = Fixtures.grid();
            grid.setItems(Row.range(1, 20).stream().map(Row::new).toList());
            return new VerticalLayout(
                    new FilterBar(Filtering.addTo(grid, Row.class)
                            .addChoice("group", Row.range(0, 11), group -> "G" + group)
                            .withCounts("group")),
                    grid);
        });
        element("[data-add]").click();
        eventually(() -> element(".pagewise-filter-list [data-key=group]").click());
        eventually(() -> element("vaadin-multi-select-combo-box input").click());
        eventually(() -> assertThat(
                        elements("vaadin-multi-select-combo-box-item").stream().map(WebElement::getText))
                .contains("G0 (2)", "G1 (3)", "G7 (0)"));
    }

    @Test
    void theCountStopsAndTheTotalsAndOptionsFollowTheFilter() {
        open("/report");
        eventually(() -> assertThat(controls().getSummary()).startsWith("1–20 of more than 10,000"));
        awaitSum("TRUE");
        screenshot("report");
        assertThat(Axe.violations(DRIVER, "vaadin-vertical-layout")).isEmpty();
        element("[data-count]").click();
        eventually(() -> assertThat(controls().getSummary()).isEqualTo(ask("1–20 of %,.0f", "COUNT(*) FROM orders")));
        assertThat(driver().switchTo().activeElement().getTagName()).isEqualTo("pagewise-summary");

        open("/report?q=oak&status=PAID");
        String oak = "(LOWER(customer) LIKE '%oak%' OR LOWER(product) LIKE '%oak%')";
        awaitSum(oak + " AND status = 'PAID'");
        element("[data-add]").click();
        eventually(() -> element(".pagewise-filter-list [data-key=status]").click());
        String open = ask("OPEN (%,.0f)", "COUNT(*) FROM orders WHERE status = 'OPEN' AND " + oak);
        eventually(
                () -> assertThat(element(".pagewise-filter-editor").getText()).contains(open));
        screenshot("report-options");
        press(Keys.ESCAPE);

        controls().last();
        String paid = ask("%,.0f", "COUNT(*) FROM orders WHERE status = 'PAID' AND " + oak);
        eventually(() -> assertThat(controls().getSummary()).endsWith(paid + " of " + paid));
    }
}
