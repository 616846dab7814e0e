package org.vaadin.addons.pagewise.internal.rows;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;

/** What a grid's loader has read around the page on show, so that the browser can hold it. */
public interface NeighbourPages<T> extends Serializable {
    /** Returns those of a component that has a page loader. */
    @SuppressWarnings("unchecked")
    static <T> NeighbourPages<T> of(Component owner) {
        return requireNonNull(ComponentUtil.getData(owner, NeighbourPages.class));
    }

    /** Returns the page on show, if instant turns are on and possible. */
    Optional<LoadedPage<T>> shown();

    /** Returns the pages before and after it, as far as they are read and young enough. */
    List<LoadedPage<T>> neighbours();

    /** Returns how much longer a page is good for. */
    int millisLeft(LoadedPage<T> page);

    /** Runs renderers while grid and pagination answer as they will once a neighbour is on show. */
    <R> R asIfShown(LoadedPage<T> page, Supplier<R> work);

    /** Returns whether the component's own selection will have a row once its page is on show. */
    boolean isSelectedOnArrival(T item);

    /** Puts a neighbour on show now, and not just before the response, if the user has turned to it. */
    void completeTurn();

    /** Drops the neighbours, and has them read again. */
    void discard();
}
