package org.vaadin.addons.pagewise.internal.loading;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Observer;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.data.LoadErrorEvent;
import org.vaadin.addons.pagewise.internal.context.ComponentContext;
import org.vaadin.addons.pagewise.internal.context.TaskContext;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.events.ListenerList;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.jobs.BackgroundJobs;
import org.vaadin.addons.pagewise.internal.jobs.LoadSettings;
import org.vaadin.addons.pagewise.internal.jobs.PageJobs;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.CurrentQuery;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.CountRule;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.ItemFinder;
import org.vaadin.addons.pagewise.internal.source.PageTarget;
import org.vaadin.addons.pagewise.internal.source.ScanningFinder;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.internal.walk.AllRows;
import org.vaadin.addons.pagewise.internal.walk.RangeRead;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;

/** What the page loader and the block loader share, from attach and detach to error reports. */
public abstract class RowLoader<T> implements ComponentRows<T> {
    public final Component owner;
    public final LoadSettings settings = new LoadSettings();
    public final BackgroundJobs jobs;
    public final LiveData live;
    protected final CurrentQuery<T> current;
    protected final PageJobs<T> pageJobs;
    protected final LoadState state = new LoadState();

    private final ResponseTask flush;
    private final ListenerList<T> itemListeners = new ListenerList<>();
    private @Nullable Observer<T> observer;
    private @Nullable SerializablePredicate<T> selectableRule;
    private transient @Nullable Map<Object, Integer> shownIndexById;

    /** The version of the data that the rows on show are of; -1 before the first. */
    protected int shownVersion = -1;

    private final ListenerList<Boolean> responseListeners = new ListenerList<>();
    private boolean refreshed;
    private boolean placingItem;
    private boolean attachedBefore;
    private boolean currentFilterShown;

    protected RowLoader(Component owner) {
        this.owner = owner;
        current = new CurrentQuery<>(owner, this::onChange, this::onItemRefreshed);
        flush = new ResponseTask(owner.getElement(), this::respond);
        jobs = new BackgroundJobs(owner, settings, current, this::schedule);
        pageJobs = new PageJobs<>(jobs, this::getId);
        live = new LiveData(this);
        if (find(owner).isEmpty()) {
            ComponentUtil.setData(owner, RowLoader.class, this);
        }
        owner.getElement().getClassList().add("pagewise-rows");
        owner.addAttachListener(event -> onAttach(event.getUI()));
        owner.addDetachListener(event -> onDetach());
    }

    /** Returns the loader that a component has created. */
    @SuppressWarnings("unchecked")
    public static <T> Optional<RowLoader<T>> find(Component owner) {
        return Optional.ofNullable(ComponentUtil.getData(owner, RowLoader.class));
    }

    /** Returns the loader behind some rows. An application's own implementation tells it only through the released shell. */
    @SuppressWarnings("deprecation")
    public static <T> RowLoader<T> of(HasRows<T> rows) {
        Optional<RowLoader<T>> own = rows instanceof Component component ? find(component) : Optional.empty();
        return own.or(() -> rows.getLoader()
                        .getHost()
                        .flatMap(Element::getComponent)
                        .flatMap(RowLoader::find))
                .orElseThrow();
    }

    public CurrentQuery<T> query() {
        return current;
    }

    public ItemFinder<T> finder() {
        RowQuery<T> query = current.get();
        return query.backEnd().finder(query, new ScanningFinder<>(rowsNow()::stream, current.identity()));
    }

    /** Returns all rows, with nothing taken from earlier reads. */
    public AllRows<T> rowsNow() {
        return new AllRows<>(
                new ScreenState<>(current.get(), settings.batchSize, Total.unknown(), ShownRowIds.NONE),
                current.watch());
    }

    @Override
    public void matchChanged() {
        current.watch().advance(Aspect.MATCH);
    }

    /** Listens for refreshed items that are on show. */
    public Registration addItemRefreshListener(SerializableConsumer<T> listener) {
        return itemListeners.add(listener);
    }

    /** Tells that items are identified in another way now. */
    public void identityChanged() {
        forgetShownIndexes();
        tellObserver(Observer::identityChanged);
    }

    /** Sets the component's own rule for which rows can be selected. */
    public void setSelectableRule(@Nullable SerializablePredicate<T> rule) {
        selectableRule = rule;
        matchChanged();
        EventQueue.runAll(
                () -> tellObserver(target -> target.changed(QueryChange.REFRESH)),
                () -> tellObserver(Observer::rowsShown));
    }

    @Override
    public Optional<SerializablePredicate<T>> getSelectableRule() {
        return Optional.ofNullable(selectableRule);
    }

    @Override
    public Object getId(T item) {
        return current.identity().apply(item);
    }

    @Override
    public OptionalLong indexOf(T item) {
        int index = indexAmongShown(item);
        return index < 0 ? OptionalLong.empty() : OptionalLong.of(getFirstShownIndex() + index);
    }

