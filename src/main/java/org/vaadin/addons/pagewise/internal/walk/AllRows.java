package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.FilterWatch;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.offset.ProviderBackEnd;

/**
 * All rows that matched in a component at one moment, to be read later and on any thread. What cannot be frozen is
 * checked before every batch.
 */
public class AllRows<T> implements Serializable {
    private final ScreenState<T> view;
    private final RowQuery<T> criteria;
    private final FilterWatch watch;
    private final long hiddenRevision;
    private final long refreshes;
    private final @Nullable List<Object> filters;
    private final @Nullable List<T> inMemory;

    /** Freezes a view. Rows that are in memory are listed now, as a predicate can read anything. */
    public AllRows(ScreenState<T> view, FilterWatch watch) {
        this.view = view;
        this.watch = watch;
        criteria = view.criteria();
        hiddenRevision = watch.hiddenRevision();
        refreshes = watch.refreshes();
        filters = watch.filtersBeside(criteria.filter()).orElse(null);
        inMemory = criteria.backEnd() instanceof ProviderBackEnd<T> provider && provider.isInMemory()
                ? provider.listAll(criteria)
                : null;
    }

    /** Asks how many rows there are now, if that can be told without reading them. */
    public OptionalLong askTotal() {
        if (inMemory != null) {
            return OptionalLong.of(inMemory.size());
        }
        new Guard().run();
        return criteria.askTotal();
    }

    /** Asks how many rows there are now. */
    public long count() {
        return askTotal().orElseGet(() -> stream().count());
    }

    /** Streams the rows lazily, in their sort order. */
    public Stream<T> stream() {
        return inMemory != null ? inMemory.stream() : batches(criteria).flatMap(List::stream);
    }

    /** Visits each row once, even if the action deletes or updates the rows it is given. */
    public void forEachBatch(Consumer<List<T>> action) {
        Consumer<List<T>> visit = batch -> {
            if (!batch.isEmpty()) {
                FilterWatch.runAction(() -> action.accept(batch));
            }
        };
        RowQuery<T> stable = criteria.sortedBy(criteria.backEnd().stableSort(view.tieBreaker()));
        if (inMemory != null) {
            inBatches(inMemory, view.batchSize(), visit);
        } else if (criteria.backEnd().resumes()) {
            batches(stable).forEach(visit);
        } else {
            Consumer<List<T>> check = new RepeatCheck<>(view.identity())::check;
            new Walk<>(stable, view.batchSize(), Total.unknown(), new Guard()).backwards(check.andThen(visit));
        }
    }

    /**
     * Returns the one filter that the rows answer to.
     *
     * @throws IllegalStateException if no single object says which rows match
     */
    public Optional<Object> getFilter() {
        if (filters == null || filters.size() > 1) {
            throw new IllegalStateException(
                    "The filter is " + (filters == null ? "hidden in the provider" : "in several parts")
                            + ", so it cannot be given. Set all of it through setItemsWithFilter, or use forEachBatch.");
        }
        if (!filters.stream().allMatch(FilterWatch::isImmutable)) {
            new Guard().run();
        }
        return filters.stream().findFirst();
    }

    /** Returns whether a row that is read again has the id that it had on show. It may take a query. */
    public boolean recognizesRows() {
        return inMemory != null || view.shownIds().recognizesAny(criteria, view.identity());
    }

    /** Returns the sort as Java can apply it, if the component has one. */
    public Optional<Comparator<T>> comparator() {
        return Optional.ofNullable(criteria.inMemorySort());
    }

    /** Hands over a list in parts. */
    public static <T> void inBatches(List<T> items, int batchSize, Consumer<List<T>> action) {
        for (int from = 0; from < items.size(); from += batchSize) {
            action.accept(items.subList(from, Math.min(items.size(), from + batchSize)));
        }
    }

    public ScreenState<T> view() {
        return view;
    }

    public DataProvider<?, ?> provider() {
        return watch.provider();
    }

    public SerializableRunnable newGuard() {
        return new Guard();
    }

    private Stream<List<T>> batches(RowQuery<T> sorted) {
        return StreamSupport.stream(
                () -> {
                    Guard guard = new Guard();
                    guard.run();
                    return new Walk<>(sorted, view.batchSize(), totalToExpect(), guard)
                            .forwards(0)
                            .spliterator();
                },
                Spliterator.ORDERED | Spliterator.NONNULL,
                false);
    }

    private Total totalToExpect() {
        if (!criteria.isCountable()) {
            return Total.unknown();
        }
        boolean stands = view.total().isExact()
                && refreshes == watch.refreshes()
                && !criteria.backEnd().limits().overcounts();
        return stands ? view.total() : new Total.Exact(criteria.count());
    }

    /** Stops a read whose rows may no longer be those that were chosen. */
    private final class Guard implements SerializableRunnable {
        private long checkedRefreshes = refreshes;
        private boolean begun;

        @Override
        public void run() {
            if (watch.hiddenRevision() != hiddenRevision) {
                throw new IllegalStateException("The filter changed after these rows were selected. To read them all"
                        + " the same, set the filter through setItemsWithFilter, as a new object each time.");
            }
            long now = watch.refreshes();
            if (now != checkedRefreshes && watch.mayHideChange(criteria.filter()) && !looksTheSame()) {
                throw new IllegalStateException("The provider was refreshed after these rows were selected, and the"
                        + " filter may have changed. Select them again, or set the filter through setItemsWithFilter.");
            }
            checkedRefreshes = now;
            begun = true;
        }

        /** Once an action has run, the rows that were on show may be gone by its doing. */
        private boolean looksTheSame() {
            if (!view.total().isExact()) {
                return begun;
            }
            long chosen = view.total().known();
            Total now = Total.of(criteria.askTotal(), 0);
            boolean grown = now.isExact()
                    ? now.isOver(chosen)
                    : new Reader<>(criteria, Reader.Purpose.SCREEN, DataFacts.NONE).hasRowAt(chosen);
            return !grown && (begun || chosen == 0 || view.shownIds().confirms(criteria, view.identity()));
        }
    }
}
