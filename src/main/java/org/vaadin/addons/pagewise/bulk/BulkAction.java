package org.vaadin.addons.pagewise.bulk;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.Uses;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.bulk.BulkRun;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionSnapshot;

/**
 * A button that applies an action to the selected rows, however many. It asks for confirmation with their exact number,
 * runs on an executor with progress and Cancel, reports the outcome, and refreshes the rows. It needs no server push.
 *
 * <pre>{@code
 * var bar = new SelectionBar(selection);
 * bar.addActions(new BulkAction<>("Archive", selection, executor, orders::archive));
 * }</pre>
 *
 * <p>The action gets one batch at a time, without the session lock, and may delete or update those rows. A batch that
 * throws counts as failed, so make each one a transaction. After three such batches in a row the run stops.
 */
@JavaScript("context://pagewise/paging.js")
@Uses(BulkDialog.class)
public final class BulkAction<T> extends Button {
    private final Selection<T> selection;
    private final SerializableConsumer<List<T>> action;
    private final transient @Nullable Executor executor;
    private @Nullable SerializableSupplier<? extends Executor> executorSupplier;
    private @Nullable PagewiseI18n i18n;
    private @Nullable BulkDialog<T> dialog;

    /**
     * Creates the button. An executor is not serialized, so in a restored session each run gets a thread of its own,
     * unless {@link #setExecutorSupplier} was called.
     */
    public BulkAction(String text, Selection<T> selection, Executor executor, SerializableConsumer<List<T>> action) {
        super(requireNonNull(text, "text is null"));
        this.selection = requireNonNull(selection, "selection is null");
        this.executor = requireNonNull(executor, "executor is null");
        this.action = requireNonNull(action, "action is null");
        addClickListener(event -> ask());
        addDetachListener(event -> {
            if (dialog != null) {
                dialog.abandon();
            }
        });
    }

    /** Looks the executor up for each run, so that it survives serialization. */
    public void setExecutorSupplier(SerializableSupplier<? extends Executor> executorSupplier) {
        this.executorSupplier = requireNonNull(executorSupplier, "executorSupplier is null");
    }

    /** Replaces texts in this action's dialog. */
    public void setI18n(PagewiseI18n i18n) {
        this.i18n = requireNonNull(i18n, "i18n is null");
    }

    /** Listens for the end of a run, whatever its outcome. The rows have been refreshed by then. */
    public Registration addFinishedListener(ComponentEventListener<BulkFinishedEvent> listener) {
        return addListener(BulkFinishedEvent.class, requireNonNull(listener, "listener is null"));
    }

    Texts texts() {
        return Texts.of(this, i18n == null ? List.of() : List.of(i18n));
    }

    Executor executor() {
        if (executorSupplier != null) {
            return executorSupplier.get();
        }
        return executor != null ? executor : task -> new Thread(task, "pagewise-bulk").start();
    }

    BulkRun<T> newRun(SelectionSnapshot<T> snapshot, long confirmed, boolean listed) {
        return new BulkRun<>(snapshot, confirmed, listed, action);
    }

    /**
     * Rows that were picked by hand and not done stay selected, for another try. Ticks that cascade cannot
     * tell done rows from others, so they go.
     */
    void finished(List<T> doneItems, BulkFinishedEvent event) {
        EventQueue.runAll(
                SelectionEngine.of(selection).rows::refreshAll,
                selection.isCascading() ? selection::clear : () -> selection.updateSelection(List.of(), doneItems),
                () -> fireEvent(event));
    }

    void refreshRows() {
        SelectionEngine.of(selection).rows.refreshAll();
    }

    void closed(BulkDialog<T> former) {
        if (dialog == former) {
            dialog = null;
        }
    }

    private void ask() {
        if (dialog == null && !selection.isEmpty()) {
            dialog = new BulkDialog<>(
                    this, selection.snapshot(), !selection.isAllMatching() && !selection.isCascading());
            dialog.open();
        }
    }
}
