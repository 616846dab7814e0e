package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;

/** Stands in for a tree's provider. It gives TreeGrid the loaded page as if that were all the roots. */
public final class TreePage<T> implements HierarchicalDataProvider<T, Object> {
    private final TreeGrid<T> grid;
    private final PagingLoader<T> loader;
    private final HierarchicalDataProvider<T, ?> provider;
    private final ChildLoader<T> children;

    public TreePage(
            TreeGrid<T> grid,
            PagingLoader<T> loader,
            HierarchicalDataProvider<T, ?> provider,
            ChildLoader<T> children) {
        this.grid = grid;
        this.loader = loader;
        this.provider = provider;
        this.children = children;
    }

    @Override
    public int getChildCount(HierarchicalQuery<T, Object> query) {
        if (query.getParent() != null) {
            return children.count(query.getParent());
        }
        if (TreeInternals.countsToSend(grid)) {
            // TreeGrid's flush may come before the loader's, and must not send the old page first.
            loader.load();
        }
        return loader.getShownItems().size();
    }

    @Override
    public Stream<T> fetchChildren(HierarchicalQuery<T, Object> query) {
        T parent = query.getParent();
        if (query.getLimit() == Integer.MAX_VALUE) {
            // Not for the screen: TreeGrid's own "select all" wants every row, on whichever page.
            return parent == null ? loader.getMatching().stream() : children.readAll(parent);
        }
        return parent == null
                ? List.copyOf(loader.getShownItems()).stream()
                        .skip(query.getOffset())
                        .limit(query.getLimit())
                : children.read(parent, query.getOffset(), query.getLimit()).stream();
    }

    @Override
    public boolean hasChildren(T item) {
        return children.exist(item);
    }

    @Override
    public Object getId(T item) {
        return provider.getId(item);
    }

    @Override
    public boolean isInMemory() {
        return provider.isInMemory();
    }

    @Override
    public void refreshItem(T item) {
        provider.refreshItem(item);
    }

    @Override
    public void refreshItem(T item, boolean refreshChildren) {
        provider.refreshItem(item, refreshChildren);
    }

    @Override
    public void refreshAll() {
        provider.refreshAll();
    }

    @Override
    public Registration addDataProviderListener(DataProviderListener<T> listener) {
        // A shared provider's refresh arrives on any thread.
        return provider.addDataProviderListener(event ->
                SessionTasks.runLocked(grid.getUI().orElse(null), () -> {
                    if (event instanceof DataChangeEvent.DataRefreshEvent<T> refresh) {
                        children.refreshed(refresh.getItem(), refresh.isRefreshChildren());
                    } else {
                        children.forgetAll();
                    }
                    listener.onDataChange(event);
                }));
    }
}
