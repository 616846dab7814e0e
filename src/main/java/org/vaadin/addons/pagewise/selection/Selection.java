package org.vaadin.addons.pagewise.selection;

import static java.util.Objects.requireNonNull;
import static org.vaadin.addons.pagewise.internal.selection.SelectionEngine.listWithinLimit;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.selection.ChosenRows;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.selection.FlagBinding;
import org.vaadin.addons.pagewise.internal.selection.SelectionAccess;
import org.vaadin.addons.pagewise.internal.selection.SelectionEditor;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.internal.selection.SelectionField;
import org.vaadin.addons.pagewise.internal.selection.SelectionListeners;
import org.vaadin.addons.pagewise.internal.selection.SelectionState;
import org.vaadin.addons.pagewise.internal.shells.SelectableRowsAdapter;
import org.vaadin.addons.pagewise.internal.vaadin.Signals;

/**
 * The selected items of a grid or list, across pages. Get it from {@code SelectionColumn}, {@code PaginatedList} or
 * {@code VirtualRepeat}.
 *
 * <p>Items are identified by the data view's identifier provider, or else by the data provider's id. The selection is
 * either a list of items or "all matching", which stores only the ids taken out of it. A locked row is never selected.
 *
 * <pre>{@code
 * selection.setSelectablePredicate(order -> order.getTotal().signum() > 0);
 * var archive = new Button("Archive");
 * selection.addSelectionListener(event -> archive.setEnabled(!selection.isEmpty()));
 * }</pre>
 */
public class Selection<T> implements Serializable {
    /** The most rows that a range may span, and that {@link #getItems()} fetches for "all matching". */
    public static final int MAX_ITEMS = 10_000;

    static {
        SelectionAccess.register(new Access());
    }

    final SelectionEngine<T> engine;
    private final ComponentRows<T> rows;
    private final SelectionState<T> state;

    private final SelectionListeners<T> listeners;
    private final SelectionEditor<T> editor;

    private final Signals.@Nullable Bindings bindings;
    private ClickMode mode = ClickMode.MULTIPLE;
    private CleanupStrategy cleanup = CleanupStrategy.KEEP;
    private boolean usedAsField;
    private boolean readOnly;
    private boolean rowClickSelects = true;

    /**
     * Internal, not API: components create their selection themselves.
     *
     * @deprecated Get the selection from its component.
     * @hidden
     */
    @Deprecated(since = "1.2")
    public Selection(SelectableRows<T> rows) {
        this(new SelectableRowsAdapter<>(requireNonNull(rows, "rows is null")));
    }

    Selection(ComponentRows<T> rows) {
        this.rows = rows;
        engine = new SelectionEngine<>(this, rows);
        state = engine.state;
        listeners = engine.listeners;
        editor = engine.editor;
        bindings = rows.getHost().map(Signals.Bindings::new).orElse(null);
        rows.setObserver(engine.upkeep);
    }

    /** Returns the click mode; {@link ClickMode#MULTIPLE} by default. */
    public ClickMode getMode() {
        return mode;
    }

    /** Sets the click mode. A change to {@link ClickMode#SINGLE} keeps the item that was selected last. */
    public void setMode(ClickMode mode) {
        if (requireNonNull(mode, "mode is null") == ClickMode.SINGLE) {
            state.refuseIfCascading("ClickMode.SINGLE");
        }
        this.mode = mode;
        listeners.hold(() -> {
            listeners.stateChanged();
            if (mode == ClickMode.SINGLE) {
                List<T> listed = state.listed();
                editor.replace(listed.subList(Math.max(0, listed.size() - 1), listed.size()));
            }
        });
    }

    /** Returns what happens to items that leave the view; {@link CleanupStrategy#KEEP} by default. */
    public CleanupStrategy getCleanupStrategy() {
        return cleanup;
    }

    /** Sets what happens to items that leave the view. */
    public void setCleanupStrategy(CleanupStrategy cleanup) {
        if (requireNonNull(cleanup, "cleanup is null") == CleanupStrategy.DESELECT) {
            state.refuseIfCascading("CleanupStrategy.DESELECT");
        }
        this.cleanup = cleanup;
        engine.upkeep.rowsShown();
    }

