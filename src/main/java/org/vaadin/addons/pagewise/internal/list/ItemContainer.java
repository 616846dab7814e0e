package org.vaadin.addons.pagewise.internal.list;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowContent;
import org.vaadin.addons.pagewise.list.MultiItemRenderer;

/** The repeated part of a list. It renders a run of items, and keeps the elements of those that stay. */
public final class ItemContainer<T> implements Serializable {
    private final Element frame = new Element("div").setAttribute("data-pagewise-frame", true);
    private final boolean virtual;
    private Element container = new Element("div");
    private @Nullable String itemTag;
    private @Nullable Component header;
    private MultiItemRenderer<T> renderer = (item, onPage, absolute) -> List.of(new Div(String.valueOf(item)));
    private List<RenderedItem<T>> rendered = new ArrayList<>();
    private @Nullable SerializableBiConsumer<Component, T> updater;
    private @Nullable GroupHeaders<T> groups;
    private boolean gallery;
    private boolean otherSource;
    private long lastKey;

    /** A virtual container has a spacer at each end, which stands in for the items that are not rendered. */
    public ItemContainer(boolean virtual) {
        this.virtual = virtual;
        itemTag = virtual ? "div" : null;
        rebuild("div");
    }

    public Element frame() {
        return frame;
    }

    public Element element() {
        return container;
    }

    public boolean isTable() {
        return container.getTag().equals("tbody");
    }

    public List<RenderedItem<T>> rendered() {
        return rendered;
    }

    public void setRenderer(MultiItemRenderer<T> renderer, @Nullable SerializableBiConsumer<Component, T> updater) {
        this.renderer = renderer;
        this.updater = updater;
        clear();
    }

    public boolean isGrouped() {
        return groups != null;
    }

    public void setGroups(@Nullable GroupHeaders<T> newGroups) {
        clear();
        groups = newGroups;
    }

    public boolean isGallery() {
        return gallery;
    }

    public void setGallery(boolean gallery) {
        this.gallery = gallery;
    }

    public void setItemTag(@Nullable String tag) {
        itemTag = tag == null ? null : checkTag(tag);
        clear();
    }

    public void setContainerTag(String tag) {
        rebuild(checkTag(tag));
    }

    public void setHeader(@Nullable Component newHeader) {
        if (header != null) {
            header.removeFromParent();
        }
        header = newHeader;
        rebuild(container.getTag());
    }

    public void clear() {
        rendered.forEach(this::release);
        rendered = new ArrayList<>();
        if (groups != null) {
            groups.clear();
        }
    }

    /** Has the next {@link #outdate()} render all items anew, even with an updater. */
    public void stopUpdating() {
        otherSource = true;
    }

    /** Has all items updated, or rendered anew, at the next {@link #show}. */
    public void outdate() {
        if (otherSource) {
            otherSource = false;
            clear();
        }
        rendered.forEach(entry -> entry.outdated = true);
        if (groups != null) {
            groups.clear();
        }
    }

    /** Like {@link #outdate()}, but the items that will show just what they show now keep their components. */
    public void outdateChanged(List<T> items, SerializableFunction<T, Object> identity) {
        byId(items, identity).forEach((place, entry) -> {
            entry.item = items.get(place);
            entry.outdated |= !entry.content.isSameAs(RowContent.of(entry.item));
        });
        if (groups != null) {
            groups.clear();
        }
    }

    /** Has one item updated, or rendered anew, at the next {@link #show}. */
    public void outdate(long index) {
        rendered.stream().filter(entry -> entry.index == index).forEach(entry -> entry.outdated = true);
        if (groups != null) {
            groups.forget(index);
        }
    }

