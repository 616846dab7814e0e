package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.vaadin.addons.pagewise.internal.context.OffScreen;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.selection.Selection;

/** What a {@link Selection} needs to know about the rows of its grid or list. */
public interface ComponentRows<T> extends Serializable {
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
    List<T> readRowsAgain(long first, long last);

    /** Returns the data version at which an aspect of the rows last changed. */
    int version(Aspect aspect);

    /** Advances the version for a change that the rows cannot see, such as a new lock rule. */
    void matchChanged();

    /** Tells that a plain grid is about to take another provider. A loader knows that by itself. */
    default void beforeNewProvider() {}

    default Optional<RowTree<T>> tree() {
        return Optional.empty();
    }

    /** Returns how items are identified now, in a form that later changes do not reach. */
    SerializableFunction<T, Object> getIdentity();

    void refreshAll();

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
    RowSet<T> getMatching();

    /** Returns the query, with the place and the ids of the rows on show; in a tree, of the roots. Never fetches. */
    default Optional<ScreenState<T>> screen() {
        return Optional.empty();
    }

    default Optional<WatchedProvider> watch() {
        return Optional.empty();
    }

    default boolean loadsInBackground() {
        return false;
    }

    /** Captures what work on these rows needs on another thread. */
    default OffScreen<T> offScreen() {
        return new OffScreen<>(
                getHost().flatMap(Element::getComponent).orElse(null),
                screen().orElse(null),
                tree().map(RowTree::shownRoots).orElseGet(this::getShownItems),
                loadsInBackground());
    }

    /** Returns whether the shown rows answer to the current filter, which they do not while it loads or has failed. */
    boolean showsCurrentFilter();

    /** Returns the component's own rule for which rows can be selected. */
    Optional<SerializablePredicate<T>> getSelectableRule();

    Optional<Element> getHost();

    void setObserver(Observer<T> observer);

    /** Is told what happens to the rows. */
    interface Observer<T> extends Serializable {
        /** Other rows are shown, or the total has arrived. */
        void rowsShown();

        /** Returns whether a row that is not on show will be selected once it is. */
        boolean isSelectedOnArrival(T item);

        /** The query changed. A refresh may hide a new filter. */
        void changed(QueryChange change);

        /** One item was refreshed. */
        void itemRefreshed(T item);

        /** Items are now identified in another way. */
        void identityChanged();
    }
}