    @Override
    public List<T> getRowsCovering(long first, long last) {
        return rangeRead().covering(first, last, getShownItems(), getFirstShownIndex());
    }

    @Override
    public List<T> readRowsAgain(long first, long last) {
        return rangeRead().readWhole(first, last + 1);
    }

    @Override
    public AllRows<T> getMatching() {
        return new AllRows<>(screen().orElseThrow(), current.watch());
    }

    @Override
    public Optional<WatchedProvider> watch() {
        return Optional.of(current.watch());
    }

    @Override
    public boolean loadsInBackground() {
        return settings.isBackground();
    }

    @Override
    public Optional<ScreenState<T>> screen() {
        List<Object> ids = getShownItems().stream().map(this::getId).toList();
        ShownRowIds shownIds = shownVersion == current.version()
                ? new ShownRowIds(getFirstShownIndex(), unitSize(), ids, facts().positions())
                : ShownRowIds.NONE;
        return Optional.of(new ScreenState<>(current.get(), settings.batchSize, facts().ownTotal(), shownIds));
    }

    @Override
    public int version(Aspect aspect) {
        return current.version(aspect);
    }

    @Override
    public SerializableFunction<T, Object> getIdentity() {
        return current.identity();
    }

    @Override
    public void refreshAll() {
        current.getProvider().refreshAll();
    }

    @Override
    public int getBatchSize() {
        return settings.batchSize;
    }

    @Override
    public boolean showsCurrentFilter() {
        return currentFilterShown;
    }

    @Override
    public Optional<Element> getHost() {
        return Optional.of(owner.getElement());
    }

    @Override
    public void setObserver(Observer<T> observer) {
        this.observer = observer;
    }

    /** Returns an item's index among the shown rows, or -1. */
    public int indexAmongShown(T item) {
        if (shownIndexById == null) {
            shownIndexById = new HashMap<>();
            List<T> shown = getShownItems();
            for (int i = 0; i < shown.size(); i++) {
                shownIndexById.put(getId(shown.get(i)), i);
            }
        }
        return shownIndexById.getOrDefault(getId(item), -1);
    }

    /**
     * Prepares for going to an item that was just found at an index, and returns the place to go to. The index is of the
     * data as it is now, so what is known from earlier reads must not decide which rows are shown there.
     */
    public long placeOf(T item, long index) {
        if (indexOf(item).orElse(-1) != index) {
            placingItem = true;
            jobs.drop(PageTarget.class::isInstance);
            settle(this::forgetFacts);
            schedule();
        }
        RowQuery<T> query = current.get();
        if (!query.backEnd().limits().drops()) {
            return index;
        }
        Object id = getId(item);
        return new RangeRead<>(query, unitSize(), unitSize(), DataFacts.NONE)
                .findFrom(index, row -> id.equals(getId(row)))
                .orElse(index);
    }

    /** Has the rows and the total read again, without telling of a change. */
    protected abstract void forgetFacts();

    /** Returns the index of the first shown row in the whole data set. */
    public abstract long getFirstShownIndex();

    /** Returns the row count that queries align to. */
    protected abstract int unitSize();

    public abstract DataFacts facts();

    protected abstract void beforeResponse();

    /** Returns whether the rows that are wanted are on show. */
    public abstract boolean isUpToDate();

    protected abstract void invalidate(QueryChange change);

    /** Swaps in a newer instance of a loaded item, and returns whether it is on show. */
    public abstract boolean replaceItem(T item);

    /** Has the pages that the browser holds read again. */
    public void discardHeldPages() {}

    public boolean isSelectedOnArrival(T item) {
        return observer != null && observer.isSelectedOnArrival(item);
    }

    /** Takes a deferred count. */
    protected abstract void counted(Total total);

    /** Makes a change, and only then lets listeners hear of it. */
    protected void settle(Runnable change) {
        change.run();
    }

    /** Starts the deferred count if the total is still to come, or the count past the limit that was asked for. */
    protected void countLater(boolean exactly) {
        if (!lacksTotal(exactly) || !current.can(Capability.COUNT)) {
            return;
        }
        RowQuery<T> query = current.get();
        int version = current.version();
        int limit = exactly ? 0 : settings.countLimit(owner);
        jobs.startAfterPaint(
                new CountKey(version), () -> query.countUpTo(limit), total -> onCounted(version, total), error -> {
                    if (version == current.version() && lacksTotal(exactly)) {
                        fail(error, this::resume);
                    }
                });
    }

    private boolean lacksTotal(boolean exact) {
        return exact ? !facts().ownTotal().isExact() : !facts().total().isCounted();
    }

    /** Returns whether the page or the scroll position outlasts a change. */
    public boolean keepsPlace(QueryChange change) {
        return change.isRefresh() || (change == QueryChange.PROVIDER && settings.keepsPageOnSetItems(owner));
    }

