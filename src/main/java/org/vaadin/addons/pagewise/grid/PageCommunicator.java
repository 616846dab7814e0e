package org.vaadin.addons.pagewise.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.ArrayUpdater;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.Feed;
import org.vaadin.addons.pagewise.data.PageLoader;
import org.vaadin.addons.pagewise.data.UiTasks;
import org.vaadin.addons.pagewise.internal.rows.NeighbourPages;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * Gives Grid the loaded page as if it were all the data, and gives data views the whole data set. Filter, sort and
 * counting are kept in the loader's feed; the superclass only maps keys and sends rows.
 */
final class PageCommunicator<T> extends DataCommunicator<T> {
    /** The browser gets a page in windows of this many rows, so usually whole. It never changes, as that resets the grid. */
    static final int WINDOW = 500;

    private final Grid<T> grid;
    private final PageLoader<T> loader;
    private final Feed<T> feed;
    private final ItemCounts counts;
    private final HeldRows<T> held;
    private List<T> sent = List.of();
    private boolean filteringForGrid;

    PageCommunicator(Grid<T> grid, ArrayUpdater updater) {
        this(grid, updater, new HeldRows<>(grid));
    }

    private PageCommunicator(Grid<T> grid, ArrayUpdater updater, HeldRows<T> held) {
        super(
                held.guardRenderers(GridInternals.dataGenerator(grid)),
                new ReplacingUpdater(grid.getElement(), updater, held),
                rowUpdater(held),
                grid.getElement().getNode());
        this.grid = grid;
        this.held = held;
        loader = new PageLoader<>(grid);
        feed = loader.getFeed();
        loader.addRowsListener(this::onRows);
        counts = new ItemCounts(grid, loader);
        feed.addChangeListener(this::onFeedChange);
        setDataProvider(new EmptyDataProvider<>(), null, false);
    }

    /** The rows are an elemental array on Vaadin 24 and a Jackson one on 25; neither type may be named. */
    @SuppressWarnings("unchecked")
    private static <J> SerializableConsumer<J> rowUpdater(HeldRows<?> held) {
        SerializableConsumer<Serializable> updater = held::sendRefreshedRows;
        return (SerializableConsumer<J>) updater;
    }

    PageLoader<T> loader() {
        return loader;
    }

    HeldRows<T> held() {
        return held;
    }

    /** Frees the rows of earlier pages, whether or not the browser has confirmed that it shows others. */
    void releaseFormerRows() {
        List.copyOf(passivatedByUpdate.keySet()).forEach(this::confirmUpdate);
    }

    // The page, for Grid

    @Override
    public int getDataProviderSize() {
        // Grid's flush may come before the loader's, and must not send the old page first.
        loader.load();
        sent = loader.getShownItems();
        return sent.size();
    }

    @Override
    protected Stream<T> fetchFromProvider(int offset, int limit) {
        // Browserless tests ask between responses. Within a flush, the rows must be those that were counted.
        if (!GridInternals.isFlushing(this)) {
            getDataProviderSize();
        }
        return sent.stream().skip(offset).limit(limit);
    }

    @Override
    public void setViewportRange(int start, int length) {
        int from = Math.max(0, Math.min(start, Pagination.MAX_ITEMS_PER_PAGE)) / WINDOW * WINDOW;
        long to = Math.min(Pagination.MAX_ITEMS_PER_PAGE, (long) start + length);
        super.setViewportRange(from, (int) Math.max(1, (to - from + WINDOW - 1) / WINDOW) * WINDOW);
    }

    @Override
    public void setPageSize(int pageSize) {
        // The superclass sends at most ten of these at once.
        super.setPageSize(Pagination.MAX_ITEMS_PER_PAGE / 10);
    }

    @Override
    public int getPageSize() {
        return loader.getPagination().getItemsPerPage();
    }

    @Override
    public void refresh(T item) {
        requireNonNull(item, "item is null");
        // Grid redraws a row to open its details, say. That must not drop a page that the user is looking at already.
        NeighbourPages.of(grid).completeTurn();
        redraw(item);
    }

    private void redraw(T item) {
        if (loader.replaceItem(item)) {
            held.rowRefreshed();
            super.refresh(item);
        }
    }

