package org.vaadin.addons.pagewise.internal.list;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.selection.Gestures;
import org.vaadin.addons.pagewise.internal.vaadin.FlowInternals;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionType;

/** Shows a selection on a list's items, and takes the user's gestures. */
public final class ListSelection<T> implements Serializable {
    private static final String GIVEN_NAME = ListSelection.class.getName() + ".name";

    private final Selection<T> selection;
    private final Component list;
    private final ItemContainer<T> container;
    private SelectionType type;
    private String className;
    private boolean hasOwnCheckboxes;
    private @Nullable ItemLabelGenerator<T> itemLabels;

    public ListSelection(Component list, ItemContainer<T> container, ComponentRows<T> rows) {
        this.list = list;
        this.container = container;
        PagewiseDefaults defaults = PagewiseDefaults.inForce(list);
        type = defaults.getSelectionType();
        className = defaults.getSelectedName();
        selection = Gestures.connect(list, rows, this::findShown);
        list.addAttachListener(event -> connectBrowser());
        if (list.isAttached()) {
            connectBrowser();
        }
    }

    static void removeCheckbox(RenderedItem<?> entry) {
        Element box = entry.checkbox;
        if (box != null) {
            outermost(box).removeFromParent();
            entry.checkbox = null;
        }
    }

    private static Element outermost(Element box) {
        Element parent = box.getParent();
        return parent != null && parent.hasAttribute("data-pagewise-checkbox-cell") ? parent : box;
    }

    public Selection<T> selection() {
        return selection;
    }

    /** Without checkboxes, only the roles of a list box can tell what is selected. */
    public boolean isListBox() {
        return type == SelectionType.BASIC && !hasOwnCheckboxes;
    }

    public void adopt(Checkbox checkbox) {
        checkbox.getElement().setAttribute("data-pagewise-checkbox", true);
        ComponentUtil.setData(checkbox, ListSelection.class.getName(), this);
        hasOwnCheckboxes = true;
    }

    public void setType(SelectionType type) {
        this.type = type;
    }

    public void setItemLabels(ItemLabelGenerator<T> labels) {
        itemLabels = labels;
    }

    public void setClassName(String name) {
        container
                .rendered()
                .forEach(
                        entry -> entry.roots.forEach(root -> root.getClassList().remove(className)));
        className = name;
    }

    public void draw(Texts texts) {
        for (RenderedItem<T> entry : container.rendered()) {
            boolean selected = selection.isSelected(entry.item);
            boolean locked = !selection.isSelectable(entry.item);
            for (Element root : entry.roots) {
                root.setAttribute("data-pagewise-key", entry.key).setAttribute("data-selected", selected);
                root.getClassList().set(className, selected);
            }
            String label = itemLabels == null
                    ? texts.get(PagewiseI18n.Key.SELECT_ROW)
                    : texts.get(PagewiseI18n.Key.SELECT_NAMED_ROW)
                            .replace("{0}", String.valueOf(itemLabels.apply(entry.item)));
            List<Checkbox> own = hasOwnCheckboxes
                    ? entry.roots.stream().flatMap(this::ownCheckboxesIn).toList()
                    : List.of();
            if (!own.isEmpty()) {
                own.forEach(box -> drawOwn(box, selected, locked, label));
            } else if (isListBox()) {
                removeCheckbox(entry);
                entry.first()
                        .setAttribute("aria-selected", String.valueOf(selected))
                        .setAttribute("tabindex", "-1");
                entry.first().setAttribute("aria-disabled", String.valueOf(locked));
            } else {
                entry.first().removeAttribute("aria-selected").removeAttribute("aria-disabled");
                Element box = checkbox(entry).setProperty("checked", selected);
                box.setAttribute("aria-label", label);
                box.setAttribute("disabled", locked);
            }
        }
    }

    private Stream<Checkbox> ownCheckboxesIn(Element element) {
        if (element.getComponent().orElse(null) instanceof Checkbox box) {
            return ComponentUtil.getData(box, ListSelection.class.getName()) == this ? Stream.of(box) : Stream.empty();
        }
        return element.isTextNode() ? Stream.empty() : element.getChildren().flatMap(this::ownCheckboxesIn);
    }

    private static void drawOwn(Checkbox box, boolean selected, boolean locked, String label) {
        box.setValue(selected);
        if (FlowInternals.isEnabledItself(box.getElement()) == locked) {
            box.setEnabled(!locked);
        }
        // The name that was given here follows its row, and the application's own stays.
        boolean unnamed =
                box.getAriaLabel().isEmpty() || box.getAriaLabel().get().equals(ComponentUtil.getData(box, GIVEN_NAME));
        if (unnamed && Objects.requireNonNullElse(box.getLabel(), "").isEmpty()) {
            box.setAriaLabel(label);
            ComponentUtil.setData(box, GIVEN_NAME, label);
        }
    }

    private Element checkbox(RenderedItem<T> entry) {
        // An updater may have emptied the element that held it.
        if (entry.checkbox == null || outermost(entry.checkbox).getParent() == null) {
            Element box =
                    new Element("input").setAttribute("type", "checkbox").setAttribute("data-pagewise-checkbox", true);
            boolean inRow = entry.first().getTag().equals("tr");
            entry.first()
                    .insertChild(
                            0,
                            inRow
                                    ? new Element("td")
                                            .setAttribute("data-pagewise-checkbox-cell", true)
                                            .appendChild(box)
                                    : box);
            entry.checkbox = box;
        }
        return entry.checkbox;
    }

    private Optional<T> findShown(String key) {
        return container.rendered().stream()
                .filter(entry -> entry.key.equals(key))
                .map(entry -> entry.item)
                .findFirst();
    }

    private void connectBrowser() {
        list.getElement().executeJs("Pagewise.selectInList(this)");
    }
}
