package org.vaadin.addons.pagewise.internal.pairing;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.scope.HasPagination;

/** Finds the grids and lists without an id that share the closest ancestor with an element. */
final class Nearness implements Serializable {
    private final Map<Element, List<HasPagination>> below = new HashMap<>();

    Nearness(List<HasPagination> owners) {
        Set<Element> ownerElements = owners.stream().map(HasElement::getElement).collect(Collectors.toSet());
        for (HasPagination owner : owners) {
            Element ancestor = owner.getPaginationId().isPresent() ? null : owner.getElement();
            while (ancestor != null) {
                below.computeIfAbsent(ancestor, key -> new ArrayList<>()).add(owner);
                // A grid in a row of another is hidden from the controls of the outer one.
                Element parent = ancestor.getParent();
                ancestor = ownerElements.contains(parent) ? null : parent;
            }
        }
    }

    List<HasPagination> nearestTo(Element element) {
        for (Element ancestor = element; ancestor != null; ancestor = ancestor.getParent()) {
            List<HasPagination> found = below.get(ancestor);
            if (found != null) {
                return found;
            }
        }
        return List.of();
    }
}
