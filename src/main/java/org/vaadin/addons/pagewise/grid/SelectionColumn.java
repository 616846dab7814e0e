package org.vaadin.addons.pagewise.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.selection.SingleSelectionEvent;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.ColumnOrder;
import org.vaadin.addons.pagewise.internal.grid.GridSelectionBridge;
import org.vaadin.addons.pagewise.internal.grid.PageCommunicator;
import org.vaadin.addons.pagewise.internal.grid.PlainGridRows;
import org.vaadin.addons.pagewise.internal.grid.RowTicks;
import org.vaadin.addons.pagewise.internal.grid.SelectionPreservation;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.paging.PageHolder;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.selection.Gestures;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.internal.tree.TreeRows;
import org.vaadin.addons.pagewise.internal.vaadin.FlowInternals;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.internal.vaadin.RowDataHook;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.PageSelectionState;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionType;

/**
 * Gives a {@link Grid} or a {@link TreeGrid}, paginated or plain, desktop-style selection: clicks with Ctrl and Shift,
 * the keyboard, and a column of checkboxes. Grid's own selection methods then answer from the {@link Selection}.
 *
 * <pre>{@code
 * Selection<Order> selection = SelectionColumn.addTo(grid).getSelection();
 * add(new SelectionBar(selection), grid);
 * }</pre>
 */
public final class SelectionColumn<T> implements Serializable {
    private static final String CHECKBOX = "<vaadin-checkbox data-pagewise-checkbox .checked=${model.selected}"
            + " .disabled=${item.locked} .accessibleName=${item.label}"
            + " .indeterminate=${item.mixed === true}></vaadin-checkbox>";

    private final Grid<T> grid;
    private final ComponentRows<T> rows;
    private final Selection<T> selection;
    private final GridSelectionBridge<T> bridge;
    private final HeaderBox headerBox = new HeaderBox();
    private final ResponseTask redraw;
    private final Set<String> changedKeys = new LinkedHashSet<>();
    private Grid.Column<T> column;
    private SelectionType type;
    private @Nullable PagewiseI18n i18n;
    private @Nullable ItemLabelGenerator<T> itemLabels;
    private String rowLabel = "";

    private SelectionColumn(Grid<T> grid) {
        this.grid = grid;
        PagewiseDefaults defaults = PagewiseDefaults.inForce(grid);
        type = defaults.getSelectionType();
        redraw = new ResponseTask(grid.getElement(), this::draw);
        rows = grid instanceof TreeGrid<T> tree
                ? new TreeRows<>(tree)
                : grid instanceof PaginatedGrid<T> paginated ? RowLoader.of(paginated) : new PlainGridRows<>(grid);
        selection = Gestures.connect(grid, rows, this::findShown);

        bridge = new GridSelectionBridge<>(grid, new Checkboxes(), selection);
        GridInternals.setPreservationHandler(grid, new SelectionPreservation<>(grid, rows, selection));

        column = addColumn();
        setSelectedPartName(defaults.getSelectedName());
        new RowFlags().install(grid);
        ColumnOrder.watch(grid);

        selection.addStateChangeListener(this::requestRedraw);
        SelectionEngine.of(selection).listeners.onLocks(this::resendRows);
        selection.addItemListener((item, selected) -> markChanged(item));
        grid.addAttachListener(event -> onAttach(event.getUI()));
        grid.getUI().ifPresent(this::onAttach);
    }

