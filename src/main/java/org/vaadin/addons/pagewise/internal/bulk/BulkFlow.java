package org.vaadin.addons.pagewise.internal.bulk;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.server.VaadinSession;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.context.OffScreen;
import org.vaadin.addons.pagewise.internal.context.TaskContext;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.selection.ChosenRows;
import org.vaadin.addons.pagewise.internal.selection.PickNotes;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.selection.Selection;

/** Takes a bulk action through its steps: counting, asking, running and reporting. A run's end outlives the dialog. */
public final class BulkFlow<T> implements Serializable {
    private static final int POLL_MILLIS = 200;

    private enum Step {
        IDLE,
        COUNTING,
        ASKING,
        RUNNING,
        OVER
    }

    private final Button button;
    private final Selection<T> selection;
    private final BulkSetup<T> setup;
    private final ResponseTask reopen;
    private Step step = Step.IDLE;
    private @Nullable BulkDialog<T> dialog;
    private @Nullable ChosenRows<T> rows;
    private boolean picked;
    private boolean retrying;
    private long leftBehind;

    /** What the user has confirmed, while the picked rows are read again after a refresh. */
    private @Nullable Question agreed;

    private @Nullable Tally<T> tally;
    private PagewiseI18n.@Nullable Key cause;

    // Work does not follow a session to another node.
    private transient @Nullable BulkJob job;
    private transient @Nullable BulkRun<T> run;
    private transient @Nullable CompletableFuture<Long> count;

    public BulkFlow(Button button, Selection<T> selection, BulkSetup<T> setup) {
        this.button = button;
        this.selection = selection;
        this.setup = setup;
        // Not at once, as Vaadin does not add a dialog that was opened before a navigation ended.
        reopen = new ResponseTask(button.getElement(), this::reopen);

        button.addAttachListener(event -> reopen.request());
        button.addDetachListener(event -> leave(event.getUI()));
    }

    void confirm() {
        if (step == Step.ASKING && tally().confirmed() > 0) {
            setup.action(dialog()::showFormError).ifPresent(this::startIfUpToDate);
        }
    }

    void retry() {
        if (step == Step.OVER && tally != null && !tally.toRetry().isEmpty()) {
            leftBehind = tally.beyondRetry();
            agreed = null;
            count(SelectionEngine.of(selection).state.chooseAgain(rows(), tally.toRetry()), true);
        }
    }

    void cancel() {
        if (step == Step.RUNNING && job != null) {
            job.cancel();
            look();
        } else {
            close();
        }
    }

    /** Stops a run after its current batch, as the dialog or the view has gone. */
    void leave(UI former) {
        BulkJob running = job;
        if (dialog == null) {
            return;
        }
        if (step != Step.RUNNING || running == null) {
            close();
            return;
        }
        dropDialog();
        running.cancel();
        VaadinSession session = former.getSession();
        if (session != null) {
            running.whenEnded(
                    () -> SessionTasks.queue(session, () -> button.getUI().orElse(former), this::lookWithoutDialog));
        }
    }

    /** Is called back by the browser, for as long as there is a job. */
    void poll() {
        look();
        if (dialog != null && (step == Step.COUNTING || step == Step.RUNNING)) {
            dialog.callBack(POLL_MILLIS);
        }
    }

    public void begin() {
        if (step == Step.IDLE && !selection.isEmpty()) {
            ChosenRows<T> chosen = SelectionEngine.of(selection).state.choose(false, true);
            picked = !selection.isAllMatching() && !selection.isCascading();
            leftBehind = 0;
            agreed = null;
            setup.resetForm();
            openDialog();
            count(chosen, false);
        }
    }

    private void count(ChosenRows<T> chosen, boolean again) {
        rows = chosen;
        retrying = again;
        tally = null;
        cause = null;
        if (chosen.areAtHand()) {
            ask(chosen.count());
            return;
        }
        step = Step.COUNTING;
        dialog().showCounting();
        CompletableFuture<Long> result = new CompletableFuture<>();
        count = result;
        submit(any -> {
            chosen.notes();
            result.complete(chosen.count());
        });
    }

    private void ask(long number) {
        PickNotes<T> notes = rows().notes();
        tally = new Tally<>(number, leftBehind, Problem.leftOutBy(notes), picked);
        step = Step.ASKING;
        dialog().showQuestion(tally, notes.unchecked());
        if (agreed != null
                ? agreed.isSameAs(question())
                : retrying && notes.isEmpty() && setup.form().isEmpty()) {
            // No further look for a refresh, or a grid that refreshes often would never get to the run.
            setup.action(dialog()::showFormError).ifPresent(this::start);
        }
    }

