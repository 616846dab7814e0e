package org.vaadin.addons.pagewise.compatibility;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteConfiguration;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/**
 * Each string here is what a release wrote for {@link PagedView} or {@link FilteredView}, and users have such strings
 * in their bookmarks and databases. Never change one; add those of a new release.
 */
class ReleasedFormatsTest extends UiTest {
    private static final String AWKWARD_KEY = PagedView.AWKWARD_KEY;
    private static final Map<String, Object> DEFAULTS = Map.of("owner", "me");
    private static final Map<String, Object> EVERY_TYPE = Map.ofEntries(
            entry("owner", "me"),
            entry("q", "oak"),
            entry("step", 3),
            entry("account", FilteredView.ACCOUNT),
            entry("weight", -1.5e-7),
            entry("amount", new BigDecimal("1234.50")),
            entry("paid", true),
            entry("day", DayOfWeek.FRIDAY),
            entry("token", FilteredView.TOKEN),
            entry("from", LocalDate.of(2026, 1, 31)),
            entry("moment", LocalDateTime.of(2026, 2, 28, 23, 59, 58)),
            entry("time", LocalTime.of(7, 5, 0, 250_000_000)),
            entry("month", YearMonth.of(2026, 2)));
    private static final Map<String, Object> SETS = Map.ofEntries(
            entry("owner", "me"),
            entry("days", Set.of(DayOfWeek.MONDAY, DayOfWeek.SUNDAY)),
            entry("tags", Set.of("a,b", "c&d", "e f")),
            entry("floors", Set.of(-1, 10)));
    private static final Map<String, Object> AWKWARD_TEXT = Map.of("q", " a&b=c+d, 100% #1?/\\\"<ä>' 日本 😀 &check=0 ");
    private static final List<Integer> EVEN_ROWS =
            Row.range(1, 95).stream().filter(id -> id % 2 == 0).toList();

    /** Written by 1.0.0. */
    @Nested
    class UrlFormat1 {
        @Test
        void aPage() {
            PagedView view = open(PagedView.class, "page=3");
            expect(view.grid, "page 3 by 10", Row.range(21, 30));
            expect(view.prefixed, "page 1 by 10", Row.range(95, 86), "id DESCENDING");
        }

        @Test
        void aPageASizeAndTwoSortKeys() {
            PagedView view = open(PagedView.class, "page=3&size=5&sort=group,asc&sort=id,desc");
            expect(view.grid, "page 3 by 5", List.of(21, 14, 7, 92, 85), "group ASCENDING", "id DESCENDING");
        }

        @Test
        void anAwkwardSortKey() {
            PagedView view = open(PagedView.class, "sort=gr%C3%B6%C3%9Fe,+net%26tax,desc&sort=id,asc");
            List<Integer> rows = List.of(9, 19, 29, 39, 49, 59, 69, 79, 89, 8);
            expect(view.grid, "page 1 by 10", rows, AWKWARD_KEY + " DESCENDING", "id ASCENDING");
        }

        @Test
        void allRowsAndAnEmptySort() {
            PagedView view = open(PagedView.class, "orders.size=all&orders.sort=");
            expect(view.prefixed, "all", Row.range(1, 95));
            expect(view.grid, "page 1 by 10", Row.range(1, 10));
        }

        @Test
        void plainPrefixedAndRenamedParametersSideBySide() {
            PagedView view = open(PagedView.class, "p=7&n=5&orders.page=4&orders.size=25&orders.sort=id,asc&page=2");
            expect(view.grid, "page 2 by 10", Row.range(11, 20));
            expect(view.prefixed, "page 4 by 25", Row.range(76, 95), "id ASCENDING");
            assertThat(position(view.list.getPagination())).isEqualTo("page 7 by 5");
            assertThat(Row.ids(view.list.getPageItems())).isEqualTo(Row.range(31, 35));
        }
    }

    /** Written by 1.1.0. */
    @Nested
    class UrlFormat2 {
        @Test
        void aFilterOfEveryType() {
            FilteredView view = open(
                    FilteredView.class,
                    "q=oak&step=3&account=9007199254740993&weight=-0.00000015&amount=1234.50&paid=true"
                            + "&day=FRIDAY&token=123e4567-e89b-12d3-a456-426614174000&from=2026-01-31"
                            + "&moment=2026-02-28T23%3A59%3A58&time=07%3A05%3A00.250&month=2026-02&page=2&size=5"
                            + "&sort=id,desc");
            assertThat(view.values()).isEqualTo(EVERY_TYPE);
            expect(view.grid, "page 2 by 5", List.of(78, 75, 72, 69, 66), "id DESCENDING");
        }

