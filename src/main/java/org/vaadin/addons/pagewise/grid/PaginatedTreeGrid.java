package org.vaadin.addons.pagewise.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSelectionModel;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.selection.SingleSelect;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.Registration;
import jakarta.persistence.Column;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.data.PageItemsEvent;
import org.vaadin.addons.pagewise.data.PageLoader;
import org.vaadin.addons.pagewise.data.PageQuery;
import org.vaadin.addons.pagewise.data.PageResult;
import org.vaadin.addons.pagewise.data.PagedSource;
import org.vaadin.addons.pagewise.internal.grid.GridPaging;
import org.vaadin.addons.pagewise.internal.grid.GridSelectionBridge;
import org.vaadin.addons.pagewise.internal.grid.SortKeys;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.pairing.PagerPairing;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.tree.ChildLoader;
import org.vaadin.addons.pagewise.internal.tree.Levels;
import org.vaadin.addons.pagewise.internal.tree.TreePage;
import org.vaadin.addons.pagewise.internal.tree.TreeRedraw;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.internal.vaadin.HiddenColumns;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.HasSortKeys;

/**
 * A {@link TreeGrid} that shows one page of roots at a time. Children stay under their root, load when it is expanded,
 * and do not count towards the page. Set its items as on any tree grid, and add {@code PaginationControls} near it.
 *
 * <pre>{@code
 * var tree = new PaginatedTreeGrid<Folder>();
 * tree.addHierarchyColumn(Folder::name).setHeader("Name");
 * tree.setItems(folders.roots(), folders::childrenOf);
 * add(tree, new PaginationControls());
 * }</pre>
 */
@StyleSheet("context://pagewise/pagewise.css")
@JavaScript("context://pagewise/paging.js")
@JavaScript("context://pagewise/tree-place.js")
public class PaginatedTreeGrid<T> extends TreeGrid<T> implements HasPagination, HasRows<T>, HasSortKeys {
    private final PagingLoader<T> loader;
    private final GridPaging<T> paging;
    private final ChildLoader<T> children;
    private final TreeRedraw<T> redraw;
    private @Nullable TreePage<T> page;
    private int expandingDepth;

    /** Not final and not initialized: Grid's constructor calls {@link #setPageSize} and must see it false. */
    private boolean constructed;

    /**
     * Creates an empty tree.
     *
     * @throws IllegalStateException if this version of Vaadin is not supported
     */
    public PaginatedTreeGrid() {
        TreeInternals.check();
        super.setPageSize(ChildLoader.WINDOW);
        loader = new PagingLoader<>(this);
        children = new ChildLoader<>(this, loader);
        redraw = new TreeRedraw<>(this, loader, children);
        HiddenColumns.watch(this);
        paging = new GridPaging<>(this, loader);
        constructed = true;
        setDataProvider(new TreeDataProvider<>(new TreeData<>()));
        PagerPairing.offer(this);
        addSortListener(event -> {
            loader.query().setInMemorySort(getDataCommunicator().getInMemorySorting());
            loader.query().setSort(getDataCommunicator().getBackEndSorting());
        });
        loader.query().addChangeListener(change -> {
            if (change == QueryChange.FILTER) {
                GridInternals.dataChanged(this);
            }
        });
    }

    /** Creates an empty tree with a number of roots per page. */
    public PaginatedTreeGrid(int itemsPerPage) {
        this();
        setItemsPerPage(itemsPerPage);
    }

    /** Creates a tree with a column for each property of a bean type. */
    public PaginatedTreeGrid(Class<T> beanType) {
        this(beanType, true);
    }

    /** Creates a tree for a bean type, with or without a column for each property. */
    public PaginatedTreeGrid(Class<T> beanType, boolean autoCreateColumns) {
        this();
        configureBeanType(beanType, autoCreateColumns);
    }

    /** Creates a tree over a data provider. */
    public PaginatedTreeGrid(HierarchicalDataProvider<T, ?> dataProvider) {
        this();
        setDataProvider(dataProvider);
    }

    @Override
    public final Pagination getPagination() {
        return loader.getPagination();
    }

