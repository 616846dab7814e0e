package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataProvider;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.vaadin.addons.pagewise.internal.grid.PlainGridRows;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;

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

    @Override
    protected BackEnd<T> backEndOf(DataProvider<T, ?> provider) {
        return Levels.rootsOf(provider);
    }
}
