package org.vaadin.addons.pagewise.internal.list;

import com.vaadin.flow.dom.Element;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts an element's children in order with the fewest moves, since an element that is moved loses the focus. */
final class Children {
    private Children() {}

    /** Makes {@code wanted} the children from {@code offset} on. Other children must lie outside that run. */
    static void arrange(Element parent, int offset, List<Element> wanted) {
        Map<Element, Integer> places = new HashMap<>();
        parent.getChildren().forEach(child -> places.put(child, places.size()));
        List<Element> present = wanted.stream().filter(places::containsKey).toList();
        Set<Element> staying = longestRunInOrder(present, places);
        present.stream().filter(child -> !staying.contains(child)).forEach(Element::removeFromParent);
        for (int i = 0; i < wanted.size(); i++) {
            if (!staying.contains(wanted.get(i))) {
                parent.insertChild(offset + i, wanted.get(i));
            }
        }
    }

    /** The longest subsequence whose places increase. */
    private static Set<Element> longestRunInOrder(List<Element> elements, Map<Element, Integer> places) {
        int[] lowestEnd = new int[elements.size()];
        int[] runLength = new int[elements.size()];
        int longest = 0;
        for (int i = 0; i < elements.size(); i++) {
            int place = places.getOrDefault(elements.get(i), 0);
            int found = Arrays.binarySearch(lowestEnd, 0, longest, place);
            int shorter = found < 0 ? -found - 1 : found;
            lowestEnd[shorter] = place;
            runLength[i] = shorter + 1;
            longest = Math.max(longest, runLength[i]);
        }
        Set<Element> run = new HashSet<>();
        for (int i = elements.size() - 1; i >= 0; i--) {
            if (runLength[i] == longest - run.size()) {
                run.add(elements.get(i));
            }
        }
        return run;
    }
}
