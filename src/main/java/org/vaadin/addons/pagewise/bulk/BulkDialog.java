package org.vaadin.addons.pagewise.bulk;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.bulk.BulkRun;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;
import org.vaadin.addons.pagewise.selection.MoreRowsThanConfirmedException;
import org.vaadin.addons.pagewise.selection.SelectionSnapshot;

/** Takes one use of a bulk action through its steps: counting, asking, running and reporting. */
final class BulkDialog<T> extends Dialog {
    private static final int POLL_MILLIS = 200;

    private enum Step {
        COUNTING,
        ASKING,
        RUNNING,
        OVER
    }

    private final BulkAction<T> owner;
    private final SelectionSnapshot<T> snapshot;
    private final Texts texts;
    private final Paragraph message = new Paragraph();
    private final ProgressBar progress = new ProgressBar();
    private final Button confirm = new Button();
    private final Button cancel = new Button();
    private final boolean listed;
    private Step step = Step.COUNTING;
    private long count;

    // Work does not follow a session to another node.
    private transient @Nullable CompletableFuture<Long> counting;
    private transient @Nullable BulkRun<T> run;

    /** {@code listed} tells that the snapshot holds its rows, and need not read them. */
    BulkDialog(BulkAction<T> owner, SelectionSnapshot<T> snapshot, boolean listed) {
        this.listed = listed;
        this.owner = owner;
        this.snapshot = snapshot;
        texts = owner.texts();
        setHeaderTitle(owner.getText());
        setWidth("28rem");
        setMaxWidth("100%");
        setCloseOnOutsideClick(false);
        addClassName("pagewise-bulk");
        message.getElement().setAttribute("role", "status").setAttribute("data-bulk-message", true);
        progress.getElement().setAttribute("aria-label", owner.getText());
        confirm.setText(owner.getText());
        confirm.addThemeName("primary");
        confirm.getElement().setAttribute("data-bulk-confirm", true);
        confirm.addClickListener(event -> start());
        cancel.getElement().setAttribute("data-bulk-cancel", true);
        cancel.addClickListener(event -> cancel());
        addDialogCloseActionListener(event -> cancel());
        addDetachListener(event -> abandon());
        add(message, progress);
        getFooter().add(cancel, confirm);
        addAttachListener(event -> {
            if (step == Step.COUNTING) {
                count();
            }
        });
    }

    /** Ends everything, as the view has gone. A run stops after its current batch. */
    void abandon() {
        if (run != null) {
            run.abandon();
            run = null;
        }
        step = Step.OVER;
        owner.closed(this);
        close();
    }

    private void count() {
        if (listed) {
            ask(snapshot.getCount());
            return;
        }
        show(Step.COUNTING, texts.get(PagewiseI18n.Key.BULK_COUNTING));
        try {
            counting = CompletableFuture.supplyAsync(snapshot::getCount, owner.executor());
        } catch (RuntimeException rejected) {
            counting = CompletableFuture.failedFuture(rejected);
        }
        lookAgain(0);
    }

    private void ask(long rows) {
        count = rows;
        show(Step.ASKING, texts.get(PagewiseI18n.Key.BULK_CONFIRM, rows));
        confirm.setEnabled(rows > 0);
    }

    private void start() {
        if (step != Step.ASKING) {
            return;
        }
        BulkRun<T> started = owner.newRun(snapshot, count, listed);
        run = started;
        progress.setMax((double) count);
        show(Step.RUNNING, texts.get(PagewiseI18n.Key.BULK_PROGRESS, 0, count));
        cancel.focus();
        try {
            owner.executor().execute(started);
        } catch (RuntimeException rejected) {
            started.end(rejected);
        }
        lookAgain(0);
    }

    private void cancel() {
        if (step == Step.RUNNING && run != null) {
            run.cancel();
        } else {
            abandon();
        }
    }

    /** Has the browser call back. The UI's poll interval belongs to the application. */
    private void lookAgain(int millis) {
        getElement().executeJs("return Pagewise.afterPaint($0)", millis).then(Boolean.class, ignored -> look());
    }

    private void look() {
        if (step == Step.COUNTING) {
            lookAtCount();
        } else if (step == Step.RUNNING && run == null) {
            show(Step.OVER, texts.get(PagewiseI18n.Key.BULK_INTERRUPTED));
            owner.refreshRows();
        } else if (step == Step.RUNNING && run != null) {
            lookAt(run);
        }
    }

    private void lookAtCount() {
        if (counting == null) {
            count();
        } else if (!counting.isDone()) {
            lookAgain(POLL_MILLIS);
        } else {
            try {
                ask(counting.join());
            } catch (CompletionException failure) {
                show(Step.OVER, texts.get(PagewiseI18n.Key.BULK_FAILED));
                SessionTasks.report(owner, Objects.requireNonNullElse(failure.getCause(), failure));
            }
        }
    }

    private void lookAt(BulkRun<T> current) {
        if (!current.hasEnded()) {
            long reached = current.done() + current.failed();
            progress.setValue((double) reached);
            message.setText(texts.get(PagewiseI18n.Key.BULK_PROGRESS, reached, count));
            lookAgain(POLL_MILLIS);
            return;
        }
        run = null;
        long notReached = count - current.done() - current.failed();
        List<Throwable> errors = current.errors().stream()
                .filter(error -> !(error instanceof MoreRowsThanConfirmedException))
                .toList();
        String cause = errors.size() < current.errors().size()
                ? texts.get(PagewiseI18n.Key.BULK_MORE_THAN_CONFIRMED) + " "
                : errors.isEmpty() ? "" : texts.get(PagewiseI18n.Key.BULK_FAILED) + " ";
        show(Step.OVER, cause + texts.get(PagewiseI18n.Key.BULK_REPORT, current.done(), current.failed(), notReached));
        errors.forEach(error -> SessionTasks.report(owner, error));
        owner.finished(current.doneItems(), new BulkFinishedEvent(owner, current.done(), current.failed(), notReached));
    }

    private void show(Step next, String text) {
        step = next;
        message.setText(text);
        // A screen reader would read out every step of the progress.
        message.getElement().setAttribute("aria-live", next == Step.RUNNING ? "off" : "polite");
        progress.setVisible(next == Step.COUNTING || next == Step.RUNNING);
        progress.setIndeterminate(next == Step.COUNTING);
        // It keeps its place while running, or the second half of a double click would hit Cancel.
        confirm.setVisible(next != Step.OVER);
        confirm.setEnabled(next == Step.ASKING);
        cancel.setText(texts.get(next == Step.OVER ? PagewiseI18n.Key.CLOSE : PagewiseI18n.Key.CANCEL));
    }
}
