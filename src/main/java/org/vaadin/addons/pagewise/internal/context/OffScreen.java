package org.vaadin.addons.pagewise.internal.context;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.Work;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;

/** What work on a component's rows takes along to another thread: the request's context, and a check that it was enough. */
public final class OffScreen<T> implements Serializable {
    private final TaskContext context;
    private final ScreenCheck<T> check;
    private volatile boolean verified;

    /** Captures the context now. */
    public OffScreen(
            @Nullable Component owner, @Nullable ScreenState<T> screen, List<T> shown, boolean loadsInBackground) {
        context = ComponentContext.of(owner).forNewWork();
        check = new ScreenCheck<>(screen, shown, loadsInBackground && !context.hasDecorator());
    }

    public TaskContext context() {
        return context;
    }

    public ScreenCheck<T> check() {
        return check;
    }

    /** Is for rows that are at hand. */
    public OffScreen<T> unchecked() {
        verified = true;
        return this;
    }

    /** Has the browser call back for a while, so that the check can ask in a request. Call it with the session lock. */
    public void expectWorker() {
        context.ui()
                .filter(ui -> !verified
                        && check.isNeeded()
                        && ui.getSession() != null
                        && ui.getSession().hasLock())
                .ifPresent(RequestRelay::expectWorker);
    }

    /** Makes the check before a reading that changes nothing. One at home leaves it due for the first worker. */
    public void checkReader() {
        if (!context.isHome()) {
            callChecked(() -> true);
        }
    }

    /** Runs work in the context, once the check has passed. Only the first work is checked, as it may change the rows. */
    public <R, X extends Exception> R callChecked(Work<R, X> work) throws X {
        return context.call(() -> {
            if (!verified) {
                check.verify(context);
            }
            verified = true;
            return work.call();
        });
    }
}
