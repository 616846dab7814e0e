package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.index.IndexScope;
import org.vaadin.addons.pagewise.internal.source.keyset.KeysetBackEnd;
import org.vaadin.addons.pagewise.internal.source.keyset.Seek;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekBackEnd;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;
import org.vaadin.addons.pagewise.internal.source.keyset.SortValueEquality;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;

/**
 * A back end that seeks by sort values in place of an offset, so that a deep page costs as little as the first. Each
 * page is read from the nearest known place: the start, the end, or a page visited before.
 *
 * <pre>{@code
 * var source = new KeysetSource<Line, Void>("invoice", Line::invoice, lines::seek)
 *         .withKeyProperty("position", Line::position)
 *         .withSortProperty("amount", Line::amount)
 *         .withCount(filter -> lines.count());
 * }</pre>
 */
public class KeysetSource<T, F> extends PageSource<T, F> {
    private final Seeks backEnd = new Seeks();
    private final List<String> keys = new ArrayList<>();
    private final SerializableFunction<SeekQuery<F>, List<T>> seek;
    private final Map<String, ValueProvider<T, ?>> sortValues = new HashMap<>();
    private @Nullable SerializableFunction<Optional<F>, Long> count;
    private @Nullable SerializableBiFunction<Optional<F>, Integer, Long> countUpTo;
    private @Nullable SerializableSupplier<PageIndex> pageIndex;
    private String indexScope = "";
    private @Nullable SerializableFunction<SeekQuery<F>, Long> countAfter;
    private @Nullable SerializableFunction<SeekQuery<F>, ? extends List<? extends List<?>>> sortValueQuery;

    /**
     * Creates a source with an unknown total.
     *
     * @param keyProperty the name of a unique property that is never null and never changes; it ends every sort
     * @param key reads that property, which also identifies the items
     * @param seek answers a {@link SeekQuery}
     */
    public KeysetSource(String keyProperty, ValueProvider<T, ?> key, SerializableFunction<SeekQuery<F>, List<T>> seek) {
        keys.add(requireNonNull(keyProperty, "keyProperty is null"));
        this.seek = requireNonNull(seek, "seek is null");
        sortValues.put(keyProperty, requireNonNull(key, "key is null"));
        setIdentifierProvider(item -> SortValueEquality.identity(valuesOf(item, keys)));
    }

