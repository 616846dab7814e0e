package org.vaadin.addons.pagewise.internal.url;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.listbox.ListBoxBase;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.binder.HasValidator;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.provider.HasListDataView;
import com.vaadin.flow.data.provider.ListDataView;
import com.vaadin.flow.dom.Element;
import java.util.Optional;
import java.util.function.Predicate;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.vaadin.FlowInternals;

/** What a user can do with a field. A URL may do no more. */
final class FieldLimits {
    private FieldLimits() {}

    /** A field that is only out of sight, in a collapsed panel, a closed dialog or another tab, is within the user's reach. */
    static boolean isLocked(HasValue<?, ?> field) {
        return field.isReadOnly()
                || (field instanceof Component component
                        && (!component.isVisible()
                                || Elements.upFrom(component.getElement())
                                        .anyMatch(element -> !FlowInternals.isEnabledItself(element)
                                                && (element.equals(component.getElement()) || !mayBeTab(element)))));
    }

    /** Nothing unticks a radio button. Where one is not required, the application may well offer to. */
    static boolean canBeEmptied(HasValue<?, ?> field) {
        return !field.isRequiredIndicatorVisible()
                || !(field instanceof RadioButtonGroup
                        || (field instanceof Select<?> select && !select.isEmptySelectionAllowed()));
    }

    @SuppressWarnings("unchecked") // A field validates its own type of value.
    static <V> boolean isValid(HasValue<?, V> field, V value) {
        return !(field instanceof HasValidator<?> validated)
                || !((HasValidator<V>) validated)
                        .getDefaultValidator()
                        .apply(value, new ValueContext())
                        .isError();
    }

    static <E> boolean isOnOffer(HasValue<?, ?> field, E item) {
        return isEnabled(field, item)
                && FieldLimits.<E>itemsOf(field)
                        .map(items -> items.contains(item))
                        .orElse(true);
    }

    /** Returns a field's items, unless it has none, loads them lazily or takes others too. */
    @SuppressWarnings("unchecked") // The items of a field are of its value's type.
    static <E> Optional<ListDataView<E, ?>> itemsOf(HasValue<?, ?> field) {
        boolean takesOthers =
                field instanceof Component component && component.getElement().getProperty("allowCustomValue", false);
        try {
            return !takesOthers && field instanceof HasListDataView<?, ?> withItems
                    ? Optional.of((ListDataView<E, ?>) withItems.getListDataView())
                    : Optional.empty();
        } catch (IllegalStateException lazyItems) {
            return Optional.empty();
        }
    }

    @SuppressWarnings("unchecked") // As above.
    private static <E> boolean isEnabled(HasValue<?, ?> field, E item) {
        Predicate<?> enabled = null;
        if (field instanceof Select<?> select) {
            enabled = select.getItemEnabledProvider();
        } else if (field instanceof RadioButtonGroup<?> radios) {
            enabled = radios.getItemEnabledProvider();
        } else if (field instanceof CheckboxGroup<?> boxes) {
            enabled = boxes.getItemEnabledProvider();
        } else if (field instanceof ListBoxBase<?, ?, ?> list) {
            enabled = list.getItemEnabledProvider();
        }
        return enabled == null || ((Predicate<E>) enabled).test(item);
    }

    /** A tab sheet disables the content of the tabs that are not selected, and adds it only when they first are. */
    private static boolean mayBeTab(Element element) {
        return element.getParent() == null || element.getParent().getTag().equals("vaadin-tabsheet");
    }
}
