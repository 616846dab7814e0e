package org.vaadin.addons.pagewise.internal.paging;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import org.vaadin.addons.pagewise.model.Pagination;

/** What a URL binding or a saved state needs of the engine: a say in each request, before the rows are loaded. */
public interface LoadCycle extends Serializable {
    static LoadCycle of(Pagination pagination) {
        return PageState.of(pagination);
    }

    /** Runs a task once, before the loader next decides what to fetch. */
    void beforeNextLoad(SerializableRunnable task);

    /** Runs the tasks that wait for a load. */
    void prepareLoad();

    /** Returns to page 1, unless a page was asked for in this request. */
    void resetPage();

    /** From now on, a reset moves away from the page that was asked for in this request. */
    void endRequest();
}
