package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import java.util.List;

/** Tells that other rows, or a refreshed row, are on show in a grid or list. */
public final class PageItemsEvent<T> extends ComponentEvent<Component> {
    private final List<T> items;

    /** Creates the event. */
    public PageItemsEvent(Component source, List<T> items) {
        super(source, false);
        this.items = items;
    }

    /** Returns all rows of the page, read-only. */
    public List<T> getItems() {
        return items;
    }
}
