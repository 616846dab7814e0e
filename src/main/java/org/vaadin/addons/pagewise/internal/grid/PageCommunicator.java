package org.vaadin.addons.pagewise.internal.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.ArrayUpdater;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.DataGenerator;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializableConsumer;
import jakarta.servlet.Filter;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.paging.PageHolder;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.query.CurrentQuery;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.vaadin.FlowInternals;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * Gives Grid the loaded page as if it were all the data, and gives data views the whole data set. Filter, sort and
 * counting are kept in the loader's query; the superclass only maps keys and sends rows.
 */
public class PageCommunicator<T> extends DataCommunicator<T> {
    /** The browser gets a page in windows of this many rows, so usually whole. It never changes, as that resets the grid. */
    public static final int WINDOW = 500;

    private final Grid<T> grid;
    private final PagingLoader<T> loader;
    private final CurrentQuery<T> current;
    private final ItemCounts counts;
    private final LiveRows<T> liveRows;
    private List<T> sent = List.of();
    private boolean filteringForGrid;

    protected PageCommunicator(
            Grid<T> grid,
            DataGenerator<T> renderers,
            ArrayUpdater updater,
            SerializableConsumer<Serializable> rowSender) {
        this(grid, renderers, new LiveRows<>(grid, updater, rowSender));
    }

    private PageCommunicator(Grid<T> grid, DataGenerator<T> renderers, LiveRows<T> liveRows) {
        super(
                liveRows.guard(renderers),
                liveRows.updater,
                rowUpdater(liveRows.updater::sendRows),
                FlowInternals.nodeOf(grid));
        this.liveRows = liveRows;
        this.grid = grid;

        loader = new PagingLoader<>(grid);
        current = loader.query();
        loader.addRowsListener(this::onRows);
        loader.live.holdWhile(liveRows::holdsUpLoading);
        counts = new ItemCounts(grid, loader);
        current.addChangeListener(this::onQueryChange);
        setDataProvider(new EmptyDataProvider<>(), null, false);
    }

    /** The rows are an elemental array on Vaadin 24 and a Jackson one on 25; neither type may be named. */
    @SuppressWarnings("unchecked")
    private static <J> SerializableConsumer<J> rowUpdater(SerializableConsumer<Serializable> sender) {
        return (SerializableConsumer<J>) sender;
    }

    /** Has any grid send its rows again, without a fetch. */
    public static void resendRows(Grid<?> grid) {
        PageHolder.of(grid).ifPresent(PageHolder::discard);
        GridInternals.resendRows(grid);
    }

    public PagingLoader<T> loader() {
        return loader;
    }

    /** Frees the rows of earlier pages, whether or not the browser has confirmed that it shows others. */
    public void releaseFormerRows() {
        List.copyOf(passivatedByUpdate.keySet()).forEach(this::confirmUpdate);
    }

    // The page, for Grid

    @Override
    public int getDataProviderSize() {
        // Grid's flush may come before the loader's, and must not send the old page first.
        loader.load();
        sent = liveRows.withEditedRow(loader.getShownItems());
        liveRows.resent();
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
        liveRows.updater.forget();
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
        redraw(requireNonNull(item, "item is null"));
    }

    /** Returns whether the row is on show. */
    protected boolean redraw(T item) {
        boolean shown = loader.replaceItem(item);
        if (shown) {
            liveRows.redrawn(item);
            super.refresh(item);
        }
        return shown;
    }

    @Override
    protected void handleDataRefreshEvent(DataChangeEvent.DataRefreshEvent<T> event) {
        SessionTasks.runLocked(grid.getUI().orElse(null), () -> redraw(event.getItem()));
    }

    @Override
    public void reset() {
        // A shared provider's refresh arrives on any thread.
        SessionTasks.runLocked(grid.getUI().orElse(null), super::reset);
    }

    private void onRows(boolean moved) {
        releaseFormerRows();
        if (moved || grid.isAllRowsVisible()) {
            setViewportRange(0, grid.isAllRowsVisible() ? loader.getShownItems().size() : WINDOW);
        }
        if (!liveRows.update(moved, super::refresh, this::reset)) {
            sendPage();
        }
    }

    protected void sendPage() {
        reset();
    }

    /** A filter that Grid did not set itself takes the place of the provider's refresh that a plain Grid would get. */
    private void onQueryChange(QueryChange change) {
        if (change == QueryChange.FILTER && !filteringForGrid) {
            GridInternals.dataChanged(grid);
        }
    }

    // The whole data set, for data views

    @Override
    public <F> SerializableConsumer<Filter<F>> setDataProvider(
            DataProvider<T, F> provider, @Nullable F initialFilter, boolean notifiesOnChange) {
        // A filter that does not notify keeps the superclass from reporting the page's row count as the item count.
        super.setDataProvider(provider, null, false).accept(new Filter<>(null, false));
        current.setProvider(provider);
        filterForGrid(initialFilter);
        return filter -> {
            if (current.getProvider() != provider) {
                throw new IllegalStateException("This filter belongs to a data provider that was replaced");
            }
            filterForGrid(filter == null ? null : filter.getFilterObject());
        };
    }

    private void filterForGrid(@Nullable Object filter) {
        filteringForGrid = true;
        try {
            current.setFilter(filter);
        } finally {
            filteringForGrid = false;
        }
    }

    @Override
    protected @Nullable Object getFilter() {
        return current.get().filter();
    }

    @Override
    public void setBackEndSorting(List<QuerySortOrder> sortOrder) {
        current.setSort(sortOrder);
    }

    @Override
    public List<QuerySortOrder> getBackEndSorting() {
        return current.get().order().withTieBreaker();
    }

    @Override
    public void setInMemorySorting(@Nullable SerializableComparator<T> comparator) {
        current.setInMemorySort(comparator);
    }

    @Override
    public @Nullable SerializableComparator<T> getInMemorySorting() {
        return current.getInMemorySort();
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
        return current.can(Capability.COUNT);
    }

    @Override
    public void setDefinedSize(boolean definedSize) {
        current.setCounting(definedSize, null);
    }

    @Override
    public void setCountCallback(CallbackDataProvider.@Nullable CountCallback<T, ?> countCallback) {
        if (countCallback == null) {
            throw new IllegalArgumentException(
                    "The count callback is null. To stop counting, use setItemCountUnknown.");
        }
        current.setCounting(true, countCallback);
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
