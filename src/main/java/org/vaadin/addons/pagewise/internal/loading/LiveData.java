package org.vaadin.addons.pagewise.internal.loading;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.server.VaadinRequest;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.source.PageTarget;

/** Turns word of other data, and the refresh interval, into loads: one at a time, and one for a whole burst. */
public final class LiveData implements Serializable {
    public static final String SCRIPT = "context://pagewise/live.js";
    private static final int REST_MILLIS = 250;

    private final RowLoader<?> loader;
    private final List<SerializableSupplier<Boolean>> unfinishedWork = new ArrayList<>();

    private SerializableSupplier<Boolean> onHold = () -> false;
    private @Nullable Duration interval;
    /** The version of the last change that was of more than the data. */
    private int redrawnAt;

    private boolean due;
    private boolean dueToUser;
    private boolean resting;
    private boolean timing;
    /** Tells the browser's answers to waits that no longer count. */
    private int round;

    LiveData(RowLoader<?> loader) {
        this.loader = loader;
        loader.owner.addAttachListener(event -> event.getUI().getPage().addJavaScript(SCRIPT));
        loader.owner.addDetachListener(event -> {
            due = false;
            endWaits();
        });
    }

    /** Any thread may call it. */
    public void dataChanged() {
        loader.query().runLocked(() -> {
            due = true;
            // Tasks of other threads run without a request, even within one.
            dueToUser |= VaadinRequest.getCurrent() != null || !loader.owner.isAttached();
            loadIfDue();
        });
    }

    public Optional<Duration> interval() {
        return Optional.ofNullable(interval);
    }

    public void setInterval(@Nullable Duration other) {
        interval = other;
        endWaits();
    }

    /** Names work on the data that a load would cut short, such as totals. Only a user's own change does that. */
    public void waitFor(SerializableSupplier<Boolean> isRunning) {
        unfinishedWork.add(isRunning);
    }

    /** Sets when no load may be made at all. Whoever ends that state must have the loader respond. */
    public void holdWhile(SerializableSupplier<Boolean> condition) {
        onHold = condition;
    }

    /** Returns whether rows of a version can differ from the current ones in their data alone. */
    public boolean onlyDataChangedSince(int version) {
        return version >= redrawnAt && version != loader.query().version();
    }

    /** Returns whether the rows on show are waiting to be brought up to date, and for nothing else. */
    public boolean isLoading() {
        return onlyDataChangedSince(loader.shownVersion);
    }

    void changed(QueryChange change) {
        if (change != QueryChange.DATA) {
            redrawnAt = loader.query().version();
        }
        if (change != QueryChange.SORT) {
            due = false;
            dueToUser = false;
        }
    }

    void afterResponse() {
        loadIfDue();
        if (interval != null && !timing && !due && !isBusy()) {
            timing = true;
            await("whenVisibleAfter", (int) interval.toMillis(), () -> {
                timing = false;
                due |= Elements.upFrom(loader.owner.getElement()).allMatch(Element::isVisible);
            });
        }
    }

    private void loadIfDue() {

        boolean waits =
                dueToUser ? loader.jobs.hasPending(PageTarget.class) && !loader.isUpToDate() : resting || isBusy();
        if (!due || waits || onHold.get()) {
            return;
        } // The interval, which has just run out, is its own rest.
        if (!dueToUser && (interval == null || timing)) {
            // With push, each call of a burst would be a response and a load of its own.
            resting = true;
            await("afterPaint", REST_MILLIS, () -> resting = false);
        }
        loader.query().changed(QueryChange.DATA);
    }

    private boolean isBusy() {
        return loader.jobs.isBusy() || unfinishedWork.stream().anyMatch(Supplier::get);
    }

    private void await(String function, int millis, SerializableRunnable then) {
        int asked = round;
        loader.owner
                .getUI()
                .ifPresent(ui -> ui.getPage()
                        .executeJs("return Pagewise." + function + "($0)", millis)
                        .then(Boolean.class, ignored -> {
                            if (asked == round) {
                                then.run();
                                loadIfDue();
                                loader.schedule();
                            }
                        }));
    }

    private void endWaits() {
        round++;
        resting = false;
        timing = false;
        loader.schedule();
    }
}
