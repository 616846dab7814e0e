package org.vaadin.addons.pagewise.internal.paging;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.loading.LoadState;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * The page, size and total behind a {@link Pagination}, as its loader works them. It also remembers what was asked for in
 * the current request, because an explicit page wins over the resets of that request.
 */
public final class PageState implements LoadCycle {
    private static volatile @Nullable Function<Pagination, PageState> opener;

    public final EventQueue events = new EventQueue();
    private final Observer observer;
    private final List<SerializableRunnable> beforeNextLoad = new ArrayList<>();
    private @Nullable SerializableRunnable wakeLoader;
    private LoadState load = new LoadState();
    private int page = 1;
    private int itemsPerPage = Pagination.DEFAULT_ITEMS_PER_PAGE;
    private boolean itemsPerPageChosen;
    private boolean allItems;
    private Total total = Total.unknown();
    private boolean totalUpToDate = true;
    private long estimate;
    private int requestedPage;
    private boolean lastPageRequested;
    private boolean lastPageByUser;
    private boolean exactTotalWanted;
    private boolean placedByIndex;
    private boolean totalIsNews = true;
    /** The page, size and total for which the last page lacks rows, followed by how many. */
    private List<Long> shortfall = List.of();

    private @Nullable String holderName;
    /** Set only if it differs from the current total. */
    private @Nullable Total totalOnNextPage;

    /** Turns changes into the pagination's events. */
    public interface Observer extends Serializable {
        void changed();

        void moved(int oldPage, int newPage, boolean fromClient);

        void corrected(int requestedPage, int correctedPage);
    }

    public PageState(Observer observer) {
        this.observer = observer;
    }

    /** Is called by {@link Pagination} as it is loaded, since no public method there may name this class. */
    public static void register(Function<Pagination, PageState> newOpener) {
        opener = newOpener;
    }

    public static PageState of(Pagination pagination) {
        return requireNonNull(opener).apply(pagination);
    }

    /** Returns a pagination that nobody listens to, as this one will be a page on or back. */
    public Pagination afterTurn(int step) {
        Pagination turned = new Pagination();
        PageState copy = of(turned);
        copy.page = page + step;
        copy.itemsPerPage = itemsPerPage;
        copy.allItems = allItems;
        copy.total = step > 0 && totalOnNextPage != null ? totalOnNextPage : total;
        copy.totalUpToDate = totalUpToDate;
        copy.estimate = estimate;
        copy.placedByIndex = placedByIndex;
        copy.load = load;
        return turned;
    }

    /** Marks the pagination as fed by a loader, which {@code wake} schedules for the end of the request. */
    public void connect(SerializableRunnable wake, LoadState loaderState) {
        wakeLoader = wake;
        load = loaderState;
        totalUpToDate = false;
        totalIsNews = false;
    }

    /** Returns whether another total follows from what the user did, and so is to be read out. A refresh's does not. */
    public boolean isTotalNews() {
        return totalIsNews;
    }

    public void setTotalNews(boolean news) {
        totalIsNews = news;
    }

    public LoadState load() {
        return load;
    }

    public int page() {
        return page;
    }

    /** Returns the size that is in force while not all items are on one page. */
    public int chosenSize() {
        return itemsPerPage;
    }

    public int size() {
        return allItems ? Pagination.MAX_ITEMS_PER_PAGE : itemsPerPage;
    }

    public boolean isAllItems() {
        return allItems;
    }

    /** Returns the total on show, with the application's estimate. It may be of older data. */
    public Total shownTotal() {
        return total.orEstimate(estimate);
    }

    /** Returns what is known of the data as it is now. */
    public Total total() {
        return totalUpToDate ? total : Total.unknown();
    }

    public boolean isTotalUpToDate() {
        return totalUpToDate;
    }

    public int lastPage() {
        int lastKnown = Pagination.countPages(total.known(), size());
        return total().isExact() ? lastKnown : Math.max(lastKnown, page);
    }

    /** Moves to a page that was asked for, or to the nearest that is known to exist. */
    public void request(int wanted, boolean fromClient) {
        lastPageRequested = false;
        if (wakeLoader != null) {
            requestedPage = Math.max(1, wanted);
            wakeLoader.run();
        }
        int existing = Math.max(1, total().isExact() ? Math.min(wanted, lastPage()) : wanted);
        if (existing == wanted) {
            moveTo(wanted, fromClient);
        } else {
            correct(wanted, existing);
        }
    }

    public void requestLastPage() {
        lastPageRequested = wakeLoader != null && !totalUpToDate;
        lastPageByUser = false;
    }

    /** Takes note of whether the page's number and the total are as old as a page index. */
    public void setPlacedByIndex(boolean byIndex) {
        placedByIndex = byIndex;
    }

    /** Returns whether only a count can tell which page is the last. */
    public boolean isLastPageUncounted() {
        return total() instanceof Total.Bounded || (placedByIndex && page < lastPage());
    }

