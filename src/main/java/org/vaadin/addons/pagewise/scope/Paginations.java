package org.vaadin.addons.pagewise.scope;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import org.vaadin.addons.pagewise.internal.pairing.PagerPairing;
import org.vaadin.addons.pagewise.model.Pagination;

/** Access to the paginations of a UI. */
public final class Paginations {
    private Paginations() {}

    /**
     * Returns the pagination of each attached grid and list, in attach order. It follows attach, detach and every state
     * change, and lives as long as the UI: remove your listeners when your view is detached.
     */
    public static Multiton<HasPagination, Pagination> of(UI ui) {
        return PagerPairing.of(requireNonNull(ui, "ui is null")).paginations();
    }
}
