package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that Pagewise needs of TreeGrid beyond its public API. Vaadin 24 keeps the hierarchy in a mapper and sends each
 * level by itself; 25 keeps it in caches and sends one flat list.
 */
public final class TreeInternals {
    private static final boolean HAS_MAPPER = HiddenMember.GET_HIERARCHY_MAPPER.exists();

    private TreeInternals() {}

    /** Runs before a tree is touched, so that a Vaadin that lacks something is refused with a message. */
    public static void check() {
        HiddenMember.require(HiddenMember.SET_VIEWPORT_RANGE, HiddenMember.HANDLE_DATA_CHANGE);
        if (HAS_MAPPER) {
            HiddenMember.require(
                    HiddenMember.PARENT_ID_MAP,
                    HiddenMember.CHILD_MAP,
                    HiddenMember.KEY_OBJECT_MAP,
                    HiddenMember.ASSUME_EMPTY_CLIENT,
                    HiddenMember.FLUSH_IN_PROGRESS);
        } else {
            HiddenMember.require(
                    HiddenMember.ROOT_CACHE,
                    HiddenMember.GET_CONTEXT_BY_ITEM,
                    HiddenMember.CONTEXT_CACHE,
                    HiddenMember.CONTEXT_INDEX,
                    HiddenMember.PARENT_ITEM);
        }
    }

    /** Refuses Vaadin 25's flattened format, in which no query is for the roots alone. */
    public static void checkNested(HierarchicalDataProvider<?, ?> provider) {
        Object format =
                HiddenMember.GET_HIERARCHY_FORMAT.exists() ? HiddenMember.GET_HIERARCHY_FORMAT.call(provider) : null;
        if (format != null && !format.toString().equals("NESTED")) {
            throw new IllegalArgumentException(
                    "Pagewise reads a tree level by level, so it needs HierarchyFormat.NESTED, not " + format);
        }
    }

    /** Vaadin 24 also counts the roots at every reset, expand and collapse, long before it sends any. */
    public static boolean countsToSend(TreeGrid<?> grid) {
        return !HAS_MAPPER || GridInternals.isFlushing(grid.getDataCommunicator());
    }

    /** Returns the index that stands for a level's last row in the browser. */
    public static String lastIndex() {
        return HAS_MAPPER ? "Infinity" : "-1";
    }

    /** Returns the way to each loaded row's parent, if the grid has loaded this row. */
    public static <T> Optional<Function<T, @Nullable T>> parents(TreeGrid<T> grid, T item) {
        if (!HAS_MAPPER) {
            return context(grid, item).map(loaded -> row -> cachedParent(grid, row));
        }
        Map<Object, T> parents = mapperMap(grid, HiddenMember.PARENT_ID_MAP);
        DataProvider<T, ?> provider = grid.getDataProvider();
        return parents.containsKey(provider.getId(item))
                ? Optional.of(row -> parents.get(provider.getId(row)))
                : Optional.empty();
    }

    /** Returns the index of a root that the grid has loaded. */
    public static <T> OptionalLong rootIndex(TreeGrid<T> grid, T root) {
        if (!HAS_MAPPER) {
            return context(grid, root).stream()
                    .mapToLong(context -> (Integer) requireNonNull(HiddenMember.CONTEXT_INDEX.call(context)))
                    .findFirst();
        }
        DataKeyMapper<T> keys = grid.getDataCommunicator().getKeyMapper();
        int index = keys.has(root) ? GridInternals.loadedKeys(grid).indexOf(keys.key(root)) : -1;
        return index < 0 ? OptionalLong.empty() : OptionalLong.of((long) GridInternals.firstLoadedIndex(grid) + index);
    }

    /** Drops what Vaadin 24 keeps of every row that it has ever sent. A reset must follow; on 25 that does it all. */
    public static <T> void forgetRows(TreeGrid<T> grid, boolean keysToo) {
        if (!HAS_MAPPER) {
            return;
        }
        mapperMap(grid, HiddenMember.PARENT_ID_MAP).clear();
        mapperMap(grid, HiddenMember.CHILD_MAP).clear();
        if (keysToo) {
            DataKeyMapper<T> keys = grid.getDataCommunicator().getKeyMapper();
            Map<String, T> keyed = requireNonNull(HiddenMember.KEY_OBJECT_MAP.read(keys));
            // The browser knows expanded rows by their keys.
            keyed.values().stream()
                    .filter(item -> !grid.isExpanded(item))
                    .toList()
                    .forEach(keys::remove);
        }
    }

    /** Has Vaadin 24 send new roots without "clear these rows" first, which would draw every row twice. */
    public static void overwriteRoots(TreeGrid<?> grid, int window) {
        if (HAS_MAPPER
                && GridInternals.firstLoadedIndex(grid) == 0
                && GridInternals.loadedKeys(grid).size() <= window) {
            HiddenMember.ASSUME_EMPTY_CLIENT.write(grid.getDataCommunicator(), true);
        }
    }

    private static <T> Map<Object, T> mapperMap(TreeGrid<T> grid, HiddenMember map) {
        Object mapper = requireNonNull(HiddenMember.GET_HIERARCHY_MAPPER.call(grid.getDataCommunicator()));
        return requireNonNull(map.read(mapper));
    }

    private static <T> Optional<Object> context(TreeGrid<T> grid, T item) {
        Object caches = HiddenMember.ROOT_CACHE.read(grid.getDataCommunicator());
        return Optional.ofNullable(caches).map(root -> HiddenMember.GET_CONTEXT_BY_ITEM.call(root, item));
    }

    private static <T> @Nullable T cachedParent(TreeGrid<T> grid, T item) {
        Object cache = context(grid, item)
                .map(context -> HiddenMember.CONTEXT_CACHE.call(context))
                .orElse(null);
        return cache == null ? null : HiddenMember.PARENT_ITEM.<T>read(cache);
    }

    /** Returns a provider's {@code getParent}, which is part of the interface only from Vaadin 25. */
    @SuppressWarnings("unchecked")
    public static <T> Optional<Function<T, @Nullable T>> parentsIn(DataProvider<T, ?> provider, T item) {
        return Stream.of(provider.getClass().getMethods())
                .filter(method -> method.getName().equals("getParent")
                        && method.getParameterCount() == 1
                        && method.getParameterTypes()[0].isInstance(item)
                        && method.trySetAccessible())
                .findFirst()
                .map(method -> child -> (T) HiddenMember.invoke(method, provider, child));
    }
}
