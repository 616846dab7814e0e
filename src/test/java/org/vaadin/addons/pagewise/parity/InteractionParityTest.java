package org.vaadin.addons.pagewise.parity;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.ItemClickEvent;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.VaadinContext;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServletService;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.Row;

/** Events, drag and drop, scrolling, and disabled and inert grids. */
class InteractionParityTest extends ParityTest {
    @Test
    void everyPlainPropertyStartsAlike() {
        List<Method> getters = Stream.of(Grid.class.getDeclaredMethods())
                .filter(method -> method.getName().matches("(get|is)[A-Z].*") && method.getParameterCount() == 0)
                .filter(method -> List.of(Grid.class.getMethods()).contains(method))
                .filter(method -> method.getReturnType().isPrimitive()
                        || method.getReturnType().isEnum()
                        || method.getReturnType() == String.class)
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        assertThat(same(run -> {
                    getters.forEach(getter -> run.ask(getter.getName(), () -> getter.invoke(run.grid)));
                    run.note("communicator", run.grid.getDataCommunicator().getPageSize());
                    run.attempt("no page size", () -> run.grid.setPageSize(0));
                }))
                .contains("getPageSize: 100", "isMultiSort: false");
    }

    @Test
    void clicksAndSortersFromTheBrowser() {
        same(run -> {
            run.grid.addItemClickListener(event -> run.note("click", event.getItem()));
            run.grid.addSortListener(event -> run.note("sorted by the user", event.isFromClient()));
            run.showLazy();
            ComponentUtil.fireEvent(
                    run.grid,
                    new ItemClickEvent<>(
                            run.grid, true, run.keyOf(9), "col0", 0, 0, 0, 0, 1, 0, false, false, false, false));
            FromBrowser.call(run.grid, "sortersChanged", List.of(Map.of("path", "col0", "direction", "desc")));
            run.noteRows();
        });
    }

    @Test
    void dragAndDrop() {
        List<String> seen = same(run -> {
            run.showList();
            run.grid.setRowsDraggable(true);
            run.grid.setDropMode(GridDropMode.BETWEEN);
            run.grid.setDragFilter(row -> row.getId() != 1);
            run.grid.setDropFilter(row -> row.getId() != 2);
            run.grid.setDragDataGenerator("text", Row::toString);
            run.noteData(1, 2);
            run.grid.addDragStartListener(event -> run.note("dragged", event.getDraggedItems()));
            run.grid.addDropListener(event -> {
                run.note("dropped " + event.getDropLocation(), event.getDropTargetItem());
                run.grid
                        .getListDataView()
                        .addItemAfter(run.row(4), event.getDropTargetItem().orElseThrow());
            });
            FromBrowser.fire(
                    run.grid.getElement(),
                    "grid-dragstart",
                    Map.of("event.detail", Map.of("draggedItems", List.of(Map.of("key", run.keyOf(4))))));
            FromBrowser.fire(
                    run.grid.getElement(),
                    "grid-drop",
                    Map.of(
                            "event.detail.dropTargetItem", Map.of("key", run.keyOf(9)),
                            "event.detail.dropLocation", "below",
                            "event.detail.dragData", List.of()));
            run.noteRows();
        });
        assertThat(seen).contains("dragged: [4]", "dropped BELOW: 9");
    }

    @Test
    void scrollingTakesAndRefusesTheSameTargets() {
        same(run -> {
            run.showList();
            run.attempt("item", () -> run.grid.scrollToItem(run.row(77)));
            run.attempt("stranger", () -> run.grid.scrollToItem(new Row(500)));
            run.attempt("null", () -> run.grid.scrollToItem(null));
            run.attempt("past the end", () -> run.grid.scrollToIndex(99));
            run.attempt("end", run.grid::scrollToEnd);
            run.attempt("start", run.grid::scrollToStart);
            run.noteRows();
            run.showLazy();
            run.attempt("no index provider", () -> run.grid.scrollToItem(new Row(500)));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDisabledOrInertGridLoadsButTakesNoInput(boolean disabled) {
        assertThat(same(run -> {
                    run.showLazy();
                    if (disabled) {
                        run.grid.setEnabled(false);
                    } else {
                        ui.addModal(new Div());
                    }
                    run.show();
                    FromBrowser.call(run.grid, "select", run.keyOf(4));
                    FromBrowser.call(run.grid, "sortersChanged", List.of(Map.of("path", "col0", "direction", "desc")));
                    FromBrowser.call(run.grid, "setViewportRange", 0, PAGE_SIZE);
                    run.backend.keepOnly(5);
                    run.backend.refreshAll();
                    run.noteRows();
                    run.noteSelected();
                }))
                .containsExactly("rows: [1, 2, 3, 4, 5]", "selected: []");
    }

    @Test
    void aHiddenGridHasItsRowsWhenShown() {
        same(run -> {
            run.grid.setVisible(false);
            run.showLazy();
            run.grid.setVisible(true);
            run.noteRows();
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStubServiceWithoutAContext(boolean answersNull) {
        same(run -> {
            VaadinService real = VaadinService.getCurrent();
            VaadinService.setCurrent(new VaadinServletService() {
                @Override
                public VaadinContext getContext() {
                    return answersNull ? null : super.getContext();
                }
            });
            try {
                run.ask("columns", () -> {
                    Grid<?> made =
                            run.grid.getClass().getConstructor(Class.class).newInstance(Row.class);
                    return made.getColumns().size();
                });
            } finally {
                VaadinService.setCurrent(real);
            }
        });
    }
}
