package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.component.ComponentUtil;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.jobs.Prefetch;
import org.vaadin.addons.pagewise.internal.rows.NeighbourPages;
import org.vaadin.addons.pagewise.internal.rows.PageHolder;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;
import org.vaadin.addons.pagewise.internal.source.PageTarget;
import org.vaadin.addons.pagewise.internal.source.Total;

/** The pages that a {@link PageLoader} keeps beside the one on show: the next, and for instant turns the previous. */
final class ReadAhead<T> implements NeighbourPages<T> {
    private static final Duration LONGEST_IN_BROWSER = Duration.ofDays(1);

    private final PageLoader<T> loader;
    private final Prefetch<T> next = new Prefetch<>();
    private final Prefetch<T> previous = new Prefetch<>();

    ReadAhead(PageLoader<T> loader) {
        this.loader = loader;
        ComponentUtil.setData(loader.owner, NeighbourPages.class, this);
    }

    @Override
    public Optional<LoadedPage<T>> shown() {
        return isInstant() ? loader.shownPage() : Optional.empty();
    }

    @Override
    public List<LoadedPage<T>> neighbours() {
        return isInstant() && loader.isUpToDate() ? kept().toList() : List.of();
    }

    @Override
    public int millisLeft(LoadedPage<T> page) {
        Duration left = maxAge().minus(page.age());
        return (int)
                Math.max(0, Collections.min(List.of(left, LONGEST_IN_BROWSER)).toMillis());
    }

    @Override
    public <R> R asIfShown(LoadedPage<T> page, Supplier<R> work) {
        return loader.asIfShown(page, work);
    }

    @Override
    public boolean isSelectedOnArrival(T item) {
        return loader.isSelectedOnArrival(item);
    }

    @Override
    public void completeTurn() {
        if (isInstant() && kept().anyMatch(page -> page.target().equals(loader.wanted()))) {
            loader.load();
        }
    }

    @Override
    public void discard() {
        if (isInstant()) {
            clear();
            loader.schedule();
        }
    }

    /** Returns a page if it is kept and young enough. Either way, nothing stays. */
    Optional<LoadedPage<T>> take(PageTarget target) {
        Optional<LoadedPage<T>> ahead = next.take(target, maxAge());
        Optional<LoadedPage<T>> behind = previous.take(target, maxAge());
        return ahead.or(() -> behind);
    }

    /** Keeps the page that was on show until now, if it lies beside the new one. */
    void keep(LoadedPage<T> former, PageTarget now) {
        if (isInstant() && now.isBeside(former.target()) && former.isYoungerThan(maxAge())) {
            (former.target().page() < now.page() ? previous : next).keep(former);
        }
    }

    void offer(LoadedPage<T> page) {
        next.offer(page);
        previous.offer(page);
    }

    /** Returns the page to read now, if any. The next one comes first, and the two are not read at once. */
    Optional<PageTarget> begin(PageTarget shown) {
        PageTarget after = shown.withPage(shown.page() + 1);
        PageTarget before = shown.withPage(shown.page() - 1);
        LoadOptions options = loader.options;
        if (!(options.isPrefetch() || options.isInstantTurns()) || !loader.jobs.hasPlaceFor(shown)) {
            return Optional.empty();
        }
        if (!loader.getPagination().isLastPage() && next.begin(after)) {
            return Optional.of(after);
        }
        boolean readsBack = isInstant() && before.page() > 0 && !loader.jobs.isPending(after);
        return readsBack && previous.begin(before) ? Optional.of(before) : Optional.empty();
    }

    /** Drops the page with a row that is to be drawn anew. */
    void dropIfAny(Predicate<T> outOfDate) {
        for (Prefetch<T> side : List.of(previous, next)) {
            if (side.dropIfAny(outOfDate) && isInstant()) {
                side.clear();
                loader.schedule();
            }
        }
    }

    void clear() {
        next.clear();
        previous.clear();
    }

    /** Tells the grid and the pagers what a turn will bring. */
    void publish() {
        PageHolder.of(loader.owner).ifPresent(holder -> {
            Optional<Total> total = isInstant() ? next.peek(maxAge()).map(loader::totalWith) : Optional.empty();
            Total after = total.orElseGet(() -> loader.facts().total());
            loader.getPagination()
                    .getDriver()
                    .foresee(isInstant() ? holder.name() : null, after.exact(), after.known());
            holder.pagesChanged();
        });
    }

    private Stream<LoadedPage<T>> kept() {
        return Stream.of(previous, next).flatMap(side -> side.peek(maxAge()).stream());
    }

    private boolean isInstant() {
        // While a new size is loading, the page on show still has the former one.
        int size = Math.max(loader.unitSize(), loader.getPagination().getItemsPerPage());
        return loader.options.isInstantTurns()
                && PageHolder.of(loader.owner)
                        .filter(holder -> holder.canHold(size))
                        .isPresent();
    }

    private Duration maxAge() {
        return loader.options.getPrefetchMaxAge();
    }
}
