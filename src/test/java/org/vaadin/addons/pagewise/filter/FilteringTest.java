package org.vaadin.addons.pagewise.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.pagewise.filter.RowFilter.all;
import static org.vaadin.addons.pagewise.filter.RowFilter.and;
import static org.vaadin.addons.pagewise.filter.RowFilter.atLeast;
import static org.vaadin.addons.pagewise.filter.RowFilter.atMost;
import static org.vaadin.addons.pagewise.filter.RowFilter.contains;
import static org.vaadin.addons.pagewise.filter.RowFilter.empty;
import static org.vaadin.addons.pagewise.filter.RowFilter.lessThan;
import static org.vaadin.addons.pagewise.filter.RowFilter.not;
import static org.vaadin.addons.pagewise.filter.RowFilter.oneOf;
import static org.vaadin.addons.pagewise.filter.RowFilter.or;
import static org.vaadin.addons.pagewise.filter.RowFilter.search;
import static org.vaadin.addons.pagewise.filter.RowFilter.within;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.controls.ItemNavigator;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.data.PageResult;
import org.vaadin.addons.pagewise.data.PagedSource;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.list.AbstractItemList;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionSnapshot;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.Purchase;
import org.vaadin.addons.pagewise.support.UiTest;

class FilteringTest extends UiTest {
    private static List<Integer> shown(PaginatedGrid<Purchase> grid) {
        return grid.getPageItems().stream().map(Purchase::id).toList();
    }

    /** A back end that notes each call. */
    private static PagedSource<Purchase, RowFilter> rest(List<String> calls) {
        return new PagedSource<>(query -> {
            RowFilter filter = query.getFilter().orElse(all());
            calls.add(query.getPage() + " " + filter);
            List<Purchase> rows = Purchase.sixty().stream()
                    .filter(filter.toPredicate(Purchase.class))
                    .toList();
            return PageResult.of(
                    rows.stream().skip(query.getOffset()).limit(query.getSize()).toList(), rows.size());
        });
    }

    private static RowFilter both(RowFilter own, RowFilter users) {
        return own == null ? users : and(own, users);
    }

    @Test
    void oneChangeIsOneLoadOfPageOneAndAnEqualValueIsNone() {
        List<String> calls = new ArrayList<>();
        PaginatedGrid<Purchase> grid = Purchase.grid();
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        filtering.setItems(rest(calls), FilteringTest::both).setFilter(atMost("id", 50));
        List<RowFilter> heard = new ArrayList<>();
        filtering.addValueChangeListener(heard::add);
        grid.setCurrentPage(2);
        show(new FilterBar(filtering), grid);
        calls.clear();

        filtering.setValue(and(search("oak"), oneOf("bulk", "small")));
        respond();
        filtering.setValue(and(oneOf("bulk", "small"), search("oak ")));
        respond();
        assertThat(calls).containsExactly("1 and(lte(id, 50), search(oak, note, buyer.name), lte(total, 300))");
        assertThat(heard).hasSize(1);
        assertThat(shown(grid)).containsExactly(2);
    }

    @Test
    void aSourceThatCannotFilterFailsAndNamesTheFix() {
        PaginatedGrid<Purchase> grid = Purchase.grid();
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        filtering.setItems(rest(new ArrayList<>()), (own, users) -> null);
        filtering.setValue(search("oak"));
        show(new FilterBar(filtering), grid);
        assertThat(takeErrors()).singleElement().asString().contains("returned null");

        grid.setItems(query -> Purchase.sixty().stream().skip(query.getOffset()).limit(query.getLimit()));
        respond();
        assertThat(takeErrors()).singleElement().asString().contains("Filtering.setItems");
        assertThat(grid.getPagination().isFailed()).isTrue();
        assertThat(RowLoader.of(grid).getShownItems()).isEmpty();
        assertThat(grid.getEmptyStateComponent())
                .as("no claim that nothing matches")
                .isNull();

        filtering.setValue(all());
        assertThat(shown(grid)).hasSize(20);
    }

