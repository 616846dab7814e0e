package org.vaadin.addons.pagewise.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.pagewise.filter.RowFilter.and;
import static org.vaadin.addons.pagewise.filter.RowFilter.atLeast;
import static org.vaadin.addons.pagewise.filter.RowFilter.empty;
import static org.vaadin.addons.pagewise.filter.RowFilter.not;
import static org.vaadin.addons.pagewise.filter.RowFilter.oneOf;
import static org.vaadin.addons.pagewise.filter.RowFilter.or;
import static org.vaadin.addons.pagewise.filter.RowFilter.within;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.dom.Element;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.FromBrowser;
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
    void aChipShowsTheSecondsThatCount() {
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        filtering.setValue(and(
                atLeast("slot", LocalTime.of(10, 0, 30)), atLeast("placed", LocalDateTime.of(2024, 3, 4, 10, 0, 30))));
        FilterBar bar = new FilterBar(filtering);
        show(bar, grid);
        assertThat(chips(bar)).hasSize(2).allMatch(chip -> chip.contains("10:00:30"));
    }

    static Stream<Arguments> conditions() {
        return Stream.concat(
                Stream.of(
                                oneOf("id", 3),
                                and(atLeast("total", 1), RowFilter.atMost("total", 5)),
                                within("due", DatePeriod.TODAY),
                                not(empty("due")),
                                not(RowFilter.contains("note", "oak")),
                                not(oneOf("buyer.id", 1L, 2L)),
                                not(oneOf("token", new UUID(0, 1))),
                                oneOf("gift", false),
                                oneOf("bulk", "small"))
                        .map(filter -> Arguments.of(filter, true)),
                Stream.of(
                                oneOf("id", 1, 2),
                                empty("id"),
                                RowFilter.lessThan("total", 5),
                                not(within("due", DatePeriod.TODAY)),
                                oneOf("note", "Oak desk"),
                                atLeast("buyer.id", 2),
                                oneOf("token", new UUID(0, 1), new UUID(0, 2)),
                                not(oneOf("gift", true)),
                                not(oneOf("bulk", "small")))
                        .map(filter -> Arguments.of(filter, false)));
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void aChipOpensOnlyAnEditorThatGivesItsConditionBack(RowFilter condition, boolean editable) {
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        filtering.setValue(condition);
        FilterBar bar = new FilterBar(filtering);
        show(bar, grid);
        find(bar, "class", "pagewise-filter-chip")
                .get(0)
                .getChild(0)
                .getComponent()
                .ifPresent(button -> ComponentUtil.fireEvent(button, new ClickEvent<>(button)));
        List<Element> apply = find(bar, "data-apply", "");
        assertThat(apply).hasSize(editable ? 1 : 0);
        apply.forEach(button -> FromBrowser.fire(button, "click", Map.of()));
        assertThat(filtering.getValue()).isEqualTo(condition);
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
