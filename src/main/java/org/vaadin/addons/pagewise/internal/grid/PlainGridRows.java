package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Observer;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.context.ComponentContext;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.Counting;
import org.vaadin.addons.pagewise.internal.query.Identity;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.query.Watched;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.BackEnds;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.internal.vaadin.ProviderEvents;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.internal.vaadin.RowDataHook;
import org.vaadin.addons.pagewise.internal.walk.AllRows;
import org.vaadin.addons.pagewise.internal.walk.RangeRead;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;
import org.vaadin.addons.pagewise.selection.Selection;

/** The rows of a grid that scrolls. It has no pages, so "the page" is all of its data. */
public class PlainGridRows<T> extends RowDataHook<T> implements ComponentRows<T> {
    private final Grid<T> grid;
    private final ResponseTask afterFlush;
    private final ResponseTask beforeAfterFlush;
    private @Nullable Observer<T> observer;
    private @Nullable Registration providerRegistration;
    private final Watched match = new Watched(this::matchParts);
    private DataProvider<T, ?> provider;
    private BackEnd<T> backEnd;
    private volatile WatchedProvider watch;
    private boolean reordered;
    private boolean resetPending;

    // Compared by identity only. After deserialization they are taken anew.
    private transient @Nullable Query<T, ?> query;
    private transient @Nullable List<T> inMemoryItems;

    public PlainGridRows(Grid<T> grid) {
        this.grid = grid;
        provider = grid.getDataProvider();
        backEnd = backEndOf(provider);
        watch = new WatchedProvider(provider, backEnd);
        query = currentQuery();
        afterFlush = new ResponseTask(grid.getElement(), this::onFlushed);
        // Two steps, since a reset is heard before the grid has queued its own flush.
        beforeAfterFlush = new ResponseTask(grid.getElement(), afterFlush::request);
        grid.addAttachListener(event -> listen(true));
        grid.addDetachListener(event -> {
            listen(false);
            matchChanged();
            tell(target -> target.changed(QueryChange.REFRESH));
        });
        if (!(grid instanceof TreeGrid)) {
            grid.getGenericDataView().addIdentifierProviderChangeListener(event -> tell(Observer::identityChanged));
        }
        listen(true);
        install(grid);
    }

    @Override
    public Object getId(T item) {
        return getIdentity().apply(item);
    }

