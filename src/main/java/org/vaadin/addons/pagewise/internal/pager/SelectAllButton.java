package org.vaadin.addons.pagewise.internal.pager;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.function.SerializableRunnable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.selection.Selection;

/** The bar's "Select all". A click carries the version of the rows that the button was drawn for. */
public final class SelectAllButton extends Component {
    public SelectAllButton(Selection<?> selection, SerializableRunnable onClick) {
        super(Elements.button("pagewise-button").setAttribute("data-select-all", true));
        addListener(Click.class, event -> {
            if (event.rowsVersion == null || SelectionEngine.of(selection).acceptsGesture(event.rowsVersion, true)) {
                onClick.run();
            }
        });
    }

    public void drawFor(Selection<?> selection) {
        Elements.setAttribute(
                getElement(),
                "data-pagewise-rows",
                SelectionEngine.of(selection).rowsVersion());
    }

    /** Public only because Flow creates it by reflection. */
    @DomEvent("click")
    public static final class Click extends ComponentEvent<Component> {
        private final @Nullable String rowsVersion;

        public Click(
                Component source,
                boolean fromClient,
                @EventData("element.dataset.pagewiseRows") @Nullable String rowsVersion) {
            super(source, fromClient);
            this.rowsVersion = rowsVersion;
        }
    }
}
