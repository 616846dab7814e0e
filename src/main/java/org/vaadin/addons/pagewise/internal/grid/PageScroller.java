package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.model.PageChangeEvent;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * Scrolls a grid to the top of a new page, or to a wanted row once its page is on show. It keeps to that row through new
 * page sizes, until the grid goes to another page.
 */
public final class PageScroller implements Serializable {
    private static final long NO_ROW = -1;
    private static final long LAST_ROW = Long.MAX_VALUE;

    private final Element grid;
    private final PagingLoader<?> loader;
    private final Pagination pagination;
    private final ResponseTask scrolling;
    private long row = NO_ROW;
    private List<String> below = List.of();
    private int itemsPerPageForRow;
    private boolean rowPending;
    private boolean moved;

    PageScroller(Grid<?> grid, PagingLoader<?> loader) {
        this.grid = grid.getElement();
        this.loader = loader;
        pagination = loader.getPagination();
        scrolling = new ResponseTask(this.grid, this::scroll);
        loader.addRowsListener(pageMoved -> {
            moved |= pageMoved;
            scrolling.request();
        });
        loader.query().addChangeListener(change -> {
            if (!loader.keepsPlace(change) && !rowPending) {
                row = NO_ROW;
            }
        });
        pagination.addStateChangeListener(changed -> {
            if (keepsToARow() && pagination.getItemsPerPage() != itemsPerPageForRow) {
                scrollTo(row, below);
            }
        });
        pagination.addPageChangeListener(this::onPageChange);
        grid.addAttachListener(event -> scrolling.request());
    }

    boolean keepsToARow() {
        return row != NO_ROW;
    }

    public void scrollTo(long wanted) {
        scrollTo(wanted, List.of());
    }

    /** Scrolls to a row under a root, given by its index on each further level as the browser takes it. */
    public void scrollTo(long wanted, List<String> indexes) {
        below = indexes;
        row = wanted;
        itemsPerPageForRow = pagination.getItemsPerPage();
        rowPending = true;
        if (wanted == LAST_ROW) {
            pagination.last();
        } else {
            pagination.setCurrentPage(pageOfRow());
        }
        scrolling.request();
    }

    public void scrollToEnd() {
        scrollToEnd(List.of());
    }

    public void scrollToEnd(List<String> indexes) {
        scrollTo(LAST_ROW, indexes);
    }

    private int pageOfRow() {
        return row == LAST_ROW ? pagination.getLastPage() : Pagination.countPages(row + 1, itemsPerPageForRow);
    }

    private void onPageChange(PageChangeEvent event) {
        // A new page size's move is heard only after the move back to the row.
        boolean overtaken = event.getNewPage() != pagination.getCurrentPage();
        if (keepsToARow() && !overtaken && event.getNewPage() != pageOfRow()) {
            row = NO_ROW;
            rowPending = false;
        }
    }

    private void scroll() {
        loader.load();
        if (!loader.isUpToDate()) {
            return;
        }
        if (rowPending) {
            long onPage = Math.min(
                    row - loader.getFirstShownIndex(), loader.getShownItems().size() - 1L);
            String path = below.stream().map(index -> ", " + index).collect(Collectors.joining());
            grid.executeJs("Pagewise.scrollToRow(this, $0" + path + ")", (int) Math.max(0, onPage));
        } else if (moved) {
            grid.executeJs("Pagewise.toTop(this)");
        }
        rowPending = false;
        moved = false;
    }
}