    @Override
    protected Set<String> getPassivatedKeys(Set<String> oldActive) {
        Set<String> keys = super.getPassivatedKeys(oldActive);
        keys.removeIf(held::holds);
        return keys;
    }

    @Override
    protected void handleDataRefreshEvent(DataChangeEvent.DataRefreshEvent<T> event) {
        UiTasks.runLocked(grid.getUI().orElse(null), () -> redraw(event.getItem()));
    }

    @Override
    public void reset() {
        // A shared provider's refresh arrives on any thread.
        UiTasks.runLocked(grid.getUI().orElse(null), super::reset);
    }

    private void onRows(boolean moved) {
        releaseFormerRows();
        if (moved || grid.isAllRowsVisible()) {
            setViewportRange(0, grid.isAllRowsVisible() ? loader.getShownItems().size() : WINDOW);
        }
        held.turn(this::reset);
    }

    /** A filter that Grid did not set itself takes the place of the provider's refresh that a plain Grid would get. */
    private void onFeedChange(Feed.Change change) {
        if (change == Feed.Change.FILTER && !filteringForGrid) {
            GridInternals.dataChanged(grid);
        }
    }

    // The whole data set, for data views

    @Override
    public <F> SerializableConsumer<Filter<F>> setDataProvider(
            DataProvider<T, F> provider, @Nullable F initialFilter, boolean notifiesOnChange) {
        // A filter that does not notify keeps the superclass from reporting the page's row count as the item count.
        super.setDataProvider(provider, null, false).accept(new Filter<>(null, false));
        feed.setProvider(provider);
        filterForGrid(initialFilter);
        return filter -> {
            if (feed.getProvider() != provider) {
                throw new IllegalStateException("This filter belongs to a data provider that was replaced");
            }
            filterForGrid(filter == null ? null : filter.getFilterObject());
        };
    }

    private void filterForGrid(@Nullable Object filter) {
        filteringForGrid = true;
        try {
            feed.setFilter(filter);
        } finally {
            filteringForGrid = false;
        }
    }

    @Override
    protected @Nullable Object getFilter() {
        return feed.getFilter();
    }

    @Override
    public void setBackEndSorting(List<QuerySortOrder> sortOrder) {
        feed.setSort(sortOrder);
    }

    @Override
    public List<QuerySortOrder> getBackEndSorting() {
        return feed.getSort();
    }

    @Override
    public void setInMemorySorting(@Nullable SerializableComparator<T> comparator) {
        feed.setInMemorySort(comparator);
    }

    @Override
    public @Nullable SerializableComparator<T> getInMemorySorting() {
        return feed.getInMemorySort();
    }

    @Override
    public int getItemCount() {
        return counts.get();
    }

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable T getItem(int index) {
        long onPage = index - loader.getFirstShownIndex();
        if (loader.isUpToDate()
                && onPage >= 0
                && onPage < loader.getShownItems().size()) {
            return loader.getShownItems().get((int) onPage);
        }
        if (index < 0 || (isDefinedSize() && index >= getItemCount())) {
            throw new IndexOutOfBoundsException("There is no item at index " + index);
        }
        try (Stream<T> items = getDataProvider().fetch(buildQuery(index, 1))) {
            return items.findFirst().orElse(null);
        }
    }

    @Override
    public boolean isDefinedSize() {
        return feed.isCountable();
    }

    @Override
    public void setDefinedSize(boolean definedSize) {
        feed.setCounting(definedSize, null);
    }

    @Override
    public void setCountCallback(CallbackDataProvider.@Nullable CountCallback<T, ?> countCallback) {
        if (countCallback == null) {
            throw new IllegalArgumentException(
                    "The count callback is null. To stop counting, use setItemCountUnknown.");
        }
        feed.setCounting(true, countCallback);
    }

    @Override
    public void setItemCountEstimate(int estimate) {
        counts.setEstimate(estimate);
    }

    @Override
    public int getItemCountEstimate() {
        return counts.getEstimate();
    }

    @Override
    public void setItemCountEstimateIncrease(int increase) {
        counts.setIncrease(increase);
    }

    @Override
    public int getItemCountEstimateIncrease() {
        return counts.getIncrease();
    }
}
