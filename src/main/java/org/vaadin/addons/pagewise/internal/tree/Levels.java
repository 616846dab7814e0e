package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.BackEnds;
import org.vaadin.addons.pagewise.internal.source.offset.ProviderBackEnd;
import org.vaadin.addons.pagewise.internal.vaadin.ProviderFilters;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** Reads a hierarchical provider one level at a time, each like any flat provider. */
public final class Levels {

    private Levels() {}

    public static <T> BackEnd<T> rootsOf(DataProvider<T, ?> provider) {
        return provider instanceof HierarchicalDataProvider<T, ?> tree ? under(null, tree) : BackEnds.of(provider);
    }

    /** Returns the back end of one parent's children. */
    public static <T> ProviderBackEnd<T> under(@Nullable T parent, HierarchicalDataProvider<T, ?> provider) {
        return new ProviderBackEnd<>(new Level<>(provider, parent));
    }

    /**
     * Returns a row's ancestors, root first, if the provider can tell them: from its {@code TreeData}, or through
     * {@code getParent}.
     */
    @SuppressWarnings("unchecked") // Wrappers change the filter's type, and not the item's.
    public static <T> Optional<List<T>> askAncestors(DataProvider<T, ?> provider, T item) {
        DataProvider<T, ?> source = (DataProvider<T, ?>) ProviderFilters.innermost(provider);
        if (source instanceof TreeDataProvider<?> inMemory) {
            TreeData<T> data = (TreeData<T>) inMemory.getTreeData();
            return Optional.of(data.contains(item) ? climb(item, data::getParent, provider::getId) : List.of());
        }
        try {
            return TreeInternals.parentsIn(source, item).map(parentOf -> climb(item, parentOf, provider::getId));
        } catch (UnsupportedOperationException notImplemented) {
            return Optional.empty();
        }
    }

    private static final class Level<T> extends AbstractDataProvider<T, Object> {
        private final HierarchicalDataProvider<T, Object> provider;
        private final @Nullable T parent;

        @SuppressWarnings("unchecked") // The filter's type was checked where it was set.
        Level(HierarchicalDataProvider<T, ?> provider, @Nullable T parent) {
            this.provider = (HierarchicalDataProvider<T, Object>) provider;
            this.parent = parent;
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
            return provider.fetchChildren(new LevelQuery<>(query, parent));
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

    /** Returns a row's ancestors, root first, given a way to each row's parent. */
    public static <T> List<T> climb(T item, Function<T, @Nullable T> parentOf, Function<T, Object> identity) {
        Deque<T> ancestors = new ArrayDeque<>();
        Set<Object> ids = new HashSet<>();
        ids.add(identity.apply(item));
        for (T parent = parentOf.apply(item); parent != null; parent = parentOf.apply(parent)) {
            if (!ids.add(identity.apply(parent))) {
                throw TreeNode.cycleAt(identity.apply(parent));
            }
            ancestors.addFirst(parent);
            TreeNode.checkDepth(ancestors.size(), identity.apply(item));
        }
        return List.copyOf(ancestors);
    }

    /** Returns the ancestors of a row that the grid has loaded, root first. */
    public static <T> Optional<List<T>> loadedAncestors(TreeGrid<T> grid, T item) {
        return TreeInternals.parents(grid, item).map(parentOf -> climb(item, parentOf, grid.getDataProvider()::getId));
    }
}
