package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.selection.Selection;

/** The parts of one {@link Selection}, and what components need of it beyond its public API. */
public final class SelectionEngine<T> implements Serializable {
    public final ComponentRows<T> rows;
    public final SelectionState<T> state;
    public final RangeAnchor<T> anchor;
    public final SelectionListeners<T> listeners = new SelectionListeners<>();
    public final SelectionEditor<T> editor;
    public final SelectionUpkeep<T> upkeep;
    public final PageSelection<T> page;
    private final GestureStamp<T> stamp;

    public SelectionEngine(Selection<T> selection, ComponentRows<T> rows) {
        this.rows = rows;
        state = new SelectionState<>(rows);
        anchor = new RangeAnchor<>(rows);
        editor = new SelectionEditor<>(selection, rows, state, listeners);
        stamp = new GestureStamp<>(rows);
        upkeep = new SelectionUpkeep<>(selection, editor, anchor, stamp);
        page = new PageSelection<>(selection, editor);
    }

    public static <T> SelectionEngine<T> of(Selection<T> selection) {
        return SelectionAccess.get().engineOf(selection);
    }

    /** Names the rows on show, for the browser to send back with each gesture. */
    public String rowsVersion() {
        return stamp.current();
    }

    /** Returns whether a gesture was made on the rows on show. If not, the ticks are drawn again. */
    public boolean acceptsGesture(String rowsVersion, boolean reachesAllRows) {
        boolean current = stamp.isCurrent(rowsVersion, reachesAllRows);
        if (!current) {
            redrawRows();
        }
        return current;
    }

    public Optional<TickedBranches> tickedBranches() {
        return state.cascade().map(Cascade::summary);
    }

    public void redrawRows() {
        listeners.hold(() -> {
            listeners.redrawRows();
            upkeep.rowsShown();
        });
    }

    public Set<T> setOf(List<T> items) {
        return new IdSet<>(rows, items);
    }

    public static <T> List<T> listWithinLimit(OptionalLong knownCount, Stream<T> items) {
        if (knownCount.orElse(0) <= Selection.MAX_ITEMS) {
            List<T> fetched = items.limit(Selection.MAX_ITEMS + 1L).toList();
            if (fetched.size() <= Selection.MAX_ITEMS) {
                return fetched;
            }
        }
        throw SelectionAccess.get().tooMany("The selection");
    }
}
