package org.vaadin.addons.pagewise.testing;

import java.util.List;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/**
 * The page object for a paginated or plain {@code <vaadin-grid>}. Rows count from 0 on the current page. Columns count
 * from 0 among the visible ones, a selection column included.
 */
public class PaginatedGridElement extends PagewiseElement {
    static final String ROWS = """
            const rows = [...element.$.items.children].filter(row => !row.hidden).sort((a, b) => a.index - b.index);
            const content = (row, column) => row?.children[column]?.querySelector('slot').assignedElements()[0];
            """;

    /** Wraps the grid's element. */
    public PaginatedGridElement(WebElement element) {
        super(element, "vaadin-grid");
    }

    /** Returns the number of rows on the page. */
    public int getRowCount() {
        return queryInt("return element.size");
    }

    /** Returns a cell's content, after scrolling to its row if that is not in view. */
    public WebElement getCell(int row, int column) {
        if (!getVisibleRows().contains(row)) {
            // In a tree, scrollToIndex counts roots.
            execute(
                    "element[element.querySelector('vaadin-grid-tree-toggle') ? '_scrollToFlatIndex' : 'scrollToIndex'](args[0])",
                    row);
        }
        return query(ROWS + "return content(rows.find(row => row.index === args[0]), args[1])", row, column);
    }

    /** Returns a cell's text. */
    public String getCellText(int row, int column) {
        return query("return args[0].textContent.trim()", getCell(row, column));
    }

    /** Returns a column's texts in the rendered rows, which in a scrolling grid are those in and near the view. */
    public List<String> getColumnTexts(int column) {
        return query(ROWS + "return rows.map(row => content(row, args[0]).textContent.trim())", column);
    }

    /** Returns the text of a column's footer, after waiting for its totals. Several totals each have a line. */
    public String getFooterText(int column) {
        List<String> text = waitFor(ROWS + """
                const footer = content([...element.$.footer.children].find(row => !row.hidden), args[0]);
                return !footer?.querySelector('[aria-busy]') && [footer?.innerText.trim() ?? '']""", column);
        return text.get(0);
    }

    /** Returns the indexes of the rows that are wholly in view. */
    public List<Integer> getVisibleRows() {
        return queryInts(ROWS + """
                const top = element.$.header.getBoundingClientRect().bottom - 2;
                const bottom = element.getBoundingClientRect().bottom - element.$.footer.offsetHeight + 2;
                return rows.filter(row => row.getBoundingClientRect().top >= top && row.getBoundingClientRect().bottom <= bottom)
                    .map(row => row.index)""");
    }

    /** Clicks the sorter that has a header text. */
    public void sortBy(String header, Keys... modifiers) {
        // The sorter's middle may be a filter's button.
        click(query("""
                        const sorter = [...element.querySelectorAll('vaadin-grid-sorter')].find(each => each.textContent.trim() === args[0]);
                        return sorter?.querySelector('.pagewise-filter-header > :first-child') ?? sorter""", header), modifiers);
    }
}
