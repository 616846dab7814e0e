package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.treegrid.TreeGrid;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.PageSelectionState;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Trees;
import org.vaadin.addons.pagewise.testing.PaginatedTreeGridElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

class TreeIT extends BrowserTest {
    private static final String TOP_ROW = """
            const top = arguments[0].$.header.getBoundingClientRect().bottom;
            const row = [...arguments[0].$.items.children].filter(row => !row.hidden)
                .sort((a, b) => a.index - b.index).find(row => row.getBoundingClientRect().bottom > top + 3);
            """;

    private static PaginatedTreeGridElement tree() {
        return new PaginatedTreeGridElement(element("vaadin-grid"));
    }

    private static SelectionColumnElement selection() {
        return new SelectionColumnElement(element("vaadin-grid"));
    }

    private static String bulkMessage() {
        return element("[data-bulk-message]").getText();
    }

    @InEveryEngine
    void aRowThatMovesUnderATickedParentShowsItsTick() {
        Forest forest = new Forest(2);
        open(() -> {
            PaginatedTreeGrid<Row> grid = Trees.withColumns(new PaginatedTreeGrid<>(forest));
            SelectionColumn.addTo(grid).getSelection().setCascading(true);
            grid.setHeight("600px");
            return grid;
        });
        tree().expand(1);
        tree().expand(0);
        selection().clickCheckbox(4);
        onServer(() -> {
            forest.under(1).remove(1002);
            forest.add(2, 1002);
            forest.refreshItem(new Row(2), true);
            forest.refreshItem(new Row(1), true);
        });
        eventually(() -> assertThat(selection().getCheckedRows()).containsExactly(3, 4, 5, 6, 7));
        assertThat(tree().getCellText(4, 1)).isEqualTo("1002");
        selection().clickCheckbox(4);
        assertThat(selection().getCheckedRows()).containsExactly(5, 6, 7);
    }

    @Test
    void theDemoPagesSelectsAndDeletesInADatabase() {
        open("/tree?page=2");
        PaginatedTreeGridElement tree = tree();
        SelectionColumnElement selection = selection();
        assertThat(controls().getSummary()).isEqualTo("21–40 of 100,000");
        selection.clickCheckbox(0);
        tree.expand(0);
        tree.expand(1);
        assertThat(tree.getColumnTexts(1))
                .startsWith("Harbour 21", "Design", "Survey", "Sketch", "Review", "Permit", "Build");
        assertThat(List.of(tree.getRowCount(), tree.getLevel(2))).containsExactly(27, 2);
        assertThat(selection.getCheckedRows()).isEqualTo(Row.range(0, 7));

        tree.collapse(0);
        selection.clickCheckbox(0);
        tree.expand(0);
        assertThat(selection.getCheckedRows())
                .as("rows that were hidden meanwhile")
                .isEmpty();
        selection.clickCheckbox(0);
        selection.clickCheckbox(3);
        assertThat(selection.getMixedRows()).containsExactly(0, 1);
        controls().last();
        assertThat(tree.getCellText(19, 1)).endsWith(" 100000");
        back();
        eventually(() -> assertThat(selection.getCheckedRows()).containsExactly(2, 4, 5, 6, 7));
        assertThat(selection.getMixedRows()).containsExactly(0, 1);
        assertThat(selection.getHeaderState()).isEqualTo(PageSelectionState.SOME);
        screenshot("tree-mixed");

        selection.clickCheckbox(0);
        assertThat(selection.getMixedRows()).isEmpty();
        clickButton("Delete selected");
        eventually(() -> assertThat(bulkMessage()).endsWith("8"));
        element("[data-bulk-confirm]").click();
        eventually(() -> assertThat(bulkMessage()).startsWith("Done: 8."));
        assertThat(controls().getSummary()).isEqualTo("21–40 of 99,999");
        assertThat(tree.getColumnTexts(1).get(0)).isEqualTo("Museum 22");
    }

