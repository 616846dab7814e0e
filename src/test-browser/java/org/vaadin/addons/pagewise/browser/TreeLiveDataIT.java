package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;

class TreeLiveDataIT extends BrowserTest {
    private final Set<Integer> flagged = ConcurrentHashMap.newKeySet();
    private final List<Integer> drawn = new CopyOnWriteArrayList<>();
    private final Forest forest = new Forest(100) {
        @Override
        protected Stream<Row> fetchChildrenFromBackEnd(HierarchicalQuery<Row, Integer> query) {
            return super.fetchChildrenFromBackEnd(query).map(row -> {
                row.setFlagged(flagged.contains(row.getId()));
                return row;
            });
        }
    };
    private PaginatedTreeGrid<Row> tree;
    private Selection<Row> selection;

    /** The second page, roots 31 to 60, each expanded, and scrolled to root 41. */
    private void openTree(Consumer<PaginatedTreeGrid<Row>> setUp) {
        open(() -> {
            tree = new PaginatedTreeGrid<>(forest);
            tree.addHierarchyColumn(row -> row.getId() + (row.isFlagged() ? "!" : ""));
            tree.setHeight("600px");
            tree.setItemsPerPage(30);
            tree.setCurrentPage(2);
            tree.expand(Row.range(31, 60).stream().map(Row::new).toList());
            setUp.accept(tree);
            return new Div(tree, new PaginationControls());
        });
        for (int root : List.of(35, 40)) {
            onServer(() -> tree.scrollToIndex(root));
            eventually(() -> assertThat(visible()).contains(root + 3 + "001"));
        }
    }

    private void change(Runnable write) {
        onServer(() -> {
            write.run();
            tree.dataChanged();
        });
    }

    /** Returns the labels of the rows on screen, without scrolling. */
    private static List<String> visible() {
        return script("""
                const grid = document.querySelector('vaadin-grid');
                const [top, bottom] = [grid.$.header, grid].map(part => part.getBoundingClientRect().bottom);
                return [...grid.$.items.children]
                    .filter(row => !row.hidden && !row.hasAttribute('loading'))
                    .filter(row => row.getBoundingClientRect().bottom > top + 5 && row.getBoundingClientRect().top < bottom)
                    .sort((a, b) => a.index - b.index)
                    .map(row => [...row.children].map(cell => cell._content.querySelector('vaadin-grid-tree-toggle')))
                    .map(toggles => toggles.find(Boolean)?.textContent.trim() ?? '')""");
    }

    private static void expectFocusOn(String value) {
        eventually(() -> assertThat(BrowserTest.<String>script(
                        "return document.activeElement.value ?? document.activeElement.textContent"))
                .isEqualTo(value));
    }

    @InEveryEngine
    void anEditorKeepsItsTextAndTheFocusWhileRowsChangeMoveAndGo() {
        openTree(tree -> {
            tree.addColumn(Row::getGroup).setEditorComponent(row -> new TextField());
            tree.getEditor().setBinder(new Binder<>()).setBuffered(true);
        });
        onServer(() -> tree.getEditor().editItem(shownInstance(42_002)));
        element("vaadin-grid vaadin-text-field input").click();
        press("half");
        change(() -> flagged.addAll(List.of(42_001, 42_002)));
        eventually(() -> assertThat(visible()).contains("42001!", "42002"));
        expectFocusOn("half");
        change(() -> forest.add(42, 42_000));
        eventually(() -> assertThat(visible()).contains("42000"));
        expectFocusOn("half");

        change(() -> forest.under(0).remove(42));
        press(" done");
        expectFocusOn("half done");
        onServer(() -> tree.getEditor().cancel());
        eventually(() -> assertThat(visible()).contains("43").doesNotContain("42", "42002"));
    }

    private Row shownInstance(int id) {
        DataKeyMapper<Row> keys = tree.getDataCommunicator().getKeyMapper();
        return keys.get(keys.key(new Row(id)));
    }

    @Test
    void thePlaceDetailsAndAllMatchingStayAndOnlyChangedRowsAreMadeAnew() {
        openTree(tree -> {
            tree.addComponentColumn(row -> {
                drawn.add(row.getId());
                return new Button("Open " + row.getId() + (row.isFlagged() ? "!" : ""));
            });
            tree.setItemDetailsRenderer(new ComponentRenderer<>(row -> new TextField()));
            tree.setDetailsVisibleOnClick(false);
            selection = SelectionColumn.addTo(tree).getSelection();
        });
        onServer(() -> tree.setDetailsVisible(shownInstance(42_001), true));
        eventually(() -> element("vaadin-grid vaadin-text-field input").sendKeys("note"));
        clickButton("Open 42003");
        onServer(selection::selectAllMatching);
        String top = visible().get(0);
        drawn.clear();

        change(() -> flagged.add(42_003));
        expectFocusOn("Open 42003!");
        assertThat(drawn).containsExactly(42_003);
        assertThat(visible()).startsWith(top);

        change(() -> {
            forest.under(33).remove(33_002);
            forest.under(43).remove(43_001);
            forest.add(42, 42_000);
        });
        eventually(() -> assertThat(visible()).startsWith(top).contains("42000").doesNotContain("43001"));
        expectFocusOn("Open 42003!");
        assertThat(drawn).contains(42_000).doesNotContain(42, 42_001, 42_002, 43_002);
        assertThat(element("vaadin-grid vaadin-text-field input").getDomProperty("value"))
                .isEqualTo("note");
        assertThat(controls().getCurrentPage()).isEqualTo(2);
        assertThat(selection.isAllMatching()).isTrue();
        screenshot("tree-live");
    }

    @Test
    void anIntervalBringsChildrenUpToDateThoughTheyWereHiddenMeanwhile() {
        openTree(tree -> {});
        onServer(() -> tree.collapse(new Row(42)));
        onServer(() -> {
            flagged.addAll(List.of(42_002, 43_002));
            tree.getLoadOptions().setRefreshInterval(Duration.ofSeconds(1));
        });
        eventually(() -> assertThat(visible()).contains("43002!").doesNotContain("42001"));
        onServer(() -> {
            tree.getLoadOptions().setRefreshInterval(null);
            tree.expand(new Row(42));
        });
        eventually(() -> assertThat(visible()).contains("42002!"));
    }

    @Test
    void newItemsKeepThePageTheExpansionAndThePlaceIfAsked() {
        Forest saved = new Forest(100);
        openTree(tree -> {
            tree.setDataProvider(new Forest(100));
            tree.setCurrentPage(2);
            tree.expand(Row.range(31, 60).stream().map(Row::new).toList());
            tree.setKeepPageOnSetItems(true);
        });
        String top = visible().get(0);
        saved.add(42, 42_004);
        onServer(() -> tree.setDataProvider(saved));
        eventually(() -> assertThat(visible()).startsWith(top).contains("42004"));
        onServer(() -> {
            saved.under(42).remove(42_004);
            saved.refreshAll();
        });
        eventually(() -> assertThat(visible()).startsWith(top).doesNotContain("42004"));
    }
}
