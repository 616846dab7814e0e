package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dependency.Uses;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.timepicker.TimePicker;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableSupplier;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** The one popover of a bar, which shows the list of filters or an editor. */
@Uses(TextField.class)
@Uses(Select.class)
@Uses(RadioButtonGroup.class)
@Uses(CheckboxGroup.class)
@Uses(MultiSelectComboBox.class)
@Uses(DatePicker.class)
@Uses(TimePicker.class)
public final class EditorPopover extends Popover {
    private final FilterModel model;
    private final SerializableSupplier<Wording> wording;
    private final Component fallback;

    /** The focus goes to {@code fallback} if applying has removed what opened the editor. */
    public EditorPopover(FilterModel model, SerializableSupplier<Wording> wording, Component fallback) {
        this.model = model;
        this.wording = wording;
        this.fallback = fallback;
        setModal(true);
        setOpenOnClick(false);
        setPosition(PopoverPosition.BOTTOM_START);
        addOpenedChangeListener(event -> {
            if (!isOpened()) {
                clear();
                // Vaadin gives the focus back only if it has opened the popover itself.
                if (event.isFromClient() && getTarget() != null) {
                    focus(getTarget().getElement());
                }
            }
        });
    }

    /** Moves the focus once the popover has opened or closed, which moves it too. A group passes it to a member. */
    public static void focus(Element element) {
        element.executeJs("""
                requestAnimationFrame(() => setTimeout(() =>
                  (this.querySelector('[type=radio]:checked') ?? this.querySelector('input') ?? this).focus()))""");
    }

    /** Offers all filters. Choosing one that is set edits it. */
    public void offerFilters(Component opener) {
        Div list = new Div();
        list.addClassName("pagewise-filter-list");
        for (FilterField field : model.fields()) {
            Element button = Elements.button("pagewise-button")
                    .setAttribute("data-key", field.key())
                    .setText(wording.get().label(field));
            button.addEventListener("click", event -> edit(Chip.forKey(field.key(), model), opener));
            list.getElement().appendChild(button);
        }
        if (list.getElement().getChildCount() > 0) {
            show(
                    list,
                    wording.get().text(PagewiseI18n.Key.FILTER_ADD),
                    opener,
                    list.getElement().getChild(0));
        }
    }

    void edit(Chip chip, Component opener) {
        Wording words = wording.get();
        Editor editor = new Editor(model, chip, words, () -> {
            close();
            // The opener's turn comes last, and passes if it is gone.
            focus(fallback.getElement());
            focus(opener.getElement());
        });
        show(
                editor,
                words.text(PagewiseI18n.Key.FILTER_BY, words.label(model.field(chip.key()))),
                opener,
                editor.first());
    }

    private void show(Component content, String name, Component opener, Element first) {
        clear();
        add(content);
        setAriaLabel(name);
        if (getTarget() != opener) {
            setTarget(opener);
        }
        open();
        focus(first);
    }

    private void clear() {
        getChildren().filter(Editor.class::isInstance).forEach(editor -> ((Editor) editor).release());
        removeAll();
    }
}
