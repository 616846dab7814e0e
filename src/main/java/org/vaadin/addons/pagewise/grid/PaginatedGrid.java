package org.vaadin.addons.pagewise.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSelectionModel;
import com.vaadin.flow.component.grid.ItemClickEvent;
import com.vaadin.flow.component.grid.ItemDoubleClickEvent;
import com.vaadin.flow.component.grid.dataview.GridDataView;
import com.vaadin.flow.component.grid.dataview.GridLazyDataView;
import com.vaadin.flow.data.provider.AbstractDataView;
import com.vaadin.flow.data.provider.BackEndDataProvider;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.selection.SingleSelect;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.Registration;
import jakarta.persistence.Column;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.data.PageItemsEvent;
import org.vaadin.addons.pagewise.data.PageLoader;
import org.vaadin.addons.pagewise.internal.grid.CardLayout;
import org.vaadin.addons.pagewise.internal.grid.GridPaging;
import org.vaadin.addons.pagewise.internal.grid.GridSelectionBridge;
import org.vaadin.addons.pagewise.internal.grid.PageCommunicator;
import org.vaadin.addons.pagewise.internal.grid.SortKeys;
import org.vaadin.addons.pagewise.internal.grid.UnsortableColumns;
import org.vaadin.addons.pagewise.internal.grid.WholeDataViews;
import org.vaadin.addons.pagewise.internal.instant.InstantCommunicator;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.pairing.PagerPairing;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.HasSortKeys;

/**
 * A {@link Grid} that shows one page at a time. Set its items as on any grid, and add {@code PaginationControls} near it.
 * Sorting, filtering and data views apply to the whole data set, while the session holds only the current page.
 *
 * <pre>{@code
 * var grid = new PaginatedGrid<>(Order.class);
 * grid.setItems(orders::fetch, orders::count).setIdentifierProvider(Order::getId);
 * grid.setTieBreaker("id");
 * add(grid, new PaginationControls());
 * }</pre>
 */
@StyleSheet("context://pagewise/pagewise.css")
@JavaScript("context://pagewise/paging.js")
public class PaginatedGrid<T> extends Grid<T> implements HasPagination, HasRows<T>, HasSortKeys {
    private final UnsortableColumns<T> unsortable = new UnsortableColumns<>(this);
    private final GridPaging<T> paging;
    private final CardLayout<T> cards = new CardLayout<>(this);

    /** Not final and not initialized: Grid's constructor calls {@link #setPageSize} and must see it false. */
    private boolean constructed;

    /**
     * Creates an empty grid.
     *
     * @throws IllegalStateException if this version of Vaadin is not supported
     */
    public PaginatedGrid() {
        super(
                GridInternals.checkPaging(PageCommunicator.WINDOW),
                GridInternals.Before26.<T>builder(PaginatedGrid::communicatorOf));
        paging = new GridPaging<>(this, loader());
        constructed = true;
        PagerPairing.offer(this);
        loader().query().addChangeListener(change -> {
            if (change == QueryChange.PROVIDER) {
                unsortable.update();
            }
        });
        getGenericDataView().addIdentifierProviderChangeListener(event -> {
            getDataCommunicator().getKeyMapper().setIdentifierGetter(event.getIdentifierProvider());
            loader().identityChanged();
        });
    }

    /** Creates an empty grid with a page size. */
    public PaginatedGrid(int itemsPerPage) {
        this();
        setItemsPerPage(itemsPerPage);
    }

    /** Creates a grid with a column for each property of a bean type. */
    public PaginatedGrid(Class<T> beanType) {
        this(beanType, true);
    }

    /** Creates a grid for a bean type, with or without a column for each property. */
    public PaginatedGrid(Class<T> beanType, boolean autoCreateColumns) {
        this();
        configureBeanType(beanType, autoCreateColumns);
    }

    /** Creates a grid over a collection. */
    public PaginatedGrid(Collection<T> items) {
        this();
        setItems(items);
    }

    /** Creates a grid over a data provider. */
    public PaginatedGrid(DataProvider<T, Void> dataProvider) {
        this();
        setItems(dataProvider);
    }

    /** Creates a grid over a back-end data provider. */
    public PaginatedGrid(BackEndDataProvider<T, Void> dataProvider) {
        this();
        setItems(dataProvider);
    }

    /** Creates a grid over an in-memory data provider. */
    public PaginatedGrid(InMemoryDataProvider<T> dataProvider) {
        this();
        setItems(dataProvider);
    }

    /** Creates a grid over a list data provider. */
    public PaginatedGrid(ListDataProvider<T> dataProvider) {
        this();
        setItems(dataProvider);
    }

    @Override
    public final Pagination getPagination() {
        return loader().getPagination();
    }

    /**
     * Returns the rows of the current page, read-only, and loads them first if need be. With background loading it
     * returns the rows on show.
     */
    public List<T> getPageItems() {
        return loader().getPageItems().orElseThrow();
    }

    /**
     * Listens for the rows on show: for a page total in a footer, say. It fires once, just before the response, whenever
     * other rows or a refreshed row are on show.
     */
    public Registration addPageItemsListener(ComponentEventListener<PageItemsEvent<T>> listener) {
        return loader().addPageItemsListener(listener);
    }

    /**
     * Shows each row as one card while the grid is under 600 pixels wide; {@code null} switches that off, which is the
     * default. The page, the sort and the selection are the same in both forms.
     */
    public void setCardRenderer(@Nullable Renderer<T> renderer) {
        setCardRenderer(renderer, CardLayout.DEFAULT_BREAKPOINT);
    }

