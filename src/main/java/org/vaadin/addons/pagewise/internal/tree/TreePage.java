package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.vaadin.ProviderEvents;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;

/** Stands in for a tree's provider. It gives TreeGrid the loaded page as if that were all the roots. */
public final class TreePage<T> implements HierarchicalDataProvider<T, Object> {
    private final TreeGrid<T> grid;
    private final PagingLoader<T> loader;
    private final TreeRedraw<T> redraw;
    private final List<Subscription> subscriptions = new ArrayList<>();
    private HierarchicalDataProvider<T, ?> provider;
    private final ChildLoader<T> children;

    public TreePage(
            TreeGrid<T> grid,
            PagingLoader<T> loader,
            HierarchicalDataProvider<T, ?> provider,
            ChildLoader<T> children,
            TreeRedraw<T> redraw) {
        this.grid = grid;
        this.loader = loader;
        this.provider = provider;
        this.children = children;
        this.redraw = redraw;
    }

    /** Goes on with another provider, unnoticed by TreeGrid, which would collapse all its rows. */
    public void continueWith(HierarchicalDataProvider<T, ?> other) {
        provider = other;
        subscriptions.forEach(Subscription::start);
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
        List<T> rows = parent == null
                ? loader.getShownItems().stream()
                        .skip(query.getOffset())
                        .limit(query.getLimit())
                        .toList()
                : children.read(parent, query.getOffset(), query.getLimit());
        return redraw.give(rows).stream();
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
        Subscription subscription = new Subscription(listener);
        subscriptions.add(subscription);
        subscription.start();
        return subscription;
    }

    private final class Subscription implements Registration {
        private final DataProviderListener<T> listener;
        private @Nullable Registration registration;

        Subscription(DataProviderListener<T> listener) {
            this.listener = listener;
        }

        @Override
        public void remove() {
            subscriptions.remove(this);
            stop();
        }

        private void start() {
            stop();
            // A shared provider's refresh arrives on any thread.
            registration = provider.addDataProviderListener(
                    event -> SessionTasks.runLocked(grid.getUI().orElse(null), () -> pass(event)));
        }

        private void stop() {
            if (registration != null) {
                registration.remove();
                registration = null;
            }
        }

        private void pass(DataChangeEvent<T> event) {
            if (event instanceof DataChangeEvent.DataRefreshEvent<T> refresh && ProviderEvents.isOfOneItem(event)) {
                children.refreshed(refresh.getItem(), refresh.isRefreshChildren());
                listener.onDataChange(event);
            } else if (!TreeInternals.resetsTree(listener)) {
                // The rows are redrawn once the loader has read them.
                listener.onDataChange(event);
            }
        }
    }
}
