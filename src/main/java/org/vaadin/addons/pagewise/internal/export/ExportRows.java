package org.vaadin.addons.pagewise.internal.export;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.context.OffScreen;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.selection.ChosenRows;
import org.vaadin.addons.pagewise.internal.selection.PickNotes;
import org.vaadin.addons.pagewise.internal.selection.SelectionState;
import org.vaadin.addons.pagewise.internal.walk.RowSet;

/** The rows of an export, as they were chosen at one moment. */
public final class ExportRows<T> implements Serializable {
    final OffScreen<T> offScreen;
    final SerializableFunction<T, Object> identity;

    /** How many rows the screen knew of, or -1. It only serves to show progress. */
    final long expected;

    private final SerializableSupplier<Stream<T>> rows;
    private final @Nullable RowSet<T> tree;
    private final @Nullable ChosenRows<T> chosen;

    private ExportRows(
            SerializableSupplier<Stream<T>> rows,
            @Nullable RowSet<T> tree,
            @Nullable ChosenRows<T> chosen,
            OffScreen<T> offScreen,
            SerializableFunction<T, Object> identity,
            long expected) {
        this.rows = rows;
        this.tree = tree;
        this.chosen = chosen;
        this.offScreen = offScreen;
        this.identity = identity;
        this.expected = expected;
        offScreen.expectWorker();
    }

    public static <T> ExportRows<T> of(RowLoader<T> loader, RowSet<T> rows) {
        return new ExportRows<>(
                rows::stream,
                rows.isTree() ? rows : null,
                null,
                loader.offScreen(),
                loader.getIdentity(),
                rows.isTree() ? -1 : loader.facts().total().exact().orElse(-1));
    }

    public static <T> ExportRows<T> atHand(RowLoader<T> loader, List<T> items) {
        return new ExportRows<>(
                items::stream, null, null, loader.offScreen().unchecked(), loader.getIdentity(), items.size());
    }

    public static <T> ExportRows<T> selected(SelectionState<T> state) {
        ChosenRows<T> chosen = state.choose(true, true);
        long expected = state.knownCount().orElse(-1);
        return new ExportRows<>(chosen::stream, null, chosen, chosen.offScreen(), chosen.identity, expected);
    }

    Stream<T> stream() {
        return rows.get();
    }

    PickNotes<T> notes() {
        return chosen == null ? PickNotes.none() : chosen.notes();
    }

    /** Rows that were ticked one by one do not know whether they are of a tree, but visiting them takes no query. */
    boolean mayHaveLevels() {
        return chosen == null ? tree != null : chosen.rows.isTree() || !chosen.allMatching;
    }

    void forEachPlacedBatch(BiConsumer<List<T>, Function<Object, List<Object>>> action) {
        if (chosen != null) {
            chosen.forEachBatch(action);
        } else {
            requireNonNull(tree).forEachPlacedBatch(action);
        }
    }
}
