package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** The chips of a bar. Their elements are kept while their key is, so that the focus stays. */
public final class Chips extends Div {
    private final FilterModel model;
    private final EditorPopover popover;
    private final Component afterRemoval;
    private final List<View> views = new ArrayList<>();

    public Chips(FilterModel model, EditorPopover popover, Component afterRemoval) {
        this.model = model;
        this.popover = popover;
        this.afterRemoval = afterRemoval;
        addClassName("pagewise-filter-chips");
    }

    public void draw(Wording wording) {
        List<View> unused = new ArrayList<>(views);
        views.clear();
        for (Chip chip : Chip.of(model)) {
            View view = unused.stream()
                    .filter(each -> each.chip.key().equals(chip.key()))
                    .findFirst()
                    .orElseGet(() -> new View(chip));
            unused.remove(view);
            view.draw(chip, wording);
            views.add(view);
        }
        Elements.setChildren(
                getElement(), views.stream().map(view -> view.element).toList());
    }

    private final class View implements Serializable {
        private final Element element = Elements.span("pagewise-filter-chip");
        private final Element text = new Element("span");
        private final Element remove = Elements.button("pagewise-button").setAttribute("data-remove", true);
        private Chip chip;

        View(Chip first) {
            chip = first;
            if (first.key().isEmpty()) {
                element.appendChild(text);
            } else {
                NativeButton edit = new NativeButton();
                edit.addClassName("pagewise-button");
                edit.getElement()
                        .setAttribute("type", "button")
                        .setAttribute("aria-haspopup", "dialog")
                        .appendChild(text);
                edit.addClickListener(event -> popover.edit(chip, edit));
                element.setAttribute("data-key", first.key()).appendChild(edit.getElement());
            }
            element.appendChild(remove);
            remove.addEventListener("click", event -> {
                EditorPopover.focus(afterRemoval.getElement());
                model.set(chip.replaceIn(model.value(), RowFilter.all()), FilterModel.Change.SET);
            });
        }

        void draw(Chip now, Wording wording) {
            chip = now;
            String words = wording.of(now);
            Elements.setText(text, words);
            Elements.setAttribute(text, "title", words);
            Elements.setAttribute(remove, "aria-label", wording.text(PagewiseI18n.Key.FILTER_REMOVE, words));
        }
    }
}
