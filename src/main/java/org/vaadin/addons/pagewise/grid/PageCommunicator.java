package org.vaadin.addons.pagewise.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.ArrayUpdater;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.DataGenerator;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ItemCountChangeEvent;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.Feed;
import org.vaadin.addons.pagewise.data.PageLoader;
import org.vaadin.addons.pagewise.data.UiTasks;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.model.PaginationDriver;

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
    private List<T> sent = List.of();
    private int reportedCount = -1;
    private boolean reportedEstimate;

    @SuppressWarnings("unchecked")
    PageCommunicator(Element element, DataGenerator<T> generator, ArrayUpdater updater) {
        super(generator, new ReplacingUpdater(element, updater), rowUpdater(element), element.getNode());
        grid = (Grid<T>) element.getComponent().orElseThrow();
        loader = new PageLoader<>(grid);
        feed = loader.getFeed();
        loader.addRowsListener(this::onRows);
        loader.getPagination().addStateChangeListener(this::reportItemCount);
        setDataProvider(new EmptyDataProvider<>(), null, false);
    }

    /** The rows are an elemental array on Vaadin 24 and a Jackson one on 25; neither type may be named. */
    @SuppressWarnings("unchecked")
    private static <J> SerializableConsumer<J> rowUpdater(Element element) {
        SerializableConsumer<Serializable> updater = rows -> element.callJsFunction("$connector.updateFlatData", rows);
        return (SerializableConsumer<J>) updater;
    }

    PageLoader<T> loader() {
        return loader;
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
    public void refresh(T item) {
        if (loader.replaceItem(requireNonNull(item, "item is null"))) {
            super.refresh(item);
        }
    }

    @Override
    protected void handleDataRefreshEvent(DataChangeEvent.DataRefreshEvent<T> event) {
        UiTasks.runLocked(grid.getUI().orElse(null), () -> refresh(event.getItem()));
    }

    @Override
    public void reset() {
        // A shared provider's refresh arrives on any thread.
        UiTasks.runLocked(grid.getUI().orElse(null), super::reset);
    }

    private void onRows(boolean moved) {
        // Rows of earlier pages are released even if the browser never confirms an update.
        List.copyOf(passivatedByUpdate.keySet()).forEach(this::confirmUpdate);
        if (moved || grid.isAllRowsVisible()) {
            setViewportRange(0, grid.isAllRowsVisible() ? loader.getShownItems().size() : WINDOW);
        }
        reset();
    }

    // The whole data set, for data views

    @Override
    public <F> SerializableConsumer<Filter<F>> setDataProvider(
            DataProvider<T, F> provider, @Nullable F initialFilter, boolean notifiesOnChange) {
        // A filter that does not notify keeps the superclass from reporting the page's row count as the item count.
        super.setDataProvider(provider, null, false).accept(new Filter<>(null, false));
        feed.setProvider(provider);
        feed.setFilter(initialFilter);
        return filter -> {
            if (feed.getProvider() != provider) {
                throw new IllegalStateException("This filter belongs to a data provider that was replaced");
            }
            feed.setFilter(filter == null ? null : filter.getFilterObject());
        };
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
        PaginationDriver driver = loader.getPagination().getDriver();
        if (driver.getUpToDateTotal().isEmpty() && feed.isCountable()) {
            return saturate(feed.count());
        }
        if (driver.upToDateKnownItems() == 0) {
            loader.load();
        }
        return saturate(driver.upToDateKnownItems());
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
    public void setCountCallback(CallbackDataProvider.CountCallback<T, ?> countCallback) {
        feed.setCounting(true, requireNonNull(countCallback, "countCallback is null"));
    }

    @Override
    public void setItemCountEstimate(int estimate) {
        if (estimate < 1) {
            throw new IllegalArgumentException("The item count estimate must be at least 1, but was " + estimate);
        }
        feed.setEstimate(estimate);
    }

    @Override
    public int getItemCountEstimate() {
        return feed.getEstimate();
    }

    @Override
    public void setItemCountEstimateIncrease(int increase) {
        // A passed estimate is dropped, not raised, so only the switch to an unknown total applies.
        feed.setCounting(false, null);
    }

    private void reportItemCount(Pagination pagination) {
        PaginationDriver driver = pagination.getDriver();
        boolean estimated = driver.getUpToDateTotal().isEmpty();
        int count = saturate(driver.upToDateKnownItems());
        if ((!estimated || count > 0) && (count != reportedCount || estimated != reportedEstimate)) {
            reportedCount = count;
            reportedEstimate = estimated;
            ComponentUtil.fireEvent(grid, new ItemCountChangeEvent<>(grid, count, estimated));
        }
    }

    private static int saturate(long count) {
        return (int) Math.min(Integer.MAX_VALUE, count);
    }
}
