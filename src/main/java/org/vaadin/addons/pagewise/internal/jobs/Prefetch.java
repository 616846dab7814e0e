package org.vaadin.addons.pagewise.internal.jobs;

import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;
import org.vaadin.addons.pagewise.internal.source.PageTarget;

/** One page that is read ahead. It is tried once, and kept for a while. */
public final class Prefetch<T> implements Serializable {
    /** Lost in serialization, as is the read that it stands for. */
    private transient @Nullable PageTarget tried;

    private @Nullable LoadedPage<T> page;

    /** Returns whether a page is yet to be tried, and takes note that it is now. */
    public boolean begin(PageTarget target) {
        boolean fresh = !target.equals(tried) && (page == null || !target.equals(page.target()));
        tried = target;
        return fresh;
    }

    /** Keeps a page if it is the one that was asked for. */
    public void offer(LoadedPage<T> read) {
        if (read.target().equals(tried)) {
            page = read;
        }
    }

    /** Keeps a page that needs no reading. */
    public void keep(LoadedPage<T> read) {
        tried = read.target();
        page = read;
    }

    /** Returns the page. One that has grown too old is dropped, and not read again. */
    public Optional<LoadedPage<T>> peek(Duration maxAge) {
        dropIf(kept -> !kept.isYoungerThan(maxAge));
        return Optional.ofNullable(page);
    }

    /** Returns the page if it is this one and young enough. Either way, nothing is kept. */
    public Optional<LoadedPage<T>> take(PageTarget target, Duration maxAge) {
        Optional<LoadedPage<T>> taken =
                peek(maxAge).filter(kept -> kept.target().equals(target));
        clear();
        return taken;
    }

    /** Drops the page if one of its rows is out of date, and returns whether it did. */
    public boolean dropIfAny(Predicate<T> outOfDate) {
        return dropIf(kept -> kept.items().stream().anyMatch(outOfDate));
    }

    /** Forgets the page and the attempt. */
    public void clear() {
        page = null;
        tried = null;
    }

    private boolean dropIf(Predicate<LoadedPage<T>> unwanted) {
        boolean drops = page != null && unwanted.test(page);
        if (drops) {
            page = null;
        }
        return drops;
    }
}
