package org.vaadin.addons.pagewise.controls;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteConfiguration;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.state.ViewState;
import org.vaadin.addons.pagewise.support.Purchase;
import org.vaadin.addons.pagewise.support.Purchase.Status;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class MangledLinksTest extends UiTest {
    private static final String TOKEN = "123e4567-e89b-12d3-a456-426614174000";
    private static final Map<String, Class<?>> TYPES = Map.of(
            "status",
            Status.class,
            "gift",
            Boolean.class,
            "id",
            Integer.class,
            "total",
            BigDecimal.class,
            "due",
            LocalDate.class,
            "placed",
            LocalDateTime.class,
            "slot",
            LocalTime.class,
            "token",
            UUID.class);

    public static class View extends Div {}

    @Tag("div")
    private static class AnyField<V> extends AbstractField<AnyField<V>, V> {
        AnyField() {
            super(null);
        }

        @Override
        protected void setPresentationValue(V value) {}
    }

    private final PaginatedGrid<Purchase> grid = Purchase.grid();
    private final UrlBinding binding = UrlBinding.bind(grid);

    private void open(String query, Component... others) {
        if (!RouteConfiguration.forSessionScope().isPathAvailable("view")) {
            RouteConfiguration.forSessionScope().setRoute("view", View.class);
        }
        ui.navigate("view", QueryParameters.fromString(query));
        View view = (View) ui.getCurrentView();
        if (view.getComponentCount() == 0) {
            view.add(others.length == 0 ? new Component[] {grid} : others);
        }
        respond();
    }

    private Map<String, List<String>> url() {
        respond();
        return ui.getActiveViewLocation().getQueryParameters().getParameters();
    }

    private String notice() {
        respond();
        return ui.getChildren()
                .filter(each -> each instanceof Notification notification && notification.isOpened())
                .map(each -> each.getElement().getTextRecursively())
                .collect(Collectors.joining(" "));
    }

    private <V> void bind(String name, Class<V> type) {
        binding.withParameter(name, new AnyField<>(), type);
    }

    static Stream<Arguments> spellings() {
        return Stream.of(
                        "status|OPEN|open|Open|OPEN.|OPEN).|%20OPEN%0A|%22open%22|OPEN%E2%80%8B|OPEN%26quot;|OPEN%2520|%EF%BC%AFPEN",
                        "gift|true|TRUE|True!|yes|1|on",
                        "gift|false|FALSE|no|0",
                        "id|1234|1,234|1+234|%2B1234|1234.|1'234|%D9%A1%D9%A2%D9%A3%D9%A4",
                        "total|1234.5|1234,5|1,234.5|1.234,5|1%C2%A0234,5|1234.5.|%E2%82%AC1234.5|1.2345e3",
                        "total|-0.5|-.5|%E2%88%920,5",
                        "total|1234567|1,234,567|1.234.567|12,34,567",
                        "due|2026-01-31|2026-1-31|2026/01/31|20260131|31.1.2026|1/31/2026|31+Jan+2026|January+31st,+2026|2026-01-31T00:00|2026-01-31>",
                        "placed|2026-01-31T09:30|2026-1-31+9:30|2026-01-31t09:30:00|31.01.2026,+9:30+AM",
                        "slot|21:05|9:05pm|21:05:00|21:05.",
                        "token|" + TOKEN + "|" + TOKEN.toUpperCase(Locale.ROOT) + "|{" + TOKEN + "}|"
                                + TOKEN.replace("-", ""),
                        "status||OPE|OPEN+PAID|-OPEN",
                        "gift||tru|2",
                        "id||12x|1e99999|5%C2%B2",
                        "total||1,234|1,2,3x|1..5|%3C100|(20.75)|100..|12%E2%80%A6",
                        "due||2026-01-1...|01/02/2026|2026-02-30|2026-01|31.1.26",
                        "placed||2026-01-31T25:00",
                        "slot||9|13pm",
                        "token||" + TOKEN.substring(0, 30))
                .map(line -> line.split("\\|"))
                .flatMap(parts -> Stream.of(parts)
                        .skip(2)
                        .flatMap(text -> Stream.of(true, false)
                                .map(declared -> Arguments.of(parts[0], text, parts[1], declared))));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aLinkShowsWhatWasMeantOrNamesTheFilter(String name, String text, String meant, boolean declared) {
        if (declared) {
            binding.withFiltering(Filtering.addTo(grid, Purchase.class).add(name));
        } else {
            bind(name, TYPES.get(name));
        }
        open(name + "=" + text);
        assertThat(url()).isEqualTo(meant.isEmpty() ? Map.of() : Map.of(name, List.of(meant)));
        assertThat(notice().contains(name)).isEqualTo(meant.isEmpty());
    }

    @Test
    void namesListsPagesAndSortsAreReadAsMeantAndOtherParametersStay() {
        binding.withFiltering(Purchase.filtering(grid));
        open("Status=open,paid&amp;sort=ID,DESC&amp;amp;size=10&+page=2.&utm=x");
        assertThat(url())
                .isEqualTo(QueryParameters.fromString("status=OPEN&status=PAID&sort=id,desc&size=10&page=2&utm=x")
                        .getParameters());
        assertThat(grid.getPageItems()).hasSize(10).noneMatch(row -> row.status() == Status.SHIPPED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id=1,2|id=1&id=2",
                "id=101,102|",
                "id=100,000|id=100000",
                "id.gte=1,5|",
                "sort=-id|sort=id,desc",
                "status[]=OPEN&status[]=PAID|status=OPEN&status=PAID",
                "status!=OPEN|status.not=OPEN",
                "total>=5&total<=9|total.gte=5&total.lte=9",
                "total[gte]=5&total_lte=9|total.gte=5&total.lte=9",
                "total_gt=5|",
                "status%3DOPEN%26sort%3Did,desc|status=OPEN&sort=id,desc"
            })
    void signsAndListsKeepTheirMeaning(String query, String meant) {
        binding.withFiltering(Purchase.filtering(grid));
        open(query);
        assertThat(url())
                .isEqualTo(
                        meant == null
                                ? Map.of()
                                : QueryParameters.fromString(meant).getParameters());
        assertThat(notice().isEmpty()).isEqualTo(meant != null);
    }

    @Test
    void freeTextStaysAsItIsAndOptionsAreFoundInAnyCase() {
        TextField text = new TextField();
        RadioButtonGroup<String> city = new RadioButtonGroup<>("City", "İzmir", "St. Louis", "ab", "AB");
        binding.withParameter("q", text).withParameter("city", city);
        open("q=+Oak.&city=izmir.");
        assertThat(List.of(text.getValue(), city.getValue())).containsExactly(" Oak.", "İzmir");
        open("city=Ab");
        assertThat(city.getValue()).isNull();
        assertThat(notice()).contains("City");
        city.setValue("ab");
        assertThat(notice()).isEmpty();
    }

    @Test
    void whatNoLinkCanHoldIsToldWhenItIsEnteredAndWhenItIsRestored() {
        TextField text = new TextField("Words");
        CheckboxGroup<Integer> numbers = new CheckboxGroup<>("Numbers", Row.range(1, 300));
        binding.withParameter("q", text).withSetParameter("n", numbers, Integer.class);
        ViewState state = ViewState.of(grid, binding);
        open("q=" + "x".repeat(2_001)
                + Row.range(1, 201).stream().map(n -> "&n=" + n).collect(Collectors.joining()));
        assertThat(notice()).contains("left out: Words, Numbers");
        assertThat(numbers.getValue()).isEmpty();
        numbers.setValue(Set.copyOf(Row.range(1, 201)));
        assertThat(notice()).contains("Too long", "Numbers");
        String saved = state.save();
        assertThat(saved).doesNotContain("field.n=1");
        numbers.setValue(Set.of(7));
        String withSeven = state.save();
        state.restore(saved);
        assertThat(notice()).contains("left out: Numbers");
        numbers.setItems(1, 2);
        numbers.setValue(Set.of(1));
        state.restore(withSeven);
        assertThat(notice()).contains("left out: Numbers");
    }

    @Test
    void aLinkSetsOnlyWhatTheUserCouldHaveEntered() {
        List<TextField> fields = Stream.generate(() -> new TextField()).limit(4).toList();
        Div disabled = new Div(new Div(fields.get(0)));
        disabled.setEnabled(false);
        TabSheet tabs = new TabSheet();
        tabs.add("First", new Div());
        tabs.add("Second", new Div(fields.get(1)));
        tabs.setSelectedIndex(1);
        tabs.setSelectedIndex(0);
        RadioButtonGroup<String> scope = new RadioButtonGroup<>("Scope", "mine", "team", "all");
        scope.setValue("mine");
        scope.setRequiredIndicatorVisible(true);
        scope.setItemEnabledProvider(item -> !item.equals("all"));
        fields.forEach(field -> binding.withParameter("f" + fields.indexOf(field), field));
        binding.withParameter("scope", scope);
        open(
                "f0=a&f1=b&f2=c&f3=d&scope=",
                grid,
                disabled,
                tabs,
                new Details("More", fields.get(2)),
                new Dialog(fields.get(3)),
                scope);
        assertThat(fields.stream().map(TextField::getValue)).containsExactly("", "b", "c", "d");
        assertThat(scope.getValue()).isEqualTo("mine");
        open("scope=all");
        assertThat(scope.getValue()).isEqualTo("mine");
    }

    @Test
    void backReturnsToADefaultSortByAHiddenColumn() {
        Grid.Column<Purchase> hidden =
                grid.addColumn(Purchase::id).setKey("secret").setSortable(true);
        hidden.setVisible(false);
        grid.sort(GridSortOrder.desc(hidden).build());
        open("");
        open("sort=id,asc");
        assertThat(grid.getPageItems().get(0).id()).isOne();
        open("");
        assertThat(grid.getPageItems().get(0).id()).isEqualTo(60);
    }

    @Test
    void aSortOutlastsHidingItsColumnAndAReload() {
        PaginatedGrid<Purchase> before = Purchase.grid();
        before.setSortKeys(QuerySortOrder.desc("id").build());
        before.getColumnByKey("id").setVisible(false);
        ViewState.of(grid, binding).restore(ViewState.of(before).save());
        open("sort=id,desc");
        assertThat(grid.getPageItems().get(0).id()).isEqualTo(60);
        assertThat(url()).containsEntry("sort", List.of("id,desc"));
    }

    @Test
    void onlyTheUsersOwnChangesAreSaved() {
        Filtering<Purchase> filtering = Purchase.filtering(grid);
        List<String> saved = new ArrayList<>();
        ViewState.of(grid, binding.withFiltering(filtering)).addChangeListener(saved::add);
        open("");
        filtering.setValue(RowFilter.search("oak"));
        respond();
        open("status=OPEN&sort=id,desc");
        open("");
        open("page=2");
        assertThat(saved).singleElement().asString().contains("oak");
        filtering.setValue(RowFilter.search("elm"));
        respond();
        assertThat(saved).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClosedDialogTakesItsParametersAlongAndBringsThemBack(boolean addedToTheView) {
        Dialog dialog = new Dialog(grid);
        open("tab=1", addedToTheView ? dialog : new Div());
        dialog.open();
        respond();
        grid.setCurrentPage(2);
        assertThat(url()).containsOnlyKeys("tab", "page");
        dialog.close();
        assertThat(url()).containsOnlyKeys("tab");
        dialog.open();
        assertThat(url()).containsOnlyKeys("tab", "page");
        assertThat(grid.getCurrentPage()).isEqualTo(2);
    }

    @Test
    void aNavigationKeepsTheParametersThatItNames() {
        open("page=2");
        RouteConfiguration.forSessionScope().setRoute("other", Other.class);
        ui.navigate("other", QueryParameters.fromString("page=2"));
        assertThat(url()).containsOnlyKeys("page");
    }

    public static class Other extends Div {}
}
