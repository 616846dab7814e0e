package org.vaadin.addons.pagewise.internal.jobs;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;
import org.vaadin.addons.pagewise.internal.source.PageTarget;

/** Reads pages in the background. A row that is refreshed while its page is under way arrives as the newer instance. */
public final class PageJobs<T> implements Serializable {
    private final BackgroundJobs jobs;
    private final SerializableFunction<T, Object> identity;
    private transient @Nullable Map<PageTarget, Map<Object, T>> refreshedMeanwhile;

    public PageJobs(BackgroundJobs jobs, SerializableFunction<T, Object> identity) {
        this.jobs = jobs;
        this.identity = identity;
    }

    /** Starts a read, unless that page is under way. */
    public void start(
            PageTarget target,
            Callable<LoadedPage<T>> read,
            Consumer<LoadedPage<T>> onRead,
            Consumer<Throwable> onError) {
        if (jobs.isPending(target)) {
            return;
        }
        Map<Object, T> newer = new HashMap<>();
        underWay().put(target, newer);
        jobs.start(
                target,
                read,
                page -> {
                    underWay().remove(target);
                    page.items().replaceAll(item -> newer.getOrDefault(identity.apply(item), item));
                    onRead.accept(page);
                },
                onError);
    }

    /** Takes note of a newer instance. */
    public void refreshed(T item) {
        underWay().values().forEach(newer -> newer.put(identity.apply(item), item));
    }

    private Map<PageTarget, Map<Object, T>> underWay() {
        if (refreshedMeanwhile == null) {
            refreshedMeanwhile = new HashMap<>();
        }
        refreshedMeanwhile.keySet().removeIf(target -> !jobs.isPending(target));
        return refreshedMeanwhile;
    }
}
