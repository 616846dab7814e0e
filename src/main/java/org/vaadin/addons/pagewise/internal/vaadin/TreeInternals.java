package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.call;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.field;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.findMethod;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.method;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.read;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.KeyMapper;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataCommunicator;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that Pagewise needs of TreeGrid beyond its public API. Vaadin 24 keeps the hierarchy in a mapper and sends each
 * level by itself; 25 keeps it in caches and sends one flat list.
 */
public final class TreeInternals {
    private static final Class<?> COMMUNICATOR = HierarchicalDataCommunicator.class;
    private static final boolean HAS_MAPPER =
            findMethod(COMMUNICATOR, "getHierarchyMapper", 0).isPresent();

    private TreeInternals() {}

    /** Runs before a tree is touched, so that a Vaadin that lacks something is refused with a message. */
    public static void check() {
        method(DataCommunicator.class, "setViewportRange", 2);
        method(Grid.class, "handleDataChange", 1);
        if (HAS_MAPPER) {
            field(type("HierarchyMapper"), "parentIdMap");
            field(type("HierarchyMapper"), "childMap");
            field(KeyMapper.class, "keyObjectMap");
            field(DataCommunicator.class, "assumeEmptyClient");
            field(DataCommunicator.class, "flushInProgress");
        } else {
            field(COMMUNICATOR, "rootCache");
            method(type("RootCache"), "getContextByItem", 1);
            method(type("RootCache$ItemContext"), "cache", 0);
            method(type("RootCache$ItemContext"), "index", 0);
            field(type("Cache"), "parentItem");
        }
    }

    /** Refuses Vaadin 25's flattened format, in which no query is for the roots alone. */
    public static void checkNested(HierarchicalDataProvider<?, ?> provider) {
        findMethod(HierarchicalDataProvider.class, "getHierarchyFormat", 0)
                .map(getter -> call(getter, provider))
                .filter(format -> !format.toString().equals("NESTED"))
                .ifPresent(format -> {
                    throw new IllegalArgumentException(
                            "Pagewise reads a tree level by level, so it needs HierarchyFormat.NESTED, not " + format);
                });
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
        Map<Object, T> parents = mapperMap(grid, "parentIdMap");
        DataProvider<T, ?> provider = grid.getDataProvider();
        return parents.containsKey(provider.getId(item))
                ? Optional.of(row -> parents.get(provider.getId(row)))
                : Optional.empty();
    }

    /** Returns the index of a root that the grid has loaded. */
    public static <T> OptionalLong rootIndex(TreeGrid<T> grid, T root) {
        if (!HAS_MAPPER) {
            return context(grid, root).stream()
                    .mapToLong(context ->
                            (Integer) requireNonNull(call(method(context.getClass(), "index", 0), context)))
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
        mapperMap(grid, "parentIdMap").clear();
        mapperMap(grid, "childMap").clear();
        if (keysToo) {
            DataKeyMapper<T> keys = grid.getDataCommunicator().getKeyMapper();
            Map<String, T> keyed = requireNonNull(read(field(KeyMapper.class, "keyObjectMap"), keys));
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
            VaadinMembers.write(field(DataCommunicator.class, "assumeEmptyClient"), grid.getDataCommunicator(), true);
        }
    }

    private static <T> Map<Object, T> mapperMap(TreeGrid<T> grid, String name) {
        Object mapper = requireNonNull(call(method(COMMUNICATOR, "getHierarchyMapper", 0), grid.getDataCommunicator()));
        return requireNonNull(read(field(type("HierarchyMapper"), name), mapper));
    }

    private static <T> Optional<Object> context(TreeGrid<T> grid, T item) {
        Object caches = read(field(COMMUNICATOR, "rootCache"), grid.getDataCommunicator());
        return Optional.ofNullable(caches)
                .map(root -> call(method(type("RootCache"), "getContextByItem", 1), root, item));
    }

    private static <T> @Nullable T cachedParent(TreeGrid<T> grid, T item) {
        Object cache = context(grid, item)
                .map(context -> call(method(context.getClass(), "cache", 0), context))
                .orElse(null);
        return cache == null ? null : VaadinMembers.<T>read(field(type("Cache"), "parentItem"), cache);
    }

    private static Class<?> type(String name) {
        return VaadinMembers.type(COMMUNICATOR.getPackageName() + "." + name);
    }
}