    /**
     * Shows cards while the grid is narrower than a number of pixels.
     *
     * @throws IllegalArgumentException if the width is under 1
     */
    public void setCardRenderer(@Nullable Renderer<T> renderer, int belowWidth) {
        cards.set(renderer, belowWidth);
    }

    @Override
    public Registration addItemClickListener(ComponentEventListener<ItemClickEvent<T>> listener) {
        return super.addItemClickListener(communicator().guardClicks(listener));
    }

    @Override
    public Registration addItemDoubleClickListener(ComponentEventListener<ItemDoubleClickEvent<T>> listener) {
        return super.addItemDoubleClickListener(communicator().guardClicks(listener));
    }

    private InstantCommunicator<T> communicator() {
        return (InstantCommunicator<T>) getDataCommunicator();
    }

    private PagingLoader<T> loader() {
        return communicator().loader();
    }

    @SuppressWarnings("unchecked")
    private static <T> DataCommunicator<T> communicatorOf(Component grid) {
        return ((PaginatedGrid<T>) grid).createDataCommunicator();
    }

    @Override
    public GridDataView<T> getGenericDataView() {
        return new WholeDataViews.Generic<>(this);
    }

    @Override
    public GridLazyDataView<T> getLazyDataView() {
        return new WholeDataViews.Lazy<>(this);
    }

    /** Returns the number of items per page. */
    @Override
    public int getPageSize() {
        return constructed ? getItemsPerPage() : super.getPageSize();
    }

    /** Sets the number of items per page. */
    @Override
    public void setPageSize(int pageSize) {
        if (constructed) {
            setItemsPerPage(pageSize);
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

    /**
     * Makes a page as many rows as fit the grid's height, up to 500, and follows resizes; off by default. It has no
     * effect while all rows are visible or the height is 0.
     */
    public void setAutoPageSize(boolean auto) {
        paging.autoPageSize.setEnabled(auto);
    }

    /** Adds a column with each row's number in the whole data set, counted from 1. */
    public Column<T> addRowNumberColumn() {
        // Past this class's own method, as a number that holds only on this page is no value to export.
        return paging.asRowNumbers(super.addColumn(item -> paging.rowNumber(item), getDefaultColumnFactory()));
    }

    /** Goes to the page that holds a row, given by its index in the whole data set, and scrolls to it. */
    @Override
    public void scrollToIndex(int rowIndex) {
        GridPaging.checkIndex(rowIndex);
        paging.scroller.scrollTo(rowIndex);
    }

    /**
     * Goes to the page that holds an item, and scrolls to it. For lazy data beyond the current page, that takes the lazy
     * data view's item index provider or a keyset source; {@link #goToItem} needs neither.
     */
    @Override
    public void scrollToItem(T item) {
        requireNonNull(item, "item is null");
        OptionalLong shown = loader().isUpToDate() ? loader().indexOf(item) : OptionalLong.empty();
        if (shown.isPresent()) {
            paging.scroller.scrollTo(shown.getAsLong());
            return;
        }
        AbstractDataView<T> view = getDataProvider().isInMemory() ? getGenericDataView() : getLazyDataView();
        boolean found;
        try {
            Optional<Integer> index = view.getItemIndex(item);
            index.ifPresent(this::scrollToIndex);
            found = index.isPresent();
        } catch (UnsupportedOperationException noIndexProvider) {
            if (!loader().query().can(Capability.SEEK)) {
                throw noIndexProvider;
            }
            found = goToItem(item);
        }
        if (!found) {
            throw new NoSuchElementException("The item to scroll to cannot be found: " + item);
        }
    }

    /**
     * Goes to the page that holds an item under the current sort and filter, and scrolls to it. If the item no longer
     * matches, it returns false and stays. See {@link #findItemIndex} for the cost.
     */
    public boolean goToItem(T item) {
        OptionalLong index = findItemIndex(item);
        index.ifPresent(found -> paging.scroller.scrollTo(loader().placeOf(item, found)));
        return index.isPresent();
    }

    @Override
    protected <C extends Column<T>> C addColumn(String propertyName, BiFunction<Renderer<T>, String, C> columnFactory) {
        C column = super.addColumn(propertyName, columnFactory);
        unsortable.adopt(List.of(column));
        return column;
    }

    @Override
    public void configureBeanType(Class<T> beanType, boolean autoCreateColumns) {
        List<Column<T>> before = getColumns();
        super.configureBeanType(beanType, autoCreateColumns);
        unsortable.adopt(
                getColumns().stream().filter(column -> !before.contains(column)).toList());
    }

    /** Goes to the last page, and scrolls to its last row. */
    @Override
    public void scrollToEnd() {
        paging.scroller.scrollToEnd();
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

    /** Returns the sort by each column's key or, if it has none, by its first sort property. */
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
    protected <C extends Column<T>> C addColumn(
            ValueProvider<T, ?> valueProvider, BiFunction<Renderer<T>, String, C> columnFactory) {
        return GridPaging.keepingValue(valueProvider, value -> super.addColumn(value, columnFactory));
    }

    /** Sends the rows again without fetching. On Vaadin 25 this overrides a method that only works with Grid's own communicator. */
    @SuppressWarnings("MissingOverride")
    protected void refreshViewport() {
        PageCommunicator.resendRows(this);
    }

    /** Creates the communicator that pages. From Vaadin 25.3 this overrides Grid's method. It is not for you to call. */
    @SuppressWarnings("MissingOverride")
    protected final DataCommunicator<T> createDataCommunicator() {
        return new InstantCommunicator<>(this, getArrayUpdater());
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
