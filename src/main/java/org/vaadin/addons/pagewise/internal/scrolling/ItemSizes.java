package org.vaadin.addons.pagewise.internal.scrolling;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.list.Checks;
import org.vaadin.addons.pagewise.internal.list.ItemContainer;
import org.vaadin.addons.pagewise.internal.list.RenderedItem;

/** Applies the item sizes that the application gives, and tells the browser all of them where they can be known. */
public final class ItemSizes<T> implements Serializable {
    /** Bounds the response and the session at about a megabyte. */
    public static final int MOST_KNOWN = 200_000;

    private final Element host;
    private final ScrollingLoader<T> loader;
    private @Nullable SerializableFunction<T, Integer> function;
    private boolean uneven;
    private List<Long> sentFor = List.of();

    public ItemSizes(Element host, ScrollingLoader<T> loader) {
        this.host = host;
        this.loader = loader;
    }

    /** Takes the sizes, or null to measure them, and the size that all items have, or 0. */
    public void set(@Nullable SerializableFunction<T, Integer> sizes, int fixed) {
        function = sizes;
        uneven = sizes != null && fixed == 0;
        sentFor = List.of();
        host.setProperty("itemSize", fixed);
    }

    public void draw(ItemContainer<T> container) {
        String dimension = host.hasAttribute("horizontal") ? "width" : "height";
        for (RenderedItem<T> entry : container.rendered()) {
            if (function != null && entry.roots.size() == 1) {
                entry.first().getStyle().set(dimension, sizeOf(entry.item) + "px");
            }
        }
        // Headers are measured, so with groups the items' sizes do not add up to the list's.
        if (!uneven || container.isGrouped()) {
            sentFor = List.of();
            host.removeProperty("itemSizes");
            return;
        }
        List<Long> data = List.of(
                (long) loader.getShownVersion(),
                (long) loader.getRowContentVersion(),
                loader.getTotal().orElse(-1));
        if (loader.isUpToDate() && !data.equals(sentFor)) {
            host.setProperty(
                    "itemSizes",
                    loader.readAllInMemory(MOST_KNOWN).map(this::encode).orElse(""));
            sentFor = data;
        }
    }

    /** Writes three sizes of 40 and one of 60 as "40*3,60". */
    private String encode(List<T> items) {
        int[] sizes = items.stream().mapToInt(this::sizeOf).toArray();
        StringJoiner runs = new StringJoiner(",");
        int start = 0;
        for (int end = 1; end <= sizes.length; end++) {
            if (end == sizes.length || sizes[end] != sizes[start]) {
                runs.add(sizes[start] + (end - start > 1 ? "*" + (end - start) : ""));
                start = end;
            }
        }
        return runs.toString();
    }

    private int sizeOf(T item) {
        Integer size = requireNonNull(function).apply(item);
        return Checks.atLeast(1, "The item size", requireNonNull(size, "The item size function returned null"));
    }
}
