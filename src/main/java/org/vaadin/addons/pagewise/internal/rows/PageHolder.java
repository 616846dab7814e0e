package org.vaadin.addons.pagewise.internal.rows;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import java.io.Serializable;
import java.util.Optional;

/** The part of a component that keeps {@link NeighbourPages} in the browser. Only a flat grid has one. */
public interface PageHolder extends Serializable {
    /** Returns that of a component. */
    static Optional<PageHolder> of(Component owner) {
        return Optional.ofNullable(ComponentUtil.getData(owner, PageHolder.class));
    }

    /** Returns whether pages of this size can be held. */
    boolean canHold(int itemsPerPage);

    /** Returns the name by which pagers find the component in the browser. */
    String name();

    /** Tells that the neighbours, the page or the options may have changed. */
    void pagesChanged();

    /** Returns whether the page that the browser painted under a token is the one on show now. */
    boolean shows(String token);
}