        @Test
        void sets() {
            FilteredView view = open(
                    FilteredView.class, "days=MONDAY&days=SUNDAY&tags=a,b&tags=c%26d&tags=e+f&floors=-1&floors=10");
            assertThat(view.values()).isEqualTo(SETS);
            expect(view.grid, "page 1 by 10", Row.range(1, 10));
        }

        @Test
        void awkwardTextAndAClearedDefault() {
            FilteredView view = open(
                    FilteredView.class,
                    "q=+a%26b%3Dc%2Bd,+100%25+%231%3F%2F%5C%22%3C%C3%A4%3E%27+%E6%97%A5%E6%9C%AC+%F0%9F%98%80+%26check%3D0+"
                            + "&owner=");
            assertThat(view.values()).isEqualTo(AWKWARD_TEXT);
            expect(view.grid, "page 1 by 10", Row.range(1, 10));
        }

        @Test
        void allRowsBesideAPrefixedGridWithAnEmptySort() {
            FilteredView view =
                    open(FilteredView.class, "note=x+y&orders.page=2&orders.size=5&orders.sort=&step=2&size=all");
            assertThat(view.values()).isEqualTo(Map.of("owner", "me", "step", 2, "note", "x y"));
            expect(view.grid, "all", EVEN_ROWS);
            expect(view.prefixed, "page 2 by 5", Row.range(6, 10));
        }
    }

    /** Written by 1.1.0. */
    @Nested
    class SavedState1 {
        @Test
        void aFilterOfEveryType() {
            FilteredView view = restore("v=1&size=5&sort=id,desc&field.account=9007199254740993&field.amount=1234.50"
                    + "&field.day=FRIDAY&field.days=&field.floors=&field.from=2026-01-31"
                    + "&field.moment=2026-02-28T23%3A59%3A58&field.month=2026-02&field.owner=me&field.paid=true"
                    + "&field.q=oak&field.step=3&field.tags=&field.time=07%3A05%3A00.250"
                    + "&field.token=123e4567-e89b-12d3-a456-426614174000&field.weight=-0.00000015"
                    + "&column=id,shown,,1&column=group,shown,,1&column=gr%C3%B6%C3%9Fe,+net%26tax,shown,,1"
                    + "&check=48df90b4");
            assertThat(view.values()).isEqualTo(EVERY_TYPE);
            expect(view.grid, "page 1 by 5", List.of(93, 90, 87, 84, 81), "id DESCENDING");
            assertThat(columns(view.grid))
                    .containsExactly("id shown null 1", "group shown null 1", AWKWARD_KEY + " shown null 1");
        }

        @Test
        void sets() {
            FilteredView view =
                    restore("v=1&size=10&field.account=&field.amount=&field.day=&field.days=MONDAY&field.days=SUNDAY"
                            + "&field.floors=-1&field.floors=10&field.from=&field.moment=&field.month=&field.owner=me"
                            + "&field.paid=&field.q=&field.step=&field.tags=a,b&field.tags=c%26d&field.tags=e+f"
                            + "&field.time=&field.token=&field.weight=&column=id,shown,,1&column=group,shown,,1"
                            + "&column=gr%C3%B6%C3%9Fe,+net%26tax,shown,,1&check=b1ca1f6e");
            assertThat(view.values()).isEqualTo(SETS);
            expect(view.grid, "page 1 by 10", Row.range(1, 10));
        }

        @Test
        void awkwardTextAndAClearedDefault() {
            FilteredView view = restore("v=1&size=10&field.account=&field.amount=&field.day=&field.days=&field.floors="
                    + "&field.from=&field.moment=&field.month=&field.owner=&field.paid="
                    + "&field.q=+a%26b%3Dc%2Bd,+100%25+%231%3F%2F%5C%22%3C%C3%A4%3E%27+%E6%97%A5%E6%9C%AC+%F0%9F%98%80+%26check%3D0+"
                    + "&field.step=&field.tags=&field.time=&field.token=&field.weight=&column=id,shown,,1"
                    + "&column=group,shown,,1&column=gr%C3%B6%C3%9Fe,+net%26tax,shown,,1&check=ef1435d2");
            assertThat(view.values()).isEqualTo(AWKWARD_TEXT);
            expect(view.grid, "page 1 by 10", Row.range(1, 10));
        }

