package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.BackEnds;
import org.vaadin.addons.pagewise.internal.source.ScanningFinder;
import org.vaadin.addons.pagewise.internal.vaadin.ProviderFilters;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;
import org.vaadin.addons.pagewise.internal.vaadin.TreeProviders;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** Reads a hierarchical provider one level at a time, each like any flat provider. */
public final class Levels {

    private Levels() {}

    public static <T> BackEnd<T> rootsOf(DataProvider<T, ?> provider) {
        return provider instanceof HierarchicalDataProvider<T, ?> tree ? under(null, tree) : BackEnds.of(provider);
    }

    /** Returns the back end of one parent's children. */
    public static <T> BackEnd<T> under(@Nullable T parent, HierarchicalDataProvider<T, ?> provider) {
        return new LevelBackEnd<>(provider, parent);
    }

    /**
     * Returns a row's ancestors, root first, if the provider can tell them: from its {@code TreeData}, or through
     * {@code getParent}.
     */
    @SuppressWarnings("unchecked") // Wrappers change the filter's type, and not the item's.
    public static <T> Optional<List<T>> askAncestors(DataProvider<T, ?> provider, T item) {
        DataProvider<T, ?> source = (DataProvider<T, ?>) ProviderFilters.innermost(provider);
        try {
            return TreeProviders.parentsIn(source, item)
                    .or(() -> parentsInMemory(source))
                    .map(parentOf -> climb(item, parentOf, provider::getId));
        } catch (UnsupportedOperationException notImplemented) {
            return Optional.empty();
        }
    }

    /** For Vaadin 24 alone. Later ones have {@code getParent}, and are to drop {@code getTreeData}. */
    @SuppressWarnings("unchecked")
    private static <T> Optional<Function<T, @Nullable T>> parentsInMemory(DataProvider<T, ?> provider) {
        if (!(provider instanceof TreeDataProvider<?> inMemory)) {
            return Optional.empty();
        }
        TreeData<T> data = (TreeData<T>) inMemory.getTreeData();
        return Optional.of(row -> data.contains(row) ? data.getParent(row) : null);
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

    /** Finds a row in one level: by asking the provider, or else among the level's rows. */
    static <T> OptionalLong indexOf(T item, RowQuery<T> level, SerializableSupplier<Stream<T>> rows) {
        return level.backEnd()
                .finder(level, new ScanningFinder<>(rows, level::idOf))
                .indexOf(item);
    }
}
