package org.vaadin.addons.pagewise.internal.paging;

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
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.data.PageItemsEvent;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.events.ListenerList;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.CountRule;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;
import org.vaadin.addons.pagewise.internal.source.PageSearch;
import org.vaadin.addons.pagewise.internal.source.PageTarget;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.TooManyItemsException;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * Keeps the rows of a {@link Pagination}'s current page. Just before each response it compares the
 * page that is wanted with the one on show, so any number of changes cost one load.
 */
public final class PagingLoader<T> extends RowLoader<T> {
    private static final Logger LOG = LoggerFactory.getLogger(PagingLoader.class);

    private final Pagination pagination = new Pagination();
    private final PageState pages = PageState.of(pagination);
    private final ListenerList<Boolean> rowsListeners = new ListenerList<>();
    private @Nullable LoadedPage<T> shown;
    private Positions positions = Positions.NONE;
    private final ReadAhead<T> ahead = new ReadAhead<>(this);
    private final ListenerList<PageItemsEvent<T>> pageItemsListeners = new ListenerList<>();
    private boolean pageItemsChanged;
    private boolean reordered;

    /** A later answer has cast doubt on the rows on show, so they are read again. */
    private boolean disputed;

    public PagingLoader(Component owner) {
        super(owner);
        pages.connect(this::schedule, state);
        pagination.addStateChangeListener(changed -> schedule());
    }

    public Pagination getPagination() {
        return pagination;
    }

