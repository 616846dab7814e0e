package org.vaadin.addons.pagewise.internal.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.Rendering;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;

/**
 * Draws each row as a card while the grid is narrow. The cards are a column that only the browser knows of, and the style
 * sheet hides the other cells. So Grid's column API, sorting, exports and saved state never meet them.
 */
public final class CardLayout<T> implements Serializable {
    public static final int DEFAULT_BREAKPOINT = 600;
    static final String SHOWN = "data-pagewise-cards";

    private final Grid<T> grid;
    private final ResponseTask placing;
    private @Nullable Renderer<T> renderer;
    private @Nullable Element column;
    private @Nullable Rendering<T> rendering;
    private @Nullable Registration generating;
    private boolean listening;
    private int breakpoint;

    public CardLayout(Grid<T> grid) {
        this.grid = grid;
        placing = new ResponseTask(grid.getElement(), this::place);
    }

    public void set(@Nullable Renderer<T> newRenderer, int belowWidth) {
        if (belowWidth < 1) {
            throw new IllegalArgumentException("The width must be at least 1, but was " + belowWidth);
        }
        show(false);
        if (rendering != null) {
            rendering.getRegistration().remove();
            rendering = null;
        }
        renderer = newRenderer;
        breakpoint = newRenderer == null ? 0 : belowWidth;
        if (!listening) {
            listening = true;
            ComponentUtil.addListener(
                    grid,
                    Narrow.class,
                    event -> show(event.narrow),
                    listener -> listener.allowInert().setDisabledUpdateMode(DisabledUpdateMode.ALWAYS));
            grid.addAttachListener(event -> watch());
            // Grid puts its own columns after the cards when it orders them.
            grid.addColumnReorderListener(event -> placing.request());
        }
        watch();
    }

    private void watch() {
        grid.getUI().ifPresent(ui -> {
            ui.getPage().addJavaScript("context://pagewise/cards.js");
            grid.getElement().executeJs("Pagewise.watchWidth(this, $0)", breakpoint);
        });
    }

    /** The column is hidden and not removed, because removing one makes the browser drop the grid's sort. */
    private void show(boolean narrow) {
        boolean shown = narrow && renderer != null;
        if (shown == grid.getElement().hasAttribute(SHOWN)) {
            return;
        }
        if (narrow && renderer != null) {
            column = column != null ? column : newColumn();
            place();
            rendering = rendering != null
                    ? rendering
                    : renderer.render(column, grid.getDataCommunicator().getKeyMapper());
            generating =
                    rendering.getDataGenerator().map(grid::addDataGenerator).orElse(null);
        } else if (generating != null) {
            generating.remove();
            generating = null;
        }
        requireNonNull(column).setAttribute("hidden", !shown);
        grid.getElement().setAttribute(SHOWN, shown);
        PageCommunicator.resendRows(grid);
    }

    private Element newColumn() {
        Element cards = new Element("vaadin-grid-column")
                .setAttribute("data-pagewise-card", true)
                .setAttribute("width", "0");
        Element sort = new CardSort<>(grid).getElement();
        cards.appendVirtualChild(sort);
        cards.addAttachListener(event -> cards.executeJs("Pagewise.showInHeader(this, $0)", sort));
        return cards;
    }

    /** First, or after the checkboxes if those stand alone, since the arrow keys cannot pass a hidden cell. */
    private void place() {
        Element host = grid.getElement();
        if (column == null) {
            return;
        }
        Element checkboxes = grid.getSelectionModel() instanceof GridSelectionBridge<T> bridge
                ? bridge.checkboxes().getElement().setAttribute("data-pagewise-checkboxes", true)
                : null;
        Element first = host.getChildren()
                .filter(child -> child.getTag().startsWith("vaadin-grid-") && !child.equals(column))
                .findFirst()
                .orElse(null);
        Element leaf = first;
        while (leaf != null && leaf.getTag().endsWith("-group") && leaf.getChildCount() == 1) {
            leaf = leaf.getChild(0);
        }
        boolean second =
                leaf != null && (leaf.equals(checkboxes) || leaf.getTag().endsWith("-selection-column"));
        List<Element> others =
                host.getChildren().filter(child -> !child.equals(column)).toList();
        int index = second ? others.indexOf(first) + 1 : 0;
        if (host.indexOfChild(column) != index) {
            column.removeFromParent();
            host.insertChild(index, column);
        }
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
