package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.function.SerializableRunnable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** Shows how far an export is, with a button that cancels it, or how it has ended. */
final class ExportNotice extends Notification {
    private final Texts texts;
    private final Div content = new Div();
    private final Div message = new Div();
    private final Div count = new Div();
    private final ProgressBar progress = new ProgressBar();
    private final Button button = new Button();

    ExportNotice(Texts texts, SerializableRunnable onButton) {
        this.texts = texts;
        message.getElement().setAttribute("data-export-message", true);
        // A notification is read aloud at each change. The bar tells the same when it is asked.
        count.getElement().setAttribute("data-export-count", true).setAttribute("aria-hidden", "true");
        progress.getElement().setAttribute("aria-label", texts.get(PagewiseI18n.Key.EXPORT_WORKING));
        button.getElement().setAttribute("data-export-cancel", true);
        button.addClickListener(event -> onButton.run());
        content.addClassName("pagewise-export-notice");
        content.add(new Div(message, count, progress), button);
        add(content);
    }

    void showProgress(long rows, long expected) {
        boolean known = expected > 0 && rows <= expected;
        Elements.setText(message.getElement(), texts.get(PagewiseI18n.Key.EXPORT_WORKING));
        Elements.setText(
                count.getElement(),
                texts.get(known ? PagewiseI18n.Key.BULK_PROGRESS : PagewiseI18n.Key.EXPORT_ROWS, rows, expected));
        progress.setIndeterminate(!known);
        progress.setValue(known ? (double) rows / expected : 0);
        Elements.setText(button.getElement(), texts.get(PagewiseI18n.Key.CANCEL));
    }

    /** Returns whether an ending needs words. A whole file speaks for itself. */
    static boolean tellsOf(ExportRun run) {
        return switch (run.state()) {
            case DONE -> run.leftOut + run.unchecked > 0;
            case CANCELLED -> run.begun;
            default -> true;
        };
    }

    void showEnding(ExportRun run) {
        message.removeAll();
        if (run.state() == ExportRun.State.DONE) {
            addLine(run.leftOut > 0, texts.get(PagewiseI18n.Key.EXPORT_LEFT_OUT, run.leftOut));
            addLine(run.unchecked > 0, texts.get(PagewiseI18n.Key.BULK_UNCHECKED, run.unchecked));
            int unnamed = run.unchecked - run.uncheckedNames.size();
            addLine(run.unchecked > 0, String.join(", ", run.uncheckedNames));
            addLine(unnamed > 0, texts.get(PagewiseI18n.Key.BULK_MORE_ITEMS, unnamed));
        } else {
            addLine(run.state() == ExportRun.State.FAILED, texts.get(PagewiseI18n.Key.EXPORT_FAILED));
            addLine(run.begun, texts.get(PagewiseI18n.Key.EXPORT_INCOMPLETE));
        }
        content.getElement().setAttribute("data-failed", run.state() == ExportRun.State.FAILED);
        count.setVisible(false);
        progress.setVisible(false);
        Elements.setText(button.getElement(), texts.get(PagewiseI18n.Key.CLOSE));
    }

    private void addLine(boolean applies, String text) {
        if (applies) {
            message.add(new Div(text));
        }
    }
}
