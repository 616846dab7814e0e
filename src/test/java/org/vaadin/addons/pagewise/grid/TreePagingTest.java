package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.internal.CurrentInstance;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.state.ViewState;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Trees;

class TreePagingTest extends TreeTestBase {
    @Test
    void aTurnIsOneFetchAndExpandingAsksNothingAboutRoots() {
        List<List<Integer>> pages = new ArrayList<>();
        tree.addPageItemsListener(event -> pages.add(Row.ids(event.getItems())));

        tree.setCurrentPage(2);
        tree.expand(new Row(7));
        assertThat(forest.takeCalls()).isEmpty();
        show(tree);
        assertThat(shown()).containsExactly(6, 7, 7001, 7002, 7003, 8, 9, 10);
        assertThat(forest.takeCalls())
                .containsExactlyInAnyOrder(
                        "count under 0", "fetch 5+5 under 0", "count under 7", "fetch 0+100 under 7");
        assertThat(Row.ids(tree.getPageItems())).isEqualTo(Row.range(6, 10));
        assertThat(tree.getPagination().getTotalItems()).hasValue(23);

        expand(tree, 7001);
        tree.collapse(new Row(7));
        assertThat(shown()).isEqualTo(Row.range(6, 10));
        assertThat(forest.takeCalls()).containsExactly("count under 7001", "fetch 0+100 under 7001");

        goTo(3);
        assertThat(forest.takeCalls()).containsExactly("fetch 10+5 under 0");

        assertThat(pages).containsExactly(Row.range(6, 10), Row.range(11, 15));
        assertThat(tree.getPageSize()).isEqualTo(5);
    }

    @Test
    void sortsAndFiltersApplyToAllTheDataAndKeepWhatIsExpanded() {
        List<String> events = Fixtures.recordEvents(tree.getPagination());
        show(tree);
        expand(tree, 22, 2);
        Fixtures.sortDescending(tree, "id");
        assertThat(shown()).containsExactly(23, 22, 22003, 22002, 22001, 21, 20, 19);
        assertThat(takeRootCalls()).containsExactly("count under 0", "fetch 0+5 under 0", "fetch 0+5 under 0");

        filter.setFilter(2);
        goTo(9);
        assertThat(shown()).containsExactly(2, 2003, 2002, 2001);
        assertThat(events).contains("correction 9>3");

        forest.add(2, 2004);
        forest.refreshAll();
        assertThat(shown()).containsExactly(2, 2004, 2003, 2002, 2001);
        forest.add(2, 2005);
        forest.takeCalls();
        forest.refreshItem(new Row(2), true);
        assertThat(shown()).contains(2005);
        assertThat(takeRootCalls()).isEmpty();
    }

    @Test
    void theSessionDoesNotGrowWithThePagesVisited() {
        Forest large = new Forest(999);
        tree.setDataProvider(large);
        SelectionColumn.addTo(tree).getSelection().setCascading(true);
        show(tree);
        VaadinServletRequest request = VaadinServletRequest.getCurrent();
        List<Integer> sizes = new ArrayList<>();
        for (int page = 30; page < 190; page++) {
            // TreeGrid on Vaadin 24 keeps a request's rows until the next one, and the mock has only one.
            request = new VaadinServletRequest(request.getHttpServletRequest(), request.getService());
            CurrentInstance.set(VaadinRequest.class, request);
            goTo(page);
            Row root = tree.getPageItems().get(0);
            expand(tree, root.getId());
            tree.collapse(root);
            respond();
            large.takeCalls();
            if (page == 32 || page == 189) {
                sizes.add(Fixtures.serialize(ui).length);
            }
        }
        assertThat(sizes.get(1)).isLessThan(sizes.get(0) + 1_000);
    }

    @Test
    void aFailureOfRootsOrChildrenIsALoadErrorWithRetry() {
        List<Throwable> errors = new ArrayList<>();
        tree.addLoadErrorListener(event -> errors.add(event.getError()));
        PaginationControls controls = new PaginationControls();
        show(tree, controls);
        forest.failsUnder = 0;
        click(controls, "data-action", "next");
        assertThat(shown()).isEqualTo(Row.range(1, 5));
        forest.failsUnder = 6;
        tree.getPagination().retry();
        expand(tree, 6);
        assertThat(shown()).isEqualTo(Row.range(6, 10));
        assertThat(errors).hasSize(2).allMatch(error -> error.getMessage().contains("down"));

        forest.failsUnder = -1;
        tree.getPagination().retry();
        assertThat(shown()).containsExactly(6, 6001, 6002, 6003, 7, 8, 9, 10);
        assertThat(tree.getElement().hasAttribute("aria-busy")).isFalse();
    }

    @Test
    void rootsLoadInTheBackgroundAndCappedLevelsAreMadeWhole() {
        ManualExecutor executor = new ManualExecutor();
        tree.getLoadOptions().setExecutor(executor);
        forest.cap = 2;
        show(tree);
        assertThat(shown()).isEmpty();
        executor.runNext();
        followUp();
        expand(tree, 1);
        tree.setCurrentPage(2);
        assertThat(shown()).containsExactly(1, 1001, 1002, 1003, 2, 3, 4, 5);
        executor.runNext();
        followUp();
        assertThat(shown()).isEqualTo(Row.range(6, 10));
    }

