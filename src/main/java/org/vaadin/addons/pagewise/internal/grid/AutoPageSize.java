package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.scope.HasPagination;

/** Sets a grid's page size to the number of rows that the browser says will fit. */
public final class AutoPageSize implements Serializable {
    private final Grid<?> grid;
    private final HasPagination paged;
    private final PageScroller scroller;
    private @Nullable Registration registration;
    private boolean measured;

    <G extends Grid<?> & HasPagination> AutoPageSize(G grid, PageScroller scroller) {
        paged = grid;
        this.scroller = scroller;
        this.grid = grid;
    }

    public boolean isEnabled() {
        return registration != null;
    }

    public void setEnabled(boolean enabled) {
        if (enabled && registration == null) {
            measured = false;
            // A measurement is no user input, and is made only once: it must get past a modal dialog and a disabled
            // view.
            registration = Registration.combine(
                    ComponentUtil.addListener(
                            grid,
                            Fit.class,
                            event -> fit(event.rows),
                            listener -> listener.allowInert().setDisabledUpdateMode(DisabledUpdateMode.ALWAYS)),
                    grid.addAttachListener(event -> watch(true)));
            watch(true);
        } else if (!enabled && registration != null) {
            registration.remove();
            registration = null;
            watch(false);
        }
    }

    private void watch(boolean on) {
        if (grid.isAttached()) {
            grid.getElement().executeJs("Pagewise.watchHeight(this, $0)", on);
        }
    }

    private void fit(int rows) {
        if (rows < 1 || grid.isAllRowsVisible()) {
            return;
        }
        // Before the first measurement, a page number (from a URL, say) was meant for the fitted size.
        int page = paged.getCurrentPage();
        paged.setItemsPerPage(Math.min(rows, PageCommunicator.WINDOW));
        if (!measured && !scroller.keepsToARow()) {
            paged.setCurrentPage(page);
        }
        measured = true;
    }

    /** Public only because Flow creates it by reflection. */
    @DomEvent("pagewise-fit")
    public static final class Fit extends ComponentEvent<Component> {
        private final int rows;

        public Fit(Component source, boolean fromClient, @EventData("event.detail") int rows) {
            super(source, fromClient);
            this.rows = rows;
        }
    }
}
