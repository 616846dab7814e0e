package org.vaadin.addons.pagewise.internal.scrolling;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Tells the browser what scrolls a virtual repeat: itself, the window or an ancestor. */
public final class ScrollParent implements Serializable {
    private final Element host;
    private @Nullable Component parent;

    public ScrollParent(Component owner) {
        host = owner.getElement();
        owner.addAttachListener(event -> send());
    }

    public void set(String mode, @Nullable Component ancestor, String selector) {
        parent = ancestor;
        host.setAttribute("scroller", mode).setProperty("scrollSelector", selector);
        host.setAttribute("tabindex", mode.equals("self") ? "0" : "-1");
        send();
    }

    private void send() {
        if (parent != null && host.getComponent().filter(Component::isAttached).isPresent()) {
            host.executeJs("this.scrollAncestor = $0", parent.getElement());
        }
    }
}
