package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.query.Identity;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.internal.vaadin.RowDataHook;
import org.vaadin.addons.pagewise.selection.Selection;

/** The rows of a tree that the browser has, each with its ancestors and the tick that it was drawn with. */
public final class SentTreeRows<T> extends RowDataHook<T> {
    private final TreeGrid<T> grid;
    private final SerializableRunnable onSettled;
    private final ResponseTask settling;
    private final Map<Object, Sent<T>> rows = new LinkedHashMap<>();
    private boolean active;
    private boolean settled = true;
    private boolean itemRefreshed;
    private boolean rowMoved;

    /** {@code onSettled} runs once the rows of a response have been sent. */
    SentTreeRows(TreeGrid<T> grid, SerializableRunnable onSettled) {
        this.grid = grid;
        this.onSettled = onSettled;
        settling = new ResponseTask(grid.getElement(), this::settle);
        grid.addCollapseListener(event -> changed());
        grid.addExpandListener(event -> changed());
        // A paginated tree sends its rows again for other data, without a reset.
        RowLoader.find(grid)
                .filter(PagingLoader.class::isInstance)
                .ifPresent(loader -> ((PagingLoader<?>) loader).addRowsListener(moved -> onReset()));
        install(grid);
    }

    Optional<List<T>> ancestorsOf(T item) {
        return Optional.ofNullable(rows.get(idOf(item))).map(row -> row.ancestors);
    }

    /** Returns the rows that no collapsed ancestor hides, under the roots that pass a test. */
    Stream<T> visible(Predicate<T> rootTest) {
        return rows.values().stream()
                .filter(row -> row.ancestors.stream().allMatch(grid::isExpanded)
                        && rootTest.test(row.ancestors.isEmpty() ? row.item : row.ancestors.get(0)))
                .map(row -> row.item);
    }

    /** Takes note of the tick that a row is being sent with. */
    public void drawn(T item, Selection<T> selection) {
        Sent<T> row = rows.get(idOf(item));
        if (row != null) {
            row.selected = selection.isSelected(item);
            row.mixed = selection.isPartlySelected(item);
        }
    }

    /** Finds the ticks that have changed. Hidden rows count too, as Vaadin 24 shows them again from the browser's cache. */
    public void redraw(Selection<T> selection, Consumer<T> onTickChanged) {
        for (Sent<T> row : List.copyOf(rows.values())) {
            if (!row.outdated && hasKey(row)) {
                if (row.selected != selection.isSelected(row.item)) {
                    onTickChanged.accept(row.item);
                }
                if (row.mixed != selection.isPartlySelected(row.item)) {
                    grid.getDataCommunicator().refresh(row.item);
                }
                drawn(row.item, selection);
            }
        }
    }

    boolean isSettled() {
        return settled;
    }

    void itemRefreshed() {
        itemRefreshed = true;
        changed();
    }

    void changed() {
        settled = false;
        active = true;
        settling.request();
    }

    @Override
    protected Map<String, Boolean> onRowSent(T item) {
        Levels.loadedAncestors(grid, item).ifPresent(ancestors -> {
            Sent<T> former = rows.put(idOf(item), new Sent<>(item, ancestors));
            // Only then, or a row with two parents would have the rows sent for ever.
            rowMoved |= itemRefreshed
                    && former != null
                    && !former.outdated
                    && !idsOf(former.ancestors).equals(idsOf(ancestors));
        });
        changed();
        return Map.of();
    }

    /** The rows stay until the response is complete, so that those which are sent again never seem to have left. */
    @Override
    protected void onReset() {
        rows.values().forEach(row -> row.outdated = true);
        changed();
    }

    /** Vaadin 24 sends each level in a step of its own, so this waits for one that sends nothing. */
    private void settle() {
        if (active) {
            active = false;
            settling.request();
        } else if (rowMoved) {
            // Vaadin 24 takes a moved row's tick and key away as it clears the row's former place.
            rowMoved = false;
            itemRefreshed = false;
            grid.getDataCommunicator().reset();
        } else {
            rows.values().removeIf(row -> row.outdated || !hasKey(row));
            itemRefreshed = false;
            settled = true;
            onSettled.run();
        }
    }

    private boolean hasKey(Sent<T> row) {
        return grid.getDataCommunicator().getKeyMapper().has(row.item);
    }

    private List<Object> idsOf(List<T> items) {
        return items.stream().map(this::idOf).toList();
    }

    private Object idOf(T item) {
        return Identity.of(grid, grid.getDataProvider()).apply(item);
    }

    private static final class Sent<T> implements Serializable {
        private final T item;
        private final List<T> ancestors;
        private boolean outdated;
        private boolean selected;
        private boolean mixed;

        Sent(T item, List<T> ancestors) {
            this.item = item;
            this.ancestors = ancestors;
        }
    }
}