    @Test
    void aDeferredCountAndAPrefetchComeAfterTheRows() {
        tree.getLoadOptions().setDeferredCount(true);
        // On a tree this is a prefetch.
        tree.getLoadOptions().setInstantTurns(true);
        show(tree);
        assertThat(forest.takeCalls()).noneMatch(call -> call.startsWith("count"));
        while (followUpIfAsked()) {
            respond();
        }
        assertThat(tree.getPagination().getTotalItems()).hasValue(23);
        forest.takeCalls();
        goTo(2);
        assertThat(shown()).isEqualTo(Row.range(6, 10));
        assertThat(forest.takeCalls()).isEmpty();
    }

    @Test
    void pairsByIdAndTakesAUrlAndASavedState() {
        tree.setPaginationId("tree");
        UrlBinding binding = UrlBinding.bind(tree);
        ViewState state = ViewState.of(tree, binding);
        PaginationControls controls = new PaginationControls("tree");
        show(tree, Fixtures.grid(new Backend(95)), controls);
        binding.setQueryParameters(QueryParameters.fromString("page=2&sort=id,desc"));
        click(controls, "data-action", "next");
        assertThat(shown()).isEqualTo(Row.range(13, 9));
        assertThat(binding.getQueryParameters().getSingleParameter("page")).hasValue("3");

        PaginatedTreeGrid<Row> other = Trees.withColumns(new PaginatedTreeGrid<>(forest));
        ViewState.of(other).restore(state.save());
        show(other);
        assertThat(shown(other)).isEqualTo(Row.range(23, 19));
    }

    @Test
    void takesItemsInMemoryAndGoesToAChildOnAnotherPage() {
        Map<Integer, Row> rows = forest.all().stream().collect(Collectors.toMap(id -> id, Row::new));
        tree.setItems(
                forest.under(0).stream().map(rows::get).toList(),
                row -> forest.under(row.getId()).stream().map(rows::get).toList());
        tree.addRowNumberColumn();
        show(tree);
        assertThat(tree.getTreeData().getRootItems()).hasSize(23);

        assertThat(tree.goToItem(rows.get(12001002))).isTrue();
        assertThat(respond()).anyMatch(script -> script.contains("scrollToRow(this, $0, 0, 1)"));
        assertThat(shown()).containsExactly(11, 12, 12001, 12001001, 12001002, 12002, 12003, 13, 14, 15);
        assertThatThrownBy(() -> tree.scrollToItem(new Row(99))).isInstanceOf(NoSuchElementException.class);
        tree.scrollToIndex(22);
        assertThat(shown()).containsExactly(21, 22, 23);
    }

    @Test
    void exportsRootsWithTheirDescendants() {
        filter.setFilter(3);
        tree.setCurrentPage(2);
        assertThat(exported(Export.allRows(tree))).isEqualTo(forest.branches(3, 6, 9, 12, 15, 18, 21));
        assertThat(exported(Export.page(tree))).isEqualTo(forest.branches(18, 21));
        assertThat(csv(Export.page(tree)).lines()).startsWith("Id,Group", "18,4", "18001,4");
    }

    @Test
    void aCycleOrTooManyLevelsGiveAClearError() {
        forest.add(1002, 1);
        show(tree);
        expand(tree, 1, 1002);
        assertThat(shown()).containsExactly(1, 1001, 1002, 1003, 2, 3, 4, 5);
        assertThat(takeErrors()).singleElement().asString().contains("cycle: the row 1 ");
        assertThatThrownBy(() -> exported(Export.allRows(tree))).hasMessageContaining("cycle: the row 1 ");
        assertThatThrownBy(() -> tree.expandRecursively(List.of(new Row(1)), Integer.MAX_VALUE))
                .hasMessageContaining("100 levels");

        forest.under(1002).clear();
        forest.add(1, 502);
        IntStream.range(502, 600).forEach(id -> forest.add(id, id + 1));
        assertThat(exported(Export.allRows(tree))).contains(600);
        forest.add(600, 601);
        assertThatThrownBy(() -> exported(Export.allRows(tree))).hasMessageContaining("100 levels at the row 601");

        forest.under(600).clear();
        forest.add(2, 1003);
        assertThatThrownBy(() -> exported(Export.allRows(tree))).hasMessageContaining("1003 came a second time");
    }

    @Test
    void refusesWhatCannotApply() {
        assertThatThrownBy(() -> tree.setItemsPaged(query -> null)).hasMessageContaining("HierarchicalDataProvider");
        assertThatThrownBy(() -> tree.setItemsWithFilter(new Backend(5))).hasMessageContaining("hierarchical");
        assertThatThrownBy(() -> tree.scrollToIndex(0, -1)).hasMessageContaining("negative");
        assertThat((Object) tree.getDataProvider()).isSameAs(forest);
    }

    @Test
    void goesOnAfterSerializationAndARefreshFromAnotherThread() {
        Selection<Row> selection = SelectionColumn.addTo(tree).getSelection();
        selection.setCascading(true);
        show(tree);
        expand(tree, 2);
        selection.select(new Row(2002));
        forest.under(0).remove(1);
        CompletableFuture.runAsync(forest::refreshAll, task -> new Thread(task).start())
                .join();
        assertThat(shown()).startsWith(2, 2001);

        tree.getElement().removeFromTree(false);
        PaginatedTreeGrid<Row> copy = Fixtures.deserialize(Fixtures.serialize(tree));
        show(copy);
        assertThat(shown(copy)).containsExactly(2, 2001, 2002, 2003, 3, 4, 5, 6);
        assertThat(Row.ids(copy.getSelectedItems())).containsExactly(2002);
        ui.remove(copy);
        assertThat(new String(Fixtures.serialize(copy.getDataProvider()), StandardCharsets.ISO_8859_1))
                .as("listeners left on the provider")
                .doesNotContain("PaginatedTreeGrid");
    }
}
