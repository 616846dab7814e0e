package org.vaadin.addons.pagewise.internal.list;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The headers among the rendered items. The first rendered item always gets one, whether or not its group starts there:
 * that header sticks, so the current group is known without reading any other row.
 */
public final class GroupHeaders<T> implements Serializable {
    private final SameGroup<T> sameGroup;
    private final SerializableFunction<T, Component> renderer;
    private final String idPrefix =
            "pagewise-group-" + UUID.randomUUID().toString().substring(0, 8) + "-";
    private final List<Header<T>> headers = new ArrayList<>();
    private long lastId;

    private GroupHeaders(SameGroup<T> sameGroup, SerializableFunction<T, Component> renderer) {
        this.sameGroup = sameGroup;
        this.renderer = renderer;
    }

    /** Keys are compared and dropped, so they need not be serializable. */
    public static <T, K extends @Nullable Object> GroupHeaders<T> of(
            SerializableFunction<T, K> key, SerializableFunction<K, Component> renderer) {
        requireNonNull(key, "key is null");
        requireNonNull(renderer, "headerRenderer is null");
        return new GroupHeaders<>(
                (one, other) -> Objects.equals(key.apply(one), key.apply(other)),
                item -> requireNonNull(
                        renderer.apply(key.apply(item)),
                        () -> "The header renderer returned null for the group " + key.apply(item)));
    }

    void clear() {
        headers.forEach(header -> header.element().removeFromParent());
        headers.clear();
    }

    /** Has the header above an item rendered anew, since the item's key may have changed. */
    void forget(long index) {
        headers.stream().filter(header -> header.covers(index, index)).toList().forEach(this::remove);
    }

    /** Returns the items' elements with a header before each run. A run that was there before keeps its header. */
    List<Element> insertInto(List<RenderedItem<T>> items, Supplier<Element> wrapper) {
        List<Header<T>> unused = new ArrayList<>(headers);
        List<Header<T>> next = new ArrayList<>();
        List<Element> children = new ArrayList<>();
        for (List<RenderedItem<T>> run : runsOf(items)) {
            RenderedItem<T> first = run.get(0);
            long last = first.index + run.size() - 1;
            Header<T> former = unused.stream()
                    .filter(header -> header.covers(first.index, last) && sameGroup.test(header.item(), first.item))
                    .findFirst()
                    .orElse(null);
            unused.remove(former);
            Element element = former != null ? former.element() : render(first.item, wrapper.get());
            next.add(new Header<>(first.item, first.index, last, element));
            children.add(element);
            for (RenderedItem<T> entry : run) {
                entry.first().setAttribute("aria-describedby", element.getAttribute("id"));
                children.addAll(entry.roots);
            }
        }
        unused.forEach(this::remove);
        headers.clear();
        headers.addAll(next);
        return children;
    }

    private List<List<RenderedItem<T>>> runsOf(List<RenderedItem<T>> items) {
        List<List<RenderedItem<T>>> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= items.size(); end++) {
            if (end == items.size() || !sameGroup.test(items.get(start).item, items.get(end).item)) {
                runs.add(items.subList(start, end));
                start = end;
            }
        }
        return runs;
    }

    private Element render(T item, Element wrapper) {
        (wrapper.getChildCount() > 0 ? wrapper.getChild(0) : wrapper)
                .appendChild(renderer.apply(item).getElement());
        wrapper.getClassList().add("pagewise-group-header");
        // A list may hold nothing but items, so assistive technology hears the header as their description.
        return wrapper.setAttribute("aria-hidden", "true").setAttribute("id", idPrefix + ++lastId);
    }

    private void remove(Header<T> header) {
        header.element().removeFromParent();
        headers.remove(header);
    }

    private interface SameGroup<T> extends BiPredicate<T, T>, Serializable {}

    /** A header with one item of its group, and the indexes of the first and last rendered one. */
    private record Header<T>(T item, long first, long last, Element element) implements Serializable {
        boolean covers(long from, long to) {
            return from <= last && to >= first;
        }
    }
}
