package org.vaadin.addons.pagewise.parity;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.editor.Editor;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.server.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.Row;

/** Renderers, component columns, details and the editor. */
class CellsParityTest extends ParityTest {
    private static Checkbox openEditor(Run run, boolean buffered) {
        Checkbox field = new Checkbox();
        Binder<Row> binder = new Binder<>();
        binder.bind(field, Row::isFlagged, Row::setFlagged);
        run.grid.addColumn(Row::isFlagged).setEditorComponent(field);
        Editor<Row> editor = run.grid.getEditor().setBinder(binder).setBuffered(buffered);
        run.showList();
        editor.addOpenListener(event -> run.note("opened", event.getItem()));
        editor.addSaveListener(event -> run.note("saved", event.getItem()));
        editor.addCancelListener(event -> run.note("cancelled", event.getItem()));
        editor.addCloseListener(event -> run.note("closed", event.getItem()));
        editor.editItem(run.row(3));
        run.show();
        return field;
    }

    @Test
    void renderersAndGenerators() {
        same(run -> {
            run.showLazy();
            run.grid.addColumn(LitRenderer.<Row>of("${item.twice}").withProperty("twice", row -> row.getId() * 2));
            run.noteData(2);
            run.grid.setPartNameGenerator(row -> row.getId() == 2 ? "even" : null);
            run.grid.getColumnByKey("id").setPartNameGenerator(row -> "id");
            run.noteData(1, 2);
            run.grid.setTooltipGenerator(row -> "Tip " + row.getId());
            run.grid
                    .getColumnByKey("group")
                    .setRenderer(LitRenderer.<Row>of("x").withProperty("x", row -> "y"));
            run.noteData(1);
            run.grid.getColumnByKey("id").setVisible(false);
            run.grid.removeColumnByKey("group");
            run.backend.refreshAll();
            run.noteData(1);
        });
    }

    @Test
    void componentsInCellsAreMadeAndReleasedAlike() {
        same(run -> {
            List<Span> made = new ArrayList<>();
            Runnable noteMade = () -> {
                run.show();
                run.note("made", made.size());
                run.note("attached", made.stream().filter(Span::isAttached).count());
            };
            run.grid.addComponentColumn(row -> {
                made.add(new Span());
                return made.get(made.size() - 1);
            });
            run.showLazy();
            noteMade.run();
            run.backend.refreshItem(new Row(3));
            noteMade.run();
            run.backend.keepOnly(20);
            run.backend.refreshAll();
            noteMade.run();
            Fixtures.sortDescending(run.grid, "id");
            noteMade.run();
            run.grid.removeFromParent();
            run.note("attached", made.stream().filter(Span::isAttached).count());
        });
    }

    @Test
    void typedTextOutlivesWhatOnlyRedrawsOn25() {
        List<Consumer<Grid<Row>>> changes = List.of(
                grid -> grid.setEnabled(false),
                grid -> grid.setEnabled(true),
                grid -> grid.addColumn(Row::isFlagged),
                grid -> grid.setPartNameGenerator(row -> "part"),
                grid -> grid.setItemSelectableProvider(row -> true),
                grid -> grid.setDragFilter(row -> true));
        List<String> seen = same(run -> {
            List<TextField> fields = new ArrayList<>();
            run.grid.addComponentColumn(row -> {
                fields.add(new TextField());
                return fields.get(fields.size() - 1);
            });
            run.showLazy();
            fields.get(0).setValue("typed");
            for (Consumer<Grid<Row>> change : changes) {
                change.accept(run.grid);
                run.show();
                TextField first = fields.stream()
                        .filter(TextField::isAttached)
                        .findFirst()
                        .orElseThrow();
                run.note("enabled " + first.isEnabled(), first.getValue());
            }
        });
        String kept = Version.getMajorVersion() < 25 ? "" : "typed";
        assertThat(seen).startsWith("enabled false: " + kept, "enabled true: " + kept);
    }

    @Test
    void details() {
        same(run -> {
            run.grid.setItemDetailsRenderer(new ComponentRenderer<>(row -> {
                run.note("details made", row);
                return new Span();
            }));
            run.grid.setDataProvider(run.backend);
            run.grid.setDetailsVisible(new Row(2), true);
            run.noteData(2, 3);
            FromBrowser.call(run.grid, "setDetailsVisible", run.keyOf(3));
            run.noteData(2, 3);
            Fixtures.sortDescending(run.grid, "id");
            run.noteData(3);
            run.note("open", run.grid.isDetailsVisible(new Row(3)));
            run.grid.setDetailsVisible(new Row(3), false);
            run.noteData(3);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theEditorWritesAndCloses(boolean buffered) {
        same(run -> {
            openEditor(run, buffered).setValue(true);
            run.noteData(3);
            run.note("flag", run.row(3).isFlagged());
            Fixtures.sortDescending(run.grid, "id");
            run.grid.getListDataView().setFilter(row -> row.getId() < 50);
            run.noteData(3);
            run.note("saved", run.grid.getEditor().save());
            run.attempt("close", run.grid.getEditor()::closeEditor);
            run.noteData(3);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRefreshClosesTheEditor(boolean buffered) {
        same(run -> {
            openEditor(run, buffered);
            run.list.refreshAll();
            run.noteData(3);
            run.grid.getEditor().editItem(run.row(4));
            run.show();
            run.grid.setDataProvider(run.backend);
            run.note("open", run.grid.getEditor().isOpen());
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void filterChangedClosesTheEditorAsARefreshDoes(boolean buffered) {
        assertThat(same(run -> {
                    openEditor(run, buffered);
                    if (run.grid instanceof PaginatedGrid<Row> paginated) {
                        paginated.filterChanged();
                    } else {
                        run.list.refreshAll();
                    }
                    run.noteData(3);
                }))
                .contains("closed: 3");
    }
}