    /**
     * Adds selection to a grid, with the checkboxes as its first column. Items that were selected stay so.
     *
     * @throws IllegalStateException if the grid has a selection column already, or single-selection listeners, which
     *     would never be called again; or if this version of Vaadin is not supported
     * @throws IllegalArgumentException if it is a plain tree whose provider has Vaadin 25's
     *     {@code HierarchyFormat.FLATTENED} and no {@code getParent}
     */
    public static <T> SelectionColumn<T> addTo(Grid<T> grid) {
        GridSelectionBridge.refuseIfInstalled(requireNonNull(grid, "grid is null"), "a second one", "its Selection");
        if (grid instanceof TreeGrid<T> tree) {
            TreeInternals.check();
            TreeInternals.checkParentsKnown(tree);
        }
        if (ComponentUtil.hasEventListener(grid, SingleSelectionEvent.class)) {
            throw new IllegalStateException(
                    "The grid has single-selection listeners. Add them after the SelectionColumn,"
                            + " or use Selection.addSelectionListener.");
        }
        GridInternals.checkSelection();
        return new SelectionColumn<>(grid);
    }

    /** Returns the selection. */
    public Selection<T> getSelection() {
        return selection;
    }

    /** Returns the column of checkboxes, for freezing it or for {@link Grid#setColumnOrder(List)}. */
    public Grid.Column<T> getColumn() {
        return column;
    }

    /** Returns whether there are checkboxes; {@link SelectionType#CHECKBOX} by default. */
    public SelectionType getType() {
        return type;
    }

    /** Shows or hides the checkboxes. Row clicks and the keyboard select either way. */
    public void setType(SelectionType type) {
        this.type = requireNonNull(type, "type is null");
        column.setVisible(type == SelectionType.CHECKBOX);
        resendRows();
    }

    /** Returns the part name that the cells of selected rows have, besides Grid's own. */
    public String getSelectedPartName() {
        return grid.getElement().getAttribute("data-pagewise-selected-part");
    }

    /**
     * Sets the part name for the cells of selected rows; {@code pagewise-selected} by default.
     *
     * @throws IllegalArgumentException if it is empty or holds white space
     */
    public void setSelectedPartName(String name) {
        grid.getElement().setAttribute("data-pagewise-selected-part", Gestures.checkName(name));
        resendRows();
    }

    /** Replaces the names of the checkboxes. */
    public void setI18n(PagewiseI18n i18n) {
        this.i18n = requireNonNull(i18n, "i18n is null");
        translate();
    }

    /** Names each row's checkbox after its row, for screen readers: "Select order 1042" in place of "Select row". */
    public void setCheckboxLabelGenerator(ItemLabelGenerator<T> itemLabelGenerator) {
        itemLabels = requireNonNull(itemLabelGenerator, "itemLabelGenerator is null");
        translate();
        resendRows();
    }

    private String labelOf(T item) {
        return itemLabels == null ? rowLabel : rowLabel.replace("{0}", String.valueOf(itemLabels.apply(item)));
    }

    private void requestRedraw() {
        redraw.request();
    }

    private Grid.Column<T> addColumn() {
        LitRenderer<T> checkbox = LitRenderer.<T>of(CHECKBOX)
                .withProperty("label", this::labelOf)
                .withProperty("locked", item -> !selection.isSelectable(item));
        if (rows instanceof TreeRows) {
            checkbox.withProperty("mixed", selection::isPartlySelected);
        }
        Grid.Column<T> added =
                grid.addColumn(checkbox).setHeader(headerBox).setWidth("3.5rem").setFlexGrow(0);
        added.setVisible(type == SelectionType.CHECKBOX);
        added.addDetachListener(event -> requestRedraw());
        List<Grid.Column<T>> order = new ArrayList<>(grid.getColumns());
        Collections.rotate(order, 1);
        grid.setColumnOrder(order);
        return added;
    }

    private void onAttach(UI ui) {
        FlowInternals.loadFilesOf(HeaderBox.class, ui);
        grid.getElement().executeJs("Pagewise.selectInGrid(this)");
        translate();
        requestRedraw();
    }

