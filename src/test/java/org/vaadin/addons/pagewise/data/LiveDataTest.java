package org.vaadin.addons.pagewise.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.dataview.GridListDataView;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.dom.Element;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.internal.query.RowContent;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BulkTest;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.Tasks;
import org.vaadin.addons.pagewise.support.Tasks.Task;

class LiveDataTest extends BulkTest {
    private final Tasks data = new Tasks(95);
    private final PaginatedGrid<Task> grid = new PaginatedGrid<>(10);
    private final List<Integer> rendered = new ArrayList<>();

    private Component render(Task task) {
        rendered.add(task.id());
        return new Span(task.title());
    }

    /** Ends the request, and returns the rows that it sends. */
    private String sentRows() {
        ui.getInternals().getStateTree().runExecutionsBeforeClientResponse();
        ui.getInternals().getStateTree().collectChanges(change -> {});
        return ui.getInternals().dumpPendingJavaScriptInvocations().stream()
                .flatMap(call -> call.getInvocation().getParameters().stream())
                .map(FromBrowser::text)
                .collect(Collectors.joining());
    }

    private void showPage(int page) {
        data.feed(grid, Table.Kind.OFFSET);
        grid.setCurrentPage(page);
        show(grid);
        rendered.clear();
        data.calls.clear();
    }

    @ParameterizedTest
    @EnumSource(Table.Kind.class)
    void itKeepsThePageAndAllMatching(Table.Kind kind) {
        data.feed(grid, kind);
        Selection<Task> selection = SelectionColumn.addTo(grid).getSelection();
        grid.setCurrentPage(4);
        show(grid);
        selection.selectAllMatching();
        selection.deselect(data.byId.get(35));
        data.add(0);
        grid.dataChanged();
        respond();
        assertThat(Tasks.ids(grid.getPageItems())).isEqualTo(Row.range(30, 39));
        assertThat(selection.isAllMatching()).isTrue();
        assertThat(selection.getCount()).isEqualTo(95);
        assertThat(selection.isSelected(data.byId.get(35))).isFalse();
    }

    @Test
    void anExcludedRowThatHasGoneIsNotTakenOffTheCount() {
        Selection<Task> selection = SelectionColumn.addTo(grid).getSelection();
        showPage(1);
        selection.selectAllMatching();
        selection.deselect(data.byId.remove(3));
        grid.dataChanged();
        respond();
        assertThat(selection.getKnownCount()).isEmpty();
        assertThat(selection.getCount()).isEqualTo(94);
    }

    @Test
    void aBulkActionReachesNoMoreRowsThanWereConfirmed() {
        Selection<Task> selection = SelectionColumn.addTo(grid).getSelection();
        List<Task> done = new ArrayList<>();
        showPage(1);
        BulkAction<Task> action = offer(new BulkAction<>("Close", selection, tasks::add, done::addAll));
        selection.selectAllMatching();
        open(action);
        data.add(500);
        grid.dataChanged();
        respond();
        press("confirm");
        assertThat(done).isEmpty();
        assertThat(message()).containsIgnoringCase("more");
    }

    @Test
    void onlyRowsThatDifferAreDrawnAndSent() {
        grid.addColumn(Task::title);
        grid.addComponentColumn(this::render);
        showPage(1);
        data.rename(2, "First");
        grid.dataChanged();
        respond();
        data.rename(3, "Second");
        grid.dataChanged();
        assertThat(sentRows()).contains("Second").doesNotContain("First", "Task 4");
        assertThat(rendered).containsExactly(2, 3);
        data.add(0);
        grid.dataChanged();
        assertThat(sentRows()).contains("Task 96");
        assertThat(rendered).containsExactly(2, 3, 96);
    }

