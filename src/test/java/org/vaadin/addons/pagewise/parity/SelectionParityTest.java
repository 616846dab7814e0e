package org.vaadin.addons.pagewise.parity;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridMultiSelectionModel;
import com.vaadin.flow.component.grid.GridSingleSelectionModel;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.provider.ConfigurableFilterDataProvider;
import com.vaadin.flow.function.SerializablePredicate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.Row;

/** Grid's own selection and its preservation modes. */
class SelectionParityTest extends ParityTest {
    /** Grid's multi-selection is also the oracle for a SelectionColumn. */
    enum Kind {
        SINGLE,
        MULTI,
        COLUMN;

        void install(Grid<Row> grid) {
            if (this == COLUMN && grid instanceof PaginatedGrid) {
                SelectionColumn.addTo(grid);
            } else if (this != SINGLE) {
                grid.setSelectionMode(Grid.SelectionMode.MULTI);
            }
        }
    }

    static Stream<Arguments> kindsAndModes() {
        return Stream.of(Kind.values())
                .flatMap(kind -> Stream.of(SelectionPreservationMode.values()).map(mode -> Arguments.of(kind, mode)));
    }

    @ParameterizedTest
    @EnumSource
    void selectingInCode(Kind kind) {
        same(run -> {
            kind.install(run.grid);
            run.noteSelectionEvents();
            run.grid.setDataProvider(run.backend);
            run.grid.select(new Row(2));
            run.show();
            run.grid.select(new Row(3));
            run.grid.select(new Row(3));
            run.noteSelected();
            run.note("is selected", run.grid.getSelectionModel().isSelected(new Row(3)));
            Fixtures.sortDescending(run.grid, "id");
            run.show();
            run.grid.deselect(new Row(3));
            run.noteSelected();
            run.grid.select(new Row(4));
            run.grid.setItems(run.list);
            run.noteSelected();
        });
    }

    @ParameterizedTest
    @EnumSource
    void selectingInTheBrowser(Grid.SelectionMode mode) {
        same(run -> {
            run.grid.setSelectionMode(mode);
            run.attempt("listen", run::noteSelectionEvents);
            run.grid.setItemSelectableProvider(row -> row.getId() != 5);
            run.showLazy();
            for (int id : new int[] {4, 5, 6}) {
                run.attempt("select", () -> FromBrowser.call(run.grid, "select", run.keyOf(id)));
            }
            run.attempt("deselect", () -> FromBrowser.call(run.grid, "deselect", run.keyOf(4)));
            FromBrowser.call(run.grid, "select", "no such key");
            run.noteSelected();
            run.backend.refreshAll();
            run.noteData(4, 5, 6);
        });
    }

    @Test
    void asSingleSelect() {
        same(run -> {
            run.showList();
            run.grid.asSingleSelect().addValueChangeListener(event -> run.note("from", event.getOldValue()));
            run.grid.asSingleSelect().setValue(run.row(3));
            ((GridSingleSelectionModel<Row>) run.grid.getSelectionModel()).setDeselectAllowed(false);
            FromBrowser.call(run.grid, "deselect", run.keyOf(3));
            run.note("value", run.grid.asSingleSelect().getValue());
            run.grid.asSingleSelect().clear();
            run.ask("as multi", run.grid::asMultiSelect);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"MULTI", "COLUMN"})
    void asMultiSelectAndSelectAll(Kind kind) {
        same(run -> {
            kind.install(run.grid);
            run.showList().setFilter(row -> row.getId() < 8);
            run.show();
            run.grid.asMultiSelect().addSelectionListener(event -> {
                run.note("added", Row.ids(event.getAddedSelection()).stream().sorted());
                run.note(
                        "removed", Row.ids(event.getRemovedSelection()).stream().sorted());
            });
            run.grid.asMultiSelect().setValue(Set.of(run.row(1), run.row(2)));
            run.grid.asMultiSelect().setValue(Set.of(run.row(2), run.row(3)));
            ((GridMultiSelectionModel<Row>) run.grid.getSelectionModel()).selectAll();
            run.noteSelected();
            run.grid.asMultiSelect().clear();
            run.ask("as single", run.grid::asSingleSelect);
        });
    }

    @ParameterizedTest
    @MethodSource("kindsAndModes")
    void preservationOnARefresh(Kind kind, SelectionPreservationMode mode) {
        same(run -> {
            prepare(run, kind, mode);
            run.list.refreshItem(run.row(3));
            run.noteSelected();
            run.rows.remove(run.row(3));
            run.list.refreshAll();
            run.noteSelected();
            run.attempt("lazy", () -> run.grid.setDataProvider(run.backend));
        });
    }

    @ParameterizedTest
    @MethodSource("kindsAndModes")
    void preservationOnADataViewsFilter(Kind kind, SelectionPreservationMode mode) {
        same(run -> {
            prepare(run, kind, mode);
            run.grid.getListDataView().setFilter(row -> row.getId() != 3);
            run.show();
            run.noteSelected();
        });
    }

    /** Grid has no filter setter: its users set the filter on a provider, which then refreshes. */
    @ParameterizedTest
    @MethodSource("kindsAndModes")
    void preservationOnAFilterSetter(Kind kind, SelectionPreservationMode mode) {
        List<String> seen = same(run -> {
            Consumer<SerializablePredicate<Row>> filter;
            if (run.grid instanceof PaginatedGrid<Row> paginated) {
                filter = paginated.setItemsWithFilter(run.list)::setFilter;
            } else {
                ConfigurableFilterDataProvider<Row, Void, SerializablePredicate<Row>> provider =
                        run.list.withConfigurableFilter();
                run.grid.setDataProvider(provider);
                filter = provider::setFilter;
            }
            selectTwo(run, kind, mode);
            filter.accept(row -> row.getId() != 3);
            run.noteSelected();
        });
        assertThat(seen.contains("selected: []"))
                .isEqualTo(mode == SelectionPreservationMode.DISCARD
                        || (mode == SelectionPreservationMode.PRESERVE_EXISTING && kind == Kind.SINGLE));
    }

    @Test
    void preservingExistingRowsLeavesAllMatchingWithoutALimit() {
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(Row.range(1, 20_000));
        grid.setSelectionPreservationMode(SelectionPreservationMode.PRESERVE_EXISTING);
        Selection<Integer> selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        selection.select(3);
        grid.getDataProvider().refreshAll();
        assertThat(selection.getItems()).containsExactly(3);
        selection.selectAllMatching();
        assertThat(selection.getCount()).isEqualTo(20_000);
        grid.getDataProvider().refreshAll();
        assertThat(selection.isEmpty()).isTrue();
        assertThat(grid.getSelectionPreservationMode()).isEqualTo(SelectionPreservationMode.PRESERVE_EXISTING);
    }

    private static void prepare(Run run, Kind kind, SelectionPreservationMode mode) {
        run.grid.setItems(run.list);
        selectTwo(run, kind, mode);
    }

    private static void selectTwo(Run run, Kind kind, SelectionPreservationMode mode) {
        kind.install(run.grid);
        run.grid.setSelectionPreservationMode(mode);
        run.show();
        run.grid.select(run.row(2));
        run.grid.select(run.row(3));
        run.noteSelectionEvents();
    }
}
