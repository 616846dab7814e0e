package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.StateNode;

/**
 * The public members of Flow's internal packages that Pagewise calls. {@link ResponseTask} and {@link FlowLocation} have
 * the rest. {@code VirtualRepeat} also carries {@code @AllowInert}, without which it would not draw behind a dialog.
 */
public final class FlowInternals {
    private FlowInternals() {}

    /** Returns what was set on the component itself, where {@code isEnabled} also asks its ancestors. */
    public static boolean isEnabledItself(Element element) {
        return element.getNode().isEnabledSelf();
    }

    /** Loads the files that a class names, although no instance of it is attached. */
    public static void loadFilesOf(Class<? extends Component> type, UI ui) {
        ui.getInternals().addComponentDependencies(type);
    }

    /** Returns what a communicator's constructor takes. */
    public static StateNode nodeOf(Component component) {
        return component.getElement().getNode();
    }
}