    @Test
    void itemsThatChangeInPlaceAndTextsFromElsewhereAreNoticed() {
        List<List<StringBuilder>> items = List.of(List.of(new StringBuilder("Aa")), List.of(new StringBuilder("b")));
        PaginatedGrid<List<StringBuilder>> nested = new PaginatedGrid<>(items);
        List<String> drawn = new ArrayList<>();
        StringBuilder clock = new StringBuilder("early");
        nested.addColumn(item -> clock.toString());
        nested.addComponentColumn(item -> {
            drawn.add(item.toString());
            return new Span();
        });
        show(nested);
        nested.dataChanged();
        respond();
        items.get(0).get(0).replace(0, 2, "BB");
        clock.replace(0, 5, "late");
        nested.dataChanged();
        assertThat(sentRows().split("late\"", -1)).hasSize(3);
        assertThat(drawn).containsExactly("[Aa]", "[b]", "[BB]");
    }

    @Test
    void anEditorKeepsItsFieldEvenIfItsRowLeavesThePage() {
        List<TextField> fields = new ArrayList<>();
        grid.addColumn(Task::title).setEditorComponent(task -> {
            fields.add(new TextField());
            return fields.get(fields.size() - 1);
        });
        grid.getEditor().setBinder(new Binder<>()).setBuffered(true);
        showPage(1);
        grid.getEditor().editItem(grid.getPageItems().get(9));
        respond();
        data.rename(2, "Renamed");
        data.add(0);
        grid.dataChanged();
        assertThat(sentRows()).contains("Renamed", "Task 10", "_editing");
        assertThat(grid.getEditor().isOpen()).isTrue();
        assertThat(fields).hasSize(1);
        grid.getEditor().cancel();
        assertThat(sentRows()).contains("Task 9\"").doesNotContain("Task 10");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 15})
    void anEditorOutlastsItsPage(int rowsLeft) {
        grid.addColumn(Task::title).setEditorComponent(new TextField());
        grid.getEditor().setBinder(new Binder<>()).setBuffered(true);
        showPage(10);
        grid.getEditor().editItem(grid.getPageItems().get(2));
        respond();
        data.byId.keySet().removeIf(id -> id > rowsLeft);
        grid.dataChanged();
        assertThat(sentRows()).contains("Task 93", "_editing");
        assertThat(grid.getCurrentPage()).isEqualTo(rowsLeft / 10 + 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void componentsThatCameAfterTheRowsAreKeptToo(boolean cards) {
        grid.setCardRenderer(new ComponentRenderer<>(this::render));
        showPage(1);
        if (cards) {
            FromBrowser.fire(grid.getElement(), "pagewise-narrow", Map.of("event.detail", true));
        } else {
            grid.addComponentColumn(this::render);
        }
        respond();
        rendered.clear();
        data.rename(2, "Renamed");
        grid.dataChanged();
        respond();
        assertThat(rendered).containsExactly(2);
    }

    @Test
    void anEditorOnAnotherPageHoldsUpNothing() {
        PaginatedGrid<Row> withoutIds = new PaginatedGrid<>(10);
        Backend backend = new Backend(30);
        withoutIds.setItems(backend::fetchUnfiltered, query -> 30);
        PaginatedTreeGrid<Task> tree = new PaginatedTreeGrid<>();
        tree.setPageSize(10);
        TreeData<Task> roots = new TreeData<Task>().addRootItems(data.all());
        tree.setTreeData(roots);
        show(withoutIds, tree);
        withoutIds
                .getEditor()
                .setBinder(new Binder<>())
                .editItem(withoutIds.getPageItems().get(0));
        tree.getEditor().setBinder(new Binder<>()).editItem(tree.getPageItems().get(0));
        respond();
        withoutIds.setCurrentPage(2);
        tree.setCurrentPage(2);
        respond();
        Row before = withoutIds.getPageItems().get(0);
        roots.removeItem(data.byId.get(11));
        withoutIds.dataChanged();
        tree.dataChanged();
        respond();
        assertThat(withoutIds.getPageItems().get(0)).isNotSameAs(before);
        assertThat(tree.getPageItems().get(0).id()).isEqualTo(12);
    }

    @Test
    void aBitSetThatChangesInPlaceIsNoticed() {
        BitSet flags = new BitSet();
        RowContent before = RowContent.of(List.of(flags));
        assertThat(RowContent.of(List.of(flags)).isSameAs(before)).isTrue();
        flags.set(1);
        assertThat(RowContent.of(List.of(flags)).isSameAs(before)).isFalse();
    }

    @Test
    void openDetailsStayWithAnIdentifierOfTheDataView() {
        Backend backend = new Backend(30);
        PaginatedGrid<Row> rows = new PaginatedGrid<>();
        rows.setItems(backend::fetchUnfiltered, query -> 30).setIdentifierProvider(Row::getId);
        rows.setItemDetailsRenderer(new ComponentRenderer<>(row -> {
            rendered.add(row.getId());
            return new Span();
        }));
        show(rows);
        rows.setDetailsVisible(rows.getPageItems().get(2), true);
        respond();
        rows.dataChanged();
        respond();
        assertThat(rows.isDetailsVisible(rows.getPageItems().get(2))).isTrue();
        assertThat(rendered).containsExactly(3);
    }

    @Test
    void listsKeepTheComponentsOfUnchangedItems() {
        PaginatedList<Task> list = new PaginatedList<>((task, onPage, index) -> render(task));
        VirtualRepeat<Task> repeat = new VirtualRepeat<>((task, onPage, index) -> render(task));
        data.feed(list, Table.Kind.KEYSET);
        data.feed(repeat, Table.Kind.OFFSET);
        show(list, repeat);
        rendered.clear();
        data.rename(4, "Renamed");
        list.dataChanged();
        repeat.dataChanged();
        respond();
        assertThat(rendered).containsExactly(4, 4);
        assertThat(List.of(list, repeat))
                .allMatch(each -> each.getElement().getTextRecursively().contains("Renamed"));
    }

    @Test
    void aBurstFromOtherThreadsMakesOneLoadNowAndOneAfterIt() {
        showPage(1);
        for (int i = 0; i < 50; i++) {
            data.rename(1, "Version " + i);
            onWorker(grid::dataChanged);
            // With push, each call gets a response.
            respond();
        }
        assertThat(data.calls).hasSize(1);
        followUp();
        assertThat(data.calls).hasSize(2);
        assertThat(grid.getPageItems().get(0).title()).isEqualTo("Version 49");
        followUp();
        assertThat(followUpIfAsked()).isFalse();
        assertThat(data.calls).hasSize(2);
    }

    @Test
    void aSlowLoadIsNotStartedOverAndTheRowsAreNotDimmed() {
        ManualExecutor executor = new ManualExecutor();
        showPage(1);
        grid.getLoadOptions().setExecutor(executor);
        for (int i = 0; i < 5; i++) {
            grid.dataChanged();
            respond();
        }
        assertThat(grid.getElement().hasAttribute("aria-busy")).isFalse();
        assertThat(executor.waiting()).isOne();
        data.rename(1, "Slow");
        executor.runNext();
        respond();
        assertThat(grid.getPageItems().get(0).title()).isEqualTo("Slow");
        assertThat(executor.waiting()).isOne();
    }

    @Test
    void theIntervalWaitsForEachLoadAndEndsOnDetach() {
        ManualExecutor executor = new ManualExecutor();
        showPage(2);
        grid.getLoadOptions().setExecutor(executor);
        grid.getLoadOptions().setRefreshInterval(Duration.ofSeconds(5));
        assertThat(respond()).anyMatch(script -> script.contains("whenVisibleAfter") && script.contains("5000"));
        for (int i = 0; i < 4; i++) {
            followUp();
        }
        assertThat(executor.waiting()).isOne();
        executor.runNext();
        assertThat(respond()).anyMatch(script -> script.contains("whenVisibleAfter"));
        ui.remove(grid);
        followUp();
        assertThat(executor.waiting()).isZero();
        assertThat(followUpIfAsked()).isFalse();
        assertThatThrownBy(() -> grid.getLoadOptions().setRefreshInterval(Duration.ofMillis(1)))
                .hasMessageContaining("500 ms");
    }

    @Test
    void totalsStayOnShowUntilTheNextAreIn() {
        grid.setItems(new Tasks(20_000).all());
        Grid.Column<Task> column = grid.addColumn(Task::id);
        Aggregates.addTo(grid, Task.class).max("id").showIn(column);
        show(grid);
        followUp();
        grid.dataChanged();
        respond();
        assertThat(column.getFooterComponent().getElement().getTextRecursively())
                .contains("20,000");
        grid.getListDataView().setFilter(task -> task.id() < 15_000);
        respond();
        assertThat(column.getFooterComponent().getElement().getTextRecursively())
                .contains("…");
    }

    @Test
    void newItemsKeepThePageOnlyIfThatIsAskedFor() {
        showPage(4);
        grid.setItems(data.all());
        respond();
        assertThat(grid.getCurrentPage()).isOne();
        grid.setCurrentPage(4);
        respond();
        PagewiseDefaults.of(ui.getSession().getService()).setKeepPageOnSetItems(true);
        grid.setItems(data.all());
        assertThat(respond()).noneMatch(script -> script.contains("toTop"));
        assertThat(grid.getCurrentPage()).isEqualTo(4);
        grid.setItems(data.all().subList(0, 15));
        respond();
        assertThat(grid.getCurrentPage()).isEqualTo(2);
        grid.setKeepPageOnSetItems(false);
        grid.setItems(data.all());
        assertThat(grid.getCurrentPage()).isOne();
    }

    @Test
    void aFilterOnTheProviderReturnsToPageOneAndARefreshDoesNot() {
        ListDataProvider<Task> provider = DataProvider.ofCollection(data.all());
        grid.setItems(provider);
        grid.setCurrentPage(4);
        show(grid);
        provider.setFilter(task -> task.id() > 5);
        respond();
        assertThat(grid.getCurrentPage()).isOne();
        grid.setCurrentPage(4);
        respond();
        provider.refreshAll();
        respond();
        assertThat(grid.getCurrentPage()).isEqualTo(4);
    }

    @Test
    void aScrollAfterALoadBeforeAttachIsSent() {
        data.feed(grid, Table.Kind.OFFSET);
        grid.getPageItems();
        grid.scrollToIndex(7);
        ui.add(grid);
        assertThat(respond()).anyMatch(script -> script.contains("scrollToRow") && script.contains("7"));
    }

    @Test
    void theLiveRegionTellsOfAFilterAndKeepsQuietAboutOtherData() {
        PaginationControls controls = new PaginationControls();
        GridListDataView<Task> view = grid.setItems(new ArrayList<>(data.all()));
        show(grid, controls);
        Element region = find(controls, "role", "status").get(0);
        view.setFilter(task -> task.id() < 8);
        respond();
        assertThat(region.getText()).isEqualTo("Page 1 of 1. Matching items: 7");
        ((ListDataProvider<?>) grid.getDataProvider()).getItems().remove(data.byId.get(1));
        grid.dataChanged();
        respond();
        assertThat(region.getText()).isEmpty();
    }

    @Test
    void aCheckboxInAListIsNamedAfterItsItemAsThatChanges() {
        PaginatedList<Task> list = new PaginatedList<>();
        data.feed(list, Table.Kind.OFFSET);
        list.setCheckboxLabelGenerator(Task::title);
        show(list);
        data.rename(1, "{0} & co");
        list.dataChanged();
        respond();
        assertThat(find(list, "aria-label", "Select {0} & co")).hasSize(1);
    }
}
