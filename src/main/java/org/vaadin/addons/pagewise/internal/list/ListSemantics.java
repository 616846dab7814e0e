package org.vaadin.addons.pagewise.internal.list;

import com.vaadin.flow.dom.Element;
import org.jspecify.annotations.Nullable;

/** Gives a list's container and items their ARIA roles and positions. */
public final class ListSemantics {
    private ListSemantics() {}

    /** Marks the container as a list box or grid, for selection without checkboxes, or as a list if it needs that. */
    public static void applyRoles(
            ItemContainer<?> items, boolean listBox, boolean multiple, boolean list, String label) {
        Element container = items.element();
        Element widget = items.isTable() ? container.getParent() : container;
        boolean plainList = list && container.getTag().equals("div");
        set(widget, "role", listBox ? (items.isTable() ? "grid" : "listbox") : plainList ? "list" : null);
        set(widget, "aria-multiselectable", listBox ? String.valueOf(multiple) : null);
        set(widget, "aria-label", listBox ? label : null);
        set(widget, "tabindex", listBox ? "0" : null);
        for (RenderedItem<?> entry : items.rendered()) {
            for (Element root : entry.roots) {
                String current = root.getAttribute("role");
                if (!items.isTable() && (current == null || current.equals("option") || current.equals("listitem"))) {
                    set(root, "role", listBox ? "option" : plainList ? "listitem" : null);
                }
            }
        }
    }

    /** Tells where each item is in the whole data set, whose size is -1 if unknown. Tables have attributes of their own for that. */
    public static void applyPositions(ItemContainer<?> items, long total) {
        boolean table = items.isTable();
        if (table) {
            Element tableElement = items.element().getParent();
            long headerRows = tableElement
                    .getChildren()
                    .filter(child -> child.getTag().equals("thead"))
                    .mapToLong(Element::getChildCount)
                    .sum();
            set(tableElement, "aria-rowcount", String.valueOf(total < 0 ? -1 : total + headerRows));
            items.rendered()
                    .forEach(
                            entry -> set(entry.first(), "aria-rowindex", String.valueOf(entry.index + headerRows + 1)));
            return;
        }
        for (RenderedItem<?> entry : items.rendered()) {
            set(entry.first(), "aria-posinset", String.valueOf(entry.index + 1));
            set(entry.first(), "aria-setsize", String.valueOf(total));
        }
    }

    private static void set(Element element, String name, @Nullable String value) {
        if (value == null) {
            element.removeAttribute(name);
        } else {
            element.setAttribute(name, value);
        }
    }
}
