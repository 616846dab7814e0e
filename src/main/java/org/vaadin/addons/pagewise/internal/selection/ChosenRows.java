package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.context.OffScreen;
import org.vaadin.addons.pagewise.internal.walk.Cancellation;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;

/** A selection as it was at one moment. Reading it is for the caller to put into the context that it comes with. */
public final class ChosenRows<T> implements Serializable {
    public final RowSet<T> rows;
    public final boolean allMatching;
    public final SerializableFunction<T, Object> identity;
    public final Set<Object> excluded;
    public final LockRule<T> locks;
    private final OffScreen<T> offScreen;
    private final @Nullable Sighting<T> sighting;
    private final List<ShownRowIds> placesOfExcluded;

    ChosenRows(SelectionState<T> state, RowSet<T> rows, boolean allMatching, Set<Object> excluded, LockRule<T> locks) {
        this.rows = rows;
        this.allMatching = allMatching;
        this.excluded = excluded;
        this.locks = locks;
        identity = state.rows.getIdentity();
        offScreen = state.rows.offScreen();
        sighting = state.sightings.screen().orElse(null);
        placesOfExcluded = state.sightings.placesOf(excluded);
    }

    private ChosenRows(ChosenRows<T> other, RowSet<T> rows, LockRule<T> locks) {
        this.rows = rows;
        this.locks = locks;
        allMatching = other.allMatching;
        excluded = other.excluded;
        identity = other.identity;
        offScreen = other.offScreen;
        sighting = other.sighting;
        placesOfExcluded = other.placesOfExcluded;
    }

    public ChosenRows<T> withoutLockRule() {
        return new ChosenRows<>(this, rows, LockRule.none());
    }

    public OffScreen<T> offScreen() {
        return offScreen;
    }

    @Nullable
    Sighting<T> sighting() {
        return sighting;
    }

    /** Returns whether the rows are all here, so that counting them takes no query. */
    public boolean areAtHand() {
        return rows instanceof ListedRows;
    }

    /** Reads the picked rows again if that is due, and returns what became of them. */
    public PickNotes<T> notes() {
        return rows instanceof RefreshedRows<T> refreshed ? refreshed.notes() : PickNotes.none();
    }

    public long count() {
        OptionalLong asked = locks.exists() ? OptionalLong.empty() : rows.askTotal();
        return asked.isEmpty() ? stream().count() : asked.getAsLong() - countExcludedThatMatch();
    }

    public Stream<T> stream() {
        return rows.stream().filter(this::reaches);
    }

    /** Visits the rows, with a function that gives the ids above each row of a tree's batch. */
    public void forEachBatch(BiConsumer<List<T>, Function<Object, List<Object>>> action) {
        rows.forEachPlacedBatch((batch, above) -> {
            List<T> chosen = batch.stream().filter(this::reaches).toList();
            if (!chosen.isEmpty()) {
                action.accept(chosen, above);
            }
        });
    }

    /** Looks where they were seen, and only for those that are not there any more from the start. */
    private long countExcludedThatMatch() {
        Set<Object> missing = new HashSet<>(excluded);
        for (ShownRowIds place : placesOfExcluded) {
            Cancellation.check();
            rows.readAgain(place).forEach(row -> missing.remove(identity.apply(row)));
        }
        return excluded.size()
                - missing.size()
                + (missing.isEmpty()
                        ? 0
                        : rows.stream()
                                .map(identity)
                                .filter(missing::contains)
                                .limit(missing.size())
                                .count());
    }

    private boolean reaches(T item) {
        return (excluded.isEmpty() || !excluded.contains(identity.apply(item))) && locks.allows(item);
    }
}
