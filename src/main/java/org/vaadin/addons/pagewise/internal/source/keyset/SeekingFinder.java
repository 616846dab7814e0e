package org.vaadin.addons.pagewise.internal.source.keyset;

import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.ItemFinder;

/**
 * Finds an item by its key, as it is stored now, and then counts or seeks from its sort values. Where those cannot be
 * trusted, it leaves the work to another finder.
 */
final class SeekingFinder<T, F> implements ItemFinder<T> {
    private final SeekChecks<T, F> forward;
    private final SerializableFunction<T, List<@Nullable Object>> keyOf;
    private final ItemFinder<T> fallback;

    SeekingFinder(
            SeekChecks<T, F> forward, SerializableFunction<T, List<@Nullable Object>> keyOf, ItemFinder<T> fallback) {
        this.forward = forward;
        this.keyOf = keyOf;
        this.fallback = fallback;
    }

    @Override
    public OptionalLong indexOf(T item) {
        if (!canSeek()) {
            return fallback.indexOf(item);
        }
        List<@Nullable Object> values = storedValues(item).orElse(null);
        if (values == null) {
            return OptionalLong.empty();
        }
        OptionalLong index = forward.takesValues() ? countBefore(values) : OptionalLong.empty();
        return index.isPresent() ? index : fallback.indexOf(item);
    }

    @Override
    public Optional<T> nextTo(T item, boolean after) {
        if (!canSeek()) {
            return fallback.nextTo(item, after);
        }
        List<@Nullable Object> values = storedValues(item).orElse(null);
        if (values == null) {
            return Optional.empty();
        }
        if (!forward.takesValues()) {
            return fallback.nextTo(item, after);
        }
        SeekChecks<T, F> way = after ? forward : forward.mirrored();
        List<SortedRow<T>> next = way.rows(values, 0, 1);
        if (!way.mayHaveGoneBack(next, values)
                && (!way.mayEndEarly(values) || way.leadsBack(next, values))
                && way.areExact(values)) {
            return next.stream().findFirst().map(SortedRow::item);
        }
        OptionalLong index = countBefore(values);
        if (index.isEmpty()) {
            return fallback.nextTo(item, after);
        }
        long wanted = index.getAsLong() + (after ? 1 : -1);
        return wanted < 0
                ? Optional.empty()
                : forward.rows(List.of(), wanted, 1).stream().findFirst().map(SortedRow::item);
    }

    /** Returns nothing if the back end cannot count, or its count cannot be trusted. */
    private OptionalLong countBefore(List<@Nullable Object> values) {
        OptionalLong before = forward.backEnd()
                .countAfter(new Seek<>(forward.order().mirrored(), forward.filter(), values, 0, Integer.MAX_VALUE));
        return before.isPresent() && isAt(values, before.getAsLong()) ? before : OptionalLong.empty();
    }

    private boolean canSeek() {
        return forward.backEnd().findsItems(forward.order())
                && forward.backEnd().canSeek(forward.order(), forward.filter());
    }

    private Optional<List<@Nullable Object>> storedValues(T item) {
        List<@Nullable Object> key = keyOf.apply(item);
        return key.stream().anyMatch(part -> part == null)
                ? Optional.empty()
                : forward.backEnd().find(forward.order(), forward.filter(), key).map(SortedRow::values);
    }

    private boolean isAt(List<@Nullable Object> values, long index) {
        if (forward.mayEndEarly(values)) {
            // The count may have missed rows that no seek near the item shows.
            return forward.valuesAt(index)
                    .filter(found -> forward.isSameRow(found, values))
                    .isPresent();
        }
        return forward.areExact(values);
    }
}
