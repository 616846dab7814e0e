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

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteConfiguration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.state.ViewState;
import org.vaadin.addons.pagewise.support.Purchase;
import org.vaadin.addons.pagewise.support.UiTest;

class FilterUrlTest extends UiTest {
    public static class View extends Div {
        final PaginatedGrid<Purchase> grid = Purchase.grid();
        final Filtering<Purchase> filtering = Purchase.filtering(grid);
        final FilterBar bar = new FilterBar(filtering);
        final UrlBinding binding = UrlBinding.bind(grid).withFiltering(filtering);
        final ViewState state = ViewState.of(grid, binding);

        public View() {
            add(bar, grid);
        }
    }

    public static class ViewWithDefaults extends View {
        public ViewWithDefaults() {
            filtering.addCustom("mine", new Checkbox(true), Boolean.class, any -> atMost("id", 9));
            filtering.setValue(and(filtering.getValue(), oneOf("status", Purchase.Status.OPEN)));
        }
    }

    public static class ViewWithSavedState extends View {
        public ViewWithSavedState() {
            filtering.setValue(search("oak"));
            String saved = state.save();
            filtering.setValue(oneOf("status", Purchase.Status.OPEN));
            state.restore(saved);
        }
    }

    private View open(Class<? extends View> type, String query) {
        if (!RouteConfiguration.forSessionScope().isPathAvailable("view")) {
            RouteConfiguration.forSessionScope().setRoute("view", type);
        }
        ui.navigate("view", QueryParameters.fromString(query));
        respond();
        return (View) ui.getCurrentView();
    }

    private void expectLocation(String query) {
        respond();
        assertThat(ui.getActiveViewLocation().getQueryParameters()).isEqualTo(QueryParameters.fromString(query));
    }

    private static String notice(View view) {
        return find(view.bar, "class", "pagewise-filter-notice").get(0).getText();
    }

    static Stream<Arguments> links() {
        return Map.ofEntries(
                        Map.entry(
                                "status=OPEN&status=PAID&total.gte=100&q=oak",
                                and(
                                        oneOf("status", Purchase.Status.OPEN, Purchase.Status.PAID),
                                        atLeast("total", 100),
                                        search("oak"))),
                        Map.entry(
                                "note=a%26b&note.not=c&status.not=PAID",
                                and(
                                        contains("note", "a&b"),
                                        not(contains("note", "c")),
                                        not(oneOf("status", Purchase.Status.PAID)))),
                        Map.entry(
                                "note.empty=true&due.empty=false&gift=false",
                                and(empty("note"), not(empty("due")), oneOf("gift", false))),
                        Map.entry(
                                "placed.within=last-7-days&due.lte=2024-03-04&slot.gte=09:30",
                                and(
                                        within("placed", DatePeriod.LAST_7_DAYS),
                                        atMost("due", LocalDate.of(2024, 3, 4)),
                                        atLeast("slot", LocalTime.of(9, 30)))),
                        Map.entry(
                                "placed.gte=2024-03-04T10:00&placed.lte=2024-03-05T00:00:00Z",
                                and(
                                        atLeast("placed", LocalDateTime.of(2024, 3, 4, 10, 0)),
                                        atMost("placed", Instant.parse("2024-03-05T00:00:00Z")))),
                        Map.entry(
                                "buyer.id=3&bulk=large&id=7",
                                and(oneOf("buyer.id", 3L), oneOf("bulk", "large"), oneOf("id", 7))),
                        Map.entry(
                                "filter=or(note.is(,a%5C,%5C(%5C%5C),not(total.lt(5)),due.empty(),search(x,note))",
                                or(
                                        oneOf("note", "", "a,(\\"),
                                        not(lessThan("total", 5)),
                                        empty("due"),
                                        search("x", "note"))),
                        Map.entry(
                                "note=a&filter=note.contains(b)&filter=or()",
                                and(contains("note", "a"), contains("note", "b"), or())))
                .entrySet()
                .stream()
                .map(link -> Arguments.of(link.getKey(), link.getValue()));
    }

    @ParameterizedTest
    @MethodSource("links")
    void aFilterGoesToTheUrlAndTheSavedStateAndComesBack(String query, RowFilter filter) {
        View view = open(View.class, "page=2");
        view.filtering.setValue(filter);
        expectLocation(query);
        String saved = view.state.save();
        assertThat(open(View.class, "").filtering.getValue()).isEqualTo(all());
        assertThat(open(View.class, query).filtering.getValue()).isEqualTo(filter);
        open(View.class, "q=other");
        view.state.restore(saved);
        expectLocation(query);
        assertThat(notice(view)).isEmpty();
    }

