package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds a column of cards while the grid is narrow. The style sheet hides the other cells, so that the application's
 * columns keep their own visibility, for sorting, exports and saved state.
 */
public final class CardLayout<T> implements Serializable {
    public static final int DEFAULT_BREAKPOINT = 600;

    private final Grid<T> grid;
    private @Nullable Renderer<T> renderer;
    private Grid.@Nullable Column<T> column;
    private @Nullable Registration registration;
    private int breakpoint;

    public CardLayout(Grid<T> grid) {
        this.grid = grid;
    }

    public void set(@Nullable Renderer<T> newRenderer, int belowWidth) {
        if (belowWidth < 1) {
            throw new IllegalArgumentException("The width must be at least 1, but was " + belowWidth);
        }
        show(false);
        if (column != null && newRenderer != null) {
            column.setRenderer(newRenderer);
        }
        renderer = newRenderer;
        breakpoint = newRenderer == null ? 0 : belowWidth;
        if (registration == null) {
            registration = Registration.combine(
                    ComponentUtil.addListener(
                            grid,
                            Narrow.class,
                            event -> show(event.narrow),
                            listener -> listener.allowInert().setDisabledUpdateMode(DisabledUpdateMode.ALWAYS)),
                    grid.addAttachListener(event -> watch()));
        }
        watch();
    }

    private void watch() {
        if (grid.isAttached()) {
            grid.getElement().executeJs("Pagewise.watchWidth(this, $0)", breakpoint);
        }
    }

    /** The column is hidden and not removed, because removing one makes the browser drop the grid's sort. */
    private void show(boolean narrow) {
        if (column != null && !grid.getColumns().contains(column)) {
            column = null;
        }
        if (narrow && renderer != null && column == null) {
            column = addColumn(renderer);
        }
        boolean shown = narrow && renderer != null;
        if (column != null) {
            column.setVisible(shown);
        }
        grid.getElement().setAttribute("data-pagewise-cards", shown);
    }

    private Grid.Column<T> addColumn(Renderer<T> cards) {
        Grid.Column<T> added = grid.addColumn(cards)
                .setWidth("0")
                .setPartNameGenerator(item -> "pagewise-card")
                .setHeaderPartName("pagewise-card")
                .setFooterPartName("pagewise-card");
        // setColumns and removeAllColumns are meant for the data columns.
        added.addDetachListener(event -> {
            if (column == added) {
                watch();
            }
        });
        List<Grid.Column<T>> order = new ArrayList<>(grid.getColumns());
        order.remove(added);
        order.add(
                grid.getSelectionModel() instanceof GridSelectionBridge<T> bridge
                        ? order.indexOf(bridge.checkboxes()) + 1
                        : 0,
                added);
        grid.setColumnOrder(order);
        return added;
    }

    /** Public only because Flow creates it by reflection. */
    @DomEvent("pagewise-narrow")
    public static final class Narrow extends ComponentEvent<Component> {
        private final boolean narrow;

        public Narrow(Component source, boolean fromClient, @EventData("event.detail") boolean narrow) {
            super(source, fromClient);
            this.narrow = narrow;
        }
    }
}