    private void translate() {
        Texts texts = Texts.of(grid, i18n == null ? List.of() : List.of(i18n));
        headerBox.setAriaLabel(texts.get(
                rows.isPaged() ? PagewiseI18n.Key.SELECT_PAGE : PagewiseI18n.Key.SELECT_ALL_MATCHING_UNKNOWN));
        String label = texts.get(itemLabels == null ? PagewiseI18n.Key.SELECT_ROW : PagewiseI18n.Key.SELECT_NAMED_ROW);
        if (!label.equals(rowLabel)) {
            rowLabel = label;
            resendRows();
        }
    }

    private void resendRows() {
        PageCommunicator.resendRows(grid);
    }

    private Optional<T> findShown(String key) {
        T item = grid.getDataCommunicator().getKeyMapper().get(key);
        return item == null
                ? Optional.empty()
                : rows.getShownItems().stream()
                        .filter(shown -> rows.getId(shown).equals(rows.getId(item)))
                        .findFirst();
    }

    private void markChanged(T item) {
        DataKeyMapper<T> keys = grid.getDataCommunicator().getKeyMapper();
        if (grid.isAttached() && keys.has(item)) {
            changedKeys.add(keys.key(item));
        }
    }

    private void draw() {
        if (!grid.getColumns().contains(column)) {
            // setColumns and removeAllColumns are meant for the data columns.
            column = addColumn();
        }
        if (!column.isFrozen() && grid.getColumns().stream().anyMatch(Grid.Column::isFrozen)) {
            column.setFrozen(true);
        }
        PageSelectionState page = selection.getPageState();
        headerBox.setVisible(bridge.isSelectAllCheckboxVisible());
        headerBox.setValue(page == PageSelectionState.ALL);
        headerBox.setIndeterminate(page == PageSelectionState.SOME);
        // An instant turn redraws the box, and restores it from this.
        headerBox.getElement().setAttribute("data-state", page.name());
        PageHolder.of(grid).ifPresent(PageHolder::pagesChanged);
        grid.getElement().setAttribute("data-pagewise-single", selection.getMode() == ClickMode.SINGLE);
        if (rows instanceof TreeRows<T> tree) {
            tree.sent.redraw(selection, this::markChanged);
        }
        sendChangedKeys();
    }

    private void sendChangedKeys() {
        DataKeyMapper<T> keys = grid.getDataCommunicator().getKeyMapper();
        changedKeys.removeIf(key -> keys.get(key) == null);
        RowTicks.mark(grid, changedKeys, key -> selection.isSelected(keys.get(key)));
        changedKeys.clear();
    }

    /** The flags that Grid's own selection sends, so that rows look and are announced the same. */
    private final class RowFlags extends RowDataHook<T> {
        @Override
        protected Map<String, Boolean> onRowSent(T item) {
            // Vaadin 25 sends rows for a change of columns with no reset.
            requestRedraw();
            if (rows instanceof TreeRows<T> tree) {
                tree.sent.drawn(item, selection);
            }
            if (!selection.isSelectable(item)) {
                return Map.of("selectable", false);
            }
            return selection.isSelected(item) ? Map.of("selected", true) : Map.of();
        }

        @Override
        protected void onReset() {
            requestRedraw();
        }
    }

    /** The browser never toggles it: the script reports the click, and the state comes from the selection. */
    @StyleSheet("context://pagewise/pagewise.css")
    @JavaScript("context://pagewise/selection.js")
    private final class HeaderBox extends Checkbox implements LocaleChangeObserver {
        HeaderBox() {
            getElement().setAttribute("data-pagewise-page-checkbox", true);
            addValueChangeListener(event -> {
                if (event.isFromClient()) {
                    Gestures.runAsUser(grid, selection, () -> Gestures.togglePage(selection));
                    requestRedraw();
                }
            });
        }

        @Override
        public void localeChange(LocaleChangeEvent event) {
            translate();
        }
    }

    private final class Checkboxes implements GridSelectionBridge.Checkboxes<T> {
        @Override
        public Grid.Column<T> getColumn() {
            return column;
        }

        @Override
        public void requestRedraw() {
            redraw.request();
        }
    }
}
