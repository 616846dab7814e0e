package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.walk.RangeRead;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;
import org.vaadin.addons.pagewise.internal.walk.Walk;

/**
 * Reads the children under a page's roots, in aligned windows. TreeGrid asks the same again and again, so answers are kept
 * until other roots are shown. It cannot recover from an exception either, so a failure becomes a load error.
 */
public final class ChildLoader<T> implements Serializable {
    /** The rows that the browser gets at once, on any level. */
    public static final int WINDOW = 100;

    private final TreeGrid<T> grid;
    private final PagingLoader<T> loader;
    private final Map<Object, Boolean> hasChildren = new HashMap<>();
    private final Map<Object, Branch<T>> branches = new HashMap<>();
    private GivenLevels<T> given = new GivenLevels<>();
    private boolean askingFailed;

    public ChildLoader(TreeGrid<T> grid, PagingLoader<T> loader) {
        this.grid = grid;
        this.loader = loader;
    }

    boolean exist(T parent) {
        try {
            return hasChildren.computeIfAbsent(
                    loader.getId(parent),
                    id -> !askingFailed && grid.getDataProvider().hasChildren(parent));
        } catch (RuntimeException error) {
            askingFailed = true;
            fail(error);
            return false;
        }
    }

    int count(T parent) {
        int count = branchOf(parent).count;
        given.counted(loader.getId(parent), count);
        return count;
    }

    List<T> read(T parent, int offset, int limit) {
        Branch<T> branch = branchOf(parent);
        int end = (int) Math.min(branch.count, (long) offset + limit);
        List<T> rows = new ArrayList<>(branch.first.subList(
                Math.min(offset, branch.first.size()), Math.min(Math.max(offset, end), branch.first.size())));
        if (offset + rows.size() < end) {
            rows.addAll(fetch(parent, branch.count, offset + rows.size(), end));
        }
        given.read(loader.getId(parent), offset, rows);
        return rows;
    }

    Stream<T> readAll(T parent) {
        RowQuery<T> level = levelUnder(parent);
        return new Walk<>(level, loader.getBatchSize(), new Total.Exact(level.count()), () -> {}).stream();
    }

    public OptionalLong indexOf(T parent, T child) {
        return Levels.indexOf(child, levelUnder(parent), () -> readAll(parent));
    }

    /** Returns what TreeGrid has been given so far, and starts anew. */
    GivenLevels<T> startAnew() {
        GivenLevels<T> former = given;
        given = new GivenLevels<>();
        forgetAll();
        return former;
    }

    void refreshed(T item, boolean withChildren) {
        Object id = loader.getId(item);
        if (withChildren) {
            forgetAll();
        }
        hasChildren.remove(id);
        branches.values().forEach(branch -> branch.first.replaceAll(row -> id.equals(loader.getId(row)) ? item : row));
    }

    public void forget(T parent) {
        hasChildren.remove(loader.getId(parent));
        branches.remove(loader.getId(parent));
    }

    public void forgetAll() {
        hasChildren.clear();
        branches.clear();
        askingFailed = false;
    }

    /** While other roots are on their way, the row may be one that is gone. If it is not, it is asked about again. */
    private void fail(RuntimeException error) {
        if (loader.isUpToDate() || loader.getPagination().isFailed()) {
            loader.failBelowRows(error, this::retry);
        }
    }

    private void retry() {
        forgetAll();
        grid.getDataCommunicator().reset();
    }

    /** The first window is read with the count, as only until then can a failure be shown as "no children". */
    private Branch<T> branchOf(T parent) {
        Object id = loader.getId(parent);
        Branch<T> branch = branches.get(id);
        if (branch != null) {
            return branch;
        }
        try {
            int count = (int) levelUnder(parent).count();
            List<T> first = count == 0 ? List.of() : fetch(parent, count, 0, WINDOW);
            branch = new Branch<>(first.size() < WINDOW ? first.size() : Math.max(WINDOW, count), first);
            branches.put(id, branch);
        } catch (RuntimeException error) {
            branch = new Branch<>(0, List.of());
            branches.put(id, branch);
            fail(error);
        }
        return branch;
    }

    private List<T> fetch(T parent, int count, int from, int to) {
        List<T> above = Levels.loadedAncestors(grid, parent).orElse(List.of());
        TreeNode.checkDepth(above.size() + 1, loader.getId(parent));
        Set<Object> path = Stream.concat(above.stream(), Stream.of(parent))
                .map(loader::getId)
                .collect(Collectors.toSet());
        List<T> rows = new RangeRead<>(levelUnder(parent), WINDOW, WINDOW, DataFacts.NONE.with(new Total.Exact(count)))
                .read(from, to);
        rows.stream().map(loader::getId).filter(path::contains).findAny().ifPresent(id -> {
            throw TreeNode.cycleAt(id);
        });
        return rows;
    }

    private RowQuery<T> levelUnder(T parent) {
        return loader.query().get().on(Levels.under(parent, grid.getDataProvider()));
    }

    private static final class Branch<T> implements Serializable {
        private final int count;
        private final List<T> first;

        Branch(int count, List<T> first) {
            this.count = count;
            this.first = new ArrayList<>(first);
        }
    }
}
