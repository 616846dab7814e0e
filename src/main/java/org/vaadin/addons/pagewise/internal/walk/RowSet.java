package org.vaadin.addons.pagewise.internal.walk;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Rows as they were chosen at one moment, to be read later and on any thread. */
public interface RowSet<T> extends Serializable {
    /** Streams the rows lazily, in their sort order. */
    Stream<T> stream();

    /** Streams the same rows with their places, if they are of a tree. */
    default Optional<Stream<TreeNode<T>>> streamPlaced() {
        return Optional.empty();
    }

    /** Visits each row once, even if the action deletes or updates the rows it is given. */
    void forEachBatch(Consumer<List<T>> action);

    /** Visits the rows in the same way, with a function that gives the ids above each row of the batch. */
    default void forEachPlacedBatch(BiConsumer<List<T>, Function<Object, List<Object>>> action) {
        forEachBatch(batch -> action.accept(batch, id -> List.of()));
    }

    /** Returns some matching rows from about a place that was on show, if that is quicker than streaming up to it. */
    default List<T> readAgain(ShownRowIds place) {
        return List.of();
    }

    /** Asks how many rows there are now, if that can be told without reading them. */
    OptionalLong askTotal();

    default long count() {
        return askTotal().orElseGet(() -> stream().count());
    }

    /** Returns the one filter that the rows answer to, or throws if no single object says which rows match. */
    default Optional<Object> getFilter() {
        throw new IllegalStateException("These rows do not tell their filter");
    }

    /** Returns whether a row that is read again has the id that it had on show. It may take a query. */
    default boolean recognizesRows() {
        return true;
    }

    /** Returns the sort as Java can apply it, if the component has one. */
    default Optional<Comparator<T>> comparator() {
        return Optional.empty();
    }

    default boolean isTree() {
        return false;
    }
}
