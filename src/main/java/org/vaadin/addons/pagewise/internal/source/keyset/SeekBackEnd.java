package org.vaadin.addons.pagewise.internal.source.keyset;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.Measure;
import org.vaadin.addons.pagewise.internal.source.UserCondition;

/** What answers the seeks of a keyset source. */
public interface SeekBackEnd<T, F> extends Serializable {
    List<SortedRow<T>> rows(Seek<F> seek);

    /** Returns just the sort values of a seek's rows, if that is cheaper than the rows. */
    default Optional<List<List<@Nullable Object>>> sortValues(Seek<F> seek) {
        return Optional.empty();
    }

    /** Counts all the rows that follow a seek's sort values, if it can. */
    default OptionalLong countAfter(Seek<F> seek) {
        return OptionalLong.empty();
    }

    /** Counts the rows of a filter, but no more than some, if it can stop there. */
    default OptionalLong countUpTo(@Nullable F filter, int most) {
        return OptionalLong.empty();
    }

    /** Returns whether it runs the statements itself, and so can cancel them, and add up and group rows. */
    default boolean writesSql() {
        return false;
    }

    default List<@Nullable Object> measure(@Nullable F filter, List<Measure> measures) {
        throw new UnsupportedOperationException();
    }

    default List<Long> countEach(@Nullable F filter, String property, List<Object> values) {
        throw new UnsupportedOperationException();
    }

    /** Returns a value that differs between back ends that read other tables. */
    default Optional<Object> describeRows() {
        return Optional.empty();
    }

    /** Returns the matching row with a key, as it is now. By default that takes two seeks in the order of the key, which
     * only ever give what follows a value: to the next row, and back from there.
     */
    default Optional<SortedRow<T>> find(SeekOrder order, @Nullable F filter, List<@Nullable Object> key) {
        SeekOrder byKey = SeekOrder.complete(
                List.of(new QuerySortOrder(order.keys().get(0), SortDirection.ASCENDING)), order.keys());
        List<SortedRow<T>> next = rows(new Seek<>(byKey, filter, key, 0, 1));
        return rows(new Seek<>(
                        byKey.mirrored(),
                        filter,
                        next.isEmpty() ? List.of() : next.get(0).values(),
                        0,
                        1))
                .stream()
                .filter(row -> SortValueEquality.sameKey(row.values(), key))
                .findFirst()
                .map(row -> new SortedRow<>(row.item(), valuesOf(row.item(), order)));
    }

    /**
     * Returns the current instances of those items that still exist and match the filter, in the order given; or nothing
     * if this back end cannot find rows by their key.
     */
    default Optional<List<T>> readAgain(List<T> items, @Nullable F filter) {
        return Optional.empty();
    }

    /** Reads sort values from an item. Only the default {@link #find} needs it. */
    default List<@Nullable Object> valuesOf(T item, SeekOrder order) {
        throw new UnsupportedOperationException("This back end's sort values come with its rows");
    }

    /** Returns whether sort values can mark a place in this order. If not, every seek skips from the start. */
    default boolean canSeek(SeekOrder order, @Nullable F filter) {
        return takesValuesOf(order);
    }

    /** The part of {@link #canSeek} that costs nothing to ask, and that any answer may change. */
    default boolean takesValuesOf(SeekOrder order) {
        return true;
    }

    /** Returns whether a read in the order of the key is sure to go by seeks, so that deleting rows moves no others. */
    default boolean canResume() {
        return true;
    }

    /** Returns whether {@link #find} takes the key of an item, and not only one from among sort values. */
    default boolean findsItems(SeekOrder order) {
        return true;
    }

    /** Returns whether one seek can both start after some values and skip. */
    default boolean canSkipAfterValues() {
        return true;
    }

    /**
     * Returns whether a value may be of a column that sorts in one order and compares in another. MariaDB and MySQL sort
     * an {@code ENUM} by the place of its members, but compare their names.
     */
    default boolean mayCompareOutOfOrder(String property, Object value) {
        return value instanceof Enum;
    }

    /** Returns whether such a value may also sort as equal to others that it does not compare as equal to. */
    default boolean mayTieWithOthers(String property, Object value) {
        return false;
    }

    /**
     * Returns the plain properties that a sort property stands for.
     *
     * @throws IllegalArgumentException if it cannot be sorted by
     */
    default List<String> expand(String property) {
        return List.of(property);
    }

    /** Throws an {@link IllegalArgumentException} for a plain property that cannot be sorted by. */
    default void checkSortable(String property) {}

    /** Returns whether it is known that a property cannot be sorted by. */
    default boolean refusesToSortBy(String property) {
        return false;
    }

    /** Returns whether {@link #countAfter} also gives the total, and no null can lie where a seek misses it. */
    default boolean knowsItsDatabase() {
        return false;
    }

    default boolean canNarrow() {
        return false;
    }

    /** Returns one filter for the application's and the user's, if it {@link #canNarrow}. */
    default F narrow(@Nullable F filter, UserCondition condition) {
        throw new UnsupportedOperationException("This back end cannot apply a user's filter");
    }

    /** A keyset source that brings its own back end. */
    interface Owner<T, F> {
        SeekBackEnd<T, F> ownBackEnd();
    }
}