    @Test
    void dataViewsExportsAndTheNavigatorSeeTheFilterAndNewItemsKeepIt() throws IOException {
        PaginatedGrid<Purchase> grid = Purchase.grid();
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        FilterBar bar = new FilterBar(filtering);
        bar.setHeaderButtons(true);
        filtering.setValue(or(search("oak desk"), oneOf("id", 59)));
        grid.setItems(Purchase.sixty()).addFilter(item -> item.id() < 20);
        show(bar, grid);

        assertThat(shown(grid)).containsExactly(6, 12, 18);
        assertThat(grid.getListDataView().getItems()).hasSize(3);
        assertThat(grid.getGenericDataView().getItems()).hasSize(3);
        assertThat(grid.findItemAfter(grid.getPageItems().get(0)).map(Purchase::id))
                .contains(12);
        ItemNavigator<Purchase> navigator = new ItemNavigator<>(grid);
        navigator.setValue(grid.getPageItems().get(1));
        show(navigator);
        click(navigator, "data-action", "next");
        assertThat(navigator.getValue().id()).isEqualTo(18);
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        Export.allRows(grid).writeCsv(csv);
        assertThat(csv.toString(StandardCharsets.UTF_8))
                .contains("No.,Remark,Total,Status,Bought by")
                .hasLineCount(4);
    }

    @Test
    void aSnapshotKeepsItsDatesAndGivesTheWholeFilter() {
        PaginatedGrid<Purchase> grid = Purchase.grid();
        ZoneId zone = ZoneId.of("Pacific/Kiritimati");
        Filtering<Purchase> filtering = Purchase.filtering(grid).withZone(zone);
        filtering.setItems(rest(new ArrayList<>()), FilteringTest::both).setFilter(atMost("id", 5));
        Selection<Purchase> selection = SelectionColumn.addTo(grid).getSelection();
        LocalDate before = LocalDate.now(zone);
        filtering.setValue(not(within("placed", DatePeriod.LAST_7_DAYS)));
        show(grid);
        selection.selectAllMatching();
        SelectionSnapshot<Purchase> snapshot = selection.snapshot();
        filtering.setValue(oneOf("id", 1));
        respond();

        assertThat(snapshot.stream()).hasSize(5);
        assertThat(snapshot.getFilter(RowFilter.class).orElseThrow())
                .isIn(Stream.of(before, LocalDate.now(zone))
                        .map(today -> and(
                                atMost("id", 5),
                                not(and(
                                        atLeast("placed", today.minusDays(6).atStartOfDay(zone)),
                                        lessThan("placed", today.plusDays(1).atStartOfDay(zone))))))
                        .toList());
        assertThat(selection.isAllMatching()).isFalse();
    }

    @Test
    void aSnapshotOfItemsInMemoryNeverGivesOnlyAPartOfTheFilter() {
        PaginatedGrid<Purchase> grid = Purchase.grid();
        grid.setItems(Purchase.sixty()).addFilter(item -> item.id() < 9);
        Purchase.filtering(grid).setValue(oneOf("gift", true));
        Selection<Purchase> selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        selection.selectAllMatching();
        @SuppressWarnings("unchecked")
        Predicate<Purchase> whole =
                selection.snapshot().getFilter(SerializablePredicate.class).orElseThrow();
        assertThat(Purchase.sixty().stream().filter(whole).map(Purchase::id)).containsExactly(4, 8);
    }

    @Test
    void listsAreFilteredAndSayWhenNothingMatches() {
        for (AbstractItemList<Purchase> list :
                List.<AbstractItemList<Purchase>>of(new PaginatedList<>(), new VirtualRepeat<>())) {
            list.setItems(Purchase.sixty());
            list.setEmptyStateText("No purchases");
            Filtering<Purchase> filtering = Purchase.filtering(list);
            filtering.setValue(and(oneOf("tags", "u0"), contains("tags", "T1")));
            show(new FilterBar(filtering), list);
            assertThat(RowLoader.of(list).getMatching().stream().map(Purchase::id))
                    .containsExactly(7, 21, 35, 49);

            filtering.setValue(search("teak"));
            respond();
            assertThat(list.getElement().getTextRecursively())
                    .contains("Nothing matches")
                    .doesNotContain("No purchases");
            click(list, "data-clear", "");
            assertThat(filtering.getValue()).isEqualTo(all());
            assertThat(list.getElement().getTextRecursively()).contains("No purchases");
        }
    }

    @Test
    void aTreeInMemoryKeepsTheWayToEachMatch() {
        List<Purchase> all = Purchase.sixty();
        PaginatedTreeGrid<Purchase> tree = new PaginatedTreeGrid<>();
        tree.addHierarchyColumn(Purchase::id);
        tree.setItems(
                all.subList(0, 3),
                parent -> parent.id() <= 3 ? all.subList(parent.id() * 10, parent.id() * 10 + 5) : List.of());
        Purchase.filtering(tree).setValue(oneOf("id", 22, 3));
        show(tree);
        assertThat(tree.getPageItems()).extracting(Purchase::id).containsExactly(2, 3);
        assertThat(tree.getDataCommunicator()
                        .getDataProvider()
                        .fetchChildren(new HierarchicalQuery<>(null, all.get(1)))
                        .map(Purchase::id))
                .containsExactly(22);

        Selection<Purchase> selection = SelectionColumn.addTo(tree).getSelection();
        selection.selectAllMatching();
        assertThat(selection.snapshot().stream().map(Purchase::id)).containsExactlyInAnyOrder(2, 22, 3);
    }

