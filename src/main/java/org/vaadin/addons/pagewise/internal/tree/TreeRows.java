package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Observer;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.selection.RowTree;
import org.vaadin.addons.pagewise.internal.selection.TreeScope;
import org.vaadin.addons.pagewise.internal.walk.AllRows;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** The rows of a tree at every depth, on top of what pages or scrolls through its roots. */
public final class TreeRows<T> implements ComponentRows<T>, RowTree<T> {
    /** How many rows are passed on the way to the start of a range. */
    private static final int FURTHEST_SEARCH = 100_000;

    private final ComponentRows<T> roots;
    public final SentTreeRows<T> sent;
    private final TreeGrid<T> grid;
    private int knownFilters;
    private @Nullable Observer<T> observer;

    /** The rows of this request's ranges, which the browser need not have. */
    private final Map<Object, TreeNode<T>> justRead = new HashMap<>();

    private int countedVersion = -1;
    private long count;

    public TreeRows(TreeGrid<T> grid) {
        this.grid = grid;
        sent = new SentTreeRows<>(grid, this::onSettled);
        roots = RowLoader.<T>find(grid).<ComponentRows<T>>map(loader -> loader).orElseGet(() -> new PlainRoots<>(grid));
        knownFilters = roots.version(Aspect.HIDDEN_FILTER);
    }

    @Override
    public Object getId(T item) {
        return roots.getId(item);
    }

    @Override
    public List<T> getShownItems() {
        Map<Object, T> shown = new LinkedHashMap<>();
        shownRoots().forEach(root -> shown.put(getId(root), root));
        Set<Object> page = new HashSet<>(shown.keySet());
        sent.visible(root -> !isPaged() || page.contains(getId(root)))
                .forEach(item -> shown.putIfAbsent(getId(item), item));
        return List.copyOf(shown.values());
    }

    @Override
    public Optional<List<T>> getPageItems() {
        return roots.getPageItems().map(loaded -> getShownItems());
    }

    @Override
    public OptionalLong indexOf(T item) {
        return ancestorsAtHand(item)
                .map(above -> roots.indexOf(above.isEmpty() ? item : above.get(0)))
                .orElse(OptionalLong.empty());
    }

    @Override
    public List<T> getRowsCovering(long first, long last) {
        return roots.getRowsCovering(first, last);
    }

    @Override
    public List<T> readRowsAgain(long first, long last) {
        return roots.readRowsAgain(first, last);
    }

    @Override
    public int version(Aspect aspect) {
        return roots.version(aspect);
    }

    @Override
    public void matchChanged() {
        roots.matchChanged();
    }

    @Override
    public void beforeNewProvider() {
        roots.beforeNewProvider();
    }

    @Override
    public Optional<RowTree<T>> tree() {
        return Optional.of(this);
    }

    @Override
    public SerializableFunction<T, Object> getIdentity() {
        return roots.getIdentity();
    }

    @Override
    public void refreshAll() {
        roots.refreshAll();
    }

    @Override
    public int getBatchSize() {
        return roots.getBatchSize();
    }

    @Override
    public boolean isPaged() {
        return roots.isPaged();
    }

    /** Only a tree in memory can be counted without a query for each parent. */
    @Override
    public OptionalLong getTotal() {
        // Brings the page up to date.
        roots.getTotal();
        if (!grid.getDataProvider().isInMemory()) {
            return OptionalLong.empty();
        }
        if (countedVersion != version(Aspect.MATCH)) {
            countedVersion = version(Aspect.MATCH);
            count = countIfReadable();
        }
        return count < 0 ? OptionalLong.empty() : OptionalLong.of(count);
    }

    @Override
    public RowSet<T> getMatching() {
        return freeze(TreeScope.everything());
    }

    @Override
    public Optional<ScreenState<T>> screen() {
        return roots.screen();
    }

    @Override
    public Optional<WatchedProvider> watch() {
        return roots.watch();
    }

    @Override
    public boolean loadsInBackground() {
        return roots.loadsInBackground();
    }

    @Override
    public boolean showsCurrentFilter() {
        return roots.showsCurrentFilter();
    }

    @Override
    public Optional<SerializablePredicate<T>> getSelectableRule() {
        return roots.getSelectableRule();
    }

    @Override
    public Optional<Element> getHost() {
        return roots.getHost();
    }

    @Override
    public void setObserver(Observer<T> observer) {
        this.observer = observer;
        roots.setObserver(new Relay(observer));
    }

