package org.vaadin.addons.pagewise.scope;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.selection.Gestures;
import org.vaadin.addons.pagewise.internal.shells.SelectableRowsAdapter;
import org.vaadin.addons.pagewise.selection.SelectableRows;
import org.vaadin.addons.pagewise.selection.Selection;

/**
 * Internal, not API: creates a component's selection from the defaults, and feeds it the browser's gestures.
 *
 * @deprecated Use {@link Selection#click} within {@link Selection#runAsUser}.
 * @hidden
 */
@Deprecated(since = "1.2")
public final class SelectionInput {
    private SelectionInput() {}

    /** Creates a selection. */
    public static <T> Selection<T> connect(
            Component host, SelectableRows<T> rows, SerializableFunction<String, Optional<T>> shownItemByKey) {
        return Gestures.connect(host, new SelectableRowsAdapter<>(rows), shownItemByKey);
    }

    /** Runs a user's action. Past the limit the user is told so. */
    public static void runAsUser(Component host, Selection<?> selection, SerializableRunnable action) {
        Gestures.runAsUser(host, selection, action);
    }

    /** Selects the page, or deselects it if all of it is selected. */
    public static void togglePage(Selection<?> selection) {
        Gestures.togglePage(selection);
    }

    /** Returns its argument if that can be a class or part name. */
    public static String checkName(String name) {
        return Gestures.checkName(name);
    }

    /**
     * Internal, not API: a click or key press that selects.
     *
     * @hidden
     */
    @DomEvent("pagewise-select")
    public static final class GestureEvent extends ComponentEvent<Component> {
        private static final String RELAYED = GestureEvent.class.getName() + ".relayed";

        private final Gestures.@Nullable Reported gesture;

        /** Creates an event for the rows that are on show now. */
        public GestureEvent(Component source, boolean fromClient, @Nullable String key, @Nullable String gesture) {
            this(source, fromClient, key, gesture, null);
        }

        /** Creates an event that selects once it is fired on its source. */
        public GestureEvent(
                Component source,
                boolean fromClient,
                @Nullable String key,
                @Nullable String gesture,
                @Nullable String rowsVersion) {
            super(source, fromClient);
            this.gesture = new Gestures.Reported(source, fromClient, key, gesture, rowsVersion);
            if (ComponentUtil.getData(source, RELAYED) == null) {
                ComponentUtil.setData(
                        source, RELAYED, ComponentUtil.addListener(source, GestureEvent.class, GestureEvent::relay));
            }
        }

        /** Is called by Flow for a gesture in the browser, which the selection hears by itself. */
        public GestureEvent(Component source, boolean fromClient) {
            super(source, fromClient);
            gesture = null;
        }

        private void relay() {
            if (gesture != null) {
                ComponentUtil.fireEvent(getSource(), gesture);
            }
        }
    }
}
