package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataProvider;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.vaadin.addons.pagewise.internal.grid.PlainGridRows;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;

/** The roots of a tree grid that scrolls. Which of them are on show is for {@link TreeRows} to know. */
final class PlainRoots<T> extends PlainGridRows<T> {
    private final TreeGrid<T> tree;
    private final Map<Object, Long> rootIndexes = new HashMap<>();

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
        OptionalLong loaded = isReordered() ? OptionalLong.empty() : TreeInternals.rootIndex(tree, root);
        boolean countsChildren =
                TreeInternals.holdsFlatList(tree) && tree.getDataCommunicator().hasExpandedItems();
        return loaded.isPresent() && countsChildren ? indexAmongRoots(root) : loaded;
    }

    @Override
    protected void onReset() {
        rootIndexes.clear();
        super.onReset();
    }

    /** The roots around it are remembered too, as each search may read all the roots above. */
    private OptionalLong indexAmongRoots(T root) {
        if (!rootIndexes.containsKey(getId(root))) {
            Levels.indexOf(root, screen().orElseThrow().query(), getMatching()::stream)
                    .ifPresent(index -> {
                        long first = Math.max(0, index - ChildLoader.WINDOW);
                        List<T> near = readRowsAgain(first, index + ChildLoader.WINDOW);
                        rootIndexes.clear();
                        for (int i = 0; i < near.size(); i++) {
                            rootIndexes.put(getId(near.get(i)), first + i);
                        }
                    });
        }
        Long index = rootIndexes.get(getId(root));
        return index == null ? OptionalLong.empty() : OptionalLong.of(index);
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
