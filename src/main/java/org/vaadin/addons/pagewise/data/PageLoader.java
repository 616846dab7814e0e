package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.jobs.LoadState;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;
import org.vaadin.addons.pagewise.internal.source.PageSearch;
import org.vaadin.addons.pagewise.internal.source.PageTarget;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.TooManyItemsException;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.model.Listeners;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.model.PaginationDriver;

/**
 * Internal, not API: keeps the rows of a {@link Pagination}'s current page. Just before each response it compares the
 * page that is wanted with the one on show, so any number of changes cost one load.
 *
 * @hidden
 */
public final class PageLoader<T> extends Loader<T> {
    private static final Logger LOG = LoggerFactory.getLogger(PageLoader.class);

    private final Pagination pagination = new Pagination();
    private final PaginationDriver driver = pagination.getDriver();
    private final Listeners<Boolean> rowsListeners = new Listeners<>();
    private @Nullable LoadedPage<T> shown;
    private Positions positions = Positions.NONE;
    private final ReadAhead<T> ahead = new ReadAhead<>(this);
    private final Listeners<PageItemsEvent<T>> pageItemsListeners = new Listeners<>();
    private boolean pageItemsChanged;
    private boolean reordered;

    /** A later answer has cast doubt on the rows on show, so they are read again. */
    private boolean disputed;
    /** Rows are being rendered ahead, and {@link #shown} is their page. */
    private boolean pretending;

    /** Creates the loader of a grid or list. */
    public PageLoader(Component owner) {
        super(owner);
        driver.connect(this::schedule);
        pagination.addStateChangeListener(changed -> schedule());
    }

    /** Returns the pagination. */
    public Pagination getPagination() {
        return pagination;
    }

    /** Listens for new rows. The argument tells whether they are another part of the data, and not a refresh. */
    public Registration addRowsListener(SerializableConsumer<Boolean> listener) {
        return rowsListeners.add(listener);
    }

    /** Listens for the rows on show, once in each response in which they change. */
    public Registration addPageItemsListener(ComponentEventListener<PageItemsEvent<T>> listener) {
        return pageItemsListeners.add(requireNonNull(listener, "listener is null")::onComponentEvent);
    }

    /** Returns whether the rows on show are those of the current page of the current data. */
    public boolean isUpToDate() {
        return shown != null && !disputed && shown.target().equals(wanted());
    }

    /** Loads the current page now, if it is not on show. In the background, that only starts the load. */
    public void load() {
        if (pretending) {
            return;
        }
        if (owner.isAttached()) {
            driver.prepareLoad();
        }
        reportingListeners(() -> settle(this::loadWanted));
    }

    @Override
    public List<T> getShownItems() {
        return shown == null ? List.of() : Collections.unmodifiableList(shown.items());
    }

    @Override
    public Optional<List<T>> getPageItems() {
        load();
        return Optional.of(List.copyOf(getShownItems()));
    }

    @Override
    public OptionalLong indexOf(T item) {
        // Indexes of rows that were sorted or filtered otherwise mean nothing now.
        return reordered ? OptionalLong.empty() : super.indexOf(item);
    }

    @Override
    public long getFirstShownIndex() {
        return shown == null ? 0 : shown.target().offset();
    }

    @Override
    public OptionalLong getTotal() {
        if (owner.isAttached()) {
            load();
        }
        return driver.getUpToDateTotal();
    }

    @Override
    public boolean isPaged() {
        return true;
    }

    @Override
    public boolean replaceItem(T item) {
        Object id = getId(item);
        pageJobs.refreshed(item);
        ahead.dropIfAny(row -> id.equals(getId(row)));
        int index = indexAmongShown(item);
        if (shown != null && index >= 0) {
            shown.items().set(index, item);
            pageItemsChanged = true;
            schedule();
        }
        return index >= 0;
    }

    @Override
    int unitSize() {
        return shown == null ? pagination.getItemsPerPage() : shown.target().size();
    }