    /**
     * Sets the data provider, returns to the first page, and collapses and deselects all. With
     * {@link #setKeepPageOnSetItems} the page stays, and for a provider of the same class the expanded rows do too.
     */
    @Override
    public void setDataProvider(HierarchicalDataProvider<T, ?> dataProvider) {
        requireNonNull(dataProvider, "dataProvider is null");
        children.forgetAll();
        if (page != null
                && isKeepPageOnSetItems()
                && dataProvider.getClass() == getDataProvider().getClass()) {
            if (!(getSelectionModel() instanceof GridSelectionBridge)) {
                deselectAll();
            }
            page.continueWith(dataProvider);
            GridInternals.dataChanged(this);
        } else {
            page = new TreePage<>(this, loader, dataProvider, children, redraw);
            super.setDataProvider(page);
        }

        loader.query().setProvider(dataProvider, Levels.rootsOf(dataProvider));
    }

    @Override
    @SuppressWarnings("unchecked") // TreeGrid declares this filter type for every provider.
    public HierarchicalDataProvider<T, SerializablePredicate<T>> getDataProvider() {
        return constructed
                ? (HierarchicalDataProvider<T, SerializablePredicate<T>>)
                        loader.query().getProvider()
                : super.getDataProvider();
    }

    /**
     * Is not supported, as a page's answer tells nothing of children.
     *
     * @throws UnsupportedOperationException always
     */
    @Override
    public PagedSource<T, Void> setItemsPaged(SerializableFunction<PageQuery<Void>, PageResult<T>> callback) {
        throw new UnsupportedOperationException(
                "A tree cannot load from a paged source, which knows no children. Use a HierarchicalDataProvider.");
    }

    /** Returns the roots of the current page, as {@link PaginatedGrid#getPageItems()} returns its rows. */
    public List<T> getPageItems() {
        return loader.getPageItems().orElseThrow();
    }

    /** Listens for the roots on show, as {@link PaginatedGrid#addPageItemsListener} does for its rows. */
    public Registration addPageItemsListener(ComponentEventListener<PageItemsEvent<T>> listener) {
        return loader.addPageItemsListener(listener);
    }

    /** Returns the number of roots per page. */
    @Override
    public int getPageSize() {
        return constructed && !GridInternals.asksForOwnPageSize() ? getItemsPerPage() : super.getPageSize();
    }

    /** Sets the number of roots per page. */
    @Override
    public void setPageSize(int pageSize) {
        if (constructed) {
            paging.setItemsPerPage(pageSize);
        } else {
            super.setPageSize(pageSize);
        }
    }

    @Override
    public void setItemsPerPage(int itemsPerPage) {
        paging.setItemsPerPage(itemsPerPage);
    }

    @Override
    public boolean isAutoPageSize() {
        return paging.autoPageSize.isEnabled();
    }

    /** Makes a page as many roots as fit the height while collapsed; see {@link PaginatedGrid#setAutoPageSize}. */
    public void setAutoPageSize(boolean auto) {
        paging.autoPageSize.setEnabled(auto);
    }

    /** Adds a column with each root's number among all roots, counted from 1. It is empty for children. */
    public Column<T> addRowNumberColumn() {
        return paging.asRowNumbers(super.addColumn(item -> paging.rowNumber(item), getDefaultColumnFactory()));
    }

    /** Goes to the page that holds a root, given by its index among all roots, and scrolls to it. */
    @Override
    public void scrollToIndex(int rootIndex) {
        scrollToIndex(new int[] {rootIndex});
    }

    /** Scrolls to a row, given by its root's index among all roots and then its index on each expanded level. */
    @Override
    public void scrollToIndex(int... indexes) {
        if (indexes.length == 0) {
            throw new IllegalArgumentException("At least one index should be provided.");
        }
        IntStream.of(indexes).forEach(GridPaging::checkIndex);
        paging.scroller.scrollTo(
                indexes[0],
                IntStream.of(indexes).skip(1).mapToObj(String::valueOf).toList());
    }

    /** Goes to the last page, and scrolls to the last row that is shown there. */
    @Override
    public void scrollToEnd() {
        paging.scroller.scrollToEnd(Collections.nCopies(10, TreeInternals.lastIndex()));
    }

    /**
     * Does what {@link #goToItem} does.
     *
     * @throws NoSuchElementException if that cannot find the item
     */
    @Override
    @SuppressWarnings("deprecation") // Only TreeGrid on Vaadin 24 cannot do this.
    public void scrollToItem(T item) {
        if (!goToItem(item)) {
            throw new NoSuchElementException("The item to scroll to cannot be found: " + item
                    + ". If it is a child, the data provider needs a public method getParent(item).");
        }
    }

