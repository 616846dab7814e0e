package org.vaadin.addons.pagewise.internal.url;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** Tells the user which filters a link or a saved state does not hold. It stays until it is closed or outdated. */
final class Notice implements Serializable {
    private final Component owner;
    private @Nullable Notification notification;

    Notice(Component owner) {
        this.owner = owner;
    }

    void show(PagewiseI18n.Key key, Collection<String> filters) {
        close();
        if (filters.isEmpty() || !owner.isAttached() || UI.getCurrent() == null) {
            return;
        }
        Texts texts = Texts.of(owner, List.of());
        Notification opened = new Notification();
        Button close = new Button(texts.get(PagewiseI18n.Key.CLOSE), event -> {
            close();
            owner.getElement().executeJs("Pagewise.catchFocus(this)");
        });
        Div content = new Div(new Span(texts.get(key).replace("{0}", String.join(", ", filters))), close);
        content.addClassName("pagewise-link-notice");
        content.getStyle().set("display", "flex").set("align-items", "center").set("gap", "1em");
        opened.add(content);
        opened.setPosition(Notification.Position.TOP_CENTER);

        opened.open();
        notification = opened;
    }

    void close() {
        Notification former = notification;
        notification = null;
        if (former != null && former.isAttached()) {
            // Not at once: a notification fails if it is removed while its whole UI is being detached.
            new ResponseTask(former.getElement(), former::close).request();
        } else if (former != null) {
            former.close();
        }
    }
}
