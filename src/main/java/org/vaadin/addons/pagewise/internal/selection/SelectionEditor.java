package org.vaadin.addons.pagewise.internal.selection;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.query.Fields;
import org.vaadin.addons.pagewise.selection.CleanupStrategy;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.Selection;

/** Makes every change to a selection: works out the difference, writes the flags and fires one event. */
public final class SelectionEditor<T> implements Serializable {
    final ComponentRows<T> rows;
    final SelectionState<T> state;
    final SelectionListeners<T> listeners;

    private final Selection<T> selection;
    private @Nullable FlagBinding<T> flag;
    private boolean fromClient;

    SelectionEditor(
            Selection<T> selection, ComponentRows<T> rows, SelectionState<T> state, SelectionListeners<T> listeners) {
        this.selection = selection;
        this.rows = rows;
        this.state = state;
        this.listeners = listeners;
    }

    @Nullable
    public FlagBinding<T> flag() {
        return flag;
    }

    public void setFlag(@Nullable FlagBinding<T> flag) {
        this.flag = flag;
    }

    public void click(T item, Gesture gesture, RangeAnchor<T> anchor) {
        ClickMode mode = selection.getMode();
        boolean adds = mode == ClickMode.MULTIPLE_ADDITIVE || (gesture != Gesture.PLAIN && gesture != Gesture.SHIFT);
        boolean shift = gesture == Gesture.SHIFT || gesture == Gesture.CTRL_SHIFT;
        boolean ranges = shift && mode != ClickMode.SINGLE;
        Optional<List<T>> range = ranges ? anchor.rangeTo(item) : Optional.empty();
        if (range.isEmpty() && !state.isSelectable(item)) {
            return;
        }
        if (!ranges && (adds || shift) && state.contains(item)) {
            selection.deselect(item);
            return;
        }
        if (range.isEmpty()) {
            anchor.set(item);
        }
        if (adds && mode != ClickMode.SINGLE) {
            update(range.orElse(List.of(item)), List.of());
        } else {
            replace(range.orElse(List.of(item)));
        }
    }

    public void setCascading(boolean cascading, boolean needsItems) {
        if (cascading && rows.tree().isEmpty()) {
            throw new IllegalStateException("Only the selection of a tree grid can cascade");
        }
        if (cascading
                && (needsItems
                        || selection.getMode() == ClickMode.SINGLE
                        || selection.getCleanupStrategy() == CleanupStrategy.DESELECT)) {
            throw new IllegalStateException(
                    "A selection cannot cascade with ClickMode.SINGLE, CleanupStrategy.DESELECT, a field or a bound flag");
        }
        if (cascading != state.cascade().isPresent()) {
            listeners.hold(() -> {
                selection.clear();
                state.setCascading(cascading);
            });
        }
    }

    public void selectAllMatching() {
        change(List.of(), true, state::chooseAll);
    }

    public void update(Collection<T> toSelect, Collection<T> toDeselect) {
        if ((state.isAllMatching() && !state.hasExclusions()) || state.cascade().isPresent()) {
            toDeselect.stream().filter(state::contains).findAny().ifPresent(this::checkCanBeLeftOut);
        }
        change(Stream.concat(toDeselect.stream(), toSelect.stream()).toList(), false, () -> {
            toDeselect.forEach(state::remove);
            toSelect.forEach(state::add);
        });
    }

    public void replace(Collection<T> items) {
        change(items, true, () -> {
            state.clear();
            items.forEach(state::add);
        });
    }

    /** Tells listeners that "all matching" has ended, if they do not know yet. */
    void endAllMatching() {
        state.announcedAll().ifPresent(all -> {
            state.clear();
            runWithOrigin(false, () -> publish(List.of(), all.ticked(), true));
        });
    }

    void endLapsedMatch() {
        if (!state.isAllMatching()) {
            endAllMatching();
        }
    }

    void publish(List<T> added, List<T> removed, boolean wasAllMatching) {
        boolean allMatching = state.announcedAll().isPresent();
        state.cascade().ifPresent(Cascade::takeRemarked);
        listeners.changed(SelectionAccess.get()
                .event(
                        selection,
                        new SelectionChange<>(
                                new IdSet<>(rows, added),
                                new IdSet<>(rows, removed),
                                state.freezeAnnounced(),
                                wasAllMatching,
                                allMatching,
                                fromClient)));
    }