    /**
     * Goes to the page that holds an item under the current sort and filter, expands its ancestors, and scrolls to it. If
     * it is not found, it returns false and stays. A child that is not loaded is found through {@code TreeData} or the
     * provider's {@code getParent}. The provider's {@code getItemIndex} is asked for its place; without
     * one, each level is read in batches up to the item.
     */
    public boolean goToItem(T item) {
        requireNonNull(item, "item is null");
        List<T> path = new ArrayList<>(Levels.askAncestors(getDataProvider(), item)
                .or(() -> Levels.loadedAncestors(this, item))
                .orElse(List.of()));
        path.add(item);
        OptionalLong root = findItemIndex(path.get(0));
        List<String> below = new ArrayList<>();
        for (int level = 1; level < path.size() && root.isPresent(); level++) {
            OptionalLong index = children.indexOf(path.get(level - 1), path.get(level));
            if (index.isEmpty()) {
                return false;
            }
            below.add(String.valueOf(index.getAsLong()));
        }
        root.ifPresent(index -> {
            if (!below.isEmpty()) {
                expand(path.subList(0, below.size()));
            }
            paging.scroller.scrollTo(loader.placeOf(path.get(0), index), below);
        });
        return root.isPresent();
    }

    /** Fits the auto-width columns to the current page, once that is on show. A page turn only ever widens them. */
    @Override
    public void recalculateColumnWidths() {
        paging.columnWidths.recalculate();
    }

    @Override
    public boolean isSortKey(String key) {
        return SortKeys.findColumn(this, key).isPresent();
    }

    @Override
    public List<QuerySortOrder> getSortKeys() {
        return SortKeys.of(this);
    }

    @Override
    public void setSortKeys(List<QuerySortOrder> keys) {
        sort(SortKeys.resolve(this, requireNonNull(keys, "keys is null")));
    }

    @Override
    public void setItemSelectableProvider(@Nullable SerializablePredicate<T> provider) {
        paging.setSelectableRule(provider, super::setItemSelectableProvider);
    }

    @Override
    public GridSelectionModel<T> setSelectionMode(SelectionMode selectionMode) {
        GridSelectionBridge.refuseIfInstalled(this, "setSelectionMode", "Selection.setMode");
        return super.setSelectionMode(selectionMode);
    }

    @Override
    public SingleSelect<Grid<T>, T> asSingleSelect() {
        GridSelectionBridge.refuseIfInstalled(this, "asSingleSelect", "Selection.asSingleField");
        return super.asSingleSelect();
    }

    @Override
    protected void expand(Collection<T> items, boolean userOriginated) {
        // As on any TreeGrid, a row that opens again shows its children as they are now.
        items.stream().filter(item -> !isExpanded(item)).forEach(children::forget);
        super.expand(items, userOriginated);
    }

    @Override
    protected Collection<T> getItemsWithChildrenRecursively(Collection<T> items, int depth) {
        items.stream().findFirst().ifPresent(item -> TreeNode.checkDepth(expandingDepth, loader.getId(item)));
        expandingDepth++;
        try {
            return super.getItemsWithChildrenRecursively(items, depth);
        } finally {
            expandingDepth--;
        }
    }

    @Override
    protected <C extends Column<T>> C addColumn(
            ValueProvider<T, ?> valueProvider, BiFunction<Renderer<T>, String, C> columnFactory) {
        return GridPaging.keepingValue(valueProvider, value -> super.addColumn(value, columnFactory));
    }

    /** Sends the rows on show again. From Vaadin 25 this overrides TreeGrid's method. It is not for you to call. */
    @SuppressWarnings("MissingOverride")
    protected void refreshViewport() {
        GridInternals.resendRows(this);
    }

    /**
     * Internal, not API: the loader, for code that was written against it.
     *
     * @deprecated Use this component's own methods.
     * @hidden
     */
    @Deprecated(since = "1.2")
    @Override
    @SuppressWarnings("unchecked")
    public final PageLoader<T> getLoader() {
        PageLoader<T> shell = ComponentUtil.getData(this, PageLoader.class);
        return shell != null ? shell : new PageLoader<>(this);
    }
}
