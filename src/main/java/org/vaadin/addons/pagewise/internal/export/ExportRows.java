package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.context.OffScreen;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.selection.ChosenRows;
import org.vaadin.addons.pagewise.internal.selection.PickNotes;
import org.vaadin.addons.pagewise.internal.selection.SelectionState;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** The rows of an export, as they were chosen at one moment. */
public final class ExportRows<T> implements Serializable {
    final OffScreen<T> offScreen;

    /** How many rows the screen knew of, or -1. It only serves to show progress. */
    final long expected;

    private final SerializableSupplier<Stream<T>> rows;
    private final SerializableSupplier<Optional<Stream<TreeNode<T>>>> placed;
    private final @Nullable ChosenRows<T> chosen;

    private ExportRows(
            SerializableSupplier<Stream<T>> rows,
            SerializableSupplier<Optional<Stream<TreeNode<T>>>> placed,
            @Nullable ChosenRows<T> chosen,
            OffScreen<T> offScreen,
            long expected) {
        this.rows = rows;
        this.placed = placed;
        this.chosen = chosen;
        this.offScreen = offScreen;

        this.expected = expected;
        offScreen.expectWorker();
    }

    public static <T> ExportRows<T> of(RowLoader<T> loader, RowSet<T> rows) {
        return new ExportRows<>(
                rows::stream,
                rows::streamPlaced,
                null,
                loader.offScreen(),
                rows.isTree() ? -1 : loader.facts().total().exact().orElse(-1));
    }

    public static <T> ExportRows<T> atHand(RowLoader<T> loader, List<T> items) {
        return new ExportRows<>(
                items::stream, Optional::empty, null, loader.offScreen().unchecked(), items.size());
    }

    public static <T> ExportRows<T> selected(SelectionState<T> state) {
        ChosenRows<T> chosen = state.choose(true, true);
        long expected = state.knownCount().orElse(-1);
        return new ExportRows<>(chosen::stream, chosen::streamPlaced, chosen, chosen.offScreen(), expected);
    }

    Stream<T> stream(TreeLevels levels) {
        return placed.get().map(nodes -> nodes.map(levels::note)).orElseGet(rows);
    }

    PickNotes<T> notes() {
        return chosen == null ? PickNotes.none() : chosen.notes();
    }
}
