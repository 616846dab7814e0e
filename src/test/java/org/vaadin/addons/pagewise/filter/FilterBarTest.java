package org.vaadin.addons.pagewise.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.pagewise.filter.RowFilter.and;
import static org.vaadin.addons.pagewise.filter.RowFilter.atLeast;
import static org.vaadin.addons.pagewise.filter.RowFilter.empty;
import static org.vaadin.addons.pagewise.filter.RowFilter.not;
import static org.vaadin.addons.pagewise.filter.RowFilter.oneOf;
import static org.vaadin.addons.pagewise.filter.RowFilter.or;
import static org.vaadin.addons.pagewise.filter.RowFilter.within;

import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Purchase;
import org.vaadin.addons.pagewise.support.UiTest;

class FilterBarTest extends UiTest {
    private final PaginatedGrid<Purchase> grid = Purchase.grid();

    private static List<String> chips(FilterBar bar) {
        return find(bar, "class", "pagewise-filter-chip").stream()
                .map(Element::getTextRecursively)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en|Due: Today",
                "de|Due: Heute",
                "es|Due: Hoy",
                "pt|Due: Hoje",
                "fr|Aujourd’hui",
                "ja|Due: 今日",
                "zh|Due：今天",
                "ar|\u2068Due\u2069: اليوم"
            })
    void chipsFollowTheLanguage(String language, String text) {
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        filtering.setValue(within("due", DatePeriod.TODAY));
        FilterBar bar = new FilterBar(filtering);
        show(bar, grid);
        ui.setLocale(Locale.forLanguageTag(language));
        respond();
        assertThat(chips(bar)).singleElement().asString().endsWith(text);
    }

    @Test
    void chipsNameColumnsOptionsAndWhatHasNoEditor() {
        Filtering<Purchase> filtering = Purchase.filtering(grid).withLabel("total", "Amount");
        filtering.setValue(and(oneOf("buyer.id", 1, 2, 3, 4, 5), or(atLeast("total", 1_000), not(empty("note")))));
        FilterBar bar = new FilterBar(filtering);
        show(bar, grid);
        assertThat(chips(bar))
                .containsExactly("Bought by: Buyer 1, Buyer 2, Buyer 3 +2", "Amount: from 1,000 or Remark: Not empty");

        click(bar, "data-remove", "");
        assertThat(filtering.getValue()).isEqualTo(or(atLeast("total", 1_000), not(empty("note"))));
    }

    @Test
    void aDisabledBarDisablesWhatItHasPutIntoTheGrid() {
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        filtering.setValue(oneOf("id", 100));
        FilterBar bar = new FilterBar(filtering);
        bar.setHeaderButtons(true);
        show(bar, grid);
        bar.setEnabled(false);
        respond();
        assertThat(find(grid.getColumnByKey("id").getHeaderComponent(), "data-key", "id"))
                .singleElement()
                .matches(button -> !button.isEnabled());
        assertThat(find(grid.getEmptyStateComponent(), "data-clear", ""))
                .singleElement()
                .matches(button -> !button.isVisible());
    }
}
