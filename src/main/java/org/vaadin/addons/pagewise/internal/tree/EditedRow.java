package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.grid.editor.Editor;
import com.vaadin.flow.component.treegrid.TreeGrid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.internal.walk.RangeRead;

/** Keeps the row that is being edited in a tree while the data changes around it. */
final class EditedRow<T> implements Serializable {
    private final TreeGrid<T> grid;
    private final PagingLoader<T> loader;
    private final ChildLoader<T> children;
    private boolean listening;
    private boolean behind;
    private boolean leftPage;

    EditedRow(TreeGrid<T> grid, PagingLoader<T> loader, ChildLoader<T> children) {
        this.grid = grid;
        this.loader = loader;
        this.children = children;
    }

    /** Returns the instance that the editor knows its row by, for that row, and else the row itself. */
    T inPlaceOf(T item) {
        T edited = edited().orElse(null);
        if (edited == null || edited == item || !loader.getId(edited).equals(loader.getId(item))) {
            return item;
        }
        behind = true;
        catchUpAfterEditor();
        return edited;
    }

    /** Returns whether new data would take the row away from under the editor. It must then wait until that closes. */
    boolean holdsUpLoading() {
        T edited = edited().filter(this::isOnShow).orElse(null);
        if (edited != null && !leftPage && !isOnPageNow(edited)) {
            leftPage = true;
            catchUpAfterEditor();
        }
        return edited != null && leftPage;
    }

    /** An editor stays open when the user turns the page, and must not hold up the other pages. */
    private boolean isOnShow(T edited) {
        return Levels.loadedAncestors(grid, edited)
                .filter(above -> loader.indexAmongShown(above.isEmpty() ? edited : above.get(0)) >= 0)
                .isPresent();
    }

    private boolean isOnPageNow(T edited) {
        List<T> path = new ArrayList<>(Levels.loadedAncestors(grid, edited).orElseThrow());
        path.add(edited);
        long first = loader.getFirstShownIndex();
        int size = loader.getPagination().getItemsPerPage();
        try {
            return new RangeRead<>(loader.query().get(), size, size, DataFacts.NONE)
                            .read(first, first + size).stream()
                                    .anyMatch(root -> loader.getId(root).equals(loader.getId(path.get(0))))
                    && IntStream.range(1, path.size())
                            .allMatch(level -> children.indexOf(path.get(level - 1), path.get(level))
                                    .isPresent());
        } catch (RuntimeException unreadable) {
            // The load will meet the same failure, and show it.
            return true;
        }
    }

    private void catchUpAfterEditor() {
        if (!listening) {
            listening = true;
            grid.getEditor().addCloseListener(event -> {
                if (behind || leftPage) {
                    behind = false;
                    leftPage = false;
                    loader.live.dataChanged();
                }
            });
        }
    }

    private Optional<T> edited() {
        return GridInternals.openEditor(grid).map(Editor::getItem);
    }
}
