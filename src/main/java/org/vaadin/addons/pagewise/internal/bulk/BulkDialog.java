package org.vaadin.addons.pagewise.internal.bulk;

import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** Shows the steps of a {@link BulkFlow}. */
public final class BulkDialog<T> extends Dialog {
    final Texts texts;
    private final BulkFlow<T> flow;
    private final Paragraph message = new Paragraph();
    private final ProgressBar progress = new ProgressBar();
    private final RowLists<T> lists;
    private final Div form = new Div();
    private final Paragraph formError = new Paragraph();
    private final Button confirm = new Button();
    private final Button retry = new Button();
    private final Button cancel = new Button();
    private boolean dismissed;
    private boolean callingBack;

    BulkDialog(String title, BulkFlow<T> flow, BulkSetup<T> setup, SerializableFunction<T, Object> identity) {
        this.flow = flow;
        texts = setup.texts();
        lists = new RowLists<>(texts, setup, identity);
        setHeaderTitle(title);
        setWidth("28rem");
        setMaxWidth("100%");
        setCloseOnOutsideClick(false);
        addClassName("pagewise-bulk");
        message.getElement().setAttribute("role", "status").setAttribute("data-bulk-message", true);
        progress.getElement().setAttribute("aria-label", title);
        form.addClassName("pagewise-bulk-form");
        formError.addClassName("pagewise-bulk-error");
        formError.getElement().setAttribute("role", "alert");
        setup.form().ifPresent(content -> {
            content.getElement().removeFromTree();
            form.add(content, formError);
        });
        confirm.setText(title);
        confirm.addThemeName("primary");
        retry.setVisible(false);
        onClick(confirm, "data-bulk-confirm", flow::confirm);
        onClick(retry, "data-bulk-retry", flow::retry);
        onClick(cancel, "data-bulk-cancel", flow::cancel);
        addDialogCloseActionListener(event -> unlessDismissed(flow::cancel));
        addDetachListener(event -> unlessDismissed(() -> flow.leave(event.getUI())));
        add(message, progress, lists, form);
        getFooter().add(cancel, retry, confirm);
    }

    void showCounting() {
        show(texts.get(PagewiseI18n.Key.BULK_COUNTING));
        progress.setVisible(true);
        progress.setIndeterminate(true);
    }

    void showQuestion(Tally<T> tally, List<T> unchecked) {
        show(texts.get(PagewiseI18n.Key.BULK_CONFIRM, tally.confirmed()));
        lists.addLeftOut(tally);
        lists.addUnchecked(unchecked);
        form.setVisible(tally.confirmed() > 0 && form.getComponentCount() > 0);
        confirm.setEnabled(tally.confirmed() > 0);
        if (form.isVisible() && form.getComponentAt(0) instanceof Focusable<?> field) {
            field.focus();
        }
    }

    void showFormError(String error) {
        formError.setText(error);
    }

    void showProgress(Tally<T> tally, boolean stopping) {
        if (!progress.isVisible()) {
            cancel.focus();
        }
        show(
                stopping
                        ? texts.get(PagewiseI18n.Key.BULK_STOPPING)
                        : texts.get(PagewiseI18n.Key.BULK_PROGRESS, tally.passed(), tally.confirmed()));
        // A screen reader would read out every step of the progress.
        message.getElement().setAttribute("aria-live", stopping ? "polite" : "off");
        progress.setVisible(true);
        progress.setIndeterminate(false);
        progress.setMax((double) tally.confirmed());
        progress.setValue((double) tally.passed());
    }

    void showReport(PagewiseI18n.@Nullable Key cause, @Nullable Tally<T> tally) {
        String numbers = tally == null
                ? ""
                : tally.skipped() == 0
                        ? texts.get(PagewiseI18n.Key.BULK_REPORT, tally.done(), tally.failed(), tally.notReached())
                        : texts.get(
                                PagewiseI18n.Key.BULK_REPORT_WITH_SKIPPED,
                                tally.done(),
                                tally.failed(),
                                tally.skipped(),
                                tally.notReached());
        show(((cause == null ? "" : texts.get(cause) + " ") + numbers).strip());
        confirm.setVisible(false);
        cancel.setText(texts.get(PagewiseI18n.Key.CLOSE));
        if (tally != null) {
            lists.addProblems(tally);
            lists.addLeftOut(tally);
            retry.setText(texts.get(PagewiseI18n.Key.BULK_RETRY, tally.toRetry().size()));
            retry.setVisible(!tally.toRetry().isEmpty());
        }
    }

    /** Has the browser call back. The UI's poll interval belongs to the application. */
    void callBack(int millis) {
        if (!callingBack) {
            callingBack = true;
            getElement().executeJs("return Pagewise.afterPaint($0)", millis).then(Boolean.class, ignored -> {
                callingBack = false;
                unlessDismissed(flow::poll);
            });
        }
    }

    void dismiss() {
        dismissed = true;
        close();
    }

    private void show(String text) {
        message.setText(text);
        message.getElement().setAttribute("aria-live", "polite");
        progress.setVisible(false);
        lists.removeAll();
        form.setVisible(false);
        // It keeps its place while running, or the second half of a double click would hit Cancel.
        confirm.setVisible(true);
        confirm.setEnabled(false);
        if (retry.isVisible() && isOpened()) {
            cancel.focus();
        }
        retry.setVisible(false);
        cancel.setText(texts.get(PagewiseI18n.Key.CANCEL));
    }

    private void onClick(Button button, String attribute, SerializableRunnable action) {
        button.getElement().setAttribute(attribute, true);
        button.addClickListener(event -> unlessDismissed(action));
    }

    private void unlessDismissed(Runnable action) {
        if (!dismissed) {
            action.run();
        }
    }
}
