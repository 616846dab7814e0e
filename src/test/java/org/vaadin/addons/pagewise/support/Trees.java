package org.vaadin.addons.pagewise.support;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.KeyMapper;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataCommunicator;
import com.vaadin.flow.server.Version;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plays the browser's part for a tree grid, on both Vaadin lines. */
public final class Trees {
    private Trees() {}

    /** Adds the sortable columns "id", which holds the toggle, and "group". */
    public static <G extends TreeGrid<Row>> G withColumns(G tree) {
        tree.addHierarchyColumn(Row::getId)
                .setHeader("Id")
                .setKey("id")
                .setSortable(true)
                .setSortProperty("id");
        tree.addColumn(Row::getGroup).setHeader("Group").setKey("group").setSortable(true);
        return tree;
    }

    /** Ends the request, asks for the children of expanded rows as a browser does, and returns the rows as shown. */
    @SuppressWarnings("unchecked")
    public static List<Row> shown(TreeGrid<Row> tree, Runnable respond) {
        respond.run();
        Object communicator = tree.getDataCommunicator();
        if (Version.getMajorVersion() < 25) {
            return level(tree, read(DataCommunicator.class, "activeKeyOrder", communicator), respond);
        }
        Map<Integer, Row> keyed = new HashMap<>();
        Trees.<Map<String, Row>>read(
                        KeyMapper.class,
                        "keyObjectMap",
                        tree.getDataCommunicator().getKeyMapper())
                .values()
                .forEach(row -> keyed.put(row.getId(), row));
        try {
            Method flat = HierarchicalDataCommunicator.class.getDeclaredMethod(
                    "preloadFlatRangeForward", int.class, int.class);
            flat.setAccessible(true);
            return ((List<Row>) flat.invoke(communicator, 0, 100))
                    .stream().filter(row -> keyed.containsKey(row.getId())).toList();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Tells Vaadin 25 that the browser has the latest rows, which lets it free the others. */
    public static void confirm(TreeGrid<Row> tree) {
        if (Version.getMajorVersion() >= 25) {
            tree.getDataCommunicator()
                    .confirmUpdate(Trees.<Integer>read(
                            HierarchicalDataCommunicator.class, "lastUpdateId", tree.getDataCommunicator()));
        }
    }

    private static List<Row> level(TreeGrid<Row> tree, List<String> keys, Runnable respond) {
        List<Row> rows = new ArrayList<>();
        for (String key : keys) {
            Row row = tree.getDataCommunicator().getKeyMapper().get(key);
            rows.add(row);
            if (tree.isExpanded(row)) {
                FromBrowser.call(tree, "setParentRequestedRange", 0, 100, key);
                respond.run();
                Object sender = Trees.<Map<String, Object>>read(
                                HierarchicalDataCommunicator.class, "dataControllers", tree.getDataCommunicator())
                        .get(key);
                rows.addAll(level(tree, read(sender.getClass(), "activeKeyOrder", sender), respond));
            }
        }
        return rows;
    }

    @SuppressWarnings("unchecked")
    private static <V> V read(Class<?> owner, String name, Object target) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return (V) field.get(target);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