    /** Returns whether a tick takes a row's descendants too; off by default. */
    public boolean isCascading() {
        return state.cascade().isPresent();
    }

    /**
     * Sets whether a tick in a tree takes the row's descendants too, without loading them. A change clears the selection.
     *
     * @throws IllegalStateException outside a tree, and with {@link ClickMode#SINGLE}, {@link CleanupStrategy#DESELECT},
     *     a field or a bound flag
     */
    public void setCascading(boolean cascading) {
        editor.setCascading(cascading, needsItems());
    }

    /** Returns whether a row shows as mixed: with cascading, it is not selected, but some rows below it are. */
    public boolean isPartlySelected(T item) {
        return state.isMixed(requireNonNull(item, "item is null"));
    }

    /** Locks the rows that fail a test, and deselects them. {@code null} unlocks all. */
    public void setSelectablePredicate(@Nullable SerializablePredicate<T> selectable) {
        state.setSelectable(selectable);
        engine.redrawRows();
    }

    /** Returns whether a row is not locked. */
    public boolean isSelectable(T item) {
        return state.isSelectable(requireNonNull(item, "item is null"));
    }

    /**
     * Sets how rows that were picked before the last refresh are read again for a snapshot, a bulk action or an export.
     * The lookup gets some of them, on any thread, and returns those that still exist, as they are now. Without one,
     * Pagewise's SQL sources read them by key, and others are searched for up to 100,000 rows.
     */
    public void setItemLookup(@Nullable SerializableFunction<List<T>, ? extends Collection<T>> lookup) {
        state.sightings.setLookup(lookup);
    }

    /** Returns whether a click on a row selects it; on by default. */
    public boolean isRowClickSelects() {
        return rowClickSelects;
    }

    /** With {@code false}, only checkboxes and keys select, and row clicks are left to the application. */
    public void setRowClickSelects(boolean rowClickSelects) {
        this.rowClickSelects = rowClickSelects;
        listeners.stateChanged();
    }

    /** Returns whether the user is kept from changing the selection. */
    public boolean isReadOnly() {
        return readOnly;
    }

    /** Keeps the user from changing the selection. Code still can. */
    public void setReadOnly(boolean readOnly) {
        this.readOnly = readOnly;
        listeners.stateChanged();
    }

    /**
     * Binds the selection to a boolean property: rows that arrive flagged are selected, every change is written, and
     * {@code refreshItem} reads the flag again.
     */
    public void bindFlag(SerializablePredicate<T> getter, SerializableBiConsumer<T, Boolean> setter) {
        state.refuseIfCascading("a bound flag");
        FlagBinding<T> binding = new FlagBinding<>(
                rows, requireNonNull(getter, "getter is null"), requireNonNull(setter, "setter is null"));
        listeners.hold(() -> {
            editor.replace(getItems());
            state.listed().forEach(item -> binding.write(item, true));
            editor.setFlag(binding);
            engine.upkeep.rowsShown();
        });
    }

    /** Returns the selection as a field whose value is the set of items, for a {@code Binder} or a signal. */
    public HasValue<HasValue.ValueChangeEvent<Set<T>>, Set<T>> asField() {
        useAsField();
        return new SelectionField<T, Set<T>>(this, items -> items, items -> items == null ? Set.of() : items)
                .takingSignals(bindings);
    }

    /** Switches to {@link ClickMode#SINGLE} and returns a field whose value is the item or {@code null}. */
    public HasValue<HasValue.ValueChangeEvent<@Nullable T>, @Nullable T> asSingleField() {
        setMode(ClickMode.SINGLE);
        useAsField();
        return new SelectionField<T, @Nullable T>(
                        this,
                        items -> items.stream().findFirst().orElse(null),
                        item -> Stream.ofNullable(item).toList())
                .takingSignals(bindings);
    }

    /**
     * Applies a click on a row under the rules of the current mode.
     *
     * @throws SelectionLimitException if a range would span more than {@link #MAX_ITEMS} rows
     */
    public void click(T item, Gesture gesture) {
        requireNonNull(item, "item is null");
        requireNonNull(gesture, "gesture is null");
        editor.click(item, gesture, engine.anchor);
    }

