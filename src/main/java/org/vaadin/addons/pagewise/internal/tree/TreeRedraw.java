package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.component.treegrid.TreeGrid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.internal.vaadin.TreeInternals;

/**
 * Has TreeGrid show the roots that were just loaded. Its own reset forgets how many rows lie under each expanded one,
 * so after a refresh those levels are opened again, and the browser keeps its place. After word of other data,
 * unchanged rows keep their components too.
 */
public final class TreeRedraw<T> implements Serializable {
    private final TreeGrid<T> grid;
    private final PagingLoader<T> loader;
    private final ChildLoader<T> children;
    private final ResponseTask resending;
    private final DrawnRows<T> drawn;
    private final EditedRow<T> edited;
    private List<Object> rootIds = List.of();
    private List<T> toReplace = List.of();
    /** The version of the roots that an attached tree was given; -1 for none. */
    private int givenVersion = -1;

    public TreeRedraw(TreeGrid<T> grid, PagingLoader<T> loader, ChildLoader<T> children) {
        this.grid = grid;
        this.loader = loader;
        this.children = children;
        // A task of its own, as TreeGrid ignores what it is asked for while it sends rows.
        resending = new ResponseTask(grid.getElement(), this::resend);
        drawn = new DrawnRows<>(grid, loader);
        edited = new EditedRow<>(grid, loader, children);
        loader.addRowsListener(this::onRows);
        loader.live.holdWhile(edited::holdsUpLoading);
        grid.addDetachListener(event -> givenVersion = -1);
    }

    /** Returns some rows as TreeGrid is to get them. */
    List<T> give(List<T> rows) {
        List<T> given = rows.stream().map(edited::inPlaceOf).toList();
        given.forEach(drawn::renew);
        return given;
    }

    private void onRows(boolean moved) {
        GivenLevels<T> former = children.startAnew();

        List<Object> formerRootIds = rootIds;
        boolean refresh = !moved && givenVersion >= 0;
        boolean live = refresh && loader.live.onlyDataChangedSince(givenVersion);
        rootIds = idsOf(loader.getShownItems());
        givenVersion = grid.isAttached() ? loader.query().version() : -1;
        toReplace = List.of();
        if (!refresh) {
            reset(moved);
            return;
        }
        grid.getElement().executeJs("Pagewise.keepTreePlace(this)");
        if (live) {
            drawn.doubt();
        }
        if (!TreeInternals.sendsLevels()) {
            refreshFlatList(live, former);
        } else if (!live || !rootIds.equals(formerRootIds) || !replaceInPlace(former)) {
            refreshLevels(live, former);
        }
    }

    private void refreshFlatList(boolean live, GivenLevels<T> former) {
        if (!TreeInternals.emptyCache(grid)) {
            reset(false);
            return;
        }
        resending.request();
        GridInternals.resendRows(grid);
        if (!live) {
            GridInternals.dataGenerator(grid).destroyAllData();
        }
        reopen(former, List.of(), 0, loader.getShownItems());
    }

    private void refreshLevels(boolean live, GivenLevels<T> former) {
        TreeInternals.forgetRows(grid, false);
        if (live) {
            TreeInternals.resetSparingComponents(grid);
        } else {
            grid.getDataCommunicator().reset();
        }
        reopen(former, List.of(), 0, loader.getShownItems());
    }

    /** Spares Vaadin 24 the reset, if the browser has no level that is hidden, and no row has come, gone or moved. */
    private boolean replaceInPlace(GivenLevels<T> former) {
        List<T> rows = new ArrayList<>(loader.getShownItems());
        int levels = 0;
        for (int i = 0; i < rows.size(); i++) {
            T parent = rows.get(i);
            GivenLevels.Level<T> level = openUnder(parent, former).orElse(null);
            if (level != null && !readIfSame(parent, level, rows)) {
                return false;
            }
            levels += level == null ? 0 : 1;
        }
        if (levels == former.size()) {
            toReplace = rows;
            resending.request();
        }
        return levels == former.size();
    }

    private boolean readIfSame(T parent, GivenLevels.Level<T> level, List<T> into) {
        if (children.count(parent) != level.count) {
            return false;
        }
        for (int window : level.windowsWith(this::hasKey)) {
            List<T> rows = children.read(parent, window, ChildLoader.WINDOW);
            Collection<T> before =
                    level.rows.subMap(window, window + ChildLoader.WINDOW).values();
            if (!idsOf(rows).equals(idsOf(before))) {
                return false;
            }
            into.addAll(rows);
        }
        return true;
    }

    private void resend() {
        if (!TreeInternals.sendsLevels()) {
            GridInternals.resendRows(grid);
        } else if (!toReplace.isEmpty()) {
            List<T> rows = toReplace.stream().filter(this::hasKey).toList();
            toReplace = List.of();
            TreeInternals.replaceRows(grid, give(rows));
        }
    }

    private boolean hasKey(T row) {
        return grid.getDataCommunicator().getKeyMapper().has(row);
    }

    private List<Object> idsOf(Collection<T> rows) {
        return rows.stream().map(loader::getId).toList();
    }

    private void reset(boolean moved) {
        TreeInternals.forgetRows(grid, moved);
        if (moved) {
            grid.getDataCommunicator().setViewportRange(0, ChildLoader.WINDOW);
            if (!loader.getShownItems().isEmpty()) {
                TreeInternals.overwriteRoots(grid, ChildLoader.WINDOW);
            }
        }
        grid.getDataCommunicator().reset();
    }

    /** Opens the levels that were open under some siblings, from the top down, so that no deleted row is asked about. */
    private void reopen(GivenLevels<T> former, List<Integer> above, int offset, List<T> siblings) {
        for (int i = 0; i < siblings.size(); i++) {
            T row = siblings.get(i);
            Optional<GivenLevels.Level<T>> level = openUnder(row, former);
            if (level.isPresent()) {
                List<Integer> path =
                        Stream.concat(above.stream(), Stream.of(offset + i)).toList();
                TreeInternals.openLevel(grid, row, path, ChildLoader.WINDOW);
                for (int window : level.get()
                        .windowsWith(child -> openUnder(child, former).isPresent())) {
                    // Vaadin 24 is sent only the start of a level here, and asks for the rest itself.
                    if (window == 0 || !TreeInternals.sendsLevels()) {
                        reopen(former, path, window, children.read(row, window, ChildLoader.WINDOW));
                    }
                }
            }
        }
    }

    private Optional<GivenLevels.Level<T>> openUnder(T row, GivenLevels<T> former) {
        return former.under(loader.getId(row)).filter(level -> grid.isExpanded(row));
    }
}