    @Test
    void onlyDeclaredKeysAndOptionsWithinTheLimitsAreTaken() {
        Filtering<Purchase> filtering =
                Purchase.filtering(Purchase.grid()).addChoice("buyer.name", List.of("Buyer 1"), String::toUpperCase);
        filtering.setValue(oneOf("buyer.name", "Buyer 1"));
        RowFilter deep = Stream.iterate(empty("note"), inner -> not(and(inner, empty("due"))))
                .skip(6)
                .findFirst()
                .orElseThrow();
        Map.of(
                        empty("buyer"),
                        "no filter 'buyer'",
                        oneOf("buyer.name", "Buyer 2"),
                        "not among the options",
                        oneOf("buyer.id", 300),
                        "not among the options",
                        search("a", "tags"),
                        "Cannot search in",
                        oneOf("id", IntStream.range(0, 201).boxed().toList()),
                        "200 values",
                        contains("note", "x".repeat(501)),
                        "500 characters",
                        deep,
                        "10 levels",
                        search(IntStream.range(0, 21).mapToObj(String::valueOf).collect(Collectors.joining(" "))),
                        "20 words",
                        or(IntStream.range(0, 51)
                                .mapToObj(n -> atLeast("id", n))
                                .toArray(RowFilter[]::new)),
                        "50 conditions")
                .forEach((filter, cause) -> assertThatThrownBy(() -> filtering.setValue(filter))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(cause));
        assertThat(filtering.getValue()).isEqualTo(oneOf("buyer.name", "Buyer 1"));
        assertThatThrownBy(() -> filtering.add("buyer")).hasMessageContaining("addLookup");
        assertThatThrownBy(() -> filtering.search("total")).hasMessageContaining("not a text");
    }

    @Test
    void aSearchBeyondTheLimitsIsRefusedInItsField() {
        PaginatedGrid<Purchase> grid = Purchase.grid();
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        FilterBar bar = new FilterBar(filtering);
        show(bar, grid);
        TextField field = (TextField) bar.getChildren().findFirst().orElseThrow();
        field.setValue("oak");
        field.setValue("oak ".repeat(200));
        respond();
        assertThat(field.isInvalid()).isTrue();
        assertThat(field.getErrorMessage()).contains("too much");
        assertThat(filtering.getValue()).isEqualTo(search("oak"));
        click(bar, "data-clear", "");
        assertThat(field.getValue()).isEmpty();
        assertThat(field.isInvalid()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"note", "total", "status", "gift", "placed", "buyer.id", "bulk"})
    void aBarWithAnOpenEditorGoesOnAfterSerializationAndLeavesNothingBehind(String key) {
        PaginatedGrid<Purchase> grid = Purchase.grid();
        grid.setEmptyStateText("None");
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        filtering.setValue(and(search("oak"), oneOf("buyer.id", 1)));
        UrlBinding.bind(grid).withFiltering(filtering);
        FilterBar bar = new FilterBar(filtering);
        bar.setHeaderButtons(true);
        Div view = new Div(bar, grid);
        show(view);
        NativeButton add =
                (NativeButton) find(bar, "data-add", "").get(0).getComponent().orElseThrow();
        ComponentUtil.fireEvent(add, new ClickEvent<>(add));
        FromBrowser.fire(
                find(bar, "data-key", key).stream()
                        .reduce((first, last) -> last)
                        .orElseThrow(),
                "click",
                Map.of());
        respond();
        assertThat(find(bar, "data-apply", "")).hasSize(1);
        UI restored = Fixtures.deserialize(Fixtures.serialize(ui));
        assertThat(descendants(restored.getElement()).filter(element -> element.hasAttribute("data-apply")))
                .hasSize(1);

        view.remove(bar);
        respond();
        assertThat(grid.getEmptyStateText()).isEqualTo("None");
        assertThat(grid.getColumnByKey("note").getHeaderText()).isEqualTo("Remark");
        assertThat(new String(Fixtures.serialize(ui), StandardCharsets.ISO_8859_1))
                .doesNotContain("FilterBar");
    }
}
