package org.vaadin.addons.pagewise.testing;

import org.openqa.selenium.WebElement;

/**
 * The page object for a paginated or plain tree grid. Rows count from 0 as they are shown on the current page, children
 * included.
 */
public class PaginatedTreeGridElement extends PaginatedGridElement {
    /** Wraps the tree's {@code <vaadin-grid>}. */
    public PaginatedTreeGridElement(WebElement element) {
        super(element);
    }

    /** Returns the number of rows on the page, with the children that have been shown. */
    @Override
    public int getRowCount() {
        return queryInt("return element._flatSize");
    }

    /** Returns a row's level; 0 for a root. */
    public int getLevel(int row) {
        return queryInt("return args[0].level", toggleOf(row));
    }

    /** Returns whether a row can be expanded. */
    public boolean hasChildren(int row) {
        return query("return !args[0].leaf", toggleOf(row));
    }

    /** Returns whether a row is expanded. */
    public boolean isExpanded(int row) {
        return query("return Boolean(args[0].expanded)", toggleOf(row));
    }

    /**
     * Clicks a row's toggle, unless the row is expanded already.
     *
     * @throws IllegalStateException if it has no children
     */
    public void expand(int row) {
        if (!hasChildren(row)) {
            throw new IllegalStateException("Row " + row + " has no children");
        }
        if (!isExpanded(row)) {
            click(arrowOf(row));
        }
    }

    /** Clicks a row's toggle, if the row is expanded. */
    public void collapse(int row) {
        if (isExpanded(row)) {
            click(arrowOf(row));
        }
    }

    /** On Vaadin 25 the toggle's middle may be the gap before its label, where a click is the row's. */
    private WebElement arrowOf(int row) {
        return query("return args[0].shadowRoot.querySelector('[part~=toggle]')", toggleOf(row));
    }

    private WebElement toggleOf(int row) {
        getCell(row, 0);
        return query(ROWS + """
                const row = rows.find(row => row.index === args[0]);
                return [...row.children].map((cell, column) => content(row, column).querySelector('vaadin-grid-tree-toggle'))
                    .find(Boolean)""", row);
    }
}