    @Test
    void aLinkKeepsItsPage() {
        View view = open(View.class, "q=oak&page=2");
        assertThat(view.grid.getPageItems()).extracting(Purchase::id).containsExactly(52, 54, 56, 58);
        expectLocation("q=oak&page=2");
    }

    static Stream<String> badLinks() {
        return Stream.of(
                "status=LOST",
                "total.gte=1e999999999",
                "total.lte=ten",
                "total.gt=100",
                "total.lt=300",
                "due=2026-02-30",
                "due.gte=%2B999999999-01-01",
                "placed.within=soon",
                "note=%00",
                "note.empty=maybe",
                "gift=maybe",
                "token=1-1-1-1-1",
                "buyer.id=300",
                "bulk=huge",
                "filter=buyer.name.contains(x)",
                "filter=search(x,tags)",
                "filter=total.contains(1)",
                "filter=not(",
                "filter=note.is(a%5C",
                "filter=" + "not(".repeat(4_000),
                "q=" + "x".repeat(501),
                IntStream.range(0, 201).mapToObj(n -> "id=" + n).collect(Collectors.joining("&")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("badLinks")
    void aConditionThatCannotBeAppliedIsLeftOutWithANotice(String query) {
        View view = open(View.class, query + "&slot.gte=09:30&other=1");
        assertThat(view.filtering.getValue()).isEqualTo(atLeast("slot", LocalTime.of(9, 30)));
        assertThat(notice(view)).startsWith("Some conditions could not be applied");
        expectLocation("slot.gte=09:30&other=1");
        click(view.bar, "data-remove", "");
        assertThat(notice(view)).isEmpty();
    }

    @Test
    void aDefaultIsLeftOutOfTheUrlAndItsRemovalIsNamed() {
        View view = open(ViewWithDefaults.class, "q=desk");
        assertThat(view.grid.getPageItems()).extracting(Purchase::id).containsExactly(3, 6, 9);
        expectLocation("q=desk");
        click(view.bar, "data-clear", "");
        expectLocation("status=&mine=");
        assertThat(open(ViewWithDefaults.class, "status.not=PAID").filtering.getValue())
                .isEqualTo(and(oneOf("mine", true), not(oneOf("status", Purchase.Status.PAID))));
        assertThat(open(ViewWithDefaults.class, "status=&mine=").filtering.getValue())
                .isEqualTo(all());
    }

    @Test
    void aLinkWinsOverASavedStateEvenIfItNamesTheDefault() {
        View view = open(ViewWithSavedState.class, "status=OPEN");
        assertThat(view.filtering.getValue()).isEqualTo(oneOf("status", Purchase.Status.OPEN));
    }

    @Test
    void aBadLinkShowsItsNoticeAndNotTheSavedState() {
        View view = open(ViewWithSavedState.class, "total.gte=ten");
        assertThat(view.filtering.getValue()).isEqualTo(oneOf("status", Purchase.Status.OPEN));
        assertThat(notice(view)).endsWith("Total");
    }

    @Test
    void aLinkWithOnlyOtherParametersOpensTheSavedState() {
        assertThat(open(ViewWithSavedState.class, "other=1").filtering.getValue())
                .isEqualTo(search("oak"));
    }

    @Test
    void aStateOfHandWrittenFieldsWithTheSameNamesOpens() {
        PaginatedGrid<Purchase> old = Purchase.grid();
        Select<Purchase.Status> status = new Select<>();
        status.setItems(Purchase.Status.values());
        status.setValue(Purchase.Status.PAID);
        String saved = ViewState.of(
                        old,
                        UrlBinding.bind(old)
                                .withParameter("q", new TextField("", "oak", ""))
                                .withParameter("status", status, Purchase.Status.class))
                .save();
        View view = open(View.class, "");
        view.state.restore(saved);
        expectLocation("q=oak&status=PAID");
    }

    @Test
    void namesThatAreTakenNeedAPrefix() {
        PaginatedGrid<Purchase> grid = Purchase.grid();
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        UrlBinding binding = UrlBinding.bind(grid).withParameter("q", new TextField());
        assertThatThrownBy(() -> binding.withFiltering(filtering)).isInstanceOf(IllegalArgumentException.class);
        binding.withFiltering(filtering, "f.").setQueryParameters(QueryParameters.fromString("f.q=oak&status=PAID"));
        assertThat(filtering.getValue()).isEqualTo(search("oak"));
    }
}
