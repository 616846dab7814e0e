package org.vaadin.addons.pagewise.internal.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.ClientItemToggleEvent;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridMultiSelectionModel;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.data.selection.MultiSelectionEvent;
import com.vaadin.flow.data.selection.MultiSelectionListener;
import com.vaadin.flow.data.selection.SelectionEvent;
import com.vaadin.flow.data.selection.SelectionListener;
import com.vaadin.flow.data.selection.SingleSelectionEvent;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.internal.vaadin.Signals;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionChangeEvent;

/** Grid's selection model, answering from a {@link Selection} so that the two cannot differ. */
public final class GridSelectionBridge<T> implements GridMultiSelectionModel<T> {
    private final Grid<T> grid;
    private final Checkboxes<T> column;
    private final Selection<T> selection;
    private final Signals.Bindings bindings;
    private SelectAllCheckboxVisibility headerVisibility = SelectAllCheckboxVisibility.DEFAULT;

    public GridSelectionBridge(Grid<T> grid, Checkboxes<T> column, Selection<T> selection) {
        this.grid = grid;
        this.column = column;
        this.selection = selection;
        bindings = new Signals.Bindings(grid.getElement());
        Set<T> selectedBefore = grid.getSelectedItems();
        GridInternals.setSelectionModel(grid, this);
        selection.addSelectionListener(this::relay);
        selection.setItems(selectedBefore);
        // A plain Grid lets its model be swapped unseen; then the first use of either side fails.
        listen(SingleSelectionEvent.class, event -> checkStillInstalled());
        listen(MultiSelectionEvent.class, event -> checkStillInstalled());
    }

    /** The column that shows the selection. */
    public interface Checkboxes<T> extends Serializable {
        Grid.Column<T> getColumn();

        void requestRedraw();
    }

    Grid.Column<T> checkboxes() {
        return column.getColumn();
    }

    public static void refuseIfInstalled(Grid<?> grid, String method, String instead) {
        if (grid.getSelectionModel() instanceof GridSelectionBridge) {
            throw new IllegalStateException(
                    "This grid has a SelectionColumn, so " + method + " does not apply. Use " + instead + ".");
        }
    }

    @Override
    public Set<T> getSelectedItems() {
        return selection.getItems();
    }

    @Override
    public Optional<T> getFirstSelectedItem() {
        return selection.stream().findFirst();
    }

    @Override
    public boolean isSelected(T item) {
        return selection.isSelected(item);
    }

    @Override
    public void select(@Nullable T item) {
        if (item == null) {
            selection.clear();
        } else {
            selection.select(item);
        }
    }

    @Override
    public void updateSelection(Set<T> addedItems, Set<T> removedItems) {
        selection.updateSelection(addedItems, removedItems);
    }

    @Override
    public void selectAll() {
        selection.selectAllMatching();
    }

    @Override
    public void deselectAll() {
        if (GridInternals.isReplacingProvider()) {
            SelectionEngine.of(selection).rows.beforeNewProvider();
        } else {
            selection.clear();
        }
    }

    @Override
    public void selectFromClient(T item) {
        selection.runAsUser(() -> selection.select(item));
    }

    @Override
    public void deselectFromClient(T item) {
        selection.runAsUser(() -> selection.deselect(item));
    }

    @Override
    public MultiSelect<Grid<T>, T> asMultiSelect() {
        // Whoever takes this as a field needs the items themselves.
        selection.asField();
        return Signals.<MultiSelect<Grid<T>, T>>bindable(MultiSelect.class, new AsField(null), bindings);
    }

    @Override
    public Registration addSelectionListener(SelectionListener<Grid<T>, T> listener) {
        requireNonNull(listener, "listener is null");
        return listen(MultiSelectionEvent.class, listener);
    }

    @Override
    public Registration addMultiSelectionListener(MultiSelectionListener<Grid<T>, T> listener) {
        requireNonNull(listener, "listener is null");
        return addSelectionListener(event -> listener.selectionChange((MultiSelectionEvent<Grid<T>, T>) event));
    }

    @Override
    public Registration addClientItemToggleListener(ComponentEventListener<ClientItemToggleEvent<T>> listener) {
        throw new UnsupportedOperationException("This grid has a SelectionColumn. Use Selection.addSelectionListener.");
    }

