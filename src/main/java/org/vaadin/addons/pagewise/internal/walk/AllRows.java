package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.query.Watched;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Total;

/**
 * All rows that matched in a component at one moment, to be read later and on any thread. What cannot be frozen is
 * checked before every batch.
 */
public final class AllRows<T> implements RowSet<T> {
    private final ScreenState<T> view;
    private final RowQuery<T> query;
    private final WatchedProvider watch;
    private final long filterVersion;
    private final long dataVersion;
    private final @Nullable List<Object> filters;
    private final @Nullable List<T> inMemory;
    private volatile long lastCount = -1;

    /** Freezes a view. Rows that are in memory are listed now, as a predicate can read anything. */
    public AllRows(ScreenState<T> view, WatchedProvider watch) {
        this.view = view;
        this.watch = watch;
        query = view.query();
        filterVersion = watch.version(Aspect.HIDDEN_FILTER);
        dataVersion = watch.version(Aspect.DATA);
        filters = watch.filtersBeside(query.filter()).orElse(null);
        inMemory = query.backEnd().can(Capability.IN_MEMORY) ? query.backEnd().listAll(query) : null;
    }

    @Override
    public OptionalLong askTotal() {
        if (inMemory != null) {
            return OptionalLong.of(inMemory.size());
        }
        new Guard().run();
        OptionalLong total = query.askTotal();
        lastCount = total.orElse(-1);
        return total;
    }

    @Override
    public List<T> readAgain(ShownRowIds place) {
        return inMemory != null
                ? List.of()
                : place.withoutPositions().readAgain(query, 0, place.ids().size());
    }

    @Override
    public Stream<T> stream() {
        return inMemory != null
                ? inMemory.stream()
                : StreamSupport.stream(
                        () -> walk(query, true).stream().spliterator(),
                        Spliterator.ORDERED | Spliterator.NONNULL,
                        false);
    }

    @Override
    public void forEachBatch(Consumer<List<T>> action) {
        Consumer<List<T>> visit = batch -> WatchedProvider.runAction(() -> action.accept(batch));
        if (inMemory != null) {
            inBatches(inMemory, view.batchSize(), visit);
        } else {
            // By offset, the walk counts by itself to find the end.
            walk(query.inStableOrder(), query.backEnd().can(Capability.RESUME)).forEachBatch(visit);
        }
    }

    @Override
    public Optional<Object> getFilter() {
        if (filters == null || filters.size() > 1) {
            throw new IllegalStateException(
                    "The filter is " + (filters == null ? "hidden in the provider" : "in several parts")
                            + ", so it cannot be given. Set all of it through setItemsWithFilter, or use forEachBatch.");
        }
        if (!filters.stream().allMatch(Watched::isImmutable)) {
            new Guard().run();
        }
        return filters.stream().findFirst();
    }

    @Override
    public boolean recognizesRows() {
        return inMemory != null || view.shownIds().recognizesAny(query);
    }

    @Override
    public Optional<Comparator<T>> comparator() {
        return Optional.ofNullable(query.order().inMemory());
    }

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

    private Walk<T> walk(RowQuery<T> sorted, boolean withTotal) {
        Guard guard = new Guard();
        guard.run();
        return new Walk<>(sorted, view.batchSize(), withTotal ? totalToExpect() : Total.unknown(), guard);
    }

    private Total totalToExpect() {
        if (!query.isCountable()) {
            return Total.unknown();
        }
        if (lastCount >= 0) {
            return new Total.Exact(lastCount);
        }
        boolean stands = view.total().isExact()
                && dataVersion == watch.version(Aspect.DATA)
                && !query.backEnd().limits().overcounts();
        return stands ? view.total() : new Total.Exact(query.count());
    }

    /** Stops a read whose rows may no longer be those that were chosen. */
    private final class Guard implements SerializableRunnable {
        private long checkedDataVersion = dataVersion;
        private boolean begun;

        @Override
        public void run() {
            if (watch.version(Aspect.HIDDEN_FILTER) != filterVersion) {
                throw new IllegalStateException("The filter changed after these rows were selected. To read them all"
                        + " the same, set the filter through setItemsWithFilter, as a new object each time.");
            }
            long now = watch.version(Aspect.DATA);
            if (now != checkedDataVersion && watch.mayHideChange(query.applicationFilter()) && !looksTheSame()) {
                throw new IllegalStateException("The provider was refreshed after these rows were selected, and the"
                        + " filter may have changed. Select them again, or set the filter through setItemsWithFilter.");
            }
            checkedDataVersion = now;
            begun = true;
        }

        /** Once an action has run, the rows that were on show may be gone by its doing. */
        private boolean looksTheSame() {
            if (!view.total().isExact()) {
                return begun;
            }
            long chosen = view.total().known();
            Total now = Total.of(query.askTotal(), 0);
            boolean grown = now.isExact()
                    ? now.isOver(chosen)
                    : new Reader<>(query, Reader.Purpose.SCREEN, DataFacts.NONE).hasRowAt(chosen);
            return !grown && (begun || chosen == 0 || view.shownIds().confirms(query));
        }
    }
}
