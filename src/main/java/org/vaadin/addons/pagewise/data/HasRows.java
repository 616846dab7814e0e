package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.server.ErrorHandler;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalLong;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;

/** What Pagewise's grid and lists have in common: a data provider, and control over how its rows are loaded. */
public interface HasRows<T> extends Serializable {

    /**
     * Internal, not API: the loader, for code that was written against it.
     *
     * @deprecated Use the other methods.
     * @hidden
     */
    @Deprecated(since = "1.2")
    Loader<T> getLoader();

    /** Sets the data provider, and returns to the start of the data. */
    void setDataProvider(DataProvider<T, ?> dataProvider);

    /** Sets a data provider that takes a filter, and returns the way to set that filter. */
    default <F> FilterSetter<F> setItemsWithFilter(DataProvider<T, F> dataProvider) {
        setDataProvider(dataProvider);
        return loader().query().filterSetter(dataProvider);
    }

    /** Loads through one callback that returns a page's items with their total. Returns the data provider made of it. */
    default PagedSource<T, Void> setItemsPaged(SerializableFunction<PageQuery<Void>, PageResult<T>> callback) {
        PagedSource<T, Void> source = new PagedSource<>(callback);
        setDataProvider(source);
        return source;
    }

    /**
     * Tells that the back end now answers for another filter: counts again and returns to the start. A provider's {@code
     * refreshAll} keeps the position instead.
     */
    default void filterChanged() {
        loader().query().filterChanged();
    }

    /**
     * Tells that the data has changed, and the filter has not. The rows on show are read again, and those that differ are
     * redrawn. Unlike {@code refreshAll}, it keeps an open editor, the focus and a selection of "all matching". Any thread
     * may call it, and a burst of calls makes one load now and at most one after it.
     */
    default void dataChanged() {
        loader().live.dataChanged();
    }

    /** Returns whether new items leave the page, or a {@code VirtualRepeat}'s position, as it is; off by default. */
    default boolean isKeepPageOnSetItems() {
        return loader().settings.keepsPageOnSetItems(loader().owner);
    }

    /**
     * Stays on the page when the items or the data provider are replaced, as in {@code setItems(service.findAll())} after
     * Save. If the new items are of another filter, call {@link #filterChanged()} too.
     */
    default void setKeepPageOnSetItems(boolean keep) {
        loader().settings.keepPageOnSetItems = keep;
    }

    /** Names a unique property that is appended, ascending, to the sort of every query. Without one, a database may order
     * equal rows differently for each page.
     */
    default void setTieBreaker(String property) {
        loader().query().setTieBreaker(property);
    }

    /**
     * Returns an item's index among all rows under the current sort and filter, or nothing if it no longer matches. It
     * asks the back end on this thread. A keyset source over a database answers with one count; others are read in
     * batches up to the item.
     */
    default OptionalLong findItemIndex(T item) {
        return loader().finder().indexOf(requireNonNull(item, "item is null"));
    }

    /**
     * Returns the item before another under the current sort and filter, on whichever page. There is none for the first
     * item, and for one that no longer matches. A keyset source seeks it; others are read in batches up to the item.
     */
    default Optional<T> findItemBefore(T item) {
        return loader().finder().nextTo(requireNonNull(item, "item is null"), false);
    }

    /** Returns the item after another, as {@link #findItemBefore} does for the one before. */
    default Optional<T> findItemAfter(T item) {
        return loader().finder().nextTo(requireNonNull(item, "item is null"), true);
    }

    /** Returns the options for background loading, deferred counts and prefetching. */
    default LoadOptions getLoadOptions() {
        return LoadOptions.of(loader());
    }

    /** Listens for failed loads. Without a listener they go to the session's {@link ErrorHandler}. */
    default Registration addLoadErrorListener(ComponentEventListener<LoadErrorEvent> listener) {
        return ComponentUtil.addListener(
                loader().owner, LoadErrorEvent.class, requireNonNull(listener, "listener is null"));
    }

    private RowLoader<T> loader() {
        return RowLoader.of(this);
    }
}
