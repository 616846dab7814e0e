package org.vaadin.addons.pagewise.internal.jobs;

import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.read.LoadedPage;
import org.vaadin.addons.pagewise.internal.read.PageTarget;

/** The one page that is read ahead. It is tried once, and kept for a while. */
public final class Prefetch<T> implements Serializable {
    private transient @Nullable PageTarget tried;
    private transient @Nullable LoadedPage<T> page;
    private transient long readAt;

    /** Returns whether a page is yet to be tried, and takes note that it is now. */
    public boolean begin(PageTarget target) {
        boolean fresh = !target.equals(tried);
        tried = target;
        return fresh;
    }

    /** Keeps a page if it is the one that was asked for. */
    public void offer(LoadedPage<T> read) {
        if (read.target().equals(tried)) {
            page = read;
            readAt = System.nanoTime();
        }
    }

    /** Returns the page if it is this one and young enough. Either way, nothing is kept. */
    public Optional<LoadedPage<T>> take(PageTarget target, Duration maxAge) {
        Optional<LoadedPage<T>> taken = Optional.ofNullable(page)
                .filter(kept -> kept.target().equals(target)
                        && Duration.ofNanos(System.nanoTime() - readAt).compareTo(maxAge) < 0);
        clear();
        return taken;
    }

    /** Drops the page if one of its rows is out of date. */
    public void dropIfAny(Predicate<T> outOfDate) {
        if (page != null && page.items().stream().anyMatch(outOfDate)) {
            page = null;
        }
    }

    /** Forgets the page and the attempt. */
    public void clear() {
        page = null;
        tried = null;
    }
}
