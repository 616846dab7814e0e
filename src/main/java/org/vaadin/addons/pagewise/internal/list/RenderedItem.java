package org.vaadin.addons.pagewise.internal.list;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowContent;

/** The elements of one item. */
public final class RenderedItem<T> implements Serializable {
    final String key;
    public final List<Element> roots;

    final Component component;
    public T item;
    public long index;

    /** Whether the item was refreshed since its components were made or updated. */
    boolean outdated;

    /** The item's values as its components show them. */
    RowContent content;

    /** The checkbox that selection added, if it did. */
    @Nullable
    Element checkbox;

    RenderedItem(T item, long index, String key, List<Element> roots, Component component) {
        this.component = component;
        this.item = item;
        content = RowContent.of(item);
        this.index = index;
        this.key = key;
        this.roots = roots;
    }

    public Element first() {
        return roots.get(0);
    }
}
