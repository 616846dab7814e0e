package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** Puts a button beside the header of each column that has a filter, and takes it away again. */
public final class HeaderButtons implements Serializable {
    private final FilterModel model;
    private final EditorPopover popover;
    private final Map<String, Header> headers = new HashMap<>();

    public HeaderButtons(FilterModel model, EditorPopover popover) {
        this.model = model;
        this.popover = popover;
    }

    public void draw(Wording wording, boolean enabled) {
        for (FilterField field : model.fields()) {
            Grid.Column<?> column = FilterLabels.columnOf(model, field).orElse(null);
            // The application may have set another header since.
            if (column != null && !(column.getHeaderComponent() instanceof Header)) {
                headers.put(field.key(), new Header(column, field.key()));
            }
            Header header = headers.get(field.key());
            if (header != null) {
                boolean active = Node.mentions(model.value(), field.key());
                header.button.setEnabled(enabled);
                header.button.getElement().setAttribute("data-active", active);
                Elements.setAttribute(
                        header.button.getElement(),
                        "aria-label",
                        wording.text(
                                active ? PagewiseI18n.Key.FILTER_CHANGE : PagewiseI18n.Key.FILTER_BY,
                                wording.label(field)));
            }
        }
    }

    public void remove() {
        headers.values().forEach(Header::restore);
        headers.clear();
    }

    /** The button has no text, so that an export still finds the column's name here. */
    private final class Header extends Span {
        private final NativeButton button = new NativeButton();
        private final Grid.Column<?> column;
        private final @Nullable String ownText;
        private final @Nullable Component ownComponent;

        Header(Grid.Column<?> column, String key) {
            this.column = column;
            ownText = column.getHeaderText();
            ownComponent = column.getHeaderComponent();
            column.setHeader(this);
            addClassName("pagewise-filter-header");
            button.addClassName("pagewise-button");
            button.getElement()
                    .setAttribute("type", "button")
                    .setAttribute("aria-haspopup", "dialog")
                    .setAttribute("data-key", key);
            // Or the click would sort the column too.
            button.getElement()
                    .addEventListener("click", event -> popover.edit(Chip.forKey(key, model), button))
                    .preventDefault()
                    .stopPropagation();
            add(ownComponent == null ? new Span(Objects.requireNonNullElse(ownText, "")) : ownComponent, button);
        }

        void restore() {
            if (column.getHeaderComponent() != this) {
                return;
            }
            if (ownComponent == null) {
                column.setHeader(ownText);
            } else {
                remove(ownComponent);
                column.setHeader(ownComponent);
            }
        }
    }
}
