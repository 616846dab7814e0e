package org.vaadin.addons.pagewise.controls;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.SortKeys;
import org.vaadin.addons.pagewise.internal.grid.UserColumns;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * A button that lets the user show and hide a grid's columns. It offers each column that has a header text, except those
 * that your code has hidden. A {@code ViewState} saves the choice for the columns that have a key.
 *
 * <pre>{@code
 * add(new ColumnChooser(grid), grid);
 * }</pre>
 */
@Tag("pagewise-column-chooser")
@StyleSheet("context://pagewise/pagewise.css")
public final class ColumnChooser extends Component implements HasEnabled, LocaleChangeObserver {
    private final Grid<?> grid;
    private final Button button = new Button();
    private final Popover popover = new Popover();
    private final CheckboxGroup<Grid.Column<?>> choices = new CheckboxGroup<>();
    private final ResponseTask redraw = new ResponseTask(getElement(), this::draw);
    private @Nullable List<Grid.Column<?>> chosenColumns;
    private List<Grid.Column<?>> offered = List.of();
    private List<String> labels = List.of();
    private @Nullable PagewiseI18n i18n;
    private @Nullable Registration registration;

    /** Creates a chooser for any grid or tree grid, paginated or plain. */
    public ColumnChooser(Grid<?> grid) {
        this.grid = requireNonNull(grid, "grid is null");
        choices.setThemeName("vertical");
        choices.addClassName("pagewise-column-choices");
        choices.setItemLabelGenerator(ColumnChooser::labelOf);
        choices.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                choose(event.getOldValue(), event.getValue());
            }
        });
        popover.add(choices);
        popover.setModal(true);
        popover.setAutofocus(true);
        popover.setPosition(PopoverPosition.BOTTOM_END);
        // The application may have changed the columns meanwhile.
        popover.addOpenedChangeListener(event -> redraw.request());
        getElement().appendChild(button.getElement(), popover.getElement());
        popover.setTarget(button);
    }

    /**
     * Offers just these columns. Name a hidden one to let the user show it, and leave out one that must stay.
     *
     * @throws IllegalArgumentException if one belongs to another grid, or has neither a header text nor a key
     */
    public void setColumns(Grid.Column<?>... columns) {
        List<Grid.Column<?>> list = List.of(requireNonNull(columns, "columns is null"));
        if (!grid.getColumns().containsAll(list)
                || list.stream().anyMatch(column -> labelOf(column).isEmpty())) {
            throw new IllegalArgumentException(
                    "Each column must belong to the chooser's grid, and have a header text or a key");
        }
        list.forEach(SortKeys::allowWhileHidden);
        chosenColumns = list;
        redraw.request();
    }

    /** Replaces the button's text, which is {@link PagewiseI18n.Key#COLUMNS}. */
    public void setI18n(PagewiseI18n i18n) {
        this.i18n = requireNonNull(i18n, "i18n is null");
        redraw.request();
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        redraw.request();
    }

    @Override
    protected void onAttach(AttachEvent event) {
        if (registration == null) {
            registration = UserColumns.addListener(grid, redraw::request);
        }
        redraw.request();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        if (registration != null) {
            registration.remove();
            registration = null;
        }
    }

    private void choose(Set<Grid.Column<?>> before, Set<Grid.Column<?>> shown) {
        List<Grid.Column<?>> onOffer = onOffer();
        boolean leavesOne = grid.getColumns().stream()
                .anyMatch(column -> onOffer.contains(column)
                        ? shown.contains(column)
                        : column.isVisible() && UserColumns.headerOf(column).isPresent());
        onOffer.stream()
                .filter(column -> leavesOne && before.contains(column) != shown.contains(column))
                .forEach(column -> UserColumns.setVisible(column, shown.contains(column)));
        redraw.request();
    }

    private List<Grid.Column<?>> onOffer() {
        return grid.getColumns().stream()
                .filter(column -> chosenColumns != null
                        ? chosenColumns.contains(column)
                        : UserColumns.isForUser(column)
                                && UserColumns.headerOf(column).isPresent())
                .<Grid.Column<?>>map(column -> column)
                .toList();
    }

    private void draw() {
        String text = Texts.of(this, i18n == null ? List.of() : List.of(i18n)).get(PagewiseI18n.Key.COLUMNS);
        if (!text.equals(button.getText())) {
            button.setText(text);
            popover.setAriaLabel(text);
            choices.setAriaLabel(text);
        }
        List<Grid.Column<?>> columns = onOffer();
        List<String> names = columns.stream().map(ColumnChooser::labelOf).toList();
        if (!columns.equals(offered) || !names.equals(labels)) {
            offered = columns;
            labels = names;
            choices.setItems(columns);
        }
        choices.setValue(columns.stream().filter(Grid.Column::isVisible).collect(Collectors.toSet()));
    }

    private static String labelOf(Grid.Column<?> column) {
        return UserColumns.headerOf(column).orElseGet(() -> Objects.requireNonNullElse(column.getKey(), ""));
    }
}
