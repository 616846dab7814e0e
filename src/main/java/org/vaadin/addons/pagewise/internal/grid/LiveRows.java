package org.vaadin.addons.pagewise.internal.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.editor.Editor;
import com.vaadin.flow.data.provider.ArrayUpdater;
import com.vaadin.flow.data.provider.CompositeDataGenerator;
import com.vaadin.flow.data.provider.DataGenerator;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vaadin.addons.pagewise.internal.paging.PageHolder;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.query.Fields;
import org.vaadin.addons.pagewise.internal.query.RowContent;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;

/** Brings a grid's rows up to date, and spares what the user is at: the editor, and the components of unchanged rows. */
final class LiveRows<T> implements Serializable {
    final ChangedRowsUpdater updater;
    private final Grid<T> grid;
    /** By id, for the rows that have components. */
    private Map<Object, RowContent> contents = new HashMap<>();

    private List<T> drawn = List.of();
    private int drawnVersion = -1;
    private long drawnFrom;
    private boolean sparing;
    private boolean waitsForEditor;
    /** Where the row being edited stays, should it leave the page; -1 until the data changes under it. */
    private int editedAt = -1;

    LiveRows(Grid<T> grid, ArrayUpdater delegate, SerializableConsumer<Serializable> rowSender) {
        this.grid = grid;
        updater = new ChangedRowsUpdater(delegate, rowSender);
    }

    DataGenerator<T> guard(DataGenerator<T> renderers) {
        CompositeDataGenerator<T> guard = new CompositeDataGenerator<>() {
            @Override
            public void destroyAllData() {
                if (!sparing) {
                    updater.forget();
                    super.destroyAllData();
                }
            }
        };
        guard.addDataGenerator(renderers);
        return guard;
    }

    /** Returns whether a row on show is being edited that would not be recognized when it is read again. */
    boolean holdsUpLoading() {
        boolean holds = !grid.getDataProvider().isInMemory()
                && edited().filter(item -> !Fields.hasEquals(id(item)) && loader().indexAmongShown(item) >= 0)
                        .isPresent();
        if (holds) {
            catchUpAfterEditor();
        }
        return holds;
    }

    /** Returns the page as Grid gets it. Its editor knows its row by that very instance. */
    List<T> withEditedRow(List<T> page) {
        T edited = editedAt < 0 ? null : edited().orElse(null);
        if (edited == null) {
            return page;
        }
        List<T> rows = new ArrayList<>(page);
        int place = loader().indexAmongShown(edited);
        if (place >= 0) {
            rows.set(place, edited);
        } else {
            rows.add(Math.min(editedAt, rows.size()), edited);
        }
        return rows;
    }

    /** Takes note of a row that is drawn anew by itself. */
    void redrawn(T item) {
        updater.forget();
        contents.put(id(item), RowContent.of(item));
    }

    /** Takes note of rows that are sent again, as they are when a column or the cards bring the first components. */
    void resent() {
        if (hasComponents()) {
            drawn.forEach(item -> contents.computeIfAbsent(id(item), any -> RowContent.of(item)));
        }
    }

    /** Takes the loader's new rows. Returns false, and leaves the work to the caller, unless only their data has changed. */
    boolean update(boolean moved, Consumer<T> redraw, Runnable reset) {
        List<T> former = drawn;
        // The user has not left a page that no longer exists.
        boolean pageGone = loader().getFirstShownIndex() < drawnFrom
                && loader().getPagination().isLastPage();
        boolean live = (!moved || pageGone) && loader().live.onlyDataChangedSince(drawnVersion);
        drawnFrom = loader().getFirstShownIndex();
        drawnVersion = loader().query().version();
        editedAt = live ? edited().map(item -> ids(former).indexOf(id(item))).orElse(-1) : -1;
        drawn = List.copyOf(withEditedRow(loader().getShownItems()));
        Map<Object, RowContent> before = contents;
        contents = new HashMap<>();
        if (live || hasComponents()) {
            drawn.forEach(item -> contents.put(id(item), RowContent.of(item)));
        }
        if ((live || !moved) && !former.isEmpty()) {
            grid.getElement().executeJs("Pagewise.keepFocus(this)");
        }
        if (!live) {
            return false;
        }
        Map<Object, RowContent> now = Map.copyOf(contents);
        Object edited = edited().map(this::id).orElse(null);
        if (editedAt >= 0) {
            catchUpAfterEditor();
        }
        boolean instant = loader().settings.instantTurns;
        if (instant) {
            PageHolder.of(grid).ifPresent(PageHolder::discard);
        }
        DataKeyMapper<T> keys = grid.getDataCommunicator().getKeyMapper();
        GridInternals.pastEditor(grid, () -> {
            for (T item : drawn) {
                if (keys.has(item) && !id(item).equals(edited)) {
                    carryDetails(keys.get(keys.key(item)), item);
                    if (!requireNonNull(now.get(id(item))).isSameAs(before.get(id(item)))) {
                        redraw.accept(item);
                    }
                }
            }
        });
        updater.expect(!instant && ids(former).equals(ids(drawn)));
        sparing = true;
        try {
            reset.run();
        } finally {
            sparing = false;
        }
        return true;
    }

    /** Grid knows open details by the provider's id, which a data view's identifier provider does not change. */
    private void carryDetails(T former, T item) {
        if (grid.isDetailsVisible(former) && !grid.isDetailsVisible(item)) {
            GridInternals.moveDetails(grid, former, item);
        }
    }

    private void catchUpAfterEditor() {
        if (!waitsForEditor) {
            waitsForEditor = true;
            grid.getEditor().addCloseListener(event -> {
                loader().schedule();
                if (editedAt >= 0) {
                    editedAt = -1;
                    loader().live.dataChanged();
                }
            });
        }
    }

    private boolean hasComponents() {
        return grid.getElement().hasAttribute(CardLayout.SHOWN)
                || grid.getColumns().stream().anyMatch(column -> column.getRenderer() instanceof ComponentRenderer)
                || drawn.stream().anyMatch(grid::isDetailsVisible);
    }

    private Optional<T> edited() {
        return GridInternals.openEditor(grid).map(Editor::getItem);
    }

    private List<Object> ids(List<T> items) {
        return items.stream().map(this::id).toList();
    }

    private Object id(T item) {
        return loader().getId(item);
    }

    private PagingLoader<T> loader() {
        return ((PageCommunicator<T>) grid.getDataCommunicator()).loader();
    }
}
