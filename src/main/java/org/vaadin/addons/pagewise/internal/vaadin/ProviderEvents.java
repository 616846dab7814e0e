package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.data.provider.DataChangeEvent;

/** Tells a provider's refresh of one item from that of all. */
public final class ProviderEvents {
    private ProviderEvents() {}

    /** From Vaadin 25.3, {@code refreshItem(null, true)} refreshes a whole tree with an event that has no item. */
    public static <T> boolean isOfOneItem(DataChangeEvent<T> event) {
        return event instanceof DataChangeEvent.DataRefreshEvent<T> refresh && refresh.getItem() != null;
    }
}
