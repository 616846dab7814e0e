package org.vaadin.addons.pagewise.data;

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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.jobs.BackgroundJobs;
import org.vaadin.addons.pagewise.internal.jobs.LoadState;
import org.vaadin.addons.pagewise.internal.jobs.PageJobs;
import org.vaadin.addons.pagewise.internal.jobs.SessionTasks;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.walk.RangeRead;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;
import org.vaadin.addons.pagewise.model.BeforeResponse;
import org.vaadin.addons.pagewise.model.Listeners;
import org.vaadin.addons.pagewise.selection.SelectableRows;

/**
 * Internal, not API: what the page loader and the block loader share, from attach and detach to error reports.
 *
 * @hidden
 */
public abstract class Loader<T> implements SelectableRows<T> {
    final Component owner;
    final Feed<T> feed;
    final LoadOptions options = new LoadOptions(this);
    final BackgroundJobs jobs;
    final PageJobs<T> pageJobs;

    private final BeforeResponse flush;
    private final Listeners<T> itemListeners = new Listeners<>();
    private @Nullable Observer<T> observer;
    private @Nullable SerializablePredicate<T> selectableRule;
    private transient @Nullable Map<Object, Integer> shownIndexById;
    private LoadState state = LoadState.Plain.IDLE;
    /** The version of the data that the rows on show are of; -1 before the first. */
    int shownVersion = -1;

    private boolean attachedBefore;
    private boolean currentFilterShown;

    Loader(Component owner) {
        this.owner = owner;
        feed = new Feed<>(owner, this::onChange);
        flush = new BeforeResponse(owner.getElement(), this::beforeResponse);
        jobs = new BackgroundJobs(owner, options.forJobs(), this::schedule);
        pageJobs = new PageJobs<>(jobs, this::getId);
        feed.addItemListener(this::onItemRefreshed);
        owner.getElement().getClassList().add("pagewise-rows");
        owner.addAttachListener(event -> onAttach(event.getUI()));
        owner.addDetachListener(event -> onDetach());
    }

    /** Returns the data provider with its filter and sort. */
    public Feed<T> getFeed() {
        return feed;
    }

    /** Returns the options. */
    public LoadOptions getOptions() {
        return options;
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
        feed.matchRevision().advance();
        EventQueue.runAll(() -> tellObserver(Observer::refreshed), () -> tellObserver(Observer::rowsShown));
    }

    @Override
    public Optional<SerializablePredicate<T>> getSelectableRule() {
        return Optional.ofNullable(selectableRule);
    }

    @Override
    public Object getId(T item) {
        return feed.getId(item);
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
        return rangeRead().read(first, last + 1);
    }

    @Override
    public Matching<T> getMatching() {
        List<Object> ids = getShownItems().stream().map(this::getId).toList();
        ShownRowIds shownIds = shownVersion == feed.version()
                ? new ShownRowIds(getFirstShownIndex(), unitSize(), ids, facts().positions())
                : ShownRowIds.NONE;
        return feed.matching(options.getBatchSize(), facts().total(), shownIds);
    }

    @Override
    public long getMatchVersion() {
        return feed.matchRevision().current();
    }

    @Override
    public SerializableFunction<T, Object> getIdentity() {
        return feed.identity();
    }

    @Override
    public void refreshAll() {
        feed.getProvider().refreshAll();
    }

