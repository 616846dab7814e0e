package org.vaadin.addons.pagewise.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A lazy tree that acts like a table with a foreign key. Root 7 has the children 7001 to 7003, and 7001 has 7001001 and
 * 7001002. The filter keeps the roots whose id is a multiple of it.
 */
public class Forest extends AbstractBackEndHierarchicalDataProvider<Row, Integer> {
    private static final int TOP = 0;

    private final Map<Integer, NavigableSet<Integer>> children = new HashMap<>();
    private final List<String> calls = new ArrayList<>();

    /** The parent whose queries fail; 0 for the roots. */
    public int failsUnder = -1;

    public int cap = Integer.MAX_VALUE;

    public Forest(int roots) {
        for (int root = 1; root <= roots; root++) {
            add(TOP, root);
            for (int child = 1; child <= 3; child++) {
                add(root, root * 1000 + child);
            }
            add(root * 1000 + 1, (root * 1000 + 1) * 1000 + 1);
            add(root * 1000 + 1, (root * 1000 + 1) * 1000 + 2);
        }
    }

    /** Returns the ids of some whole branches, each row before its children. */
    public List<Integer> branches(int... tops) {
        List<Integer> ids = new ArrayList<>();
        for (int top : tops) {
            ids.add(top);
            under(top).forEach(child -> ids.addAll(branches(child)));
        }
        return ids;
    }

    public List<Integer> all() {
        return branches(TOP).stream().skip(1).toList();
    }

    public NavigableSet<Integer> under(int parent) {
        return children.computeIfAbsent(parent, any -> new TreeSet<>());
    }

    public final void add(int parent, int child) {
        under(parent).add(child);
    }

    /** Deletes in one statement, which no row may have children at the start of. */
    public void delete(List<Row> batch) {
        assertThat(batch).as("rows that still have children").noneMatch(this::hasChildren);
        for (Row row : batch) {
            assertThat(children.values().stream().anyMatch(level -> level.remove(row.getId())))
                    .as(row + " exists")
                    .isTrue();
        }
    }

    /** Returns the calls since the last time, as "count under 0" and "fetch 10+10 under 0". */
    public List<String> takeCalls() {
        List<String> taken = List.copyOf(calls);
        calls.clear();
        return taken;
    }

    @Override
    public Object getId(Row row) {
        return row.getId();
    }

    @Override
    public boolean hasChildren(Row row) {
        return children.containsKey(row.getId()) && !under(row.getId()).isEmpty();
    }

    @Override
    public int getChildCount(HierarchicalQuery<Row, Integer> query) {
        return (int) level(query, "count").count();
    }

    @Override
    protected Stream<Row> fetchChildrenFromBackEnd(HierarchicalQuery<Row, Integer> query) {
        boolean descending = query.getSortOrders() != null
                && query.getSortOrders().stream().anyMatch(order -> order.getDirection() == SortDirection.DESCENDING);
        return level(query, "fetch " + query.getOffset() + "+" + query.getLimit())
                .sorted(descending ? Comparator.reverseOrder() : Comparator.naturalOrder())
                .skip(query.getOffset())
                .limit(Math.min(cap, query.getLimit()))
                .map(Row::new);
    }

    private Stream<Integer> level(HierarchicalQuery<Row, Integer> query, String call) {
        int parent = query.getParentOptional().map(Row::getId).orElse(TOP);
        calls.add(call + " under " + parent);
        if (parent == failsUnder) {
            throw new IllegalStateException("The database is down");
        }
        return List.copyOf(under(parent)).stream()
                .filter(id -> parent != TOP || id % query.getFilter().orElse(1) == 0);
    }
}
