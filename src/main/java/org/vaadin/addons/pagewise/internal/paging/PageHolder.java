package org.vaadin.addons.pagewise.internal.paging;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import java.io.Serializable;
import java.util.Optional;

/** All that the engine knows of instant turns: the part of a flat grid that keeps pages in the browser. */
public interface PageHolder extends Serializable {
    static Optional<PageHolder> of(Component owner) {
        return Optional.ofNullable(ComponentUtil.getData(owner, PageHolder.class));
    }

    boolean canHold(int itemsPerPage);

    /** Returns the name by which pagers find the component in the browser. */
    String name();

    /** Tells that the neighbours, the page or the options may have changed. */
    void pagesChanged();

    /** Forgets all that is held, as Grid is about to send its rows again. */
    void discard();

    /** Returns whether the page that the browser painted under a token is the one on show now. */
    boolean shows(String token);
}
