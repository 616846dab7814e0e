package org.vaadin.addons.pagewise.grid;

import com.vaadin.flow.component.treegrid.TreeGrid;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The roots of a tree grid that scrolls. Which of them are on show is for {@link TreeRows} to know. */
final class PlainRoots<T> extends PlainGridRows<T> {
    private final TreeGrid<T> tree;

    PlainRoots(TreeGrid<T> tree) {
        super(tree);
        this.tree = tree;
    }

    @Override
    public List<T> getShownItems() {
        return List.of();
    }

    @Override
    public Optional<List<T>> getPageItems() {
        return Optional.empty();
    }

    @Override
    public OptionalLong indexOf(T root) {
        return isReordered() ? OptionalLong.empty() : TreeInternals.rootIndex(tree, root);
    }

    @Override
    public List<T> getRowsCovering(long first, long last) {
        return readRowsAgain(first, last);
    }

    @Override
    public OptionalLong getTotal() {
        return OptionalLong.empty();
    }
}
