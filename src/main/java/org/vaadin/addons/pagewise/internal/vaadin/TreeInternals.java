package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.CompositeDataGenerator;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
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
        HiddenMember.require(
                HiddenMember.SET_VIEWPORT_RANGE,
                HiddenMember.HANDLE_DATA_CHANGE,
                HiddenMember.DATA_GENERATOR,
                HiddenMember.EDITOR,
                HiddenMember.EDITED_ITEM,
                HiddenMember.WITH_CHILDREN_RECURSIVELY);
        if (HAS_MAPPER) {
            HiddenMember.require(
                    HiddenMember.PARENT_ID_MAP,
                    HiddenMember.CHILD_MAP,
                    HiddenMember.KEY_OBJECT_MAP,
                    HiddenMember.SET_PARENT_RANGE,
                    HiddenMember.COMMUNICATOR_GENERATOR,
                    HiddenMember.GENERATE_JSON,
                    HiddenMember.AS_ARRAY,
                    HiddenMember.ASSUME_EMPTY_CLIENT,
                    HiddenMember.FLUSH_IN_PROGRESS);
        } else {
            HiddenMember.require(
                    HiddenMember.ROOT_CACHE,
                    HiddenMember.RESOLVE_INDEX_PATH,
                    HiddenMember.REFRESH_VIEWPORT,
                    HiddenMember.GET_CONTEXT_BY_ITEM,
                    HiddenMember.CONTEXT_CACHE,
                    HiddenMember.CONTEXT_INDEX,
                    HiddenMember.PARENT_ITEM);
        }
    }

    /** Returns whether the browser holds each level by itself, as on Vaadin 24, and not one flat list. */
    public static boolean sendsLevels() {
        return HAS_MAPPER;
    }

    /** Returns whether a tree knows only its rows' depths, and neither their parents nor their places in a level. */
    public static boolean holdsFlatList(TreeGrid<?> grid) {
        return TreeProviders.isFlattened(grid.getDataCommunicator().getDataProvider());
    }

    /** Refuses a tree in which no row's parent can be told. */
    public static void checkParentsKnown(TreeGrid<?> grid) {
        if (holdsFlatList(grid) && !TreeProviders.implementsGetParent(grid.getDataProvider())) {
            throw new IllegalArgumentException("With HierarchyFormat.FLATTENED, a plain TreeGrid does not know its"
                    + " rows' parents. Implement getParent in the data provider, or use a PaginatedTreeGrid.");
        }
    }

    /** Returns whether a provider's listener is the one that resets a tree, which loses its scroll position. */
    public static boolean resetsTree(DataProviderListener<?> listener) {
        return listener.getClass().getNestHost() == DataCommunicator.class;
    }

    /**
     * Has Vaadin 25 read its rows again, and spares their keys and the browser's copies. Returns false if it has read
     * none since its last reset.
     */
    public static boolean emptyCache(TreeGrid<?> grid) {
        if (HiddenMember.ROOT_CACHE.read(grid.getDataCommunicator()) == null) {
            return false;
        }
        HiddenMember.ROOT_CACHE.write(grid.getDataCommunicator(), null);
        // Without a cache, a reset would not free the keys.
        HiddenMember.RESOLVE_INDEX_PATH.call(grid.getDataCommunicator(), (Object) new int[] {0});
        return true;
    }

    /** Has Vaadin 24 read and send all its rows again, and spares their components. */
    public static void resetSparingComponents(TreeGrid<?> grid) {
        DataCommunicator<?> communicator = grid.getDataCommunicator();
        Object renderers = HiddenMember.COMMUNICATOR_GENERATOR.read(communicator);
        HiddenMember.COMMUNICATOR_GENERATOR.write(communicator, new CompositeDataGenerator<>());
        try {
            communicator.reset();
        } finally {
            HiddenMember.COMMUNICATOR_GENERATOR.write(communicator, renderers);
        }
    }

    /** Has Vaadin 24 replace rows that the browser has, each in its place. */
    public static <T> void replaceRows(TreeGrid<T> grid, List<T> rows) {
        grid.getElement()
                .callJsFunction(
                        "$connector.updateHierarchicalData",
                        RowJson.asArray(RowJson.render(grid.getDataCommunicator(), rows)));
    }

    /** Has an expanded row's children count towards the tree's height at once, and not only when it is on screen. */
    public static <T> void openLevel(TreeGrid<T> grid, T parent, List<Integer> path, int window) {
        if (HAS_MAPPER) {
            HiddenMember.SET_PARENT_RANGE.call(grid.getDataCommunicator(), 0, window, parent);
        } else {
            int[] firstChild = IntStream.concat(path.stream().mapToInt(index -> index), IntStream.of(0))
                    .toArray();
            HiddenMember.RESOLVE_INDEX_PATH.call(grid.getDataCommunicator(), (Object) firstChild);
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
        if (holdsFlatList(grid)) {
            checkParentsKnown(grid);
            return context(grid, item).flatMap(loaded -> TreeProviders.parentsIn(grid.getDataProvider(), item));
        }
        if (!HAS_MAPPER) {
            return context(grid, item).map(loaded -> row -> cachedParent(grid, row));
        }
        Map<Object, T> parents = mapperMap(grid, HiddenMember.PARENT_ID_MAP);
        DataProvider<T, ?> provider = grid.getDataProvider();
        return parents.containsKey(provider.getId(item))
                ? Optional.of(row -> parents.get(provider.getId(row)))
                : Optional.empty();
    }

    /** Returns the index of a root that the grid has loaded. In a flat list, the open rows above it count too. */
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
}