    protected CountRule countRule(boolean now) {
        TaskContext context =
                current.can(Capability.PAGE_INDEX) ? ComponentContext.of(owner).forNewWork() : null;
        return new CountRule(
                now,
                settings.countLimit(owner),
                refreshed,
                placingItem,
                task -> context == null ? task : () -> context.run(task));
    }

    /** Reads in the request. A timeout that was set stops the statement, if the back end can do that. */
    public <R> R readInRequest(Supplier<R> reading) throws TimeoutException {
        return settings.timeoutChosen && current.can(Capability.CANCEL)
                ? Cancellation.within(settings.timeout, reading)
                : reading.get();
    }

    /** Listens for each response in which the loader has worked. The argument tells whether the rows and their count are in. */
    public Registration addResponseListener(SerializableConsumer<Boolean> listener) {
        return responseListeners.add(listener);
    }

    private void respond() {
        beforeResponse();
        reportingListeners(
                () -> responseListeners.fire(isUpToDate() && !state.isFailed() && !jobs.hasPending(CountKey.class)));
        reportingListeners(live::afterResponse);
    }

    public void schedule() {
        flush.request();
    }

    protected void setLoading(boolean loading) {
        setState(loading, null);
    }

    private void setState(boolean loading, @Nullable SerializableRunnable retry) {
        if (loading) {
            owner.getElement().setAttribute("aria-busy", "true");
        } else {
            owner.getElement().removeAttribute("aria-busy");
        }
        if (state.set(loading, retry)) {
            stateChanged();
        }
    }

    protected void stateChanged() {}

    protected void fail(Throwable error, SerializableRunnable retry) {
        EventQueue.runAll(() -> setState(false, retry), () -> report(error));
    }

    /** Reports that reading what hangs on the rows has failed, such as a row's children, and offers Retry. */
    public void failBelowRows(Throwable error, SerializableRunnable retry) {
        reportingListeners(() -> fail(error, () -> {
            resume();
            retry.run();
        }));
    }

    /** Ends a failure, so that what is missing is loaded. */
    protected void resume() {
        schedule();
        setLoading(false);
    }

    /** Tells the selection that other rows, of the given version of the data, are on show. */
    protected void rowsShown(int version) {
        ComponentContext.of(owner).remember();
        shownVersion = version;
        placingItem = false;
        currentFilterShown |= version == current.version();
        tellObserver(Observer::rowsShown);
    }

    /** Runs a part of loading. A listener's exception there has no caller to go to, and must not stop the drawing. */
    protected void reportingListeners(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException error) {
            SessionTasks.report(owner, error);
        }
    }

    protected void forgetShownIndexes() {
        shownIndexById = null;
    }

    public void report(Throwable error) {
        if (ComponentUtil.hasEventListener(owner, LoadErrorEvent.class)) {
            ComponentUtil.fireEvent(owner, new LoadErrorEvent(owner, error));
        } else {
            SessionTasks.report(owner, error);
        }
    }

    private RangeRead<T> rangeRead() {
        return new RangeRead<>(current.get(), unitSize(), settings.batchSize, facts());
    }

    private void onCounted(int version, Total total) {
        Total former = facts().total();
        if (version == current.version() && (!former.isExact() || former.yieldsTo(total))) {
            settle(() -> {
                counted(total.isExact() ? total : total.raisedTo(facts().total().known()));
                tellObserver(Observer::rowsShown);
            });
        }
    }

    private void onChange(QueryChange change) {
        settle(() -> {
            currentFilterShown &= change == QueryChange.SORT;
            refreshed = change.isRefresh() && shownVersion >= 0;
            live.changed(change);
            forgetShownIndexes();
            invalidate(change);
            schedule();
            if (change == QueryChange.PROVIDER) {
                // It may identify rows in another way, and the selected ones must be found to be reported as removed.
                tellObserver(Observer::identityChanged);
            }
            tellObserver(target -> target.changed(change));
        });
    }

    private void onItemRefreshed(T item) {
        current.watch().advance(Aspect.ROW_CONTENT);
        schedule();
        boolean shown = replaceItem(item);
        // The row may now sort into another page.
        discardHeldPages();
        EventQueue.runAll(() -> tellObserver(target -> target.itemRefreshed(item)), () -> {
            if (shown) {
                itemListeners.fire(item);
            }
        });
    }

    private void onAttach(UI ui) {
        current.setUi(ui);
        if (attachedBefore) {
            // The provider's events were missed meanwhile.
            current.changed(QueryChange.REFRESH);
        }
        attachedBefore = true;
        schedule();
    }

    private void onDetach() {
        current.setUi(null);
        jobs.stop();
        matchChanged();
        tellObserver(target -> target.changed(QueryChange.REFRESH));
    }

    private void tellObserver(Consumer<Observer<T>> message) {
        if (observer != null) {
            message.accept(observer);
        }
    }

    /** The key of the job that counts one version of the data. */
    public record CountKey(int version) implements Serializable {}
}