    public void show(List<T> items, long firstIndex, SerializableFunction<T, Object> identity) {
        Map<Integer, RenderedItem<T>> kept = updater == null ? unchanged(items, firstIndex) : byId(items, identity);
        // An item that is rendered anew keeps its key, by which the browser gives it back the focus.
        Map<Integer, RenderedItem<T>> former =
                virtual || kept.size() == items.size() ? Map.of() : byId(items, identity);
        Set<RenderedItem<T>> staying = new HashSet<>(kept.values());
        rendered.stream().filter(entry -> !staying.contains(entry)).forEach(this::release);
        // All are made before any is inserted, so that a renderer that throws leaves no stray element.
        rendered = rendered.stream().filter(staying::contains).toList();
        List<RenderedItem<T>> next = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            RenderedItem<T> entry = kept.get(i);
            next.add(
                    entry != null
                            ? update(entry, items.get(i), firstIndex + i)
                            : render(items.get(i), i, firstIndex + i, former.get(i)));
        }
        if (gallery && next.stream().anyMatch(entry -> entry.roots.size() > 1)) {
            throw new IllegalStateException("In columns, an item of several components needs an item tag");
        }
        List<Element> children = groups != null
                ? groups.insertInto(next, this::child)
                : next.stream().flatMap(entry -> entry.roots.stream()).toList();
        Children.arrange(container, virtual ? 1 : 0, children);
        rendered = next;
    }

    /** Returns the entries that need no rendering, by their place among the items. */
    private Map<Integer, RenderedItem<T>> unchanged(List<T> items, long firstIndex) {
        Map<Integer, RenderedItem<T>> kept = new HashMap<>();
        for (RenderedItem<T> entry : rendered) {
            long offset = entry.index - firstIndex;
            if (!entry.outdated && offset >= 0 && offset < items.size() && items.get((int) offset) == entry.item) {
                kept.put((int) offset, entry);
            }
        }
        return kept;
    }

    /** Returns the entries whose items are still there, by their place among the items. */
    private Map<Integer, RenderedItem<T>> byId(List<T> items, SerializableFunction<T, Object> identity) {
        Map<Object, RenderedItem<T>> entries = new HashMap<>();
        rendered.forEach(entry -> entries.putIfAbsent(identity.apply(entry.item), entry));
        Map<Integer, RenderedItem<T>> kept = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            RenderedItem<T> entry = entries.remove(identity.apply(items.get(i)));
            if (entry != null) {
                kept.put(i, entry);
            }
        }
        return kept;
    }

    private RenderedItem<T> update(RenderedItem<T> entry, T item, long index) {
        if (updater != null && (entry.outdated || entry.item != item)) {
            updater.accept(entry.component, item);
            entry.content = RowContent.of(item);
        }
        if (virtual && entry.index != index) {
            entry.first().setAttribute("data-index", String.valueOf(index));
        }
        entry.item = item;
        entry.index = index;
        entry.outdated = false;
        return entry;
    }

    private RenderedItem<T> render(T item, int offset, long index, @Nullable RenderedItem<T> former) {
        List<? extends Component> components = renderer.render(item, virtual ? (int) index : offset, index);
        if (components == null || components.isEmpty()) {
            throw new IllegalStateException("The renderer returned no component for the item at index " + index);
        }
        List<Element> roots = components.stream().map(Component::getElement).toList();
        if (itemTag != null) {
            roots = List.of(new Element(itemTag).appendChild(roots));
        } else if (roots.stream().anyMatch(Element::isTextNode)) {
            throw new IllegalStateException("Without an item tag, the renderer must return elements, not bare Text");
        }
        String key = former != null ? former.key : String.valueOf(++lastKey);
        if (virtual) {
            roots.get(0).setAttribute("data-index", String.valueOf(index));
        } else {
            roots.forEach(root -> root.setAttribute("data-pagewise-key", key));
        }
        return new RenderedItem<>(item, index, key, roots, components.get(0));
    }

    private void release(RenderedItem<T> entry) {
        entry.roots.forEach(Element::removeFromParent);
        // A renderer may hand out the same component again.
        ListSelection.removeCheckbox(entry);
    }

    private void rebuild(String containerTag) {
        clear();
        frame.removeAllChildren();
        container = new Element(containerTag).setAttribute("data-pagewise-items", true);
        Element parent = frame;
        if (isTable()) {
            parent = new Element("table");
            frame.appendChild(parent);
        }
        if (header != null) {
            parent.appendChild(header.getElement());
        }
        parent.appendChild(container);
        if (virtual) {
            container.appendChild(spacer(), spacer());
        }
    }

    private Element spacer() {
        return child().setAttribute("data-pagewise-spacer", true).setAttribute("aria-hidden", "true");
    }

    /** Returns an element that may stand between the items. A table row comes with a cell. */
    private Element child() {
        return switch (container.getTag()) {
            case "tbody" -> new Element("tr").appendChild(new Element("td"));
            case "ul", "ol" -> new Element("li");
            default -> new Element("div");
        };
    }

    private static String checkTag(String tag) {
        if (!requireNonNull(tag, "tag is null").matches("[a-z][a-z0-9-]*")
                || tag.equals("script")
                || tag.equals("style")) {
            throw new IllegalArgumentException("Not a usable lower-case tag name: '" + tag + "'");
        }
        return tag;
    }
}