    /** Selects an item, in {@link ClickMode#SINGLE} in place of the former one. A locked row is left alone. */
    public void select(T item) {
        if (isSelectable(item)) {
            updateSelection(List.of(item), List.of());
        }
    }

    /**
     * Deselects an item.
     *
     * @throws IllegalStateException under "all matching", if lazy items have neither an id nor {@code equals}
     */
    public void deselect(T item) {
        editor.update(List.of(), List.of(requireNonNull(item, "item is null")));
    }

    /**
     * Deselects some items and selects others, with one event.
     *
     * @throws IllegalArgumentException if several are to be selected in {@link ClickMode#SINGLE}
     */
    public void updateSelection(Collection<T> toSelect, Collection<T> toDeselect) {
        requireNonNull(toDeselect, "toDeselect is null");
        if (mode == ClickMode.SINGLE && !toSelect.isEmpty()) {
            setItems(toSelect);
        } else {
            editor.update(requireNonNull(toSelect, "toSelect is null"), toDeselect);
        }
    }

    /**
     * Selects exactly these items, less the locked ones.
     *
     * @throws IllegalArgumentException if there are several in {@link ClickMode#SINGLE}
     */
    public void setItems(Collection<T> items) {
        if (requireNonNull(items, "items is null").size() > 1 && mode == ClickMode.SINGLE) {
            throw new IllegalArgumentException("Cannot select " + items.size() + " items in ClickMode.SINGLE");
        }
        editor.replace(items);
    }

    /** Deselects everything. */
    public void clear() {
        engine.anchor.drop();
        editor.replace(List.of());
    }

    /**
     * Adds the rows of the current page. Where data is not paged, that is all of it, and lazy data is selected as "all
     * matching". Does nothing in {@link ClickMode#SINGLE}.
     */
    public void selectPage() {
        if (mode != ClickMode.SINGLE) {
            engine.page.select();
        }
    }

    /** Deselects the rows of the current page. */
    public void deselectPage() {
        engine.page.deselect();
    }

    /** Returns how much of the current page is selected. */
    public PageSelectionState getPageState() {
        return engine.page.state();
    }

    /**
     * Selects every row that matches the filter, without fetching any. A full refresh, a new filter or a detach clears
     * such a selection. With a bound flag or field, which need the items themselves, the rows are fetched instead.
     *
     * @throws IllegalStateException in {@link ClickMode#SINGLE} or with {@link CleanupStrategy#DESELECT}
     * @throws SelectionLimitException if more than {@link #MAX_ITEMS} rows would have to be fetched
     */
    public void selectAllMatching() {
        if (mode == ClickMode.SINGLE || cleanup == CleanupStrategy.DESELECT) {
            throw new IllegalStateException("Cannot select all matching rows with " + mode + " and " + cleanup);
        }
        if (needsItems()) {
            editor.replace(listWithinLimit(rows.getTotal(), rows.getMatching().stream()));
        } else if (!isAllMatching() || state.hasExclusions()) {
            editor.selectAllMatching();
        }
    }

    /** Returns whether "select all matching" should be offered to the user now. */
    public boolean canSelectAllMatching() {
        return mode != ClickMode.SINGLE
                && cleanup == CleanupStrategy.KEEP
                && rows.showsCurrentFilter()
                && (!needsItems() || rows.getTotal().orElse(Long.MAX_VALUE) <= MAX_ITEMS);
    }

    /** Returns whether the selection is all matching rows, less any that were deselected since. */
    public boolean isAllMatching() {
        return state.isAllMatching();
    }

    /** Returns whether no matching row is left out, as far as is known without fetching. */
    public boolean coversAllMatching() {
        return isAllMatching() && !state.hasExclusions();
    }

    /** Returns how many rows "select all matching" would select, if that is known without fetching. */
    public OptionalLong getKnownMatchingCount() {
        return state.hasLocks() ? OptionalLong.empty() : rows.getTotal();
    }

    /** Returns whether an item is selected. With "all matching", the item is taken to match. */
    public boolean isSelected(T item) {
        return state.contains(requireNonNull(item, "item is null"));
    }

    /** Returns whether nothing is selected, as far as is known without fetching. */
    public boolean isEmpty() {
        return state.isKnownEmpty();
    }

