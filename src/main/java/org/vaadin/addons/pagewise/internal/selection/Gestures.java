package org.vaadin.addons.pagewise.internal.selection;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.paging.PageHolder;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.PageSelectionState;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionLimitException;

/** Creates a component's selection from the defaults, and feeds it the browser's gestures. */
public final class Gestures {
    private static final String ROWS_VERSION = "data-pagewise-rows";

    private Gestures() {}

    /**
     * Creates a selection.
     *
     * @param shownItemByKey finds a row on show by the browser's key; it has nothing for a stale or unknown key
     */
    public static <T> Selection<T> connect(
            Component host, ComponentRows<T> rows, SerializableFunction<String, Optional<T>> shownItemByKey) {
        PagewiseDefaults defaults = PagewiseDefaults.inForce(host);
        Selection<T> selection = SelectionAccess.get().create(rows);
        selection.setMode(defaults.getClickMode());
        selection.setCleanupStrategy(defaults.getCleanupStrategy());
        host.getElement()
                .setAttribute(ROWS_VERSION, SelectionEngine.of(selection).rowsVersion());
        selection.addStateChangeListener(() -> host.getElement()
                .setAttribute(ROWS_VERSION, SelectionEngine.of(selection).rowsVersion())
                .setAttribute("data-pagewise-no-row-clicks", !selection.isRowClickSelects()));
        ComponentUtil.addListener(host, Reported.class, event -> {
            boolean reachesAllRows = !rows.isPaged() && event.isAboutThePage();
            if (event.rowsVersion == null
                    || wasPaintedAhead(host, event.rowsVersion)
                    || SelectionEngine.of(selection).acceptsGesture(event.rowsVersion, reachesAllRows)) {
                runAsUser(host, selection, () -> apply(event, selection, shownItemByKey));
            }
        });
        return selection;
    }

    /** Runs a user's action. Past the limit the user is told so, since nothing is broken. */
    public static void runAsUser(Component host, Selection<?> selection, SerializableRunnable action) {
        // Listeners run after the action, so a limit that one of them meets is its failure and no refusal.
        selection.runAsUser(() -> {
            try {
                action.run();
            } catch (SelectionLimitException tooLarge) {
                Notification.show(
                        Texts.of(host, List.of()).get(PagewiseI18n.Key.SELECTION_TOO_LARGE, Selection.MAX_ITEMS));
            }
        });
    }

    /** Selects the page, or deselects it if all of it is selected. */
    public static void togglePage(Selection<?> selection) {
        if (selection.getPageState() == PageSelectionState.ALL) {
            selection.deselectPage();
        } else {
            selection.selectPage();
        }
    }

    /** Returns its argument if that can be a class or part name. */
    public static String checkName(String name) {
        if (!requireNonNull(name, "name is null").matches("\\S+")) {
            throw new IllegalArgumentException("The name must be one word, but was '" + name + "'");
        }
        return name;
    }

    /** Until the server has answered an instant turn, a gesture carries the token of the page that was painted. */
    private static boolean wasPaintedAhead(Component host, String token) {
        return PageHolder.of(host).filter(holder -> holder.shows(token)).isPresent();
    }

    private static <T> void apply(
            Reported event, Selection<T> selection, SerializableFunction<String, Optional<T>> items) {
        if ("SELECT_PAGE".equals(event.gesture)) {
            selection.selectPage();
        } else if ("TOGGLE_PAGE".equals(event.gesture)) {
            togglePage(selection);
        } else if (event.key != null) {
            Optional<T> item = items.apply(event.key);
            Stream.of(Gesture.values())
                    .filter(gesture -> gesture.name().equals(event.gesture))
                    // No key makes these two.
                    .filter(gesture ->
                            selection.isRowClickSelects() || (gesture != Gesture.PLAIN && gesture != Gesture.CTRL))
                    .forEach(gesture -> item.ifPresent(clicked -> selection.click(clicked, gesture)));
        }
    }

    /** A click or key press that selects. Public because Flow creates it by reflection. */
    @DomEvent("pagewise-select")
    public static final class Reported extends ComponentEvent<Component> {
        private final @Nullable String key;
        private final @Nullable String gesture;

        private final @Nullable String rowsVersion;

        public Reported(
                Component source,
                boolean fromClient,
                @EventData("event.detail.key") @Nullable String key,
                @EventData("event.detail.gesture") @Nullable String gesture,
                @EventData("element.dataset.pagewiseAhead??element.dataset.pagewiseRows") @Nullable
                        String rowsVersion) {
            super(source, fromClient);
            this.key = key;
            this.gesture = gesture;
            this.rowsVersion = rowsVersion;
        }

        private boolean isAboutThePage() {
            return "SELECT_PAGE".equals(gesture) || "TOGGLE_PAGE".equals(gesture);
        }
    }
}