    @Override
    DataFacts facts() {
        return new DataFacts(Total.of(driver.getUpToDateTotal(), driver.upToDateKnownItems()), positions);
    }

    @Override
    void settle(Runnable change) {
        driver.holdEvents(change);
    }

    @Override
    void setState(LoadState newState) {
        super.setState(newState);
        settle(() -> {
            driver.setRetry(newState.isFailed() ? newState::retry : null);
            driver.setLoading(newState == LoadState.Plain.LOADING);
        });
    }

    @Override
    void beforeResponse() {
        load();
        driver.endRequest();
        if (isUpToDate() && !state().isFailed()) {
            countLater();
            ahead.begin(wanted()).ifPresent(this::readLater);
        }
        reportingListeners(ahead::publish);
        if (pageItemsChanged) {
            pageItemsChanged = false;
            reportingListeners(
                    () -> pageItemsListeners.fire(new PageItemsEvent<>(owner, List.copyOf(getShownItems()))));
        }
    }

    @Override
    void invalidate(Feed.Change change) {
        positions = Positions.NONE;
        ahead.clear();
        reordered |= change != Feed.Change.REFRESH;
        if (change != Feed.Change.SORT) {
            long formerTotal =
                    change == Feed.Change.REFRESH ? pagination.getTotalItems().orElse(0) : 0;
            driver.invalidateTotal();
            boolean countPending = options.isDeferredCount() && feed.isCountable();
            pagination.setEstimatedItems(countPending ? formerTotal : feed.getEstimate());
        }
        if (change != Feed.Change.REFRESH) {
            driver.resetPage();
        }
    }

    @Override
    void forgetFacts() {
        positions = positions.cleared();
        ahead.clear();
        disputed = true;
        driver.invalidateTotal();
    }

    @Override
    void counted(Total total) {
        disputed = shown != null
                && total.isUnder(getFirstShownIndex() + shown.items().size());
        pagination.setTotalItems(total.known());
    }

    @Override
    void discardInstantTurns() {
        ahead.discard();
    }

    PageTarget wanted() {
        boolean last =
                driver.isLastPageRequested() && (feed.isCountable() || feed.getProvider() instanceof PagedSource);
        return new PageTarget(
                last ? PageTarget.LAST : pagination.getCurrentPage(),
                pagination.getItemsPerPage(),
                pagination.isAllItemsOnOnePage(),
                feed.version());
    }

    Optional<LoadedPage<T>> shownPage() {
        return Optional.ofNullable(shown);
    }

    <R> R asIfShown(LoadedPage<T> page, Supplier<R> work) {
        LoadedPage<T> actual = shown;
        shown = page;
        pretending = true;
        forgetShownIndexes();
        try {
            return driver.asAfterTurn(page.target().page() - pagination.getCurrentPage(), work);
        } finally {
            shown = actual;
            pretending = false;
            forgetShownIndexes();
        }
    }

    /** Returns the total once a page that was read earlier is on show. More may have become known since. */
    Total totalWith(LoadedPage<T> kept) {
        Total then = kept.facts().total();
        Total now = facts().total();
        return !then.isExact() && now.known() >= then.known() ? now : then;
    }

    private void loadWanted() {
        PageTarget wanted = wanted();
        boolean upToDate = isUpToDate();
        jobs.dropWaiting(key ->
                !(upToDate ? wanted.isBeside(key) : wanted.equals(key)) && !key.equals(new CountKey(wanted.version())));
        if (upToDate || isRestingAt(wanted)) {
            if (state() == LoadState.Plain.LOADING) {
                setState(LoadState.Plain.IDLE);
            }
            return;
        }
        Optional<LoadedPage<T>> ready = ahead.take(wanted);
        if (ready.isPresent()) {
            show(ready.get(), totalWith(ready.get()));
        } else if (!options.isBackground()) {
            readNow(wanted);
        } else if (owner.isAttached()) {
            setState(LoadState.Plain.LOADING);
            readLater(wanted);
        }
    }

