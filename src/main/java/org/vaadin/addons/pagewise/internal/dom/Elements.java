package org.vaadin.addons.pagewise.internal.dom;

import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Small element updates that send nothing when nothing changed. */
public final class Elements {
    private Elements() {}

    /** Returns an element and its ancestors, innermost first. */
    public static Stream<Element> upFrom(Element element) {
        return Stream.iterate(element, Objects::nonNull, Element::getParent);
    }

    public static Element span(String className) {
        return withClass(new Element("span"), className);
    }

    public static Element button(String className) {
        return withClass(new Element("button"), className).setAttribute("type", "button");
    }

    public static void setText(Element element, String text) {
        // Changing the text node sends a third of what replacing it does.
        boolean hasTextNode =
                element.getChildCount() == 1 && element.getChild(0).isTextNode();
        if (!element.getText().equals(text)) {
            (hasTextNode && !text.isEmpty() ? element.getChild(0) : element).setText(text);
        }
    }

    public static void setAttribute(Element element, String name, @Nullable String value) {
        if (value == null) {
            element.removeAttribute(name);
        } else if (!value.equals(element.getAttribute(name))) {
            element.setAttribute(name, value);
        }
    }

    public static void setStyle(Element element, String property, int value) {
        if (!String.valueOf(value).equals(element.getStyle().get(property))) {
            element.getStyle().set(property, String.valueOf(value));
        }
    }

    /** A button that is really disabled would drop the keyboard focus. */
    public static void setUnavailable(Element button, boolean unavailable) {
        setAttribute(button, "aria-disabled", unavailable ? "true" : null);
    }

    /** Makes these the children, in order, and leaves alone those that are in place. */
    public static void setChildren(Element parent, List<Element> children) {
        parent.getChildren().filter(child -> !children.contains(child)).toList().forEach(parent::removeChild);
        for (int i = 0; i < children.size(); i++) {
            if (i >= parent.getChildCount() || !parent.getChild(i).equals(children.get(i))) {
                parent.insertChild(i, children.get(i));
            }
        }
    }

    private static Element withClass(Element element, String className) {
        element.getClassList().add(className);
        return element;
    }
}
