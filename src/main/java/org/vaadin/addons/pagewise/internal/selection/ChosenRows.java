package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.context.OffScreen;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** A selection as it was at one moment. Reading it is for the caller to put into the context that it comes with. */
public final class ChosenRows<T> implements Serializable {
    public final RowSet<T> rows;
    public final boolean allMatching;
    public final SerializableFunction<T, Object> identity;
    public final Set<Object> excluded;
    public final LockRule<T> locks;
    final FrozenPicks<T> picks;
    private final OffScreen<T> offScreen;
    private final @Nullable Sighting<T> sighting;
    private final Exclusions<T> exclusions;

    /** Freezes "all matching" less some ids or, if those are null, picked rows. */
    ChosenRows(
            SelectionState<T> state,
            FrozenPicks<T> picks,
            RowSet<T> rows,
            @Nullable Set<Object> leftOut,
            LockRule<T> locks) {
        this.picks = picks;
        this.rows = rows;
        this.locks = locks;
        allMatching = leftOut != null;
        excluded = leftOut == null ? Set.of() : leftOut;
        identity = state.rows.getIdentity();
        offScreen = state.rows.offScreen();
        sighting = state.sightings.screen().orElse(null);
        exclusions = new Exclusions<>(excluded, state.rows, state.sightings.seenOf(excluded));
    }

    private ChosenRows(ChosenRows<T> other, FrozenPicks<T> picks, RowSet<T> rows, LockRule<T> locks) {
        this.picks = picks;
        this.rows = rows;
        this.locks = locks;
        allMatching = other.allMatching;
        excluded = other.excluded;
        identity = other.identity;
        offScreen = other.offScreen;
        sighting = other.sighting;
        exclusions = other.exclusions;
    }

    public ChosenRows<T> withoutLockRule() {
        return new ChosenRows<>(this, picks, rows, LockRule.none());
    }

    ChosenRows<T> with(FrozenPicks<T> otherPicks, RowSet<T> otherRows) {
        return new ChosenRows<>(this, otherPicks, otherRows, locks);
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
        if (allMatching && asked.isPresent() && offScreen.context().isHome()) {
            offScreen.check().countedInRequest(asked.getAsLong());
        }
        return asked.isEmpty() ? stream().count() : asked.getAsLong() - exclusions.countAmong(rows);
    }

    public Stream<T> stream() {
        exclusions.checkRecognizedAmong(rows);
        return rows.stream().filter(this::reaches);
    }

    /** Streams the rows with their places, if they are of a tree. */
    public Optional<Stream<TreeNode<T>>> streamPlaced() {
        return rows.streamPlaced().map(nodes -> {
            exclusions.checkRecognizedAmong(rows);
            return nodes.filter(node -> reaches(node.item()));
        });
    }

    /** Visits the rows, with a function that gives the ids above each row of a tree's batch. */
    public void forEachBatch(BiConsumer<List<T>, Function<Object, List<Object>>> action) {
        exclusions.checkRecognizedAmong(rows);
        rows.forEachPlacedBatch((batch, above) -> {
            List<T> chosen = batch.stream().filter(this::reaches).toList();
            if (!chosen.isEmpty()) {
                action.accept(chosen, above);
            }
        });
    }

    /** Returns, for rows that an action was given, the instances that were picked. Only those are sure to have their ids. */
    public List<T> asPicked(List<T> given) {
        return rows instanceof RefreshedRows<T> refreshed ? refreshed.asPicked(given) : given;
    }

    private boolean reaches(T item) {
        return (excluded.isEmpty() || !excluded.contains(identity.apply(item))) && locks.allows(item);
    }
}
