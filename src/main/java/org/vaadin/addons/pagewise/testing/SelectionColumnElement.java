package org.vaadin.addons.pagewise.testing;

import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.pagewise.selection.PageSelectionState;

/** The page object for a grid's selection. Rows count from 0 on the current page. */
public class SelectionColumnElement extends PagewiseElement {
    private static final String HEADER_BOX = "[data-pagewise-page-checkbox]";

    private final PaginatedGridElement grid;

    /** Wraps the element of a grid that has a selection column. */
    public SelectionColumnElement(WebElement grid) {
        super(grid, "vaadin-grid");
        this.grid = new PaginatedGridElement(grid);
    }

    /** Clicks a row in its first data cell, with any keys held. In a tree, it avoids the cell that expands the row. */
    public void clickRow(int row, Keys... modifiers) {
        grid.getCell(row, 0);
        click(query(PaginatedGridElement.ROWS + """
        const row = rows.find(row => row.index === args[0]);
        const cells = [...row.children].map((cell, column) => content(row, column))
            .filter(cell => !cell.querySelector('[data-pagewise-checkbox]'));
        return cells.find(cell => !cell.querySelector('vaadin-grid-tree-toggle')) ?? cells[0]""", row), modifiers);
    }

    /** Clicks a row's checkbox, with any keys held. */
    public void clickCheckbox(int row, Keys... modifiers) {
        click(grid.getCell(row, 0).findElement(By.cssSelector("[data-pagewise-checkbox]")), modifiers);
    }

    /** Clicks the checkbox in the header. */
    public void clickHeaderCheckbox() {
        click(find(HEADER_BOX));
    }

    /** Returns what the checkbox in the header shows. */
    public PageSelectionState getHeaderState() {
        return PageSelectionState.valueOf(
                query("return args[0].indeterminate ? 'SOME' : args[0].checked ? 'ALL' : 'NONE'", find(HEADER_BOX)));
    }

    /** Returns the rendered rows that are announced as selected. */
    public List<Integer> getSelectedRows() {
        return queryInts(PaginatedGridElement.ROWS
                + "return rows.filter(row => row.ariaSelected === 'true').map(row => row.index)");
    }

    /** Returns the rendered rows whose checkbox is ticked. */
    public List<Integer> getCheckedRows() {
        return queryInts(PaginatedGridElement.ROWS
                + "return rows.filter(row => content(row, 0).querySelector('input')?.checked).map(row => row.index)");
    }

    /** Returns the rendered rows whose checkbox shows as mixed. */
    public List<Integer> getMixedRows() {
        return queryInts(
                PaginatedGridElement.ROWS
                        + "return rows.filter(row => content(row, 0).querySelector('input')?.indeterminate).map(row => row.index)");
    }
}
