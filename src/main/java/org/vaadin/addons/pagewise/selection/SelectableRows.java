package org.vaadin.addons.pagewise.selection;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;

/**
 * Internal, not API: what a {@link Selection} needs to know about the rows of its grid or list.
 *
 * @deprecated Pagewise no longer works through it.
 * @hidden
 */
@Deprecated(since = "1.2")
public interface SelectableRows<T> extends Serializable {
    /** Returns an item's identity. */
    Object getId(T item);

    /** Returns the rows that the browser has, in order. Never fetches. */
    List<T> getShownItems();

    /** Returns the rows of the current page, or nothing where lazy data is not divided into pages. */
    Optional<List<T>> getPageItems();

    /** Returns the index of a shown row in the whole data set. */
    OptionalLong indexOf(T item);

    /** Returns consecutive rows that include those from index {@code first} to {@code last}. */
    List<T> getRowsCovering(long first, long last);

    /** Returns the rows from index {@code first} to {@code last} as they are now, with none taken from those on show. */
    default List<T> readRowsAgain(long first, long last) {
        return getRowsCovering(first, last);
    }

    /** Returns a number that changes with the source, the filter, the identity, the lock rule and every refresh. */
    default long getMatchVersion() {
        return 0;
    }

    /** Returns how items are identified now, in a form that later changes do not reach. */
    default SerializableFunction<T, Object> getIdentity() {
        return this::getId;
    }

    /** Has the rows read again. */
    default void refreshAll() {}

    /** Returns the most rows in a batch. */
    default int getBatchSize() {
        return ScreenState.DEFAULT_BATCH_SIZE;
    }

    /** Returns whether the rows on show are a page, and not a part of something that scrolls. */
    default boolean isPaged() {
        return false;
    }

    /** Returns the number of matching rows, if it is known without counting. */
    OptionalLong getTotal();

    /** Returns the rows that match now, to be read later and from any thread. */
    Matching<T> getMatching();

    /** Returns whether the shown rows answer to the current filter, which they do not while it loads or has failed. */
    boolean showsCurrentFilter();

    /** Returns the component's own rule for which rows can be selected. */
    default Optional<SerializablePredicate<T>> getSelectableRule() {
        return Optional.empty();
    }

    /** Returns the element of the component that shows the rows. */
    default Optional<Element> getHost() {
        return Optional.empty();
    }

    /** Sets who is told about changes. */
    void setObserver(Observer<T> observer);

    /** All rows for one filter. */
    interface Matching<T> extends Serializable {
        /** Streams the rows lazily, in their sort order. */
        Stream<T> stream();

        /** Visits each row once, even if the action deletes or updates the rows it is given. */
        void forEachBatch(Consumer<List<T>> action);

        /** Asks the back end how many there are. */
        long count();
    }

    /** Is told what happens to the rows. */
    interface Observer<T> extends Serializable {
        /** Other rows are shown, or the total has arrived. */
        void rowsShown();

        /** Returns whether a row that is not on show will be selected once it is. */
        default boolean isSelectedOnArrival(T item) {
            return false;
        }

        /** The sort order changed. */
        void sorted();

        /** The filter changed. */
        void filtered();

        /** Everything was refreshed, which may hide a new filter. */
        void refreshed();

        /** Another data provider took over. */
        void replaced();

        /** One item was refreshed. */
        void itemRefreshed(T item);

        /** Items are now identified in another way. */
        void identityChanged();
    }
}
