package org.vaadin.addons.pagewise.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.state.ViewState;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class ColumnChooserTest extends UiTest {
    private final PaginatedGrid<Row> grid = new PaginatedGrid<>(Row.class);
    private final ColumnChooser chooser = new ColumnChooser(grid);

    @SuppressWarnings("unchecked")
    private CheckboxGroup<Grid.Column<?>> choices() {
        respond();
        return (CheckboxGroup<Grid.Column<?>>) descendants(chooser.getElement())
                .flatMap(element -> element.getComponent().stream())
                .filter(CheckboxGroup.class::isInstance)
                .findFirst()
                .orElseThrow();
    }

    private List<String> offered() {
        return choices().getListDataView().getItems().map(Grid.Column::getKey).toList();
    }

    private void tick(String... keys) {
        CheckboxGroup<Grid.Column<?>> group = choices();
        Set<Grid.Column<?>> value = Stream.of(keys).map(grid::getColumnByKey).collect(Collectors.toSet());
        com.github.mvysny.kaributesting.v10.LocatorJ._setValue(group, value);
        respond();
    }

    @Test
    void aColumnThatTheApplicationHidesIsOfferedOnlyIfItIsNamed() {
        SelectionColumn.addTo(grid);
        grid.getColumnByKey("flagged").setVisible(false);
        show(chooser, grid);
        assertThat(offered()).containsExactly("group", "id");
        chooser.setColumns(grid.getColumnByKey("flagged"));
        tick("flagged");
        assertThat(grid.getColumnByKey("flagged").isVisible()).isTrue();
        assertThatThrownBy(() -> chooser.setColumns(new Grid<Row>().addColumn(Row::getId)))
                .hasMessageContaining("chooser's grid");
    }

    @Test
    void theSavedStateAndTheChooserFollowEachOtherAndOneColumnStays() {
        ViewState state = ViewState.of(grid);
        List<String> saved = new ArrayList<>();
        state.addChangeListener(saved::add);
        show(chooser, grid);
        String all = state.save();
        tick("id");
        assertThat(saved).singleElement().asString().contains("group,hidden");
        tick();
        assertThat(choices().getValue()).containsExactly(grid.getColumnByKey("id"));
        state.restore(all);
        assertThat(choices().getValue()).hasSize(3);
        state.restore(saved.get(0));
        assertThat(offered()).hasSize(3);
    }
}