    /** Listeners run afterwards, so that what they do is never taken for the user's. */
    public void runWithOrigin(boolean client, Runnable action) {
        listeners.hold(() -> {
            boolean outer = fromClient;
            fromClient = client;
            try {
                action.run();
            } finally {
                fromClient = outer;
            }
        });
    }

    /** Runs a mutation and publishes its difference. One that {@code resets} may affect any row at hand. */
    private void change(Collection<T> touched, boolean resets, Runnable mutation) {
        listeners.hold(() -> {
            List<T> shown = rows.getShownItems();
            endLapsedMatch();
            Map<Boolean, List<T>> wasSelected =
                    candidates(touched, resets, shown).stream().collect(Collectors.partitioningBy(state::isAnnounced));
            boolean wasAllMatching = state.announcedAll().isPresent();

            state.cascade().ifPresent(cascade -> touched.forEach(cascade::checkPlace));
            mutation.run();
            state.sightings.changed(touched, resets, state::remembers, fromClient);
            state.seeShownRows();

            List<T> formerlyOff = wasSelected.getOrDefault(false, List.of());
            List<T> formerlyOn = wasSelected.getOrDefault(true, List.of());
            EventQueue.runAll(() -> writeFlags(formerlyOn, false), () -> writeFlags(formerlyOff, true), () -> {
                List<T> added = formerlyOff.stream().filter(state::isAnnounced).toList();
                List<T> removed = formerlyOn.stream()
                        .filter(item -> !state.isAnnounced(item))
                        .toList();
                boolean allMatching = state.announcedAll().isPresent();
                boolean remarked = state.cascade().map(Cascade::takeRemarked).orElse(false);
                if (!added.isEmpty() || !removed.isEmpty() || remarked || (resets && (wasAllMatching || allMatching))) {
                    publish(added, removed, wasAllMatching);
                }
            });
        });
    }

    private Set<T> candidates(Collection<T> touched, boolean resets, List<T> shown) {
        List<T> candidates = new ArrayList<>();
        touched.forEach(item -> candidates.add(requireNonNull(item, "an item is null")));
        if (resets) {
            candidates.addAll(state.announcedItems());
        }
        // Later instances win in an IdSet, and flags must be written to those on show.
        Set<T> named = new IdSet<>(rows, candidates);
        // Under "all matching", a row on show may have been locked since the last look.
        boolean anyShown =
                resets || state.announcedAll().isPresent() || state.cascade().isPresent();
        shown.stream().filter(item -> anyShown || named.contains(item)).forEach(candidates::add);
        return new IdSet<>(rows, candidates);
    }

    /** A row whose setter throws keeps its former state, so that the flag and the tick still agree. */
    private void writeFlags(List<T> items, boolean selected) {
        FlagBinding<T> binding = flag;
        if (binding == null) {
            return;
        }
        EventQueue.runAll(items.stream()
                .filter(item -> state.isAnnounced(item) == selected)
                .<Runnable>map(item -> () -> {
                    try {
                        binding.write(item, selected);
                    } catch (RuntimeException refused) {
                        Consumer<T> undo = selected ? state::remove : state::add;
                        undo.accept(item);
                        throw refused;
                    }
                })
                .toArray(Runnable[]::new));
    }

    /** An exclusion is an id, and holds only if the row has that id again when it is read for an action. */
    private void checkCanBeLeftOut(T item) {
        Object id = rows.getId(item);
        if (Fields.hasEquals(id)) {
            return;
        }
        if (rows.tree().filter(tree -> !tree.recognizesRows()).isPresent()) {
            throw new IllegalStateException(
                    "A row cannot be taken out of this selection, because "
                            + id.getClass().getName()
                            + " has no equals and would not be recognized when it is read again. Override the data provider's getId.");
        }
        if (rows.tree().isEmpty() && !rows.getMatching().recognizesRows()) {
            throw new IllegalStateException("A row cannot be taken out of \"all matching\", because "
                    + id.getClass().getName() + " has no equals and would not be recognized when it is read again."
                    + " Call setIdentifierProvider on the data view, the list or the source.");
        }
    }
}
