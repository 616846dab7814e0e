package org.vaadin.addons.pagewise.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.BigDecimalField;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteConfiguration;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class FilterParametersTest extends UiTest {
    public static class FilteredView extends Div {
        final Backend backend = new Backend(950);
        final PaginatedGrid<Row> grid = Fixtures.grid();
        final IntegerField divisor = new IntegerField();
        final TextField text = new TextField("Text", "start", "");
        final Checkbox flag = new Checkbox();
        final DatePicker day = new DatePicker();
        final BigDecimalField amount = new BigDecimalField();
        final CheckboxGroup<DayOfWeek> days = new CheckboxGroup<>("Days", DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        final Select<YearMonth> month = new Select<>();
        final TextField owner = new TextField("Owner", "me", "");
        final UrlBinding binding;

        public FilteredView() {
            FilterSetter<Integer> filter = grid.setItemsWithFilter(backend);
            divisor.setMin(1);
            divisor.addValueChangeListener(event -> filter.setFilter(event.getValue()));
            month.setItems(YearMonth.of(2026, 1));
            owner.setReadOnly(true);
            binding = UrlBinding.bind(grid)
                    .withParameter("n", divisor, Integer.class)
                    .withParameter("q", text)
                    .withParameter("flag", flag, Boolean.class)
                    .withParameter("day", day, LocalDate.class)
                    .withParameter("amount", amount, BigDecimal.class)
                    .withSetParameter("on", days, DayOfWeek.class)
                    .withParameter("month", month, YearMonth::parse, YearMonth::toString)
                    .withParameter("owner", owner);
            add(divisor, text, flag, day, amount, days, month, owner, grid);
        }
    }

    private FilteredView open(String query) {
        if (!RouteConfiguration.forSessionScope().isPathAvailable("filtered")) {
            RouteConfiguration.forSessionScope().setRoute("filtered", FilteredView.class);
        }
        ui.navigate("filtered", QueryParameters.fromString(query));
        respond();
        return (FilteredView) ui.getCurrentView();
    }

    private void expectLocation(String query) {
        respond();
        assertThat(ui.getActiveViewLocation().getQueryParameters()).isEqualTo(QueryParameters.fromString(query));
    }

    @Test
    void aDeepLinkSetsTheFieldsAndThenThePageWithOneFetch() {
        String query = "n=5&q=a%26b&flag=true&day=2026-02-28&amount=-1.50&on=FRIDAY&on=MONDAY&month=2026-01&page=3";
        FilteredView view = open(query);
        assertThat(view.backend.takeCalls()).containsExactly("count %5", "fetch 20+10 %5");
        assertThat(Stream.<HasValue<?, ?>>of(view.text, view.flag, view.day, view.amount, view.month)
                        .map(field -> field.getValue().toString()))
                .containsExactly("a&b", "true", "2026-02-28", "-1.50", "2026-01");
        assertThat(view.days.getValue()).containsExactlyInAnyOrder(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        expectLocation(query);

        assertThat(open("")).isSameAs(view);
        assertThat(view.text.getValue()).isEqualTo("start");
        assertThat(view.days.getValue()).isEmpty();
        assertThat(sentIds(view.grid)).isEqualTo(Row.range(1, 10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n=x",
                "n=0",
                "n=1.5",
                "n=99999999999",
                "flag=maybe",
                "day=2026-02-30",
                "day=%2B999999999-01-01",
                "amount=1e999999999",
                "on=SUNDAY",
                "month=2026-02",
                "q=%00",
                "owner=you"
            })
    void aValueThatTheUserCouldNotEnterIsIgnoredAndTidied(String query) {
        FilteredView view = open(query + "&other=1");
        assertThat(view.backend.takeCalls()).containsExactly("count", "fetch 0+10");
        expectLocation("other=1");
    }

    @Test
    void aNewValueReturnsToPageOneAndAClearedDefaultIsNamed() {
        FilteredView view = open("page=4");
        view.text.clear();
        assertThat(respond())
                .filteredOn(script -> script.contains("writeQuery"))
                .hasSize(1);
        expectLocation("q=");
        assertThat(view.grid.getCurrentPage()).isOne();
    }

    @Test
    void bothEndsOfARangeAreSetAlthoughEachLimitsTheOther() {
        FilteredView view = open("");
        DatePicker until = new DatePicker();
        until.addValueChangeListener(event -> view.day.setMax(event.getValue()));
        view.day.addValueChangeListener(event -> until.setMin(event.getValue()));
        view.binding.withParameter("until", until, LocalDate.class);
        for (String month : List.of("03", "01", "03")) {
            String query = "day=2026-" + month + "-01&until=2026-" + month + "-31";
            open(query);
            expectLocation(query);
        }
    }

    @Test
    void clashingNamesAndUnknownTypesAreRefused() {
        FilteredView view = open("");
        assertThatThrownBy(() -> view.binding.withParameter("page", new TextField()))
                .hasMessageContaining("must differ");
        assertThatThrownBy(() -> view.binding.withParameter("m", view.month, YearMonth.class))
                .hasMessageContaining("YearMonth");
    }

    @Test
    void aDetailOnAnotherRouteStepsThroughTheListsRowsAndLeadsBackToThem() {
        QueryParameters fromList = open("n=5&sort=id,desc").binding.getQueryParameters();
        FilteredView unseen = new FilteredView();
        unseen.binding.setQueryParameters(fromList);
        ItemNavigator<Row> navigator = new ItemNavigator<>(unseen.grid);
        navigator.setValue(new Row(905));
        show(navigator);

        click(navigator, "data-action", "next");
        assertThat(navigator.getValue().getId()).isEqualTo(900);
        assertThat(unseen.binding.getQueryParameters())
                .isEqualTo(QueryParameters.fromString("n=5&sort=id,desc&page=2"));

        navigator.setValue(new Row(7));
        click(navigator, "data-action", "next");
        assertThat(navigator.getValue().getId()).isEqualTo(7);
        assertThat(find(navigator, "data-action", "next").get(0).hasAttribute("aria-disabled"))
                .isTrue();
    }

    @Test
    void aDetailBesideTheListTurnsItsPagesAndStopsAtTheEnds() {
        FilteredView view = open("n=45");
        ItemNavigator<Row> navigator = new ItemNavigator<>(view.grid);
        navigator.setValue(view.grid.getPageItems().get(0));
        show(navigator);
        List<Integer> opened = new ArrayList<>();
        navigator.addValueChangeListener(event -> opened.add(event.getValue().getId() / 45));
        view.backend.takeCalls();

        IntStream.range(0, 25).forEach(any -> click(navigator, "data-action", "next"));
        assertThat(opened).isEqualTo(Row.range(2, 21));
        assertThat(view.backend.takeCalls())
                .as("one query for each step, and one for each turn")
                .hasSize(22)
                .containsSubsequence("fetch 10+10 %45", "fetch 20+10 %45");
        IntStream.range(0, 25).forEach(any -> click(navigator, "data-action", "previous"));
        assertThat(opened.subList(20, opened.size())).isEqualTo(Row.range(20, 1));
    }

    @Test
    void thePageItemsListenerFiresOnceForEachChangeOfTheRows() {
        FilteredView view = open("");
        List<Integer> firstIds = new ArrayList<>();
        view.grid.addPageItemsListener(
                event -> firstIds.add(event.getItems().get(0).getId()));
        for (Runnable step : List.<Runnable>of(
                () -> Stream.of(2, 3).forEach(view.grid::setCurrentPage),
                () -> Stream.of(21, 22).map(Row::new).forEach(view.backend::refreshItem),
                () -> view.backend.refreshItem(new Row(500)),
                () -> view.grid.setEnabled(false),
                () -> view.divisor.setValue(7))) {
            step.run();
            respond();
        }
        assertThat(firstIds).containsExactly(21, 21, 7);
    }
}