    @InEveryEngine
    void longLevelsScrollAndEveryPageShowsItsOwnRows() {
        Forest forest = new Forest(263);
        IntStream.rangeClosed(4, 250).forEach(child -> forest.add(132, 132_000 + child));
        AtomicReference<PaginatedTreeGrid<Row>> latest = new AtomicReference<>();
        open(() -> {
            latest.set(Trees.withColumns(new PaginatedTreeGrid<>(forest)));
            latest.get().setItemsPerPage(130);
            latest.get().addRowNumberColumn();
            return new Div(latest.get(), new PaginationControls());
        });
        PaginatedTreeGridElement tree = tree();
        assertThat(tree.getCellText(129, 0)).isEqualTo("130");
        controls().next();
        assertThat(tree.getVisibleRows()).startsWith(0);
        tree.expand(1);
        assertThat(tree.getColumnTexts(2)).startsWith("131", "132", "", "");
        assertThat(tree.getCellText(251, 0)).isEqualTo("132250");

        controls().next();
        assertThat(tree.getColumnTexts(0)).containsExactly("261", "262", "263");

        onServer(() -> latest.get().scrollToIndex(131, 199));
        eventually(() -> assertThat(tree.getVisibleRows()).startsWith(201));
        assertThat(tree.getCellText(201, 0)).isEqualTo("132200");
        onServer(() -> {
            latest.get().expand(new Row(263));
            latest.get().scrollToEnd();
        });
        eventually(() -> assertThat(tree.getColumnTexts(0)).endsWith("263", "263001", "263002", "263003"));
        onServer(() -> latest.get().setAutoPageSize(true));
        eventually(() -> assertThat(latest.get().getItemsPerPage()).isBetween(5, 15));
    }

    @InEveryEngine
    void onAPlainTreeRangesFollowTheRowsAndTheToggleSelectsNothing() {
        open(() -> {
            TreeGrid<Row> plain = Trees.withColumns(new TreeGrid<>(new Forest(300)));
            plain.setItemSelectableProvider(row -> row.getId() != 6);
            return new Div(new SelectionBar(SelectionColumn.addTo(plain).getSelection()), plain);
        });
        PaginatedTreeGridElement tree = tree();
        SelectionColumnElement selection = selection();
        tree.expand(1);
        assertThat(selection.getSelectedRows()).isEmpty();
        selection.clickRow(3);
        selection.clickRow(5, Keys.SHIFT);
        press(Keys.ARROW_DOWN, Keys.SHIFT);
        assertThat(selection.getSelectedRows()).containsExactly(3, 4, 5, 6);
        tree.collapse(1);
        assertThat(selection.getSelectedRows()).containsExactly(2, 3);
        selection.clickHeaderCheckbox();
        tree.expand(1);
        assertThat(selection.getCheckedRows()).containsAll(Row.range(0, 7)).doesNotContain(8);
        assertThat(tree.getCell(8, 0).findElement(By.tagName("input")).getDomProperty("disabled"))
                .as("a locked row's box")
                .isEqualTo("true");
    }

    @InEveryEngine
    void aTreeThatIsScrolledDownStaysThroughARefresh() {
        Forest forest = new Forest(60);
        IntStream.rangeClosed(4, 250).forEach(child -> forest.add(30, 30_000 + child));
        forest.add(30_190, 30_190_001);
        AtomicReference<PaginatedTreeGrid<Row>> latest = new AtomicReference<>();
        open(() -> {
            latest.set(Trees.withColumns(new PaginatedTreeGrid<>(forest)));
            latest.get().setItemsPerPage(50);
            latest.get().expandRecursively(Row.range(1, 30).stream().map(Row::new), 1);
            return latest.get();
        });
        // Down the whole way, so that every level above has been loaded.
        for (int root : List.of(5, 10, 15, 20)) {
            onServer(() -> latest.get().scrollToIndex(root, 0, 1));
            eventually(() -> assertThat(topRow()).startsWith((root + 1) + "00100"));
        }
        script("arguments[0].$.table.scrollTop += 7", element("vaadin-grid"));
        String top = topRow();
        double offset = topOffset();
        onServer(forest::refreshAll);
        expectTop(top, offset);

        onServer(() -> {
            forest.under(0).remove(2);
            forest.add(20, 20_004);
            forest.add(21, 21_000);
            forest.refreshAll();
        });
        expectTop(top, offset);

        onServer(() -> latest.get().scrollToIndex(28, 189));
        eventually(() -> assertThat(topRow()).isIn("30189", "30190"));
        onServer(() -> latest.get().scrollToIndex(28, 194));
        eventually(() -> assertThat(topRow()).isIn("30194", "30195"));
        top = topRow();
        offset = topOffset();
        onServer(forest::refreshAll);
        expectTop(top, offset);
    }

    private static void expectTop(String text, double offset) {
        eventually(() -> assertThat(topRow()).isEqualTo(text));
        assertThat(topOffset()).isCloseTo(offset, within(1.5));
    }

    private static String topRow() {
        return script(TOP_ROW + "return row.children[0]._content.textContent.trim()", element("vaadin-grid"));
    }

    private static double topOffset() {
        return BrowserTest.<Number>script(
                        TOP_ROW + "return row.getBoundingClientRect().top - top", element("vaadin-grid"))
                .doubleValue();
    }
}