    /**
     * Returns the exact number of selected items. For "all matching" with locked rows or an unknown total, that reads
     * every row; {@link #getKnownCount()} never does.
     */
    public long getCount() {
        return getKnownCount().orElseGet(() -> state.choose(false, false).count());
    }

    /** Returns the exact number of selected items, if it is known without fetching. */
    public OptionalLong getKnownCount() {
        return state.knownCount();
    }

    /** Returns how many selected items are not on the current page, if that is known without fetching. */
    public OptionalLong getKnownCountOnOtherPages() {
        return engine.page.countElsewhere();
    }

    /**
     * Returns the selected items as a read-only copy.
     *
     * @throws SelectionLimitException if "all matching" or cascading holds more than {@link #MAX_ITEMS} rows
     */
    public Set<T> getItems() {
        return engine.setOf(state.isListed() ? state.listed() : listWithinLimit(getKnownCount(), stream()));
    }

    /** Streams the items: "all matching" lazily in the sort order, others in the order they were selected. */
    public Stream<T> stream() {
        return new SelectionSnapshot<>(state.choose(false, false)).stream();
    }

    /**
     * Hands over the items in batches, each item once, in bounded memory and no promised order. The action may delete
     * or update the rows it is given.
     */
    public void forEachBatch(SerializableConsumer<List<T>> action) {
        new SelectionSnapshot<>(state.choose(false, true)).forEachBatch(action);
    }

    /**
     * Hands over the items in batches, unless they have become more than the user agreed to.
     *
     * @throws MoreRowsThanConfirmedException before the first batch, if more rows are selected now
     */
    public void forEachBatch(long confirmedCount, SerializableConsumer<List<T>> action) {
        new SelectionSnapshot<>(state.choose(false, true)).forEachBatch(confirmedCount, action);
    }

    /** Returns what is selected now, frozen: for reading on another thread, or for acting in one statement. */
    public SelectionSnapshot<T> snapshot() {
        return forAnyThread(state.choose(false, true));
    }

    /**
     * Returns a snapshot that streams in the current sort, even if its rows were selected one by one. To find their order,
     * it reads up to 100,000 rows. If some are not among those, the sort's comparators order all of them, and without
     * comparators those come last.
     */
    public SelectionSnapshot<T> snapshotInSortOrder() {
        return forAnyThread(state.choose(true, true));
    }

    /** Runs an action as the user's: its events are from the client, and it is skipped while read-only. */
    public void runAsUser(SerializableRunnable action) {
        if (!readOnly) {
            editor.runWithOrigin(true, action);
        }
    }

    /**
     * Listens for changes: one event per action, in their order, and none if nothing changed. A listener may change the
     * selection; that event then follows this one.
     */
    public Registration addSelectionListener(SerializableConsumer<SelectionChangeEvent<T>> listener) {
        return listeners.onChange(requireNonNull(listener, "listener is null"));
    }

    /** Calls back with each item of an event's removed and added sets, and whether it is now selected. */
    public Registration addItemListener(SerializableBiConsumer<T, Boolean> listener) {
        requireNonNull(listener, "listener is null");
        return addSelectionListener(event -> event.tellEachItem(listener));
    }

    /** Listens for anything that a summary of the selection may have to redraw, page turns included. */
    public Registration addStateChangeListener(SerializableRunnable listener) {
        return listeners.onState(requireNonNull(listener, "listener is null"));
    }

    /**
     * Internal, not API: listens for a new rule about locked rows, after which rows must be drawn again.
     *
     * @deprecated Use {@link #addStateChangeListener}.
     * @hidden
     */
    @Deprecated(since = "1.2")
    public Registration addLockRuleListener(SerializableRunnable listener) {
        return listeners.onLocks(listener);
    }

    private SelectionSnapshot<T> forAnyThread(ChosenRows<T> chosen) {
        chosen.offScreen().expectWorker();
        return new SelectionSnapshot<>(chosen);
    }

    private boolean needsItems() {
        return editor.flag() != null || usedAsField;
    }

    private void useAsField() {
        state.refuseIfCascading("a field");
        listeners.hold(() -> {
            editor.replace(getItems());
            usedAsField = true;
        });
    }
}
