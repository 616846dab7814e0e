package org.vaadin.addons.pagewise.internal.paging;

import java.io.Serializable;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.jobs.LoadSettings;
import org.vaadin.addons.pagewise.internal.jobs.Prefetch;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;
import org.vaadin.addons.pagewise.internal.source.PageTarget;
import org.vaadin.addons.pagewise.internal.source.Total;

/** The pages that a {@link PagingLoader} keeps beside the one on show: the next, and for instant turns the previous. */
public final class ReadAhead<T> implements Serializable {
    private static final Duration LONGEST_IN_BROWSER = Duration.ofDays(1);

    private final PagingLoader<T> loader;
    private final Prefetch<T> next = new Prefetch<>();
    private final Prefetch<T> previous = new Prefetch<>();

    ReadAhead(PagingLoader<T> loader) {
        this.loader = loader;
    }

    /** Returns the page on show, if instant turns are on and possible. */
    public Optional<LoadedPage<T>> shown() {
        return isInstant() ? loader.shownPage() : Optional.empty();
    }

    /** Returns the pages before and after it, as far as they are read and young enough. */
    public List<LoadedPage<T>> neighbours() {
        return isInstant() && loader.isUpToDate() ? kept().toList() : List.of();
    }

    public int millisLeft(LoadedPage<T> page) {
        Duration left = maxAge().minus(page.age());
        return (int)
                Math.max(0, Collections.min(List.of(left, LONGEST_IN_BROWSER)).toMillis());
    }

    public PagePreview preview(LoadedPage<T> page) {
        PageState live = PageState.of(loader.getPagination());
        return new PagePreview(live, page.target().page() - live.page(), page);
    }

    /** Puts a neighbour on show now, and not just before the response, if the user has turned to it. */
    public void completeTurn() {
        if (isInstant() && kept().anyMatch(page -> page.target().equals(loader.wanted()))) {
            loader.load();
        }
    }

    /** Drops the neighbours, and has them read again. */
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
        LoadSettings settings = loader.settings;
        if (!(settings.prefetch || settings.instantTurns) || !loader.jobs.hasPlaceFor(shown)) {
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
            PageState.of(loader.getPagination()).foresee(isInstant() ? holder.name() : null, after);
            holder.pagesChanged();
        });
    }

    private Stream<LoadedPage<T>> kept() {
        return Stream.of(previous, next).flatMap(side -> side.peek(maxAge()).stream());
    }

    private boolean isInstant() {
        // While a new size is loading, the page on show still has the former one.
        int size = Math.max(loader.unitSize(), loader.getPagination().getItemsPerPage());
        return loader.settings.instantTurns
                && PageHolder.of(loader.owner)
                        .filter(holder -> holder.canHold(size))
                        .isPresent();
    }

    private Duration maxAge() {
        return loader.settings.prefetchMaxAge;
    }
}
