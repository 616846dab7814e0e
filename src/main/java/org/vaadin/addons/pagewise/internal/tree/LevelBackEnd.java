package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.ItemFinder;
import org.vaadin.addons.pagewise.internal.source.offset.ProviderBackEnd;
import org.vaadin.addons.pagewise.internal.vaadin.ProviderFilters;
import org.vaadin.addons.pagewise.internal.vaadin.TreeProviders;

/**
 * One parent's children, or the roots, as a flat back end. Its queries name no row as expanded, so a flattened provider
 * answers them with one level too.
 */
final class LevelBackEnd<T> extends ProviderBackEnd<T> {
    private final Level<T> level;

    LevelBackEnd(HierarchicalDataProvider<T, ?> provider, @Nullable T parent) {
        this(new Level<>(provider, parent));
    }

    private LevelBackEnd(Level<T> level) {
        super(level);
        this.level = level;
    }

    @Override
    public ItemFinder<T> finder(RowQuery<T> query, ItemFinder<T> scan) {
        return new ItemFinder<>() {
            @Override
            public OptionalLong indexOf(T item) {
                return askIndex(query, item).orElseGet(() -> scan.indexOf(item));
            }

            @Override
            public Optional<T> nextTo(T item, boolean after) {
                return scan.nextTo(item, after);
            }
        };
    }

    /** Returns nothing if the provider cannot tell. A flattened one may count from the top of the whole tree. */
    private Optional<OptionalLong> askIndex(RowQuery<T> query, T item) {
        return TreeProviders.askIndex(level.provider, item, range(query, 0, Integer.MAX_VALUE))
                .filter(index -> index < 0 ? level.parent == null || !level.isFlattened() : isAt(query, item, index))
                .map(index -> index < 0 ? OptionalLong.empty() : OptionalLong.of(index));
    }

    private boolean isAt(RowQuery<T> query, T item, int index) {
        try (Stream<T> there = level.fetch(range(query, index, 1))) {
            return there.limit(1).anyMatch(row -> query.idOf(row).equals(query.idOf(item)));
        }
    }

    private HierarchicalQuery<T, Object> range(RowQuery<T> query, int offset, int limit) {
        return new HierarchicalQuery<>(
                offset, limit, query.sort(), query.order().inMemory(), query.filter(), level.parent);
    }

    private static final class Level<T> extends AbstractDataProvider<T, Object> {
        private final HierarchicalDataProvider<T, Object> provider;
        private final @Nullable T parent;

        @SuppressWarnings("unchecked") // The filter's type was checked where it was set.
        Level(HierarchicalDataProvider<T, ?> provider, @Nullable T parent) {
            this.provider = (HierarchicalDataProvider<T, Object>) provider;
            this.parent = parent;
        }

        boolean isFlattened() {
            return TreeProviders.isFlattened(ProviderFilters.innermost(provider));
        }

        @Override
        public boolean isInMemory() {
            return provider.isInMemory();
        }

        @Override
        public int size(Query<T, Object> query) {
            return provider.getChildCount(
                    new HierarchicalQuery<>(query.getFilter().orElse(null), parent));
        }

        @Override
        public Stream<T> fetch(Query<T, Object> query) {
            Stream<T> rows = provider.fetchChildren(new LevelQuery<>(query, parent));
            return rows != null && isFlattened() ? ofThisLevelOnly(rows) : rows;
        }

        /** A plain TreeGrid asks a flattened provider only for the top, so its other answers may be untried. */
        private Stream<T> ofThisLevelOnly(Stream<T> rows) {
            Object source = ProviderFilters.innermost(provider);
            int depth = parent == null ? 0 : TreeProviders.depthOf(source, parent) + 1;
            return rows.map(row -> {
                if (row != null && TreeProviders.depthOf(source, row) != depth) {
                    throw new IllegalStateException("The FLATTENED data provider was asked for the "
                            + (parent == null ? "roots" : "children of " + provider.getId(parent)) + ", but gave "
                            + provider.getId(row) + ", whose depth is not " + depth
                            + ". It must apply the query's getParent() and getExpandedItemIds().");
                }
                return row;
            });
        }
    }

    /** Reads the offset only when the provider does, so that the reader can tell if it never did. */
    private static final class LevelQuery<T> extends HierarchicalQuery<T, Object> {
        private final Query<T, Object> flat;

        LevelQuery(Query<T, Object> flat, @Nullable T parent) {
            super(
                    0,
                    flat.getLimit(),
                    flat.getSortOrders(),
                    flat.getInMemorySorting(),
                    flat.getFilter().orElse(null),
                    parent);
            this.flat = flat;
        }

        @Override
        public int getOffset() {
            return flat.getOffset();
        }
    }
}