    /**
     * Adds a further part of a composite key, before the source is used. The parts end every sort in the order in which
     * they were given, and a list of their values identifies an item. Returns this source.
     *
     * @throws IllegalArgumentException if the property is a part of the key already
     */
    public KeysetSource<T, F> withKeyProperty(String property, ValueProvider<T, ?> value) {
        if (keys.contains(property)) {
            throw new IllegalArgumentException("'" + property + "' is a part of the key already");
        }
        withSortProperty(property, value);
        keys.add(property);
        return this;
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
     * Sets how to count under a {@link LoadOptions#setCountLimit count limit}, beside {@link #withCount}. The callback gets
     * the filter and a number, and may stop once it has counted exactly that many rows. Returns this source.
     */
    public KeysetSource<T, F> withCountUpTo(SerializableBiFunction<Optional<F>, Integer, Long> countUpTo) {
        this.countUpTo = requireNonNull(countUpTo, "countUpTo is null");
        return this;
    }

    /**
     * Shares the count and the places of rows with other sessions, so that a jump to any page is quick. Returns this source.
     *
     * @param scope names the rows of this source, and must differ wherever those do: for each tenant, and for each user or
     *     role that sees other rows
     * @throws IllegalArgumentException if the scope is blank
     */
    public KeysetSource<T, F> withPageIndex(PageIndex index, String scope) {
        return withPageIndex(requireNonNull(index, "index is null").reference(), scope);
    }

    /** Like {@link #withPageIndex(PageIndex, String)}, with a supplier that finds the index on any node of a cluster. */
    public KeysetSource<T, F> withPageIndex(SerializableSupplier<PageIndex> index, String scope) {
        if (requireNonNull(scope, "scope is null").isBlank()) {
            throw new IllegalArgumentException("The scope must name the rows, but was '" + scope + "'");
        }
        pageIndex = requireNonNull(index, "index is null");
        indexScope = scope;
        return this;
    }

    /** Makes far jumps quick. The callback answers a query as the seek does, but with only each row's values for {@link
     * SeekQuery#getSortOrders()}, so that a database can skip within an index. Returns this source.
     */
    public KeysetSource<T, F> withSortValueQuery(
            SerializableFunction<SeekQuery<F>, ? extends List<? extends List<?>>> sortValueQuery) {
        this.sortValueQuery = requireNonNull(sortValueQuery, "sortValueQuery is null");
        return this;
    }

    /**
     * Sets how to count all the rows that a query's filter and {@link SeekQuery#getAfter()} keep. With it, an item's
     * index takes one count in place of reading all rows before it. Returns this source.
     */
    public KeysetSource<T, F> withCountAfter(SerializableFunction<SeekQuery<F>, Long> countAfter) {
        this.countAfter = requireNonNull(countAfter, "countAfter is null");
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

    private List<@Nullable Object> valuesOf(T item, List<String> properties) {
        List<@Nullable Object> values = new ArrayList<>(properties.size());
        properties.forEach(property -> values.add(getSortValueProvider(property).apply(item)));
        return values;
    }

    private final class Seeks extends KeysetBackEnd<T> {
        @Override
        public boolean isCountable() {
            return count != null || seeks().knowsItsDatabase();
        }

        @Override
        public long count(@Nullable Object filter) {
            if (count != null) {
                return count.apply(Optional.ofNullable(typed(filter)));
            }
            return seeks().countAfter(new Seek<>(SeekOrder.complete(List.of(), keys), filter, List.of(), 0, 0))
                    .orElseThrow();
        }

        @Override
        public long countUpTo(@Nullable Object filter, int most) {
            if (countUpTo != null) {
                return countUpTo.apply(Optional.ofNullable(typed(filter)), most);
            }
            return count != null
                    ? count(filter)
                    : seeks().countUpTo(filter, most).orElseGet(() -> count(filter));
        }

        @Override
        protected Optional<IndexScope> indexScope() {
            return Optional.ofNullable(pageIndex)
                    .map(Supplier::get)
                    .map(index -> new IndexScope(
                            index.store,
                            indexScope,
                            seeks().describeRows()
                                    .orElseGet(() -> seek.getClass().getNestHost())));
        }

        @Override
        public List<@Nullable Object> settings() {
            return identitySetting();
        }

        @Override
        public List<QuerySortOrder> completeSort(List<QuerySortOrder> sort) {
            return withDefaultSort(sort);
        }

        @Override
        @SuppressWarnings("unchecked") // The filter's type was checked where it was set.
        protected SeekBackEnd<T, Object> seeks() {
            return KeysetSource.this instanceof SeekBackEnd.Owner<?, ?> owner
                    ? (SeekBackEnd<T, Object>) owner.ownBackEnd()
                    : new Callbacks();
        }

        @Override
        protected List<String> keys() {
            return keys;
        }

        @Override
        protected List<@Nullable Object> keyOf(T item) {
            return valuesOf(item, keys);
        }

        List<T> check(List<T> items, int limit) {
            return checked(items, limit);
        }
    }

    /** The application's callbacks. Sort values are read from the items. */
    private final class Callbacks implements SeekBackEnd<T, Object> {
        @Override
        public List<SortedRow<T>> rows(Seek<Object> wanted) {
            return backEnd.check(seek.apply(toQuery(wanted)), wanted.limit()).stream()
                    .map(item -> new SortedRow<>(item, valuesOf(item, wanted.order())))
                    .toList();
        }

        @Override
        public Optional<List<List<@Nullable Object>>> sortValues(Seek<Object> wanted) {
            if (sortValueQuery == null) {
                return Optional.empty();
            }
            List<String> properties = wanted.order().properties();
            List<List<@Nullable Object>> rows = new ArrayList<>();
            for (List<?> row :
                    requireNonNull(sortValueQuery.apply(toQuery(wanted)), "The sort value query gave null")) {
                if (row.size() != properties.size() || rows.size() == wanted.limit()) {
                    throw new IllegalStateException("The sort value query must give at most " + wanted.limit()
                            + " rows, each with one value for each of " + properties);
                }
                rows.add(new ArrayList<>(row));
            }
            return Optional.of(rows);
        }

        @Override
        public OptionalLong countAfter(Seek<Object> wanted) {
            return countAfter == null ? OptionalLong.empty() : OptionalLong.of(countAfter.apply(toQuery(wanted)));
        }

        @Override
        public List<@Nullable Object> valuesOf(T item, SeekOrder order) {
            return KeysetSource.this.valuesOf(item, order.properties());
        }

        @Override
        public void checkSortable(String property) {
            getSortValueProvider(property);
        }

        private SeekQuery<F> toQuery(Seek<Object> wanted) {
            return new SeekQuery<>(
                    wanted.order().orders(), wanted.after(), wanted.skip(), wanted.limit(), typed(wanted.filter()));
        }
    }
}
