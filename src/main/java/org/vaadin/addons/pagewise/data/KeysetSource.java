package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.read.BackEnd;
import org.vaadin.addons.pagewise.internal.read.keyset.KeysetBackEnd;

/**
 * A back end that seeks by sort values in place of an offset, so that a deep page costs as little as the first. Each
 * page is read from the nearest known place: the start, the end, or a page visited before.
 */
public class KeysetSource<T, F> extends PageSource<T, F> {
    private final Seeks backEnd = new Seeks();
    private final String keyProperty;
    private final SerializableFunction<SeekQuery<F>, List<T>> seek;
    private final Map<String, ValueProvider<T, ?>> sortValues = new HashMap<>();
    private @Nullable SerializableFunction<Optional<F>, Long> count;

    /**
     * Creates a source with an unknown total.
     *
     * @param keyProperty the name of a unique property that is never null and never changes; it ends every sort
     * @param key reads that property, which also identifies the items
     * @param seek answers a {@link SeekQuery}
     */
    public KeysetSource(String keyProperty, ValueProvider<T, ?> key, SerializableFunction<SeekQuery<F>, List<T>> seek) {
        this.keyProperty = requireNonNull(keyProperty, "keyProperty is null");
        this.seek = requireNonNull(seek, "seek is null");
        sortValues.put(keyProperty, requireNonNull(key, "key is null"));
        setIdentifierProvider(item -> sortValue(item, keyProperty));
    }

    /** Adds a property that can be sorted by. Its values must be serializable. Returns this source. */
    public KeysetSource<T, F> withSortProperty(String property, ValueProvider<T, ?> value) {
        sortValues.put(requireNonNull(property, "property is null"), requireNonNull(value, "value is null"));
        return this;
    }

    /** Sets how to count the rows for a filter, which puts the total and the last page on offer. Returns this source. */
    public KeysetSource<T, F> withCount(SerializableFunction<Optional<F>, Long> count) {
        this.count = requireNonNull(count, "count is null");
        return this;
    }

    /**
     * Returns the reader of a sort property. Override it to resolve properties by name.
     *
     * @throws IllegalArgumentException if the property is unknown
     */
    protected ValueProvider<T, ?> getSortValueProvider(String property) {
        ValueProvider<T, ?> provider = sortValues.get(property);
        if (provider == null) {
            throw new IllegalArgumentException("Cannot seek by '" + property
                    + "'. Add it with withSortProperty; known are " + new TreeSet<>(sortValues.keySet()));
        }
        return provider;
    }

    @Override
    final BackEnd<T> backEnd() {
        return backEnd;
    }

    private Object sortValue(T item, String property) {
        return getSortValueProvider(property).apply(item);
    }

    private final class Seeks extends KeysetBackEnd<T> {
        @Override
        public boolean isCountable() {
            return count != null;
        }

        @Override
        public long count(@Nullable Object filter) {
            return requireNonNull(count).apply(Optional.ofNullable(typed(filter)));
        }

        @Override
        public List<@Nullable Object> settings() {
            return identitySetting();
        }

        /** Newest key first: updates cannot move rows in this order, and rows inserted meanwhile lie behind the reader. */
        @Override
        public List<QuerySortOrder> stableSort(List<QuerySortOrder> tieBreaker) {
            return List.of(new QuerySortOrder(keyProperty, SortDirection.DESCENDING));
        }

        @Override
        public List<QuerySortOrder> completeSort(List<QuerySortOrder> sort) {
            List<QuerySortOrder> complete = new ArrayList<>();
            for (QuerySortOrder order : withDefaultSort(sort)) {
                complete.add(order);
                if (isKey(order.getSorted())) {
                    return List.copyOf(complete);
                }
            }
            // Following the last direction lets one index on (column, key) serve both ways.
            SortDirection direction = complete.isEmpty()
                    ? SortDirection.ASCENDING
                    : complete.get(complete.size() - 1).getDirection();
            complete.add(new QuerySortOrder(keyProperty, direction));
            return List.copyOf(complete);
        }

        @Override
        protected boolean isKey(String property) {
            return property.equals(keyProperty);
        }

        @Override
        protected List<ValueProvider<T, ?>> sortValueReaders(List<QuerySortOrder> sort) {
            return sort.stream()
                    .<ValueProvider<T, ?>>map(order -> getSortValueProvider(order.getSorted()))
                    .toList();
        }

        @Override
        protected List<T> seek(
                List<QuerySortOrder> sort,
                List<@Nullable Object> after,
                long skip,
                int limit,
                @Nullable Object filter) {
            return seek.apply(new SeekQuery<>(sort, after, skip, limit, typed(filter)));
        }
    }
}