    @Override
    public int getBatchSize() {
        return options.getBatchSize();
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
            settle(this::forgetFacts);
            schedule();
        }
        RowQuery<T> criteria = feed.criteria();
        if (!criteria.backEnd().limits().drops()) {
            return index;
        }
        Object id = getId(item);
        return new RangeRead<>(criteria, unitSize(), unitSize(), DataFacts.NONE)
                .findFrom(index, row -> id.equals(getId(row)))
                .orElse(index);
    }

    /** Has the rows and the total read again, without telling of a change. */
    abstract void forgetFacts();

    /** Returns the index of the first shown row in the whole data set. */
    public abstract long getFirstShownIndex();

    /** Returns the row count that queries align to. */
    abstract int unitSize();

    abstract DataFacts facts();

    abstract void beforeResponse();

    abstract void invalidate(Feed.Change change);

    /** Swaps in a newer instance of a loaded item, and returns whether it is on show. */
    public abstract boolean replaceItem(T item);

    /** Has the pages that the browser holds read again. */
    void discardInstantTurns() {}

    boolean isSelectedOnArrival(T item) {
        return observer != null && observer.isSelectedOnArrival(item);
    }

    /** Takes a deferred count. */
    abstract void counted(Total total);

    /** Makes a change, and only then lets listeners hear of it. */
    void settle(Runnable change) {
        change.run();
    }

    /** Starts the deferred count, if the total is still to come. */
    void countLater() {
        if (facts().total().isExact() || !feed.isCountable()) {
            return;
        }
        int version = feed.version();
        jobs.startAfterPaint(
                new CountKey(version), feed.criteria()::count, total -> onCounted(version, total), error -> {
                    if (version == feed.version() && !facts().total().isExact()) {
                        fail(error, this::resume);
                    }
                });
    }

    void schedule() {
        flush.request();
    }

    LoadState state() {
        return state;
    }

    void setState(LoadState newState) {
        state = newState;
        if (state == LoadState.Plain.LOADING) {
            owner.getElement().setAttribute("aria-busy", "true");
        } else {
            owner.getElement().removeAttribute("aria-busy");
        }
    }

    void fail(Throwable error, SerializableRunnable retry) {
        EventQueue.runAll(() -> setState(new LoadState.Failed(retry)), () -> report(error));
    }

    /**
     * Reports that reading what hangs on the rows has failed, such as a row's children, and offers Retry.
     */
    public void failBelowRows(Throwable error, SerializableRunnable retry) {
        reportingListeners(() -> fail(error, () -> {
            resume();
            retry.run();
        }));
    }

    /** Ends a failure, so that what is missing is loaded. */
    void resume() {
        schedule();
        setState(LoadState.Plain.IDLE);
    }

    /** Tells the selection that other rows, of the given version of the data, are on show. */
    void rowsShown(int version) {
        shownVersion = version;
        currentFilterShown |= version == feed.version();
        tellObserver(Observer::rowsShown);
    }

    /** Runs a part of loading. A listener's exception there has no caller to go to, and must not stop the drawing. */
    void reportingListeners(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException error) {
            SessionTasks.report(owner, error);
        }
    }

    void forgetShownIndexes() {
        shownIndexById = null;
    }

    void report(Throwable error) {
        if (ComponentUtil.hasEventListener(owner, LoadErrorEvent.class)) {
            ComponentUtil.fireEvent(owner, new LoadErrorEvent(owner, error));
        } else {
            SessionTasks.report(owner, error);
        }
    }

    /** A deferred count may have arrived while rows were being read. */
    DataFacts withLatestTotal(DataFacts read) {
        Total counted = facts().total();
        boolean newer = !read.total().isExact()
                && counted.isExact()
                && counted.known() >= read.total().known();
        return newer && feed.isCountable() ? read.with(counted) : read;
    }

    private RangeRead<T> rangeRead() {
        return new RangeRead<>(feed.criteria(), unitSize(), options.getBatchSize(), facts());
    }

    private void onCounted(int version, long total) {
        if (version == feed.version() && !facts().total().isExact()) {
            settle(() -> {
                counted(new Total.Exact(total));
                tellObserver(Observer::rowsShown);
            });
        }
    }

    private void onChange(Feed.Change change) {
        settle(() -> {
            currentFilterShown &= change == Feed.Change.SORT;
            forgetShownIndexes();
            invalidate(change);
            schedule();
            if (change == Feed.Change.PROVIDER) {
                // It may identify rows in another way, and the selected ones must be found to be reported as removed.
                tellObserver(Observer::identityChanged);
            }
            tellObserver(
                    switch (change) {
                        case PROVIDER -> Observer::replaced;
                        case FILTER -> Observer::filtered;
                        case SORT -> Observer::sorted;
                        case REFRESH -> Observer::refreshed;
                    });
        });
    }

    private void onItemRefreshed(T item) {
        boolean shown = replaceItem(item);
        // The row may now sort into another page.
        discardInstantTurns();
        EventQueue.runAll(() -> tellObserver(target -> target.itemRefreshed(item)), () -> {
            if (shown) {
                itemListeners.fire(item);
            }
        });
    }

    private void onAttach(UI ui) {
        feed.setUi(ui);
        if (attachedBefore) {
            // The provider's events were missed meanwhile.
            feed.changed(Feed.Change.REFRESH);
        }
        attachedBefore = true;
        schedule();
    }

    private void onDetach() {
        feed.setUi(null);
        jobs.stop();
        feed.matchRevision().advance();
        tellObserver(Observer::refreshed);
    }

    private void tellObserver(Consumer<Observer<T>> message) {
        if (observer != null) {
            message.accept(observer);
        }
    }

    /** The key of the job that counts one version of the data. */
    record CountKey(int version) implements Serializable {}
}