    /** Moves to the last page once the rows are counted. */
    public void requestUncountedLastPage(boolean fromClient) {
        lastPageRequested = true;
        lastPageByUser = fromClient;
        requestedPage = 0;
        changed();
    }

    public void requestExactTotal() {
        exactTotalWanted = true;
        changed();
    }

    public boolean isExactTotalWanted() {
        return exactTotalWanted && (total() instanceof Total.Bounded || total() instanceof Total.Indexed);
    }

    /** Returns whether the last page is wanted, whichever it turns out to be. */
    public boolean isLastPageRequested() {
        return lastPageRequested;
    }

    public void chooseSize(int size, boolean fromClient) {
        itemsPerPageChosen = true;
        resize(size, false, fromClient);
    }

    /** Sets the page size unless the application has set one on this pagination. */
    public void setDefaultSize(int size) {
        if (!itemsPerPageChosen) {
            resize(size, allItems, false);
        }
    }

    public void resize(int newSize, boolean newAllItems, boolean fromClient) {
        if (itemsPerPage == newSize && allItems == newAllItems) {
            return;
        }
        int oldSize = size();
        long firstRow = (page - 1L) * oldSize;
        itemsPerPage = newSize;
        allItems = newAllItems;
        events.hold(() -> {
            if (requestedPage > 0 && !allItems && oldSize != size()) {
                request(requestedPage, fromClient);
            } else {
                moveTo(allItems ? 1 : Pagination.countPages(firstRow + 1, size()), fromClient);
            }
            changed();
        });
    }

    /** Takes a total, and corrects the page if that no longer exists. */
    public void setTotal(Total newTotal) {
        total = newTotal;
        totalUpToDate = true;
        allItems &= !total.isOver(Pagination.MAX_ITEMS_PER_PAGE);
        if (page > lastPage()) {
            correct(page, lastPage());
        } else {
            changed();
        }
    }

    public void setEstimate(long guess) {
        estimate = guess;
        changed();
    }

    /** Marks the total as out of date, so that it corrects nothing. */
    public void invalidateTotal() {
        totalUpToDate = false;
        exactTotalWanted = false;
        if (requestedPage > 0) {
            moveTo(requestedPage, false);
        }
    }

    /** Takes the outcome of a load: the page that was found, and the total. */
    public void loaded(int found, Total newTotal) {
        boolean wantedLast = lastPageRequested;
        lastPageRequested = false;
        total = newTotal;
        totalUpToDate = true;
        if (found == page) {
            changed();
        } else if (wantedLast) {
            moveTo(found, lastPageByUser);
        } else {
            requestedPage = 0;
            correct(page, found);
        }
    }

    /** Takes note that the last page lacks its first rows, because rows came in above and those were on the page before. */
    public void setRowsPassed(long rows) {
        shortfall = List.of((long) page, (long) size(), total.known(), rows);
    }

    public long rowsPassed() {
        return !shortfall.isEmpty()
                        && shortfall.subList(0, 3).equals(List.of((long) page, (long) size(), total.known()))
                ? shortfall.get(3)
                : 0;
    }

    /** Goes to a page and size that were valid or wanted before, whatever the total says. */
    public void restore(int formerPage, int size, boolean all) {
        requestedPage = 0;
        lastPageRequested = false;
        allItems = all;
        itemsPerPage = all ? itemsPerPage : size;
        moveTo(formerPage, false);
        changed();
    }

    /** Names the {@link PageHolder} that turns instantly, or none, and tells what the total will be on the next page. */
    public void foresee(@Nullable String name, Total next) {
        Total other = name == null || !totalUpToDate || next.equals(total) ? null : next;
        if (!Objects.equals(name, holderName) || !Objects.equals(other, totalOnNextPage)) {
            holderName = name;
            totalOnNextPage = other;
            changed();
        }
    }

    public Optional<String> holderName() {
        return Optional.ofNullable(holderName);
    }

    @Override
    public void beforeNextLoad(SerializableRunnable task) {
        beforeNextLoad.add(task);
        if (wakeLoader != null) {
            wakeLoader.run();
        }
    }

    @Override
    public void prepareLoad() {
        while (!beforeNextLoad.isEmpty()) {
            beforeNextLoad.remove(0).run();
        }
    }

    @Override
    public void resetPage() {
        if (requestedPage <= 0) {
            lastPageRequested = false;
            moveTo(1, false);
        }
    }

    @Override
    public void endRequest() {
        requestedPage = 0;
    }

    public void changed() {
        observer.changed();
    }

    private void moveTo(int newPage, boolean fromClient) {
        int oldPage = page;
        if (newPage != oldPage) {
            page = newPage;
            events.hold(() -> {
                changed();
                observer.moved(oldPage, newPage, fromClient);
            });
        }
    }

    private void correct(int missing, int existing) {
        page = existing;
        events.hold(() -> {
            changed();
            observer.corrected(missing, existing);
        });
    }
}