    private boolean isRestingAt(PageTarget target) {
        return state() instanceof LoadState.Failed failed
                && failed.recovery() instanceof PageLoader<?>.Setback setback
                && setback.restingAt.equals(target);
    }

    private Supplier<LoadedPage<T>> reader(PageTarget target) {
        RowQuery<T> criteria = feed.criteria();
        DataFacts facts = facts();
        // Past the middle, a keyset is read from the end, which takes the total.
        boolean needsTotal = target.page() == PageTarget.LAST
                || (feed.getProvider() instanceof KeysetSource
                        && facts.positions().oldestFirst().isEmpty()
                        && target.offset() > pagination.getTotalItems().orElse(Long.MAX_VALUE) / 2);
        boolean count = !options.isDeferredCount() || needsTotal;
        return () -> PageSearch.page(criteria, target, facts, count);
    }

    private void readNow(PageTarget target) {
        LoadedPage<T> page;
        try {
            page = reader(target).get();
        } catch (RuntimeException error) {
            fallBack(target, error);
            return;
        }
        show(page);
    }

    private void readLater(PageTarget target) {
        pageJobs.start(
                target,
                reader(target)::get,
                page -> reportingListeners(() -> settle(() -> onRead(target, page))),
                error -> reportingListeners(() -> settle(() -> onReadFailed(target, error))));
    }

    private void onRead(PageTarget target, LoadedPage<T> page) {
        if (isUpToDate()) {
            ahead.offer(page);
        } else if (target.equals(wanted())) {
            show(page);
        }
    }

    private void onReadFailed(PageTarget target, Throwable error) {
        if (target.equals(wanted()) && !isUpToDate()) {
            fallBack(target, error);
        } else {
            LOG.debug("Reading page {} failed, but nobody waits for it", target.page(), error);
        }
    }

    private void show(LoadedPage<T> page) {
        show(page, withLatestTotal(page.facts()).total());
    }

    private void show(LoadedPage<T> page, Total total) {
        LoadedPage<T> former = shown;
        ahead.clear();
        Total formerTotal = facts().total();
        // Another total means that rows have come or gone since the former page was read.
        if (former != null && !disputed && (!formerTotal.isExact() || formerTotal.equals(total))) {
            ahead.keep(former, page.target());
        }
        boolean moved = former != null
                && (reordered || former.target().offset() != page.target().offset());
        shown = page;
        forgetShownIndexes();
        reordered = false;
        disputed = false;
        pageItemsChanged = true;
        positions = page.facts().positions();
        setState(LoadState.Plain.IDLE);
        driver.loaded(page.target().page(), total.exact(), total.known());
        EventQueue.runAll(() -> rowsShown(page.target().version()), () -> rowsListeners.fire(moved));
    }

    /** Returns to the last good page. */
    private void fallBack(PageTarget target, Throwable error) {
        if (error instanceof TooManyItemsException) {
            pagination.setAllItemsOnOnePage(false);
            EventQueue.runAll(this::loadWanted, () -> report(error));
            return;
        }
        PageTarget failed = target.withPage(pagination.getCurrentPage());
        PageTarget good = shown == null ? failed : shown.target();
        driver.restore(good.page(), good.size(), good.allItems());
        fail(error, new Setback(failed, wanted()));
    }

    /** A page that failed, and where that left the pagination. Nothing is loaded there until Retry or another change. */
    private final class Setback implements SerializableRunnable {
        private final PageTarget failed;
        private final PageTarget restingAt;

        Setback(PageTarget failed, PageTarget restingAt) {
            this.failed = failed;
            this.restingAt = restingAt;
        }

        @Override
        public void run() {
            settle(() -> {
                resume();
                driver.restore(failed.page(), failed.size(), failed.allItems());
            });
        }
    }
}
