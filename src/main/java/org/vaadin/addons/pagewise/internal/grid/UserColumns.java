package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;

/** A grid's columns as its user knows them: by their headers, and as hidden by choice and not by the application. */
public final class UserColumns {
    private static final String HIDDEN_BY_USER = UserColumns.class.getName();

    private UserColumns() {}

    /** Returns the text of a column's header, unless it has none. */
    public static Optional<String> headerOf(Grid.Column<?> column) {
        return Optional.ofNullable(column.getHeaderText())
                .or(() -> Optional.ofNullable(column.getHeaderComponent())
                        .map(header -> header.getElement().getTextRecursively()))
                .filter(text -> !text.isBlank());
    }

    /** Returns whether a column shows, or would if the user had not hidden it. */
    public static boolean isForUser(Grid.Column<?> column) {
        return column.isVisible() || ComponentUtil.getData(column, HIDDEN_BY_USER) != null;
    }

    /** Shows or hides a column for the user, and tells the grid's listeners. */
    public static void setVisible(Grid.Column<?> column, boolean visible) {
        if (visible != column.isVisible()) {
            ComponentUtil.setData(column, HIDDEN_BY_USER, visible ? null : true);
            column.setVisible(visible);
            ComponentUtil.fireEvent(column.getGrid(), new Change(column.getGrid()));
        }
    }

    /** Vaadin has no event for a column's visibility. */
    public static Registration addListener(Grid<?> grid, SerializableRunnable listener) {
        return ComponentUtil.addListener(grid, Change.class, event -> listener.run());
    }

    private static final class Change extends ComponentEvent<Component> {
        Change(Component grid) {
            super(grid, false);
        }
    }
}
