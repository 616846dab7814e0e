package org.vaadin.addons.pagewise.internal.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.selection.CleanupStrategy;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.Selection;

/** Keeps a selection right while its rows are paged, sorted, filtered and refreshed. */
public final class SelectionUpkeep<T> implements ComponentRows.Observer<T> {
    private final Selection<T> selection;
    private final SelectionEditor<T> editor;
    private final ComponentRows<T> rows;
    private final SelectionState<T> state;
    private final RangeAnchor<T> anchor;
    private final GestureStamp<T> stamp;

    SelectionUpkeep(Selection<T> selection, SelectionEditor<T> editor, RangeAnchor<T> anchor, GestureStamp<T> stamp) {
        this.selection = selection;
        this.editor = editor;
        this.anchor = anchor;
        this.stamp = stamp;
        rows = editor.rows;
        state = editor.state;
    }

    @Override
    public void rowsShown() {
        keepUp(() -> {
            stamp.rowsShown();
            reconcile();
        });
    }

    @Override
    public boolean isSelectedOnArrival(T item) {
        FlagBinding<T> flag = editor.flag();
        return selection.isSelectable(item)
                && ((flag == null || flag.isUnsavedElsewhere(item)) ? state.contains(item) : flag.read(item));
    }

    @Override
    public void changed(QueryChange change) {
        state.sightings.forgetScreen();
        if (change.isRefresh()) {
            state.doubtPlaces();
            keepUp(change == QueryChange.DATA ? state::doubtExclusions : editor::endAllMatching);
            return;
        }
        anchor.drop();
        stamp.reordered();
        if (change != QueryChange.SORT) {
            keepUp(change == QueryChange.FILTER ? this::filtered : this::replaced);
        }
    }

    private void filtered() {
        editor.endAllMatching();
        // Under another filter, a tick would take other descendants than the user chose.
        state.cascade().ifPresent(cascade -> editor.replace(List.of()));
    }

    private void replaced() {
        // The flags belong to the beans, which the new provider may well give again.
        FlagBinding<T> flag = editor.flag();
        editor.setFlag(null);
        try {
            editor.replace(List.of());
        } finally {
            editor.setFlag(flag);
        }
        if (flag != null) {
            flag.forgetUnsaved();
        }
    }

    @Override
    public void itemRefreshed(T item) {
        state.sightings.rowRefreshed(item);
        state.doubtPlaces();
        keepUp(() -> {
            FlagBinding<T> flag = editor.flag();
            state.replaceInstance(item);
            if (state.cascade().isPresent()) {
                // A lock is checked when rows are read, so only the row's own tick has to go.
                if (!selection.isSelectable(item)
                        && state.cascade().orElseThrow().hasTick(item)) {
                    selection.deselect(item);
                }
            } else if (!selection.isSelectable(item) || (flag != null && !flag.readRefreshed(item))) {
                selection.deselect(item);
            } else if (flag != null) {
                selection.select(item);
            } else if (state.isAllMatching()
                    && state.hasLocks()
                    && state.contains(item)
                    && rows.indexOf(item).isEmpty()) {
                // Nothing tells whether a row that is not on show was locked until now.
                editor.publish(List.of(item), List.of(), true);
            }
            editor.update(List.of(), List.of());
        });
    }

    @Override
    public void identityChanged() {
        keepUp(() -> {
            editor.endAllMatching();
            state.rekey();
            stamp.rowsShown();
        });
    }

    private void keepUp(Runnable step) {
        editor.runWithOrigin(false, () -> {
            editor.listeners.stateChanged();
            editor.endLapsedMatch();
            step.run();
        });
    }

    /** Applies flags, locks and the cleanup strategy to the rows on show, and locks to the listed ones on any page. */
    private void reconcile() {
        FlagBinding<T> flag = editor.flag();
        List<T> shown = rows.getShownItems();
        boolean cleansUp = selection.getCleanupStrategy() == CleanupStrategy.DESELECT;
        anchor.follow(cleansUp);
        if (rows.tree().filter(RowTree::isSettled).isPresent()) {
            state.cascade().ifPresent(Cascade::relocate);
        }
        shown.forEach(state::replaceInstance);
        // Until a tree has sent its rows anew, the children among these may have been deleted.
        state.sightings.rowsShown(rows.tree().map(RowTree::isSettled).orElse(true) ? shown : List.of());
        List<T> toSelect = new ArrayList<>();
        List<T> toDeselect = new ArrayList<>();
        for (T item : shown) {
            boolean selected = state.isAnnounced(item);
            boolean wanted =
                    selection.isSelectable(item) && (flag == null ? selected : flag.readOnArrival(item, selected));
            if (wanted != selected) {
                (wanted ? toSelect : toDeselect).add(item);
            }
        }
        if (cleansUp && selection.isAllMatching()) {
            editor.replace(shown.stream().filter(state::contains).toList());
        } else if (cleansUp || state.hasLocks()) {
            Set<T> inView = new IdSet<>(rows, shown);
            state.announcedItems().stream()
                    .filter(item -> !inView.contains(item) && (cleansUp || !state.isSelectable(item)))
                    .forEach(toDeselect::add);
        }
        selection.updateSelection(
                selection.getMode() == ClickMode.SINGLE
                        ? toSelect.stream().limit(1).toList()
                        : toSelect,
                toDeselect);
    }
}
