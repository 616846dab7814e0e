package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What Flow takes the browser's URL to be. By itself it learns of navigations only. */
public final class FlowLocation {
    private FlowLocation() {}

    public static void checkSupported() {
        HiddenMember.require(HiddenMember.VIEW_LOCATION, HiddenMember.SET_LOCATION_FOR_REFRESH);
    }

    /** Replaces some query parameters, and returns the new location. A parameter without values is removed. */
    public static Location update(UI ui, Map<String, List<String>> changes) {
        Location active = ui.getActiveViewLocation();
        Map<String, List<String>> parameters =
                new HashMap<>(active.getQueryParameters().getParameters());
        parameters.putAll(changes);
        parameters.values().removeIf(List::isEmpty);
        Location updated = new Location(active.getSegments(), new QueryParameters(parameters));
        HiddenMember.VIEW_LOCATION.write(ui.getInternals(), updated);
        ui.getInternals().setLocationForRefresh(updated);
        return updated;
    }

    /** Returns whether the coming response has a {@code pushState} or {@code replaceState}, for either router. */
    public static boolean isBeingSet(UI ui) {
        return Stream.of("'vaadin-navigate'", "history.pushState", "history.replaceState")
                .anyMatch(ui.getInternals()::containsPendingJavascript);
    }
}