    public ReadAhead<T> ahead() {
        return ahead;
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
    @Override
    public boolean isUpToDate() {
        return !disputed
                && shownPage().filter(page -> page.target().equals(wanted())).isPresent();
    }

    /** Loads the current page now, if it is not on show. In the background, that only starts the load. */
    public void load() {
        if (PagePreview.over(pages) != null) {
            return;
        }
        if (owner.isAttached()) {
            pages.prepareLoad();
        }
        reportingListeners(() -> settle(this::loadWanted));
    }

    @Override
    public List<T> getShownItems() {
        return shownPage()
                .map(page -> Collections.unmodifiableList(page.items()))
                .orElse(List.of());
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
        return shownPage().map(page -> page.target().offset()).orElse(0L);
    }

    @Override
    public OptionalLong getTotal() {
        if (owner.isAttached()) {
            load();
        }
        return DataFacts.NONE.with(PagePreview.seen(pages).total()).ownTotal().exact();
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
    public int indexAmongShown(T item) {
        return PagePreview.over(pages) == null
                ? super.indexAmongShown(item)
                : getShownItems().stream().map(this::getId).toList().indexOf(getId(item));
    }

    @Override
    protected int unitSize() {
        return shown == null ? pagination.getItemsPerPage() : shown.target().size();
    }

    @Override
    public DataFacts facts() {
        return new DataFacts(pages.total(), positions);
    }

    @Override
    protected void settle(Runnable change) {
        pages.events.hold(change);
    }

    @Override
    protected void stateChanged() {
        pages.changed();
    }

    @Override
    protected void beforeResponse() {
        load();
        pages.endRequest();
        if (isUpToDate() && !state.isFailed()) {
            countLater(pages.isExactTotalWanted());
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
    protected void invalidate(QueryChange change) {
        if (facts().areFromIndex()) {
            // A sort keeps the total, but this one may be as old as the page index.
            pages.invalidateTotal();
        }
        positions = Positions.NONE;
        ahead.clear();
        if (change != QueryChange.SORT) {
            // A refresh that comes with a new filter, before its rows, leaves that news.
            pages.setTotalNews(shown != null && (!change.isRefresh() || (pages.isTotalNews() && reordered)));
        }
        reordered |= !keepsPlace(change);
        if (change != QueryChange.SORT) {
            long formerTotal = change.isRefresh() ? pagination.getTotalItems().orElse(0) : 0;
            pages.invalidateTotal();
            boolean countPending = settings.deferredCount && current.can(Capability.COUNT);
            pagination.setEstimatedItems(countPending ? formerTotal : current.getEstimate());
        }
        if (!keepsPlace(change)) {
            pages.resetPage();
        }
    }

    @Override
    protected void forgetFacts() {
        positions = positions.cleared();
        ahead.clear();
        disputed = true;
        pages.invalidateTotal();
    }

    @Override
    protected void counted(Total total) {
        disputed = shown != null
                && total.isUnder(getFirstShownIndex() + shown.items().size());
        pages.setTotal(total);
    }

    @Override
    public void discardHeldPages() {
        ahead.discard();
    }

    PageTarget wanted() {
        boolean last = pages.isLastPageRequested()
                && (current.can(Capability.COUNT) || current.can(Capability.TOTAL_IN_ANSWER));
        return new PageTarget(
                last ? PageTarget.LAST : pagination.getCurrentPage(),
                pagination.getItemsPerPage(),
                pagination.isAllItemsOnOnePage(),
                current.version());
    }

    @SuppressWarnings("unchecked") // A preview over this pagination is of this loader's rows.
    Optional<LoadedPage<T>> shownPage() {
        PagePreview preview = PagePreview.over(pages);
        return Optional.ofNullable(preview == null || preview.page == null ? shown : (LoadedPage<T>) preview.page);
    }

    /** Returns the total once a page that was read earlier is on show. More may have become known since. */
    Total totalWith(LoadedPage<T> kept) {
        Total then = kept.facts().total();
        Total now = facts().total();
        if (then.isExact()) {
            return then.yieldsTo(now) ? now : then;
        }
        return now.known() >= then.known() ? now : now instanceof Total.Bounded ? now.raisedTo(then.known()) : then;
    }

    private void loadWanted() {
        PageTarget wanted = wanted();
        boolean upToDate = isUpToDate();
        jobs.drop(key ->
                !(upToDate ? wanted.isBeside(key) : wanted.equals(key)) && !key.equals(new CountKey(wanted.version())));
        if (upToDate || isRestingAt(wanted)) {
            if (state.isLoading()) {
                setLoading(false);
            }
            return;
        }
        Optional<LoadedPage<T>> ready = ahead.take(wanted);
        if (ready.isPresent()) {
            show(ready.get(), totalWith(ready.get()));
        } else if (!settings.isBackground()) {
            readNow(wanted);
        } else if (owner.isAttached()) {
            // Rows that are only being brought up to date must not be dimmed each time.
            setLoading(!live.isLoading() || shown == null || shown.target().offset() != wanted.offset());
            readLater(wanted);
        }
    }

    private boolean isRestingAt(PageTarget target) {
        return state.retry().orElse(null) instanceof PagingLoader<?>.Setback setback
                && setback.restingAt.equals(target);
    }

    private Supplier<LoadedPage<T>> reader(PageTarget target) {
        RowQuery<T> query = current.get();
        DataFacts facts = facts();
        // Past the middle, a keyset is read from the end, which takes the total.
        boolean needsTotal = target.page() == PageTarget.LAST
                || (current.can(Capability.SEEK)
                        && facts.positions().oldestFirst().isEmpty()
                        && target.offset() > pagination.getTotalItems().orElse(Long.MAX_VALUE) / 2);
        CountRule count = countRule(!settings.deferredCount || live.isLoading() || needsTotal);
        return () -> PageSearch.page(query, target, facts, count);
    }

    private void readNow(PageTarget target) {
        LoadedPage<T> page;
        try {
            page = readInRequest(reader(target));
        } catch (RuntimeException | TimeoutException error) {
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
        show(
                page,
                page.facts()
                        .withLatest(facts().total(), current.can(Capability.COUNT))
                        .total());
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
        pages.setPlacedByIndex(page.facts().areFromIndex());
        setLoading(false);
        pages.loaded(page.target().page(), total);
        long places = total.known() - page.target().offset();
        boolean soughtLast = current.can(Capability.SEEK)
                && total.isExact()
                && places <= page.target().size()
                && !page.items().isEmpty();
        pages.setRowsPassed(soughtLast ? Math.max(0, places - page.items().size()) : 0);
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
        pages.restore(good.page(), good.size(), good.allItems());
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
                pages.restore(failed.page(), failed.size(), failed.allItems());
            });
        }
    }
}
