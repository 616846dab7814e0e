package org.vaadin.addons.pagewise.internal.loading;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether rows are on their way, or have failed. A loader owns it, and its pagination only shows it. */
public final class LoadState implements Serializable {
    private boolean loading;
    /** Set while the latest load has failed. The exception is reported and not kept, as it may not be serializable. */
    private @Nullable SerializableRunnable retry;

    public boolean isLoading() {
        return loading;
    }

    public boolean isFailed() {
        return retry != null;
    }

    /** Returns what repeats the failed load. */
    public Optional<SerializableRunnable> retry() {
        return Optional.ofNullable(retry);
    }

    /** Returns whether that is news. A failure always is. */
    public boolean set(boolean nowLoading, @Nullable SerializableRunnable newRetry) {
        boolean news = loading != nowLoading || retry != null || newRetry != null;
        loading = nowLoading;
        retry = newRetry;
        return news;
    }
}
