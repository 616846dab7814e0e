package org.vaadin.addons.pagewise.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.data.provider.DataProvider;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class OptionCountsTest extends UiTest {
    private final List<RowFilter> counted = new ArrayList<>();

    private static List<String> labels(FilterBar bar) {
        return descendants(bar.getElement())
                .flatMap(element -> element.getComponent().stream())
                .filter(Checkbox.class::isInstance)
                .map(box -> ((Checkbox) box).getLabel())
                .toList();
    }

    private void openEditor(FilterBar bar, String key) {
        LocatorJ._click(LocatorJ._get(
                bar,
                NativeButton.class,
                spec -> spec.withPredicate(button -> button.getElement().hasAttribute("data-add"))));
        respond();
        click(LocatorJ._get(bar, Div.class, spec -> spec.withClasses("pagewise-filter-list")), "data-key", key);
        followUpIfAsked();
    }

    @Test
    void aRefreshedRowIsCountedAnew() {
        List<Row> rows = Row.range(1, 3).stream().map(Row::new).toList();
        PaginatedGrid<Row> grid = Fixtures.grid();
        grid.setItems(rows);
        FilterBar bar = new FilterBar(Filtering.addTo(grid, Row.class)
                .addChoice("flagged", List.of(true, false), String::valueOf)
                .withCounts("flagged"));
        show(bar, grid);
        openEditor(bar, "flagged");
        rows.get(0).setFlagged(true);
        grid.getDataProvider().refreshItem(rows.get(0));
        respond();

        assertThat(labels(bar)).containsExactly("true (1)", "false (2)");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void optionsAreCountedWhenOpenedUnderTheOtherConditions(boolean inMemory) {
        List<Row> rows = Row.range(1, 20).stream().map(Row::new).toList();
        PaginatedGrid<Row> grid = Fixtures.grid();
        Filtering<Row> filtering = Filtering.addTo(grid, Row.class)
                .add("id")
                .addChoice("group", List.of(1, 2, 6), group -> "G" + group)
                .withCounts("group");
        if (inMemory) {
            grid.setItems(rows);
        } else {
            filtering.setItems(
                    DataProvider.<Row, RowFilter>fromFilteringCallbacks(
                            query -> rows.stream()
                                    .filter(query.getFilter().orElseThrow().toPredicate(Row.class))
                                    .skip(query.getOffset())
                                    .limit(query.getLimit()),
                            query -> {
                                counted.add(query.getFilter().orElseThrow());
                                return (int) rows.stream()
                                        .filter(query.getFilter().orElseThrow().toPredicate(Row.class))
                                        .count();
                            }),
                    (own, users) -> users);
        }
        filtering.setValue(RowFilter.and(
                RowFilter.oneOf("group", 6), RowFilter.atMost("id", 8), RowFilter.not(RowFilter.oneOf("id", 6))));
        FilterBar bar = new FilterBar(filtering);
        show(bar, grid);
        assertThat(counted).hasSize(inMemory ? 0 : 1);

        openEditor(bar, "group");
        assertThat(labels(bar)).containsExactly("G1 (2)", "G2 (1)", "G6 (0)");

        filtering.setValue(RowFilter.atMost("id", 20));
        respond();
        assertThat(labels(bar)).isEqualTo(inMemory ? List.of("G1 (3)", "G2 (3)", "G6 (3)") : List.of("G1", "G2", "G6"));
        assertThatThrownBy(() -> filtering.withCounts("id")).hasMessageContaining("no enum, choice or lookup");
    }
}