    private void startIfUpToDate(Consumer<Verdicts<T>> action) {
        Optional<ChosenRows<T>> again = SelectionEngine.of(selection).state.afterRefresh(rows());
        if (again.isPresent()) {
            agreed = question();
            count(again.get(), retrying);
        } else {
            start(action);
        }
    }

    private Question question() {
        return new Question(tally().confirmed(), rows());
    }

    private void start(Consumer<Verdicts<T>> action) {
        run = new BulkRun<>(rows(), tally(), action);
        step = Step.RUNNING;
        dialog().showProgress(tally(), false);
        submit(run::run);
    }

    private void submit(Consumer<BulkJob> work) {
        OffScreen<T> offScreen = rows().offScreen();
        TaskContext context = offScreen.context().isLost()
                ? SelectionEngine.of(selection).rows.offScreen().context()
                : offScreen.context();
        job = new BulkJob(context, offScreen.check(), work);
        job.submit(setup::executor);
        dialog().callBack(0);
    }

    private void look() {
        BulkJob current = job;
        if (step != Step.COUNTING && step != Step.RUNNING) {
            return;
        }
        if (current == null && step == Step.COUNTING) {
            count(rows(), retrying);
        } else if (current == null) {
            tally = null;
            report(PagewiseI18n.Key.BULK_INTERRUPTED);
            SelectionEngine.of(selection).rows.refreshAll();
        } else if (current.needsRequest()) {
            current.submit(setup::executor);
        } else if (current.hasEnded()) {
            job = null;
            EventQueue.runAll(
                    () -> current.errors().forEach(error -> SessionTasks.report(button, error)),
                    () -> jobEnded(!current.errors().isEmpty()));
        } else if (step == Step.RUNNING && dialog != null) {
            dialog.showProgress(tally(), current.isCancelled());
        }
    }

    private void lookWithoutDialog() {
        if (dialog == null) {
            look();
        }
    }

    private void jobEnded(boolean failed) {
        if (step == Step.COUNTING && failed) {
            report(PagewiseI18n.Key.BULK_FAILED);
        } else if (step == Step.COUNTING) {
            ask(requireNonNull(count).join());
        } else {
            Tally<T> ended = tally();
            List<T> settled = rows().asPicked(ended.settledItems());
            boolean tooMany = requireNonNull(run).metMoreThanConfirmed();
            run = null;
            // Ticks that cascade cannot tell done rows from others, so they go.
            EventQueue.runAll(
                    () -> report(
                            tooMany
                                    ? PagewiseI18n.Key.BULK_MORE_THAN_CONFIRMED
                                    : failed ? PagewiseI18n.Key.BULK_FAILED : null),
                    SelectionEngine.of(selection).rows::refreshAll,
                    selection.isCascading() ? selection::clear : () -> deselect(settled),
                    () -> setup.finished(ended, dialog == null ? setup.texts() : dialog.texts));
        }
    }

    private void deselect(List<T> settled) {
        SelectionEngine.of(selection).state.rehash();
        selection.updateSelection(List.of(), settled);
    }

    private void report(PagewiseI18n.@Nullable Key why) {
        step = Step.OVER;
        cause = why;
        if (dialog != null) {
            dialog.showReport(why, tally);
        } else {
            reopen.request();
        }
    }

    private void reopen() {
        if (dialog == null && step == Step.OVER) {
            openDialog();
            report(cause);
        } else if (dialog == null && step == Step.RUNNING) {
            openDialog();
            poll();
        }
    }

    private void openDialog() {
        dialog = new BulkDialog<>(
                button.getText(),
                this,
                setup,
                SelectionEngine.of(selection).rows.getIdentity());
        dialog.open();
    }

    private void close() {
        List<T> leftOut = step == Step.ASKING ? tally().settledItems() : List.of();
        if (job != null) {
            job.cancel();
        }
        step = Step.IDLE;
        job = null;
        rows = null;
        tally = null;
        if (dialog != null) {
            dropDialog();
            // The button that opened it is disabled once nothing is selected.
            SelectionEngine.of(selection).rows.getHost().ifPresent(host -> host.executeJs("Pagewise.catchFocus(this)"));
        }
        if (!leftOut.isEmpty()) {
            selection.updateSelection(List.of(), leftOut);
        }
    }

    private void dropDialog() {
        BulkDialog<T> former = dialog();
        dialog = null;
        former.dismiss();
    }

    private BulkDialog<T> dialog() {
        return requireNonNull(dialog);
    }

    private ChosenRows<T> rows() {
        return requireNonNull(rows);
    }

    private Tally<T> tally() {
        return requireNonNull(tally);
    }
}