    @Override
    public List<T> getShownItems() {
        noticeNewProvider();
        DataKeyMapper<T> keys = grid.getDataCommunicator().getKeyMapper();
        return GridInternals.loadedKeys(grid).stream()
                .map(keys::get)
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public Optional<List<T>> getPageItems() {
        noticeNewProvider();
        if (!provider.isInMemory()) {
            return Optional.empty();
        }
        if (inMemoryItems == null) {
            inMemoryItems =
                    getMatching().stream().limit(Selection.MAX_ITEMS + 1L).toList();
        }
        return Optional.of(inMemoryItems).filter(items -> items.size() <= Selection.MAX_ITEMS);
    }

    @Override
    public OptionalLong indexOf(T item) {
        Object id = getId(item);
        OptionalLong loaded =
                reordered ? OptionalLong.empty() : find(getShownItems(), id, GridInternals.firstLoadedIndex(grid));
        return loaded.isPresent() ? loaded : find(getPageItems().orElse(List.of()), id, 0);
    }

    @Override
    public List<T> getRowsCovering(long first, long last) {
        return getPageItems()
                .orElseGet(
                        () -> rangeRead().covering(first, last, getShownItems(), GridInternals.firstLoadedIndex(grid)));
    }

    @Override
    public List<T> readRowsAgain(long first, long last) {
        return getPageItems().orElseGet(() -> rangeRead().readWhole(first, last + 1));
    }

    @Override
    public void refreshAll() {
        grid.getDataProvider().refreshAll();
    }

    @Override
    public int version(Aspect aspect) {
        if (match.takeChange()) {
            matchChanged();
        }
        return watch.version(aspect);
    }

    @Override
    public void matchChanged() {
        watch.advance(Aspect.MATCH);
    }

    @Override
    public SerializableFunction<T, Object> getIdentity() {
        return Identity.of(grid, grid.getDataProvider());
    }

    @Override
    public OptionalLong getTotal() {
        DataCommunicator<T> communicator = grid.getDataCommunicator();
        // Until the grid has flushed, asking it would count a second time.
        return communicator.isDefinedSize() && !resetPending
                ? OptionalLong.of(communicator.getItemCount())
                : OptionalLong.empty();
    }

    @Override
    public RowSet<T> getMatching() {
        return new AllRows<>(screen().orElseThrow(), watch);
    }

    @Override
    public Optional<WatchedProvider> watch() {
        return Optional.of(watch);
    }

    @Override
    public Optional<ScreenState<T>> screen() {
        List<Object> ids = getShownItems().stream()
                .limit(grid.getPageSize())
                .map(this::getId)
                .toList();
        ShownRowIds shownIds = resetPending
                ? ShownRowIds.NONE
                : new ShownRowIds(GridInternals.firstLoadedIndex(grid), grid.getPageSize(), ids, Positions.NONE);
        Total total = provider.isInMemory() ? Total.unknown() : Total.of(getTotal(), 0);
        return Optional.of(new ScreenState<>(rowQuery(), getBatchSize(), total, shownIds));
    }

    @Override
    public boolean showsCurrentFilter() {
        return true;
    }

    @Override
    public Optional<SerializablePredicate<T>> getSelectableRule() {
        return Optional.ofNullable(GridInternals.selectableProvider(grid));
    }

    @Override
    public Optional<Element> getHost() {
        return Optional.of(grid.getElement());
    }

    @Override
    public void setObserver(Observer<T> observer) {
        this.observer = observer;
    }

    @Override
    protected Map<String, Boolean> onRowSent(T item) {
        afterFlush.request();
        return Map.of();
    }

    @Override
    protected void onReset() {
        inMemoryItems = null;
        resetPending = true;
        beforeAfterFlush.request();
        noticeNewQuery();
    }

    protected BackEnd<T> backEndOf(DataProvider<T, ?> other) {
        return BackEnds.of(other);
    }

    protected boolean isReordered() {
        return reordered;
    }

    private void noticeNewQuery() {
        Query<T, ?> before = query;
        Query<T, ?> now = currentQuery();
        query = now;
        if (before == null || !before.getFilter().equals(now.getFilter())) {
            reordered = true;
            tell(target -> target.changed(QueryChange.FILTER));
        } else if (before.getInMemorySorting() != now.getInMemorySorting()
                || !before.getSortOrders().equals(now.getSortOrders())) {
            reordered = true;
            tell(target -> target.changed(QueryChange.SORT));
        }
    }

    @Override
    public void beforeNewProvider() {
        matchChanged();
        tell(target -> target.changed(QueryChange.PROVIDER));
    }

    private void onFlushed() {
        ComponentContext.of(grid).remember();
        if (grid instanceof TreeGrid) {
            // On Vaadin 25 it tells only of the first reset in a request.
            noticeNewQuery();
        }
        reordered = false;
        resetPending = false;
        try {
            EventQueue.runAll(this::noticeNewProvider, () -> tell(Observer::rowsShown));
        } catch (RuntimeException listenerFailure) {
            SessionTasks.report(grid, listenerFailure);
        }
    }

    /** Grid has no event for this. */
    private void noticeNewProvider() {
        if (provider != grid.getDataProvider()) {
            provider = grid.getDataProvider();
            backEnd = backEndOf(provider);
            watch = watch.replacedBy(provider, backEnd);
            inMemoryItems = null;
            listen(true);
            tell(target -> target.changed(QueryChange.PROVIDER));
        }
    }

    private void listen(boolean on) {
        if (providerRegistration != null) {
            providerRegistration.remove();
        }
        providerRegistration = on ? provider.addDataProviderListener(this::onProviderEvent) : null;
    }

    private void onProviderEvent(DataChangeEvent<T> event) {
        boolean ofOneItem = ProviderEvents.isOfOneItem(event);
        if (!ofOneItem) {
            watch.refreshed();
        }
        SessionTasks.runLocked(grid.getUI().orElse(null), () -> {
            inMemoryItems = null;
            tell(
                    ofOneItem && event instanceof DataChangeEvent.DataRefreshEvent<T> refresh
                            ? target -> target.itemRefreshed(refresh.getItem())
                            : target -> target.changed(QueryChange.REFRESH));
        });
    }

    private RangeRead<T> rangeRead() {
        return new RangeRead<>(rowQuery(), grid.getPageSize(), getBatchSize(), DataFacts.NONE);
    }

    private RowQuery<T> rowQuery() {
        noticeNewProvider();
        Counting counting = grid.getDataCommunicator().isDefinedSize()
                ? new Counting(true, GridInternals.countCallback(grid))
                : Counting.OFF;
        return RowQuery.of(backEnd, currentQuery(), counting).with(Identity.of(grid, provider));
    }

    private List<@Nullable Object> matchParts() {
        return Arrays.asList(
                grid.getDataProvider(),
                currentQuery().getFilter().orElse(null),
                Identity.identifierOf(grid),
                GridInternals.selectableProvider(grid));
    }

    @SuppressWarnings("unchecked")
    private Query<T, ?> currentQuery() {
        Query<T, Object> live = grid.getDataCommunicator().buildQuery(0, 0);
        return new Query<>(
                0,
                0,
                List.copyOf(live.getSortOrders()),
                live.getInMemorySorting(),
                live.getFilter().orElse(null));
    }

    private OptionalLong find(List<T> items, Object id, long firstIndex) {
        return IntStream.range(0, items.size())
                .filter(i -> id.equals(getId(items.get(i))))
                .mapToLong(i -> firstIndex + i)
                .findFirst();
    }

    private void tell(Consumer<Observer<T>> message) {
        if (observer != null) {
            message.accept(observer);
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        in.registerValidation(() -> query = currentQuery(), 0);
    }
}
