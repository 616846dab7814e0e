package org.vaadin.addons.pagewise.selection;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.context.TaskContext;
import org.vaadin.addons.pagewise.internal.selection.ChosenRows;

/**
 * What was selected at one moment. Its filter, sort, identity, lock rule and exclusions are those of that moment, and it
 * may be read on any thread without the session lock, which suits a long bulk action. Reading runs in the context of the request that took it. Rows that were picked before the last refresh are read again, and left out if they have gone or are locked now.
 *
 * <p>"All matching" is read from the back end, so it also reaches rows that have come to match since. If the filter is
 * hidden in the provider and has changed, reading fails before the first batch.
 *
 * <pre>{@code
 * SelectionSnapshot<Order> chosen = selection.snapshot();
 * long count = chosen.getCount(); // ask the user to confirm this number, then:
 * executor.execute(() -> chosen.forEachBatch(count, orders::archive));
 * }</pre>
 */
public final class SelectionSnapshot<T> implements Serializable {
    private final ChosenRows<T> chosen;

    SelectionSnapshot(ChosenRows<T> chosen) {
        this.chosen = chosen;
    }

    /** Returns whether this is all rows of a filter, less {@link #getExcludedIds}, and not a list of rows. */
    public boolean isAllMatching() {
        return chosen.allMatching;
    }

    /**
     * Returns the ids of the rows that were selected one by one, in that order. With cascading, it reads their
     * descendants and returns those too.
     *
     * @throws IllegalStateException if this is "all matching"
     */
    public <I> Set<I> getIncludedIds(Class<I> idType) {
        if (isAllMatching()) {
            throw new IllegalStateException("All matching rows are not listed. Use getFilter and getExcludedIds.");
        }
        return typed(stream().map(chosen.identity), idType);
    }

    /**
     * Returns the ids that "all matching" leaves out.
     *
     * @throws IllegalStateException if this is a list of rows or a tree, or if a lock rule leaves out further rows; see {@link
     *     #withoutLockRule()}
     */
    public <I> Set<I> getExcludedIds(Class<I> idType) {
        checkDescribedByFilter();
        return typed(chosen.excluded.stream(), idType);
    }

    /**
     * Returns the filter that "all matching" was chosen under, or nothing if there was none. It is the one that was set
     * through {@code setItemsWithFilter} or on a configurable provider. A filter that only your callbacks know is not
     * part of it. If the user has set one through a {@code Filtering}, the result is both together, in the source's
     * filter type.
     *
     * @throws IllegalStateException as {@link #getExcludedIds} does, or if the filter is known to be hidden or changed
     */
    public <F> Optional<F> getFilter(Class<F> filterType) {
        checkDescribedByFilter();

        return typed(context().call(chosen.rows::getFilter).stream(), filterType).stream()
                .findFirst();
    }

    /** Returns this snapshot without the lock rule, for a statement that applies that rule itself. */
    public SelectionSnapshot<T> withoutLockRule() {
        return new SelectionSnapshot<>(chosen.withoutLockRule());
    }

    /**
     * Returns exactly how many rows a read would reach now. For "all matching" that takes a count, and a look at the pages of the excluded rows. In a tree, with a lock rule, or where the source cannot count, it reads every row.
     */
    public long getCount() {
        checkReader();
        return context().call(chosen::count);
    }

    /** Streams the items as {@link Selection#stream()} does. */
    public Stream<T> stream() {
        return context().stream(() -> {
            checkReader();
            return chosen.stream();
        });
    }

    /** Visits the items as {@link Selection#forEachBatch(SerializableConsumer)} does. */
    public void forEachBatch(SerializableConsumer<List<T>> action) {
        requireNonNull(action, "action is null");
        chosen.offScreen().callChecked(() -> {
            chosen.forEachBatch((batch, above) -> action.accept(batch));
            return chosen;
        });
    }

    /**
     * Visits the items in batches, but never more of them than the user agreed to.
     *
     * @throws MoreRowsThanConfirmedException before the first batch if more rows are selected now, and else before the
     *     batch that would pass the number
     */
    public void forEachBatch(long confirmedCount, SerializableConsumer<List<T>> action) {
        requireNonNull(action, "action is null");
        if (confirmedCount < 0) {
            throw new IllegalArgumentException("The confirmed count must not be negative, but was " + confirmedCount);
        }
        long count = chosen.offScreen().callChecked(chosen::count);
        if (count > confirmedCount) {
            throw new MoreRowsThanConfirmedException(confirmedCount, count, 0);
        }
        AtomicLong reached = new AtomicLong();
        forEachBatch(batch -> {
            long before = reached.getAndAdd(batch.size());
            if (reached.get() > confirmedCount) {
                throw new MoreRowsThanConfirmedException(confirmedCount, reached.get(), before);
            }
            action.accept(batch);
        });
    }

    private void checkReader() {
        if (!chosen.areAtHand()) {
            chosen.offScreen().checkReader();
        }
    }

    private TaskContext context() {
        return chosen.offScreen().context();
    }

    private void checkDescribedByFilter() {
        if (!isAllMatching()) {
            throw new IllegalStateException("These rows were selected one by one. Use getIncludedIds.");
        }
        if (chosen.rows.isTree()) {
            throw new IllegalStateException("No filter and ids describe the rows of a tree. Use forEachBatch.");
        }
        if (chosen.locks.exists()) {
            throw new IllegalStateException(
                    "A lock rule leaves out rows that no filter or id tells. Use forEachBatch, or"
                            + " apply that rule in your statement and ask withoutLockRule().");
        }
    }

    private static <V> Set<V> typed(Stream<Object> values, Class<V> type) {
        requireNonNull(type, "type is null");
        Set<V> typed = new LinkedHashSet<>();
        values.forEach(value -> {
            if (!type.isInstance(value)) {
                throw new IllegalArgumentException("Asked for " + type.getName() + ", but found "
                        + value.getClass().getName());
            }
            typed.add(type.cast(value));
        });
        return Collections.unmodifiableSet(typed);
    }
}
