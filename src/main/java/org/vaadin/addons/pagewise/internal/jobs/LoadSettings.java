package org.vaadin.addons.pagewise.internal.jobs;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;

/** The values behind a component's {@code LoadOptions}, which checks and documents them. */
public final class LoadSettings implements Serializable {
    public transient @Nullable Executor executor;
    public @Nullable SerializableSupplier<? extends Executor> executorSupplier;
    public Duration timeout = Duration.ofSeconds(30);
    /** Only a timeout that was set applies in the request too. */
    public boolean timeoutChosen;

    /** Null for the application's default, and 0 for none. */
    public @Nullable Integer countLimit;

    /** Null for the application's default. */
    public @Nullable Boolean keepPageOnSetItems;

    public boolean interruptOnCancel;
    public boolean deferredCount;
    public boolean prefetch;
    public Duration prefetchMaxAge = Duration.ofMinutes(1);
    public boolean instantTurns;
    public int batchSize = ScreenState.DEFAULT_BATCH_SIZE;

    public boolean isBackground() {
        return executor != null || executorSupplier != null;
    }

    public int countLimit(Component owner) {
        return countLimit != null ? countLimit : PagewiseDefaults.inForce(owner).getCountLimit();
    }

    public boolean keepsPageOnSetItems(Component owner) {
        return keepPageOnSetItems != null
                ? keepPageOnSetItems
                : PagewiseDefaults.inForce(owner).isKeepPageOnSetItems();
    }

    public Optional<Duration> timeoutInRequest() {
        return timeoutChosen ? Optional.of(timeout) : Optional.empty();
    }

    Executor executor() {
        return requireNonNull(executorSupplier == null ? executor : executorSupplier.get(), "There is no executor");
    }
}
