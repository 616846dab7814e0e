package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * Internal, not API: keeps the rows of a {@link Pagination}'s current page.
 *
 * @deprecated Use the methods of the grid or list.
 * @hidden
 */
@Deprecated(since = "1.2")
public final class PageLoader<T> extends Loader<T> {
    /** Creates the loader of a grid or list. */
    public PageLoader(Component owner) {
        super(Loader.<T>unwrapped(owner, PageLoader.class)
                .filter(PagingLoader.class::isInstance)
                .orElseGet(() -> new PagingLoader<>(owner)));
    }

    /** Returns the pagination. */
    public Pagination getPagination() {
        return pages().getPagination();
    }

    /** Listens for new rows. */
    public Registration addRowsListener(SerializableConsumer<Boolean> listener) {
        return pages().addRowsListener(listener);
    }

    /** Listens for the rows on show. */
    public Registration addPageItemsListener(ComponentEventListener<PageItemsEvent<T>> listener) {
        return pages().addPageItemsListener(listener);
    }

    /** Returns whether the current page of the current data is on show. */
    public boolean isUpToDate() {
        return pages().isUpToDate();
    }

    /** Loads the current page now, if it is not on show. */
    public void load() {
        pages().load();
    }

    @Override
    public OptionalLong indexOf(T item) {
        return engine.indexOf(item);
    }

    @Override
    public boolean isPaged() {
        return true;
    }

    @Override
    public List<T> getShownItems() {
        return engine.getShownItems();
    }

    @Override
    public Optional<List<T>> getPageItems() {
        return engine.getPageItems();
    }

    @Override
    public OptionalLong getTotal() {
        return engine.getTotal();
    }

    @Override
    public long getFirstShownIndex() {
        return engine.getFirstShownIndex();
    }

    @Override
    public boolean replaceItem(T item) {
        return engine.replaceItem(item);
    }

    private PagingLoader<T> pages() {
        return (PagingLoader<T>) engine;
    }
}
