package org.vaadin.addons.pagewise.bulk;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.dependency.Uses;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.bulk.BulkDialog;
import org.vaadin.addons.pagewise.internal.bulk.BulkFlow;
import org.vaadin.addons.pagewise.internal.bulk.BulkSetup;
import org.vaadin.addons.pagewise.internal.bulk.Tally;
import org.vaadin.addons.pagewise.internal.bulk.Verdicts;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;
import org.vaadin.addons.pagewise.selection.Selection;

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
 * throws counts as failed, so make each one a transaction. After three such batches in a row the run stops. It runs in the context of the request in which the button was clicked; see {@code PagewiseTaskDecorator}.
 */
@JavaScript("context://pagewise/paging.js")
@StyleSheet("context://pagewise/pagewise.css")
@Uses(BulkDialog.class)
public final class BulkAction<T> extends Button {
    private final BulkFlow<T> flow;
    private final transient @Nullable Executor executor;
    private @Nullable SerializableSupplier<? extends Executor> executorSupplier;
    private @Nullable PagewiseI18n i18n;
    private @Nullable ItemLabelGenerator<T> itemLabelGenerator;

    /**
     * Creates the button. An executor is not serialized, so in a restored session each run gets a thread of its own,
     * unless {@link #setExecutorSupplier} was called.
     */
    public BulkAction(String text, Selection<T> selection, Executor executor, SerializableConsumer<List<T>> action) {
        this(text, selection, executor, null, onItems(requireNonNull(action, "action is null")));
    }

    private <P> BulkAction(
            String text,
            Selection<T> selection,
            Executor executor,
            @Nullable BulkForm<P> form,
            SerializableBiConsumer<BulkBatch<T>, @Nullable P> action) {
        super(requireNonNull(text, "text is null"));
        this.executor = requireNonNull(executor, "executor is null");
        flow = new BulkFlow<>(this, requireNonNull(selection, "selection is null"), new Setup<>(form, action));
        addClickListener(event -> flow.begin());
    }

    /** Creates a button whose action can report single rows as failed or skipped. The user can try those again. */
    public static <T> BulkAction<T> reporting(
            String text, Selection<T> selection, Executor executor, SerializableConsumer<BulkBatch<T>> action) {
        requireNonNull(action, "action is null");
        return new BulkAction<T>(
                text, selection, executor, (BulkForm<Boolean>) null, (batch, none) -> action.accept(batch));
    }

    /** Creates a button that asks for input in its dialog. The action gets that with each batch, and can report single rows. */
    public static <T, P> BulkAction<T> asking(
            String text,
            Selection<T> selection,
            Executor executor,
            BulkForm<P> form,
            SerializableBiConsumer<BulkBatch<T>, P> action) {
        requireNonNull(action, "action is null");
        return new BulkAction<T>(
                text,
                selection,
                executor,
                requireNonNull(form, "form is null"),
                (batch, input) -> action.accept(batch, requireNonNull(input)));
    }

    /** Sets how the dialog names a row. By default it shows the row's id, if that is a number, a text or a UUID. */
    public void setItemLabelGenerator(ItemLabelGenerator<T> itemLabelGenerator) {
        this.itemLabelGenerator = requireNonNull(itemLabelGenerator, "itemLabelGenerator is null");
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

    private static <T> SerializableBiConsumer<BulkBatch<T>, @Nullable Object> onItems(
            SerializableConsumer<List<T>> action) {
        return (batch, none) -> action.accept(batch.getItems());
    }

    private final class Setup<P> implements BulkSetup<T> {
        private final @Nullable BulkForm<P> form;
        private final SerializableBiConsumer<BulkBatch<T>, @Nullable P> action;

        Setup(@Nullable BulkForm<P> form, SerializableBiConsumer<BulkBatch<T>, @Nullable P> action) {
            this.form = form;
            this.action = action;
        }

        @Override
        public Texts texts() {
            return Texts.of(BulkAction.this, i18n == null ? List.of() : List.of(i18n));
        }

        @Override
        public Executor executor() {
            if (executorSupplier != null) {
                return executorSupplier.get();
            }
            return executor != null ? executor : task -> new Thread(task, "pagewise-bulk").start();
        }

        @Override
        public Optional<String> labelOf(T item) {
            return Optional.ofNullable(itemLabelGenerator).map(labels -> labels.apply(item));
        }

        @Override
        public Optional<Component> form() {
            return Optional.ofNullable(form).map(BulkForm::content);
        }

        @Override
        public void resetForm() {
            if (form != null) {
                form.reset();
            }
        }

        @Override
        public Optional<Consumer<Verdicts<T>>> action(Consumer<String> showError) {
            return form == null ? Optional.of(with(null)) : form.read(showError).map(this::with);
        }

        @Override
        public void finished(Tally<T> tally, Texts texts) {
            fireEvent(new BulkFinishedEvent(BulkAction.this, tally, texts));
        }

        private Consumer<Verdicts<T>> with(@Nullable P input) {
            return verdicts -> action.accept(new BulkBatch<>(verdicts), input);
        }
    }
}
