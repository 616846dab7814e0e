package org.vaadin.addons.pagewise.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteConfiguration;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class ViewStateTest extends UiTest {
    /** Users have these in their databases. They must restore like this in every release. */
    private static final String FORMAT_1 = "v=1&size=25&sort=group,desc&field.q=a%26b+%C3%A4"
            + "&column=group,shown,150px,0&column=id,hidden,,1&column=a,b,shown,,1&check=9fcbc8fb";

    private static final String FORMAT_1_BARE = "v=1&size=all&check=24043723";

    private static String stored;

    public static class SavedGrid extends Div {
        final Backend backend = new Backend(95);
        final PaginatedGrid<Row> grid = Fixtures.grid(backend);
        final TextField search = new TextField();
        final ViewState state = ViewState.of(grid, UrlBinding.bind(grid).withParameter("q", search));

        public SavedGrid() {
            grid.addColumn(Row::isFlagged).setKey("a,b");
            Optional.ofNullable(stored).ifPresent(state::restore);
            state.addChangeListener(text -> stored = text);
            add(search, grid);
        }

        List<String> keys() {
            return grid.getColumns().stream().map(Grid.Column::getKey).toList();
        }
    }

    private SavedGrid open(String state, String query) {
        stored = state;
        RouteConfiguration.forSessionScope().setRoute("saved", SavedGrid.class);
        ui.navigate("saved", QueryParameters.fromString(query));
        respond();
        return (SavedGrid) ui.getCurrentView();
    }

    private static String signed(String body) {
        CRC32 sum = new CRC32();
        sum.update(body.getBytes(StandardCharsets.UTF_8));
        return body + String.format("&check=%08x", sum.getValue());
    }

    @Test
    void formatOneRestoresWholeWithOneFetchAndShowsInTheUrl() {
        SavedGrid view = open(FORMAT_1, "");
        assertThat(view.backend.takeCalls()).containsExactly("count", "fetch 0+25 group desc");
        assertThat(view.search.getValue()).isEqualTo("a&b ä");
        assertThat(view.keys()).containsExactly("group", "id", "a,b");
        assertThat(view.grid.getColumnByKey("id").isVisible()).isFalse();
        assertThat(view.grid.getColumnByKey("group").getWidth()).isEqualTo("150px");
        assertThat(view.state.save()).isEqualTo(FORMAT_1);
        assertThat(ui.getActiveViewLocation().getQueryParameters().getParameters())
                .containsOnlyKeys("q", "size", "sort");

        view.state.restore(FORMAT_1_BARE);
        respond();
        assertThat(sentIds(view.grid)).isEqualTo(Row.range(1, 95));
        assertThat(view.search.getValue()).isEmpty();
    }

    @Test
    void aLinkWinsOverAllButTheColumnsAndOverwritesNothing() {
        SavedGrid view = open(FORMAT_1, "page=3");
        assertThat(sentIds(view.grid)).isEqualTo(Row.range(21, 30));
        assertThat(view.keys()).startsWith("group");
        view.grid.setCurrentPage(4);
        respond();
        assertThat(stored).isEqualTo(FORMAT_1);

        view.search.setValue("x");
        respond();
        assertThat(stored).startsWith("v=1&size=10&field.q=x&");
    }

    @Test
    void goneColumnsAreSkippedAndNewOnesKeepTheirPlace() {
        SavedGrid view = open(
                signed(
                        "v=1&size=10&sort=gone,asc&field.gone=1&column=a,b,shown,,1&column=gone,shown,,1&column=id,shown,,1"),
                "");
        assertThat(view.keys()).containsExactly("a,b", "group", "id");
        assertThat(view.grid.getSortOrder()).isEmpty();
    }

    @Test
    void aHiddenColumnKeepsItsSortAndAColumnWithNoSavedWidthItsOwn() {
        PaginatedGrid<Row> grid = Fixtures.grid(new Backend(95));
        grid.getColumnByKey("group").setWidth("calc(5rem + 2px)");
        ViewState state = ViewState.of(grid);
        grid.getColumnByKey("group").setWidth("50px");
        state.restore(signed("v=1&size=10&sort=id,desc&column=id,hidden,,1&column=group,shown,,1"));
        show(grid);
        assertThat(sentIds(grid)).startsWith(95);
        assertThat(grid.getColumnByKey("id").isVisible()).isFalse();
        assertThat(grid.getColumnByKey("group").getWidth()).isEqualTo("calc(5rem + 2px)");
    }

    @Test
    void aDamagedOrNewerTextChangesNothing() {
        SavedGrid view = open(null, "");
        String before = view.state.save();
        List<String> damaged = new ArrayList<>(List.of(
                FORMAT_1.replace("25", "26"),
                "{}",
                "v=1&" + "x".repeat(200_000),
                signed("v=1&column=id,hidden,,1&size=0"),
                signed("v=1&column=id,hidden,1px;color:red,1"),
                signed("v=1&field.q=%zz")));
        IntStream.range(0, FORMAT_1.length()).forEach(length -> damaged.add(FORMAT_1.substring(0, length)));
        for (String text : damaged) {
            assertThatThrownBy(() -> view.state.restore(text))
                    .isInstanceOf(ViewStateException.class)
                    .hasMessageContaining("damaged");
        }
        assertThatThrownBy(() -> view.state.restore("v=2&anything")).hasMessageContainingAll("format 2", "newer");
        assertThat(view.state.tryRestore("")).isFalse();
        assertThat(view.state.save()).isEqualTo(before);
    }

    @Test
    void itSurvivesSerialization() {
        SavedGrid view = open(FORMAT_1, "");
        view.removeFromParent();
        assertThat(Fixtures.<SavedGrid>deserialize(Fixtures.serialize(view))
                        .state
                        .save())
                .isEqualTo(FORMAT_1);
    }
}
