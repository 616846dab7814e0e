package org.vaadin.addons.pagewise.internal.source.springdata;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.internal.source.keyset.Seek;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekBackEnd;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;
import org.vaadin.addons.pagewise.internal.source.sql.BackEndSource;
import org.vaadin.addons.pagewise.spring.SpringSources;

/** Answers seeks from a method that scrolls with Spring Data's {@link Window}. */
public final class WindowBackEnd<B, F, T> implements SeekBackEnd<T, F> {
    private final SerializableSupplier<B> bean;
    private final SpringSources.WindowMethod<B, F, T> method;
    private final @Nullable F noFilter;
    private final EntityAttributes entity;
    private final EntityKey key;
    private final boolean jpa;

    /** What was found out about the filter that was last read from its start. */
    private transient volatile @Nullable Verdict<F> verdict;

    private WindowBackEnd(B bean, SpringSources.WindowMethod<B, F, T> method, @Nullable F noFilter) {
        this.bean = SpringSources.bean(bean);
        this.method = method;
        this.noFilter = noFilter;
        RepositoryMethod declared = RepositoryMethod.of(bean, method);
        Class<?> itemType = declared.itemType() != null ? declared.itemType() : declared.entity();
        if (itemType == null) {
            throw new IllegalArgumentException("Cannot tell the type of the items, and so their id. Pass a repository,"
                    + " or a method reference such as OrderService::scroll.");
        }
        entity = new EntityAttributes(declared.entity() != null ? declared.entity() : itemType);
        key = EntityKey.require(entity.type(), itemType);
        jpa = Attribute.isMarked(entity.type(), "Entity");
    }

    public static <B, F, T> KeysetSource<T, F> source(
            B bean, SpringSources.WindowMethod<B, F, T> method, @Nullable F noFilter) {
        WindowBackEnd<B, F, T> backEnd = new WindowBackEnd<>(bean, method, noFilter);
        return backEnd.key.toSource((property, reader) -> new BackEndSource<>(property, reader, backEnd));
    }

    @Override
    public List<SortedRow<T>> rows(Seek<F> seek) {
        if (seek.skip() >= Integer.MAX_VALUE) {
            // More than Spring Data can skip.
            return List.of();
        }
        if (seek.after().isEmpty() && seek.skip() == 0) {
            verdict = null;
        }
        boolean seekable = takesValuesOf(seek.order());
        return scroll(seek).stream()
                .map(item -> new SortedRow<>(
                        Projections.serializable(item), seekable ? valuesOf(item, seek.order()) : keyAlone(item, seek)))
                .toList();
    }

    /** Spring Data MongoDB scrolls by a rising id whatever the sort says, so a falling one is read backwards. */
    private List<T> scroll(Seek<F> seek) {
        List<QuerySortOrder> orders = seek.order().orders();
        boolean backwards = !jpa
                && !seek.after().isEmpty()
                && orders.get(orders.size() - 1).getDirection() == SortDirection.DESCENDING;
        Sort sort = PageableReader.toSort(backwards ? seek.order().mirrored().orders() : orders);
        Window<T> window = method.scroll(
                bean.get(),
                seek.filter() == null ? noFilter : seek.filter(),
                positionOf(seek, backwards),
                seek.after().isEmpty() ? sort : new KeysetSort(sort),
                Limit.of(seek.limit()));
        List<T> items = new ArrayList<>(
                requireNonNull(window, "The window method returned null").getContent());
        if (backwards) {
            Collections.reverse(items);
        }
        return items;
    }

    @Override
    public boolean canSeek(SeekOrder order, @Nullable F filter) {
        return takesValuesOf(order) && (jpa || keepsFilter(filter));
    }

    /** Whether another store can seek depends on the filter. */
    @Override
    public boolean canResume() {
        return jpa && takesValuesOf(SeekOrder.complete(List.of(), key.paths()));
    }

    /**
     * Spring Data MongoDB adds its keyset condition to a query's own "or", which then matches more rows and not fewer. That
     * shows in rows that come before the first.
     */
    private boolean keepsFilter(@Nullable F filter) {
        Verdict<F> known = verdict;
        if (known == null || !Objects.equals(known.filter(), filter)) {
            SeekOrder byKey = SeekOrder.complete(List.of(), key.paths());
            List<T> first = scroll(new Seek<>(byKey, filter, List.of(), 0, 1));
            if (first.isEmpty()) {
                return true;
            }
            known = new Verdict<>(
                    filter,
                    scroll(new Seek<>(byKey.mirrored(), filter, valuesOf(first.get(0), byKey), 0, 1))
                            .isEmpty());
            verdict = known;
        }
        return known.keepsFilter();
    }

    @Override
    public List<@Nullable Object> valuesOf(T item, SeekOrder order) {
        return key.items().readAll(item, order.properties());
    }

    /** Spring Data's keyset condition loses nulls, and its positions are read from the items. An enum may not compare as it sorts, which nothing checks in a key. */
    @Override
    public boolean takesValuesOf(SeekOrder order) {
        return order.properties().stream()
                .allMatch(property -> key.paths().contains(property)
                        ? !entity.isOfType(property, Enum.class)
                        : entity.isDeclaredNotNull(property) && key.items().has(property));
    }

    @Override
    public boolean canSkipAfterValues() {
        return false;
    }

    @Override
    public List<String> expand(String property) {
        return entity.plainPaths(property);
    }

    @Override
    public boolean refusesToSortBy(String property) {
        return entity.isUnsortable(property);
    }

    private ScrollPosition positionOf(Seek<F> seek, boolean backwards) {
        if (seek.after().isEmpty()) {
            return seek.skip() == 0 ? ScrollPosition.offset() : ScrollPosition.offset(seek.skip() - 1);
        }
        Map<String, Object> values = new LinkedHashMap<>();
        List<String> properties = seek.order().properties();
        for (int i = 0; i < properties.size(); i++) {
            values.put(properties.get(i), seek.after().get(i));
        }
        return backwards ? ScrollPosition.backward(values) : ScrollPosition.forward(values);
    }

    /** The other values may lie behind a lazy association, and no seek will start from them. */
    private List<@Nullable Object> keyAlone(T item, Seek<F> seek) {
        return seek.order().properties().stream()
                .<@Nullable Object>map(
                        property -> key.paths().contains(property) ? key.items().read(item, property) : null)
                .toList();
    }

    /**
     * Spring Data JPA 4 caches a derived query by its sort. Once it has run with an offset, it would ignore a keyset
     * position that comes with an equal sort.
     */
    private static final class KeysetSort extends Sort {
        KeysetSort(Sort sort) {
            super(sort.toList());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof KeysetSort && super.equals(other);
        }

        @Override
        public int hashCode() {
            return ~super.hashCode();
        }
    }

    private record Verdict<F>(@Nullable F filter, boolean keepsFilter) implements Serializable {}
}
