package org.vaadin.addons.pagewise.internal.scrolling;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** Tells that a virtual repeat's rows could not be loaded, and offers to retry. */
public final class FailureNotice implements Serializable {
    private final Span text = new Span();
    private final NativeButton retry = new NativeButton();
    private final Div notice = new Div(new Div(text, retry));

    public FailureNotice(SerializableRunnable onRetry) {
        notice.addClassName("pagewise-failure");
        notice.setVisible(false);
        text.addClassName("pagewise-error");
        text.getElement().setAttribute("role", "alert");
        retry.addClassName("pagewise-button");
        retry.getElement().setAttribute("data-retry", true);
        retry.addClickListener(event -> onRetry.run());
    }

    public Element element() {
        return notice.getElement();
    }

    public void draw(boolean failed, Texts texts) {
        notice.setVisible(failed);
        if (failed) {
            text.setText(texts.get(PagewiseI18n.Key.LOAD_FAILED));
            retry.setText(texts.get(PagewiseI18n.Key.RETRY));
        }
    }
}
