package org.vaadin.addons.pagewise.vaadin25;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.signals.BindingActiveException;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.pagewise.controls.PageButton;
import org.vaadin.addons.pagewise.controls.PageSizeSelect;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionType;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class SignalsTest extends UiTest {
    /** Grid's own multi-selection is among them as the oracle. */
    enum Field {
        GRIDS_OWN,
        AS_MULTI_SELECT,
        AS_FIELD,
        ON_A_PLAIN_GRID,
        ON_A_LIST
    }

    private final ValueSignal<Boolean> on = new ValueSignal<>(false);
    private Component host;

    private PaginatedGrid<Integer> grid() {
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(Row.range(1, 95));
        host = grid;
        return grid;
    }

    private HasValue<?, Set<Integer>> field(Field kind) {
        if (kind == Field.ON_A_LIST) {
            PaginatedList<Integer> list = new PaginatedList<>((number, onPage, absolute) -> new Div());
            list.setItems(Row.range(1, 95));
            list.setSelectionType(SelectionType.BASIC);
            host = list;
            return list.getSelection().asField();
        }
        Grid<Integer> grid =
                kind == Field.GRIDS_OWN || kind == Field.ON_A_PLAIN_GRID ? new Grid<>(Row.range(1, 95)) : grid();
        host = grid;
        if (kind == Field.GRIDS_OWN) {
            grid.setSelectionMode(Grid.SelectionMode.MULTI);
            return grid.asMultiSelect();
        }
        Selection<Integer> selection = SelectionColumn.addTo(grid).getSelection();
        return kind == Field.AS_FIELD ? selection.asField() : grid.asMultiSelect();
    }

    @ParameterizedTest
    @EnumSource
    void aSelectionFollowsASignalAndWritesBack(Field kind) {
        HasValue<?, Set<Integer>> field = field(kind);
        ValueSignal<Set<Integer>> signal = new ValueSignal<>(Set.of(2));
        List<Set<Integer>> written = new ArrayList<>();
        List<Set<Integer>> changes = new ArrayList<>();
        field.bindValue(signal, value -> {
                    written.add(value);
                    signal.set(value);
                })
                .onChange(change -> changes.add(change.getNewValue()));
        assertThat(field.getValue()).containsExactly(2);
        show(host);
        signal.set(Set.of(3, 77));
        assertThat(field.getValue()).containsExactlyInAnyOrder(3, 77);
        assertThat(changes).contains(Set.of(3, 77));

        field.setValue(Set.of(5));
        assertThat(signal.peek()).containsExactly(5);
        assertThat(written).containsExactly(Set.of(5));
        assertThatThrownBy(() -> field.bindValue(signal, null)).isInstanceOf(BindingActiveException.class);

        host.removeFromParent();
        signal.set(Set.of(6));
        assertThat(field.getValue()).as("while detached").containsExactly(5);
        show(host);
        assertThat(field.getValue()).containsExactly(6);
    }

    @Test
    void aUsersChoiceReachesTheSignalOfASingleField() {
        Selection<Integer> selection = SelectionColumn.addTo(grid()).getSelection();
        ValueSignal<Integer> signal = new ValueSignal<>(null);
        var field = selection.asSingleField();
        field.bindValue(signal, signal::set);
        field.addValueChangeListener(event -> assertThat(event.getHasValue()).isSameAs(field));
        show(host);
        selection.runAsUser(() -> selection.select(4));
        assertThat(signal.peek()).isEqualTo(4);
        signal.set(null);
        assertThat(selection.isEmpty()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"AS_MULTI_SELECT", "AS_FIELD"})
    void readOnlyFollowsASignal(Field kind) {
        HasValue<?, Set<Integer>> field = field(kind);
        field.bindReadOnly(on);
        field.bindRequiredIndicatorVisible(on);
        show(host);
        on.set(true);
        assertThat(field.isReadOnly()).isTrue();
        assertThat(field.isRequiredIndicatorVisible()).isTrue();
    }

    @Test
    void aBoundSelectionIsSerializable() {
        ValueSignal<Set<Integer>> signal = new ValueSignal<>(Set.of(2));
        field(Field.AS_MULTI_SELECT).bindValue(signal, signal::set);
        Grid<Integer> copy = Fixtures.deserialize(Fixtures.serialize(host));
        assertThat(copy.getSelectedItems()).containsExactly(2);
    }

    @Test
    void controlsPartsAndTheBarFollowVisibleAndEnabled() {
        PaginatedGrid<Integer> grid = grid();
        SelectionBar bar = new SelectionBar(SelectionColumn.addTo(grid).getSelection());
        bar.addActions(new Button());
        List<Component> parts =
                List.of(new PaginationControls(), new PageButton(PageButton.Action.NEXT), new PageSizeSelect(), bar);
        for (Component part : parts) {
            part.bindVisible(on);
            ((HasEnabled) part).bindEnabled(on);
        }
        ui.add(grid);
        show(parts.toArray(Component[]::new));
        for (boolean state : new boolean[] {false, true, false}) {
            on.set(state);
            grid.getPagination().next();
            respond();
            assertThat(parts).allMatch(part -> part.isVisible() == state && ((HasEnabled) part).isEnabled() == state);
        }
        assertThatThrownBy(() -> parts.get(0).setVisible(false)).isInstanceOf(BindingActiveException.class);
        assertThatThrownBy(() -> ((HasEnabled) parts.get(0)).setEnabled(false))
                .isInstanceOf(BindingActiveException.class);
    }

    @Test
    void controlsThatASignalDisablesTakeNoClicks() {
        PaginatedGrid<Integer> grid = grid();
        PaginationControls controls = new PaginationControls();
        controls.bindEnabled(on);
        show(grid, controls);
        click(controls, "data-action", "next");
        assertThat(grid.getCurrentPage()).isEqualTo(1);
        on.set(true);
        click(controls, "data-action", "next");
        assertThat(grid.getCurrentPage()).isEqualTo(2);
    }

    @Test
    void autoHideStillHidesControlsThatASignalShows() {
        PaginatedGrid<Integer> grid = grid();
        PaginationControls controls = new PaginationControls();
        controls.setAutoHide(true);
        on.set(true);
        controls.bindVisible(on);
        show(grid, controls);
        assertThat(controls.getElement().hasAttribute("data-auto-hidden")).isFalse();
        grid.setItems(1, 2);
        respond();
        assertThat(controls.getElement().hasAttribute("data-auto-hidden")).isTrue();
    }
}