    @Override
    public Optional<List<T>> ancestorsAtHand(T item) {
        if (roots instanceof PagingLoader<T> loader && loader.indexAmongShown(item) >= 0) {
            return Optional.of(List.of());
        }
        return Optional.ofNullable(justRead.get(getId(item)))
                .map(TreeNode::ancestors)
                .or(() -> sent.ancestorsOf(item))
                .or(() -> Levels.loadedAncestors(grid, item));
    }

    @Override
    public Optional<List<T>> askAncestors(T item) {
        return Levels.askAncestors(grid.getDataProvider(), item);
    }

    @Override
    public boolean isSettled() {
        return sent.isSettled();
    }

    @Override
    public List<T> shownRoots() {
        return roots.getShownItems();
    }

    @Override
    public RowSet<T> freeze(TreeScope<T> scope) {
        return new TreeRead<>(allRoots(), scope);
    }

    @Override
    public long countChildren(T parent) {
        return new TreeWalk<>(allRoots()).countChildren(parent);
    }

    @Override
    public boolean recognizesRows() {
        return allRoots().recognizesRows();
    }

    private AllRows<T> allRoots() {

        return (AllRows<T>) roots.getMatching();
    }

    @Override
    public List<T> readOpenRows(int most) {
        return remember(walk(roots.getPageItems().orElseThrow(), node -> grid.isExpanded(node.item()))
                .limit(most)
                .toList());
    }

    @Override
    public Optional<List<T>> readBetween(List<T> between, List<T> one, List<T> other, int most) {
        Set<Object> ends = new HashSet<>(List.of(getId(visibleEnd(one)), getId(visibleEnd(other))));
        Set<Object> ways =
                Stream.concat(one.stream(), other.stream()).map(this::getId).collect(Collectors.toSet());
        List<TreeNode<T>> range = new ArrayList<>();
        Iterator<TreeNode<T>> nodes = walk(
                        between, node -> grid.isExpanded(node.item()) && (!range.isEmpty() || ways.contains(node.id())))
                .limit(FURTHEST_SEARCH + (long) most)
                .iterator();
        while (!ends.isEmpty() && range.size() < most && nodes.hasNext()) {
            TreeNode<T> node = nodes.next();
            if (ends.remove(node.id()) || !range.isEmpty()) {
                range.add(node);
            }
        }
        return ends.isEmpty() || range.size() == most ? Optional.of(remember(range)) : Optional.empty();
    }

    /** A row that has been hidden since is stood in for by the collapsed row that hides it. */
    private T visibleEnd(List<T> path) {
        return path.stream().filter(row -> !grid.isExpanded(row)).findFirst().orElse(path.get(path.size() - 1));
    }

    private Stream<TreeNode<T>> walk(List<T> tops, Predicate<TreeNode<T>> opens) {
        TreeWalk<T> walk = new TreeWalk<>(allRoots());
        return walk.down(tops.stream().map(walk::root), opens);
    }

    private List<T> remember(List<TreeNode<T>> nodes) {
        nodes.forEach(node -> justRead.put(node.id(), node));
        sent.changed();
        return nodes.stream().map(TreeNode::item).toList();
    }

    private long countIfReadable() {
        try {
            return getMatching().count();
        } catch (IllegalStateException tooDeep) {
            // A summary does without the number. Whoever reads the rows gets this error.
            return -1;
        }
    }

    private void onSettled() {
        justRead.clear();
        try {
            if (observer != null) {
                observer.rowsShown();
            }
        } catch (RuntimeException listenerFailure) {
            SessionTasks.report(grid, listenerFailure);
        }
    }

    /** Passes on what happens to the roots. A provider's own new filter comes as a refresh, and is told as a filter. */
    private final class Relay implements Observer<T> {
        private final Observer<T> target;

        Relay(Observer<T> target) {
            this.target = target;
        }

        @Override
        public void rowsShown() {
            sent.changed();
            if (isPaged()) {
                target.rowsShown();
            }
        }

        @Override
        public boolean isSelectedOnArrival(T item) {
            return target.isSelectedOnArrival(item);
        }

        @Override
        public void changed(QueryChange change) {
            if (change == QueryChange.SORT) {
                target.changed(change);
                return;
            }
            int before = knownFilters;
            knownFilters = roots.version(Aspect.HIDDEN_FILTER);
            if (change.isRefresh()) {
                sent.changed();
            }
            target.changed(change == QueryChange.REFRESH && before != knownFilters ? QueryChange.FILTER : change);
        }

        @Override
        public void itemRefreshed(T item) {
            // Its children may have changed.
            countedVersion = -1;
            sent.itemRefreshed();
            target.itemRefreshed(item);
        }

        @Override
        public void identityChanged() {
            target.identityChanged();
        }
    }
}
