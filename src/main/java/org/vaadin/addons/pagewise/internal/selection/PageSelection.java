package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.vaadin.addons.pagewise.selection.PageSelectionState;
import org.vaadin.addons.pagewise.selection.Selection;

/** The current page as a part of a selection. Where lazy data is not paged, "all matching" stands in for the page. */
public final class PageSelection<T> implements Serializable {
    private final Selection<T> selection;
    private final SelectionEditor<T> editor;
    private final ComponentRows<T> rows;
    private final SelectionState<T> state;

    PageSelection(Selection<T> selection, SelectionEditor<T> editor) {
        this.selection = selection;
        this.editor = editor;
        rows = editor.rows;
        state = editor.state;
    }

    public void select() {
        Optional<List<T>> page = readPage();
        if (page.isEmpty() && selection.canSelectAllMatching()) {
            selection.selectAllMatching();
        } else {
            editor.update(page.orElseGet(rows::getShownItems), List.of());
        }
    }

    public void deselect() {
        readPage().ifPresentOrElse(page -> editor.update(List.of(), page), selection::clear);
    }

    public PageSelectionState state() {
        Optional<List<T>> loaded = rows.getPageItems();
        if (loaded.isEmpty() && selection.canSelectAllMatching()) {
            return selection.isEmpty()
                    ? PageSelectionState.NONE
                    : selection.coversAllMatching() ? PageSelectionState.ALL : PageSelectionState.SOME;
        }
        List<T> page = loaded.orElseGet(rows::getShownItems);
        List<T> open = page.stream().filter(state::isSelectable).toList();
        long selected = open.stream().filter(state::contains).count();
        if (selected > 0 && selected == open.size()) {
            return PageSelectionState.ALL;
        }
        return selected > 0 || page.stream().anyMatch(state::isMixed)
                ? PageSelectionState.SOME
                : PageSelectionState.NONE;
    }

    public OptionalLong countElsewhere() {
        OptionalLong count = state.knownCount();
        Optional<List<T>> page = rows.getPageItems();
        return count.isEmpty() || page.isEmpty() || rows.tree().isPresent()
                ? OptionalLong.empty()
                : OptionalLong.of(count.getAsLong()
                        - page.get().stream().filter(state::contains).count());
    }

    /** Returns the rows that the header's checkbox changes. In a tree, those may be more than the browser has. */
    private Optional<List<T>> readPage() {
        Optional<RowTree<T>> tree =
                rows.tree().filter(any -> rows.isPaged() && state.cascade().isEmpty());
        Optional<List<T>> page =
                tree.map(shape -> shape.readOpenRows(Selection.MAX_ITEMS + 1)).or(rows::getPageItems);
        if (tree.isPresent() && page.orElseThrow().size() > Selection.MAX_ITEMS) {
            throw SelectionAccess.get().tooMany("The page with its expanded rows");
        }
        return page;
    }
}