        @Test
        void allRows() {
            FilteredView view = restore("v=1&size=all&field.account=&field.amount=&field.day=&field.days=&field.floors="
                    + "&field.from=&field.moment=&field.month=&field.owner=me&field.paid=&field.q=&field.step=2"
                    + "&field.tags=&field.time=&field.token=&field.weight=&column=id,shown,,1"
                    + "&column=group,shown,,1&column=gr%C3%B6%C3%9Fe,+net%26tax,shown,,1&check=90b4c79f");
            assertThat(view.values()).isEqualTo(Map.of("owner", "me", "step", 2));
            expect(view.grid, "all", EVEN_ROWS);
        }

        @Test
        void movedResizedAndHiddenColumns() {
            FilteredView view = restore("v=1&size=5&sort=gr%C3%B6%C3%9Fe,+net%26tax,desc&sort=id,desc&field.account="
                    + "&field.amount=&field.day=&field.days=&field.floors=&field.from=&field.moment="
                    + "&field.month=&field.owner=me&field.paid=&field.q=&field.step=&field.tags=&field.time="
                    + "&field.token=&field.weight=&column=gr%C3%B6%C3%9Fe,+net%26tax,shown,150px,0"
                    + "&column=id,shown,7.5em,2&column=group,hidden,,1&check=da68af42");
            assertThat(view.values()).isEqualTo(DEFAULTS);
            expect(view.grid, "page 1 by 5", List.of(89, 79, 69, 59, 49), AWKWARD_KEY + " DESCENDING", "id DESCENDING");
            assertThat(columns(view.grid))
                    .containsExactly(AWKWARD_KEY + " shown 150px 0", "id shown 7.5em 2", "group hidden null 1");
        }

        @Test
        void noSortClearsTheGridsOwn() {
            FilteredView view = open(FilteredView.class, "");
            view.prefixedState.restore("v=1&size=5&column=id,shown,,1&column=group,shown,,1"
                    + "&column=gr%C3%B6%C3%9Fe,+net%26tax,shown,,1&check=b5093afc");
            respond();
            expect(view.prefixed, "page 1 by 5", Row.range(1, 5));
        }

        @Test
        void anAutomaticSizeLeavesTheGridsOwn() {
            FilteredView view =
                    restore("v=1&size=&field.account=&field.amount=&field.day=&field.days=&field.floors=&field.from="
                            + "&field.moment=&field.month=&field.owner=me&field.paid=&field.q=&field.step=&field.tags="
                            + "&field.time=&field.token=&field.weight=&column=id,shown,,1&column=group,shown,,1"
                            + "&column=gr%C3%B6%C3%9Fe,+net%26tax,shown,,1&check=24ef23c2");
            assertThat(view.values()).isEqualTo(DEFAULTS);
            expect(view.grid, "page 1 by 10", Row.range(1, 10));
        }
    }

    private <V extends Component> V open(Class<V> view, String query) {
        RouteConfiguration.forSessionScope().setRoute("released", view);
        ui.navigate("released", QueryParameters.fromString(query));
        respond();
        return view.cast(ui.getCurrentView());
    }

    private FilteredView restore(String state) {
        FilteredView view = open(FilteredView.class, "");
        view.state.restore(state);
        respond();
        return view;
    }

    private static void expect(PaginatedGrid<Row> grid, String position, List<Integer> rows, String... sort) {
        assertThat(position(grid.getPagination())).isEqualTo(position);
        assertThat(sentIds(grid)).isEqualTo(rows);
        assertThat(grid.getSortOrder())
                .map(order -> order.getSorted().getKey() + " " + order.getDirection())
                .containsExactly(sort);
    }

    private static String position(Pagination pagination) {
        return pagination.isAllItemsOnOnePage()
                ? "all"
                : "page " + pagination.getCurrentPage() + " by " + pagination.getItemsPerPage();
    }

    private static List<String> columns(PaginatedGrid<Row> grid) {
        return grid.getColumns().stream()
                .map(column -> "%s %s %s %d"
                        .formatted(
                                column.getKey(),
                                column.isVisible() ? "shown" : "hidden",
                                column.getWidth(),
                                column.getFlexGrow()))
                .toList();
    }
}