    @Override
    public void setSelectAllCheckboxVisibility(SelectAllCheckboxVisibility visibility) {
        headerVisibility = requireNonNull(visibility, "visibility is null");
        column.requestRedraw();
    }

    @Override
    public SelectAllCheckboxVisibility getSelectAllCheckboxVisibility() {
        return headerVisibility;
    }

    @Override
    public boolean isSelectAllCheckboxVisible() {
        return headerVisibility != SelectAllCheckboxVisibility.HIDDEN && selection.getMode() != ClickMode.SINGLE;
    }

    @Override
    public void setSelectionColumnFrozen(boolean frozen) {
        column.getColumn().setFrozen(frozen);
    }

    @Override
    public boolean isSelectionColumnFrozen() {
        return column.getColumn().isFrozen();
    }

    @Override
    public void setDragSelect(boolean dragSelect) {
        if (dragSelect) {
            throw new UnsupportedOperationException(
                    "A SelectionColumn has no drag selection; its Selection takes ranges by Shift.");
        }
    }

    @Override
    public boolean isDragSelect() {
        return false;
    }

    @SuppressWarnings("unchecked") // A class literal cannot carry the event's type arguments.
    private Registration listen(Class<?> eventType, SelectionListener<Grid<T>, T> listener) {
        return ComponentUtil.addListener(
                grid,
                (Class<ComponentEvent<?>>) eventType,
                event -> listener.selectionChange((SelectionEvent<Grid<T>, T>) event));
    }

    private void checkStillInstalled() {
        if (grid.getSelectionModel() != this) {
            throw new IllegalStateException(
                    "setSelectionMode was called on a grid that has a SelectionColumn. Use Selection.setMode.");
        }
    }

    private void relay(SelectionChangeEvent<T> event) {
        checkStillInstalled();
        Set<T> now = new DeferredSet<>(() -> event.getItems().orElseGet(selection::getItems));
        Set<T> before = new DeferredSet<>(() -> {
            if (event.wasAllMatching() || event.getItems().isEmpty()) {
                throw new IllegalStateException(
                        "Around \"all matching\" and with cascading, the former items are not listed."
                                + " Use Selection.addSelectionListener.");
            }
            return Stream.concat(
                            now.stream().filter(item -> !event.getAdded().contains(item)), event.getRemoved().stream())
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        });
        ComponentUtil.fireEvent(grid, new MultiSelectionEvent<>(grid, new AsField(now), before, event.isFromClient()));
    }

    /** Works out its items only if a listener looks at them. */
    private static final class DeferredSet<T> extends AbstractSet<T> implements Serializable {
        private final SerializableSupplier<Set<T>> supplier;
        private @Nullable Set<T> items;

        DeferredSet(SerializableSupplier<Set<T>> supplier) {
            this.supplier = supplier;
        }

        @Override
        public Iterator<T> iterator() {
            return items().iterator();
        }

        @Override
        public int size() {
            return items().size();
        }

        @Override
        public boolean contains(@Nullable Object item) {
            return items().contains(item);
        }

        private Set<T> items() {
            if (items == null) {
                items = supplier.get();
            }
            return items;
        }
    }

    private final class AsField implements MultiSelect<Grid<T>, T> {
        private final @Nullable Set<T> valueOfEvent;

        AsField(@Nullable Set<T> valueOfEvent) {
            this.valueOfEvent = valueOfEvent;
        }

        @Override
        public Set<T> getSelectedItems() {
            return valueOfEvent != null ? valueOfEvent : selection.getItems();
        }

        @Override
        public void updateSelection(Set<T> addedItems, Set<T> removedItems) {
            selection.updateSelection(addedItems, removedItems);
        }

        @Override
        public void deselectAll() {
            selection.clear();
        }

        @Override
        public void setReadOnly(boolean readOnly) {
            selection.setReadOnly(readOnly);
        }

        @Override
        public boolean isReadOnly() {
            return selection.isReadOnly();
        }

        @Override
        public Registration addSelectionListener(MultiSelectionListener<Grid<T>, T> listener) {
            return addMultiSelectionListener(listener);
        }

        @Override
        public Registration addValueChangeListener(
                ValueChangeListener<? super AbstractField.ComponentValueChangeEvent<Grid<T>, Set<T>>> listener) {
            return addMultiSelectionListener(listener::valueChanged);
        }

        @Override
        public Element getElement() {
            return grid.getElement();
        }
    }
}
