package org.vaadin.addons.pagewise.list;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Tells the browser what scrolls a virtual repeat: itself, the window or an ancestor. */
final class ScrollParent implements Serializable {
    private final Element host;
    private @Nullable Component parent;

    ScrollParent(Element host) {
        this.host = host;
    }

    void set(String mode, @Nullable Component ancestor, String selector) {
        parent = ancestor;
        host.setAttribute("scroller", mode).setProperty("scrollSelector", selector);
        host.setAttribute("tabindex", mode.equals("self") ? "0" : "-1");
        send();
    }

    void send() {
        if (parent != null && host.getNode().isAttached()) {
            host.executeJs("this.scrollAncestor = $0", parent.getElement());
        }
    }
}
